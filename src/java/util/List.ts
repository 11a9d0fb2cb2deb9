import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { ComparatorLike } from "./Comparator.js";
import { elementsOf, requireNoNulls } from "./impl/collection/inputs.js";
import { isKnownEmpty } from "./impl/immutable/isKnownEmpty.js";
import { immutableList, isNullFreeList } from "./impl/immutable/immutableList.js";
import type { ListIterator } from "./ListIterator.js";
import type { SequencedCollection } from "./SequencedCollection.js";

/**
 * A sequence of elements that are reached by their index, counted from 0.
 *
 * @throws IllegalArgumentException if `index`, `fromIndex` or `toIndex` is not an integer
 * @throws NullPointerException if the order is the natural one, and an element is null [in sort]
 * @throws ClassCastException if two elements cannot be compared [in sort]
 * @throws ClassCastException never [in *] [not in sort, retainAll]
 * @mayThrow IndexOutOfBoundsException if `index` is negative, or is the size or more [in get, set, remove(index),
 *   removeAt]
 * @mayThrow ArrayIndexOutOfBoundsException in place of that, from a copy-on-write list or a `Vector` [in get, set,
 *   remove(index), removeAt]
 * @mayThrow IllegalArgumentException if `fromIndex` is greater than `toIndex`, in most lists [in subList]
 * @group java.util
 */
export interface List<E> extends SequencedCollection<E> {
  /** The element at `index`. */
  get(index: number): E;
  /**
   * Replaces the element at `index`.
   * @returns the element that was there
   */
  set(index: number, element: E): E;

  // TypeScript infers a type argument from the last overload, so the forms that `Collection` has stand last.

  /**
   * Inserts an element at `index`. The elements from there on move up by one.
   * @throws IndexOutOfBoundsException if `index` is negative or greater than the size
   */
  add(index: number, element: E): void;
  /**
   * Appends an element to the end of the list.
   * @returns always true
   */
  add(element: E): boolean;
  /**
   * Inserts the elements of `c` at `index`, in their order. The elements from there on move up.
   * @returns whether `c` had any elements
   * @throws IndexOutOfBoundsException if `index` is negative or greater than the size
   */
  addAll(index: number, c: Iterable<E>): boolean;
  /**
   * Appends the elements of `c`, in their order.
   * @returns whether `c` had any elements
   */
  addAll(c: Iterable<E>): boolean;

  /**
   * Removes and returns the element at `index`.
   * @deprecated On a list of numbers this is easily misread. Say `removeAt(index)` or `removeElement(value)`.
   */
  remove(this: Iterable<number | null>, index: number): E;
  /** Removes and returns the element at `index`. */
  remove(index: number): E;
  /**
   * Removes the first element that equals `o`. A number is always taken as an index: to remove a number by its value,
   * use `removeElement`.
   * @returns whether there was such an element
   */
  remove(o: unknown): boolean;
  /** Removes and returns the element at `index`. This is Java's `remove(int)`. */
  removeAt(index: number): E;

  /** The index of the first element that equals `o`, or -1 if there is none. */
  indexOf(o: unknown): number;
  /** The index of the last element that equals `o`, or -1 if there is none. */
  lastIndexOf(o: unknown): number;

  /** Replaces each element with the result of calling `operator` on it. */
  replaceAll(operator: (element: E) => E): void;
  /**
   * Sorts the list in place. Elements that tie keep their order. If the comparator throws, the list is unchanged.
   * @param comparator - the order, or `null` for natural order
   */
  sort(comparator: ComparatorLike<E> | null): void;

  /**
   * An iterator that can move in both directions.
   * @param index - the index of the element that the first `next()` returns; 0 by default
   * @throws IndexOutOfBoundsException if `index` is negative or greater than the size
   */
  listIterator(index?: number): ListIterator<E>;
  /**
   * A view of the elements from `fromIndex` up to but not including `toIndex`. A change made through the view changes
   * this list. Once elements are added to or removed from this list in any other way, every method of the view throws
   * {@link ConcurrentModificationException}.
   * @throws IndexOutOfBoundsException if `fromIndex` is negative, or `toIndex` is greater than the size
   * @example
   * ```ts
   * const letters = new ArrayList(["a", "b", "c", "d"]);
   * letters.subList(1, 3).clear();
   * letters.toString(); // "[a, d]"
   * ```
   */
  subList(fromIndex: number, toIndex: number): List<E>;
  reversed(): List<E>;
}

function copyOf<E>(c: Iterable<E>): List<E> {
  if (isNullFreeList(c)) return c;
  return immutableList(isKnownEmpty(c) ? [] : requireNoNulls(elementsOf(c), "an element"), false);
}

/**
 * The run-time side of {@link List}.
 * @group java.util
 */
export const List: {
  /** True for any `List` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is List<E>;
  /**
   * An unmodifiable list of the arguments. An array counts as one element: spread it, or use `copyOf`. The list refuses
   * null, even in `contains` and `indexOf`. Its `reversed()` is a copy, not a view.
   * @throws NullPointerException if an element is null
   */
  of<E>(...elements: E[]): List<E>;
  /**
   * An unmodifiable list of the elements of `c`, like that of `List.of`. If `c` is already such a list, it is returned.
   * @throws NullPointerException if `c` or one of its elements is null
   */
  copyOf<E>(c: Iterable<E>): List<E>;
} = { ...interfaceValue(Kind.List), of: (...elements) => copyOf(elements), copyOf };
