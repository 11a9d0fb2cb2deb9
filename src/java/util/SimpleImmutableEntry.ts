import { unsupported } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import type { Entry } from "./Entry.js";
import { EntryBase } from "./impl/map/EntryBase.js";

/**
 * A free-standing entry that cannot be changed. Also known as `AbstractMap.SimpleImmutableEntry`.
 *
 * @example
 * ```ts
 * new AbstractMap.SimpleImmutableEntry("a", 1).toString(); // "a=1"
 * ```
 * @group java.util
 */
export class SimpleImmutableEntry<K, V> extends EntryBase<K, V> implements Entry<K, V> {
  static {
    declareClass(this, "SimpleImmutableEntry");
  }

  /** Always throws {@link UnsupportedOperationException}. */
  setValue(_value: V): V {
    return unsupported(this, "setValue");
  }
}
