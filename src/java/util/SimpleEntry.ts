import { borrowMethods, declareClass } from "../../core/classes.js";
import type { Entry } from "./Entry.js";
import { pairOf } from "./impl/collection/inputs.js";
import { EntryMethods } from "./impl/map/EntryMethods.js";

export interface SimpleEntry<K, V> extends Entry<K, V> {}

/**
 * A free-standing entry whose value can be replaced. Also known as `AbstractMap.SimpleEntry`.
 *
 * @example
 * ```ts
 * const [key, value] = new AbstractMap.SimpleEntry("a", 1);
 * ```
 * @group java.util
 */
export class SimpleEntry<K, V> {
  static {
    declareClass(this, "SimpleEntry");
    borrowMethods(this, EntryMethods);
  }

  /** @internal */
  readonly $key: K;
  /** @internal */
  $value: V;

  /**
   * A copy of another entry.
   * @throws NullPointerException if `entry` is null
   */
  constructor(entry: Entry<K, V>);
  /** An entry of this key and value. */
  constructor(key: K, value: V);
  constructor(key: K | Entry<K, V>, value?: V) {
    if (arguments.length === 1) [key, value] = pairOf(key) as [K, V];
    this.$key = (key ?? null) as K;
    this.$value = value ?? (null as V);
  }

  /** The key. */
  getKey(): K {
    return this.$key;
  }

  /** The value. */
  getValue(): V {
    return this.$value;
  }

  /**
   * Replaces the value.
   * @throws UnsupportedOperationException never
   * @throws NullPointerException never
   */
  setValue(value: V): V {
    const old = this.$value;
    this.$value = value ?? (null as V);
    return old;
  }
}
