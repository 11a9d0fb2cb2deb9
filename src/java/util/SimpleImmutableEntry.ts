import { unsupported } from "../../core/checks.js";
import { borrowMethods, declareClass } from "../../core/classes.js";
import type { Entry } from "./Entry.js";
import { pairOf } from "./impl/collection/inputs.js";
import { EntryMethods } from "./impl/map/EntryMethods.js";

export interface SimpleImmutableEntry<K, V> extends Entry<K, V> {}

/**
 * A free-standing entry that cannot be changed. Also known as `AbstractMap.SimpleImmutableEntry`.
 *
 * @example
 * ```ts
 * new AbstractMap.SimpleImmutableEntry("a", 1).toString(); // "a=1"
 * ```
 * @group java.util
 */
export class SimpleImmutableEntry<K, V> {
  static {
    declareClass(this, "SimpleImmutableEntry");
    borrowMethods(this, EntryMethods);
  }

  /** @internal */
  readonly $key: K;
  /** @internal */
  readonly $value: V;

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

  /** @throws UnsupportedOperationException always */
  setValue(_value: V): V {
    return unsupported(this, "setValue");
  }
}
