import type { RandomSource } from "../../java/util/Collections.js";
import type { ComparatorLike } from "../../java/util/Comparator.js";
import type { List as JavaList } from "../../java/util/List.js";
import type { Collection, MutableCollection } from "./Collection.js";
import type { ListIterator, MutableIterator, MutableListIterator } from "./Iterator.js";

/**
 * Kotlin's read-only list. An index outside the list throws `IndexOutOfBoundsException`; one that is no integer throws
 * `IllegalArgumentException`.
 * @group Collection types
 */
export interface List<out E> extends Collection<E> {
  /** The element at `index`: Kotlin's `list[index]`. */
  get(index: number): E;
  /** The element at `index`, or `null` if the index is outside the list. */
  getOrNull(index: number): E | null;
  /** The element at `index`, or what `defaultValue` makes of an index outside the list. */
  getOrElse<R = E>(index: number, defaultValue: (index: number) => R): E | R;
  /** The index of the last element; -1 if there is none. */
  readonly lastIndex: number;
  /** The index of the first element that equals `element`, or -1. */
  indexOf(element: E): number;
  /** The index of the last element that equals `element`, or -1. */
  lastIndexOf(element: E): number;
  /** The index of the first element that passes the test, or -1. */
  indexOfFirst(predicate: (element: E) => boolean): number;
  /** The index of the last element that passes the test, or -1. */
  indexOfLast(predicate: (element: E) => boolean): number;
  /** Searches a sorted list for an element of which `comparison` gives 0. It gives less for those that come before. */
  binarySearch(comparison: (element: E) => number): number;
  /** Searches a range for an element of which `comparison` gives 0. */
  binarySearch(fromIndex: number, toIndex: number, comparison: (element: E) => number): number;
  /** Searches a list, or a range of it, that is sorted by `comparator`. */
  binarySearch(element: E, comparator: ComparatorLike<E>, fromIndex?: number, toIndex?: number): number;
  /**
   * Searches a list, or a range of it, that is in natural order with null first. Returns an index of `element`, or if it
   * is absent, `-1 -` the index that it would have.
   * @throws IllegalArgumentException if the range is the wrong way round
   * @throws IndexOutOfBoundsException if the range is outside the list
   */
  binarySearch(element: E, fromIndex?: number, toIndex?: number): number;
  /**
   * Kotlin's `<` and `>` on lists: `lexicographicallyCompareTo`, in the elements' natural order.
   * **After an equal prefix the longer list sorts first.**
   */
  compareTo(other: Iterable<E>): number;
  /** A new list of the elements from last to first. Unlike Java's `reversed()`, it is no view. */
  reversed(): List<E>;
  /** Kotlin's `+`: a new list with one more element, or with those of an iterable, at the end. */
  plus(more: E | Iterable<E>): List<E>;
  /** Kotlin's `-`: a new list without the first element that equals the given one, or without all that are in an iterable. */
  minus(unwanted: E | Iterable<E>): List<E>;
  /** An iterator that stands before the element at `index`, by default the first. */
  listIterator(index?: number): ListIterator<E>;
  /** A view from `fromIndex` up to but without `toIndex`. That of a container is a snapshot. */
  subList(fromIndex: number, toIndex: number): List<E>;
}

/**
 * A draft of a list.
 * @group Collection types
 */
export interface MutableList<E> extends List<E>, MutableCollection<E> {
  /** Replaces the element at `index`, and returns the old one: Kotlin's `list[index] = element`. */
  set(index: number, element: E): E;
  /** Inserts an element, so that it has the given index. */
  add(index: number, element: E): void;
  /** Appends an element, and returns true. */
  add(element: E): boolean;
  /** Inserts the elements from `index` on, and says whether there were any. */
  addAll(index: number, elements: Iterable<E>): boolean;
  /** Appends the elements, and says whether there were any. */
  addAll(elements: Iterable<E>): boolean;
  /** Removes and returns the element at `index`. */
  removeAt(index: number): E;
  /**
   * Removes and returns the first element.
   * @throws NoSuchElementException if the list is empty
   */
  removeFirst(): E;
  /**
   * Removes and returns the last element.
   * @throws NoSuchElementException if the list is empty
   */
  removeLast(): E;
  /** Removes and returns the first element; `null` if the list is empty. */
  removeFirstOrNull(): E | null;
  /** Removes and returns the last element; `null` if the list is empty. */
  removeLastOrNull(): E | null;
  /** Replaces each element with what `operator` makes of it. */
  replaceAll(operator: (element: E) => E): void;
  /** Sorts, keeping ties in their order; by default in natural order. */
  sort(comparator?: ComparatorLike<E> | null): void;
  /** Kotlin's name for `sort` with a comparator. */
  sortWith(comparator: ComparatorLike<E>): void;
  /** Sorts into the natural order of what `selector` gives, with null first. */
  sortBy(selector: (element: E) => unknown): void;
  /** Sorts into the descending order of what `selector` gives, with null last. */
  sortByDescending(selector: (element: E) => unknown): void;
  /** Turns the list round, in place. */
  reverse(): void;
  /** Puts the elements in a random order. With a seeded `java.util.Random` it is the order that Kotlin gives. */
  shuffle(random?: RandomSource): void;
  /** Kotlin's `+`: a new list with one more element, or with those of an iterable, at the end. */
  plus(more: E | Iterable<E>): List<E>;
  /** Kotlin's `-`: a new list without the first element that equals the given one, or without all that are in an iterable. */
  minus(unwanted: E | Iterable<E>): List<E>;
  /** An iterator that can remove. */
  iterator(): MutableIterator<E>;
  /** An iterator that can edit, standing before the element at `index`, by default the first. */
  listIterator(index?: number): MutableListIterator<E>;
  /** A view from `fromIndex` up to but without `toIndex`, which writes through to this draft. */
  subList(fromIndex: number, toIndex: number): MutableList<E>;
}

// `E` is inferred from the iterator alone: from Java's `contains(o: unknown)` it would come out as `unknown`.
/**
 * What a function takes where Kotlin's receiver is a list: an array, a Kotlin list or a Java list.
 * @group Collection types
 */
export type ListLike<E> = Iterable<E> & (readonly unknown[] | List<unknown> | JavaList<unknown>);
