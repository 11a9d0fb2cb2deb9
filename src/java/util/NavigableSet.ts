import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Iterator } from "./Iterator.js";
import type { SortedSet } from "./SortedSet.js";

/**
 * A sorted set that finds the neighbours of a value, and has ranges with either kind of end.
 * @group java.util
 */
export interface NavigableSet<E> extends SortedSet<E> {
  /** The greatest element below `element`, or `null`. */
  lower(element: E): E | null;
  /** The greatest element that is at most `element`, or `null`. */
  floor(element: E): E | null;
  /** The least element that is at least `element`, or `null`. */
  ceiling(element: E): E | null;
  /** The least element above `element`, or `null`. */
  higher(element: E): E | null;
  /** Removes and returns the least element; `null` if there is none. */
  pollFirst(): E | null;
  /** Removes and returns the greatest element; `null` if there is none. */
  pollLast(): E | null;
  /** An iterator from the greatest element down. */
  descendingIterator(): Iterator<E>;
  /** A live view in the opposite order. */
  descendingSet(): NavigableSet<E>;
  /** The same as `descendingSet()`. */
  reversed(): NavigableSet<E>;
  /** The range from `fromElement` up to but without `toElement`. */
  subSet(fromElement: E, toElement: E): NavigableSet<E>;
  /** The range between the two, with or without each. */
  subSet(fromElement: E, fromInclusive: boolean, toElement: E, toInclusive: boolean): NavigableSet<E>;
  /** The range up to `toElement`, by default without it. */
  headSet(toElement: E, inclusive?: boolean): NavigableSet<E>;
  /** The range from `fromElement` on, by default with it. */
  tailSet(fromElement: E, inclusive?: boolean): NavigableSet<E>;
}

/**
 * The run-time side of {@link NavigableSet:interface | NavigableSet}.
 * @group java.util
 */
export const NavigableSet: {
  /** Makes `x instanceof NavigableSet` work. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is NavigableSet<E>;
} = /* @__PURE__ */ interfaceValue(Kind.NavigableSet);
