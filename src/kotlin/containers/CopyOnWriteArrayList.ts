import { declareClass } from "../../core/classes.js";
import { toArrayList } from "./copiers.js";
import { CopyOnWriteList } from "./CopyOnWriteList.js";

/**
 * A copy-on-write list, on an `ArrayList`.
 *
 * - **Consistency:** snapshot; a write is all or nothing.
 * - **Nulls:** allowed.
 * - **Costs:** `get` is O(1). A write that only replaces, appends or removes at the end costs what it changes. Any
 *   other write is one O(n) copy, and so is the first after a snapshot was taken.
 *
 * @example
 * ```ts
 * const ids = new CopyOnWriteArrayList([1]);
 * ids.write((list) => list.addAll([2, 3]));
 * ids.size; // 3
 * ```
 * @group Containers
 */
export class CopyOnWriteArrayList<E> extends CopyOnWriteList<E> {
  static {
    declareClass(this, "CopyOnWriteArrayList");
  }

  /** A copy of `initialData`. If that is a list container, this one reads through to it until its own first write. */
  constructor(initialData: Iterable<E> = []) {
    super(initialData, toArrayList);
  }
}
