import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { ComparatorLike } from "./Comparator.js";
import { elementsOf, requireNoNulls } from "./impl/collection/inputs.js";
import { isKnownEmpty } from "./impl/immutable/isKnownEmpty.js";
import { immutableList, isNullFreeList } from "./impl/immutable/immutableList.js";
import type { ListIterator } from "./ListIterator.js";
import type { SequencedCollection } from "./SequencedCollection.js";

/**
 * Elements in the order they were placed, reached by index. An index outside the list throws
 * {@link IndexOutOfBoundsException}; one that is no integer throws {@link IllegalArgumentException}.
 * @group java.util
 */
export interface List<E> extends SequencedCollection<E> {
  /** The element at `index`. */
  get(index: number): E;
  /** Replaces the element at `index`, and returns the old one. */
  set(index: number, element: E): E;

  // TypeScript infers a type argument from the last overload, so the forms that `Collection` has stand last.

  /** Inserts an element, so that it has the given index. */
  add(index: number, element: E): void;
  /** Appends an element, and returns true. */
  add(element: E): boolean;
  /** Inserts the elements from `index` on, and says whether there were any. */
  addAll(index: number, c: Iterable<E>): boolean;
  /** Appends the elements, and says whether there were any. */
  addAll(c: Iterable<E>): boolean;

  /**
   * Removes and returns the element at `index`.
   * @deprecated On a list of numbers this is easily misread. Say `removeAt(index)` or `removeElement(value)`.
   */
  remove(this: Iterable<number | null>, index: number): E;
  /** Removes and returns the element at `index`. */
  remove(index: number): E;
  /** Removes the first element that equals `o`, and says whether there was one. A number is always an index. */
  remove(o: unknown): boolean;
  /** Java's `remove(int)`: removes and returns the element at `index`. */
  removeAt(index: number): E;

  /** The index of the first element that equals `o`, or -1. */
  indexOf(o: unknown): number;
  /** The index of the last element that equals `o`, or -1. */
  lastIndexOf(o: unknown): number;

  /** Replaces each element with what `operator` makes of it. */
  replaceAll(operator: (element: E) => E): void;
  /** Sorts, keeping ties in their order; null means natural order. If the comparator throws, nothing has moved. */
  sort(comparator: ComparatorLike<E> | null): void;

  /** An iterator that stands before the element at `index`, by default the first. */
  listIterator(index?: number): ListIterator<E>;
  /**
   * A live view from `fromIndex` up to but without `toIndex`. Once elements are added to or removed from this list by
   * another route, the view throws {@link ConcurrentModificationException}.
   */
  subList(fromIndex: number, toIndex: number): List<E>;
  /** A live view in the opposite order. */
  reversed(): List<E>;
}

function copyOf<E>(c: Iterable<E>): List<E> {
  if (isNullFreeList(c)) return c;
  return immutableList(isKnownEmpty(c) ? [] : requireNoNulls(elementsOf(c), "an element"), false);
}

/**
 * The run-time side of {@link List:interface | List}.
 * @group java.util
 */
export const List: {
  /** Makes `x instanceof List` work. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is List<E>;
  /**
   * A list of the arguments that cannot be changed. An array is one element: spread it, or use `copyOf`. It refuses
   * null, even in `contains` and `indexOf`. Its `reversed` is a copy.
   * @throws NullPointerException if an element is null
   */
  of<E>(...elements: E[]): List<E>;
  /** As `of`, with the elements of `c`. A list that `of` made is returned as it is. */
  copyOf<E>(c: Iterable<E>): List<E>;
} = { ...interfaceValue(Kind.List), of: (...elements) => copyOf(elements), copyOf };
