import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Comparator } from "./Comparator.js";
import type { SequencedSet } from "./SequencedSet.js";

/**
 * A set that is kept in the order of a comparator, or in natural order. Elements that tie count as the same element.
 *
 * `subSet`, `headSet` and `tailSet` return views of a range: a change to either the view or the set shows in the other.
 * A view refuses to add an element outside its range, and to give a view of a wider range.
 *
 * @throws ClassCastException if `element`, `o`, `fromElement` or `toElement` cannot be compared with the set's elements
 *   [not in equals]
 * @throws ClassCastException if an element of `c` cannot be compared with the set's elements [in addAll, containsAll,
 *   removeAll]
 * @throws IllegalArgumentException if `fromElement` comes after `toElement` [in subSet]
 * @throws UnsupportedOperationException always, because the order decides where an element goes [in addFirst, addLast]
 * @mayThrow NullPointerException if `fromElement` or `toElement` is null and the set refuses null
 * @mayThrow IllegalArgumentException if `element`, `fromElement` or `toElement` is outside the range of a view [in add,
 *   subSet, headSet, tailSet]
 * @mayThrow IllegalArgumentException if an element of `c` is outside the range of a view [in addAll]
 * @group java.util
 */
export interface SortedSet<E> extends SequencedSet<E> {
  /** The comparator that orders the elements, or `null` if they are in natural order. */
  comparator(): Comparator<E> | null;
  /**
   * The least element.
   * @throws NoSuchElementException if the set is empty
   */
  first(): E;
  /**
   * The greatest element.
   * @throws NoSuchElementException if the set is empty
   */
  last(): E;
  /** A view of the elements from `fromElement` up to but not including `toElement`. */
  subSet(fromElement: E, toElement: E): SortedSet<E>;
  /** A view of the elements that are less than `toElement`. */
  headSet(toElement: E): SortedSet<E>;
  /** A view of the elements that are greater than or equal to `fromElement`. */
  tailSet(fromElement: E): SortedSet<E>;
  reversed(): SortedSet<E>;
}

/**
 * The run-time side of {@link SortedSet}.
 * @group java.util
 */
export const SortedSet: {
  /** True for any `SortedSet` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is SortedSet<E>;
} = /* @__PURE__ */ interfaceValue(Kind.SortedSet);
