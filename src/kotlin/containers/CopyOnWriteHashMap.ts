import { declareClass } from "../../core/classes.js";
import { toHashMap } from "./copiers.js";
import { CopyOnWriteMap } from "./CopyOnWriteMap.js";

/**
 * A copy-on-write map in the JVM's hash order, on a `HashMap`.
 *
 * - **Consistency:** snapshot; a write is all or nothing.
 * - **Nulls:** allowed.
 * - **Costs:** `get` is O(1). A write that only puts, removes and looks up keys costs what it changes. Any other
 *   write is one O(n) copy, and so is one that resizes the table, and the first after a snapshot was taken.
 *
 * @example
 * ```ts
 * const hits = new CopyOnWriteHashMap<string, number>();
 * hits.write((map) => map.getOrPut("home", () => 1));
 * hits.get("home"); // 1
 * ```
 * @group Containers
 */
export class CopyOnWriteHashMap<K, V> extends CopyOnWriteMap<K, V> {
  static {
    declareClass(this, "CopyOnWriteHashMap");
  }

  /** A copy of `initialData`. If that is a map container, this one reads through to it until its own first write. */
  constructor(initialData: Iterable<readonly [K, V]> = []) {
    super(initialData, toHashMap);
  }
}
