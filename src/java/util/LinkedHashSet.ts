import { borrowMethods, declareClass } from "../../core/classes.js";
import { Kind } from "../../core/kinds.js";
import { capacityToHold } from "../../storage/hash/PlainTable.js";
import { HashSet } from "./HashSet.js";
import { Ends } from "./impl/map/sequencedViews.js";
import { LinkedHashMap } from "./LinkedHashMap.js";
import type { EndMethods } from "./SequencedCollection.js";
import type { SequencedSet } from "./SequencedSet.js";

export interface LinkedHashSet<E> extends EndMethods<E> {}

/**
 * A hash set in order of insertion. Adding an element again leaves it where it is; `addFirst` and `addLast` move it.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** allowed.
 * - **Costs:** those of {@link HashMap}; both ends are O(1).
 *
 * @example
 * ```ts
 * const recent = new LinkedHashSet(["a", "b", "c"]);
 * recent.addFirst("c");
 * recent.toString(); // "[c, a, b]"
 * ```
 * @group java.util
 */
export class LinkedHashSet<E> extends HashSet<E> implements SequencedSet<E> {
  static {
    declareClass(this, "LinkedHashSet", Kind.SequencedSet);
    borrowMethods(this, Ends);
  }

  /** @internal */
  declare $map: LinkedHashMap<E, true>;

  /** An empty set that holds `numElements` without growing. */
  static newLinkedHashSet<E>(numElements: number): LinkedHashSet<E> {
    return new LinkedHashSet(capacityToHold(numElements));
  }

  /** @internal */
  static override $newMap<E>(args: number[]): LinkedHashMap<E, true> {
    return new LinkedHashMap(...(args.slice(0, 2) as []));
  }

  addFirst(element: E): void {
    this.$map.putFirst(element, true);
  }

  addLast(element: E): void {
    this.$map.putLast(element, true);
  }

  reversed(): SequencedSet<E> {
    return Object.assign(new LinkedHashSet<E>(), { $map: this.$map.reversed() });
  }
}
