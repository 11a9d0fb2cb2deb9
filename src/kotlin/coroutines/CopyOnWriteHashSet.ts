import { declareClass } from "../../core/classes.js";
import { toHashSet } from "../containers/copiers.js";
import { CopyOnWriteSet } from "./CopyOnWriteSet.js";

/**
 * A copy-on-write set in the JVM's hash order, on a `HashSet`, with an awaitable `write`.
 *
 * - **Consistency:** snapshot; a write is all or nothing.
 * - **Nulls:** allowed.
 * - **Costs:** `contains` is O(1). A write that only adds, removes and looks up elements costs what it changes. Any
 *   other write is one O(n) copy, and so is one that resizes the table, and the first after a snapshot was taken.
 *
 * @example
 * ```ts
 * const tags = new CopyOnWriteHashSet(["new"]);
 * await tags.write((set) => set.add("sale"));
 * tags.contains("sale"); // true
 * ```
 * @group Containers
 */
export class CopyOnWriteHashSet<E> extends CopyOnWriteSet<E> {
  static {
    declareClass(this, "CopyOnWriteHashSet");
  }

  /** A copy of `initialData`. If that is a set container, this one reads through to it until its own first write. */
  constructor(initialData: Iterable<E> = []) {
    super(initialData, toHashSet);
  }
}
