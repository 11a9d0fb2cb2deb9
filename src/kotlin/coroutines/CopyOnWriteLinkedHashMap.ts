import { declareClass } from "../../core/classes.js";
import { toLinkedHashMap } from "../containers/copiers.js";
import { CopyOnWriteMap } from "./CopyOnWriteMap.js";

/**
 * A copy-on-write map in insertion order, on a `LinkedHashMap`, with an awaitable `write`.
 *
 * - **Consistency:** snapshot; a write is all or nothing.
 * - **Nulls:** allowed.
 * - **Costs:** `get` is O(1). A write that only puts, removes and looks up keys costs what it changes. Any other
 *   write is one O(n) copy, and so is one that resizes the table, and the first after a snapshot was taken.
 *
 * @example
 * ```ts
 * const columns = new CopyOnWriteLinkedHashMap([["name", 20]]);
 * await columns.write((map) => map.set("age", 3));
 * columns.keys.toString(); // "[name, age]"
 * ```
 * @group Containers
 */
export class CopyOnWriteLinkedHashMap<K, V> extends CopyOnWriteMap<K, V> {
  static {
    declareClass(this, "CopyOnWriteLinkedHashMap");
  }

  /** A copy of `initialData`. If that is a map container, this one reads through to it until its own first write. */
  constructor(initialData: Iterable<readonly [K, V]> = []) {
    super(initialData, toLinkedHashMap);
  }
}
