import { declareClass } from "../../core/classes.js";
import type { Entry } from "./Entry.js";
import { EntryBase } from "./impl/map/EntryBase.js";

/**
 * A free-standing entry whose value can be replaced. Also known as `AbstractMap.SimpleEntry`.
 *
 * @example
 * ```ts
 * const [key, value] = new AbstractMap.SimpleEntry("a", 1);
 * ```
 * @group java.util
 */
export class SimpleEntry<K, V> extends EntryBase<K, V> implements Entry<K, V> {
  static {
    declareClass(this, "SimpleEntry");
  }

  setValue(value: V): V {
    const old = this.getValue();
    this.$value = value ?? (null as V);
    return old;
  }
}
