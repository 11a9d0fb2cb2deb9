import { unsupported } from "../../internal/checks.js";
import { declareClass } from "../../internal/kinds.js";
import { EntryBase } from "../../internal/map/EntryBase.js";
import type { Entry } from "./Entry.js";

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
