import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Iterator } from "./Iterator.js";
import type { SortedSet } from "./SortedSet.js";

/**
 * A sorted set that can find the nearest element to any value, and whose ranges may include or exclude each end. "Less"
 * and "greater" are meant in the order of the set.
 * @group java.util
 */
export interface NavigableSet<E> extends SortedSet<E> {
  /**
   * The greatest element that is less than `element`, or `null` if there is none.
   * @example
   * ```ts
   * const sizes = new TreeSet([10, 20, 30]);
   * sizes.lower(20); // 10
   * sizes.lower(10); // null
   * ```
   */
  lower(element: E): E | null;
  /**
   * The greatest element that is less than or equal to `element`, or `null` if there is none.
   * @example
   * ```ts
   * const sizes = new TreeSet([10, 20, 30]);
   * sizes.floor(20); // 20
   * sizes.floor(25); // 20
   * ```
   */
  floor(element: E): E | null;
  /**
   * The least element that is greater than or equal to `element`, or `null` if there is none.
   * @example
   * ```ts
   * const sizes = new TreeSet([10, 20, 30]);
   * sizes.ceiling(20); // 20
   * sizes.ceiling(25); // 30
   * ```
   */
  ceiling(element: E): E | null;
  /**
   * The least element that is greater than `element`, or `null` if there is none.
   * @example
   * ```ts
   * const sizes = new TreeSet([10, 20, 30]);
   * sizes.higher(20); // 30
   * sizes.higher(30); // null
   * ```
   */
  higher(element: E): E | null;
  /** Removes and returns the least element, or returns `null` if the set is empty. */
  pollFirst(): E | null;
  /** Removes and returns the greatest element, or returns `null` if the set is empty. */
  pollLast(): E | null;
  /** An iterator from the greatest element down to the least. */
  descendingIterator(): Iterator<E>;
  /** A view of the set in the opposite order. A change to either shows in the other. */
  descendingSet(): NavigableSet<E>;
  /** The same as `descendingSet()`. */
  reversed(): NavigableSet<E>;
  subSet(fromElement: E, toElement: E): NavigableSet<E>;
  /**
   * A view of the elements between `fromElement` and `toElement`.
   * @param fromInclusive - whether `fromElement` itself belongs to the range
   * @param toInclusive - whether `toElement` itself belongs to the range
   * @example
   * ```ts
   * const sizes = new TreeSet([10, 20, 30, 40]);
   * sizes.subSet(10, false, 30, true).toString(); // "[20, 30]"
   * ```
   */
  subSet(fromElement: E, fromInclusive: boolean, toElement: E, toInclusive: boolean): NavigableSet<E>;
  /**
   * A view of the elements that are less than `toElement`.
   * @param inclusive - whether `toElement` itself belongs to the range; false by default
   * @example
   * ```ts
   * const sizes = new TreeSet([10, 20, 30]);
   * sizes.headSet(20).toString(); // "[10]"
   * sizes.headSet(20, true).toString(); // "[10, 20]"
   * ```
   */
  headSet(toElement: E, inclusive?: boolean): NavigableSet<E>;
  /**
   * A view of the elements from `fromElement` upward.
   * @param inclusive - whether `fromElement` itself belongs to the range; true by default
   * @example
   * ```ts
   * const sizes = new TreeSet([10, 20, 30]);
   * sizes.tailSet(20).toString(); // "[20, 30]"
   * sizes.tailSet(20, false).toString(); // "[30]"
   * ```
   */
  tailSet(fromElement: E, inclusive?: boolean): NavigableSet<E>;
}

/**
 * The run-time side of {@link NavigableSet}.
 * @group java.util
 */
export const NavigableSet: {
  /** True for any `NavigableSet` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is NavigableSet<E>;
} = /* @__PURE__ */ interfaceValue(Kind.NavigableSet);
