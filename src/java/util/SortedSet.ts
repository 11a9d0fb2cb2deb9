import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Comparator } from "./Comparator.js";
import type { SequencedSet } from "./SequencedSet.js";

/**
 * A set kept in the order of a comparator, or in natural order. Elements that tie count as the same element.
 *
 * Ranges are live and writable. Adding outside a range, or asking a range for a wider one, throws
 * {@link IllegalArgumentException}.
 * @group java.util
 */
export interface SortedSet<E> extends SequencedSet<E> {
  /** The order, or `null` for natural order. */
  comparator(): Comparator<E> | null;
  /**
   * The least element.
   * @throws NoSuchElementException if there is none
   */
  first(): E;
  /**
   * The greatest element.
   * @throws NoSuchElementException if there is none
   */
  last(): E;
  /** The range from `fromElement` up to but without `toElement`. */
  subSet(fromElement: E, toElement: E): SortedSet<E>;
  /** The range below `toElement`. */
  headSet(toElement: E): SortedSet<E>;
  /** The range from `fromElement` on. */
  tailSet(fromElement: E): SortedSet<E>;
  /** A live view in the opposite order. */
  reversed(): SortedSet<E>;
}

/**
 * The run-time side of {@link SortedSet:interface | SortedSet}.
 * @group java.util
 */
export const SortedSet: {
  /** Makes `x instanceof SortedSet` work. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is SortedSet<E>;
} = /* @__PURE__ */ interfaceValue(Kind.SortedSet);
