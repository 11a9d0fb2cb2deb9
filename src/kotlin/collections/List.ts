import type { RandomSource } from "../../java/util/Collections.js";
import type { ComparatorLike } from "../../java/util/Comparator.js";
import type { List as JavaList } from "../../java/util/List.js";
import type { Collection, MutableCollection } from "./Collection.js";
import type { ListIterator, MutableIterator, MutableListIterator } from "./Iterator.js";

/**
 * Kotlin's read-only list.
 *
 * @throws IndexOutOfBoundsException if `index` is negative, or is the size or more [in get, set, removeAt]
 * @throws IndexOutOfBoundsException if `index` is negative or greater than the size [in add(index, *), addAll(index,
 *   *), listIterator]
 * @throws IndexOutOfBoundsException if the range is not within the list [in subList, binarySearch(*Index*)]
 * @throws IllegalArgumentException if `fromIndex` is greater than `toIndex`
 * @throws IllegalArgumentException if `index` is not an integer
 * @group Collection types
 */
export interface List<out E> extends Collection<E> {
  /** The element at `index`: Kotlin's `list[index]`. */
  get(index: number): E;
  /** The element at `index`, or `null` if the index is outside the list. */
  getOrNull(index: number): E | null;
  /**
   * The element at `index`. If the index is outside the list, it is the result of calling `defaultValue` with the
   * index.
   */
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
  /**
   * Searches a sorted list for an element for which `comparison` returns 0.
   * @param comparison - returns a negative number for an element before the one that is sought, and a positive number
   *   for one after it
   * @returns the index of the element; or, if it is absent, `-i - 1`, where `i` is the index at which it belongs
   */
  binarySearch(comparison: (element: E) => number): number;
  /**
   * Searches a sorted range of the list for an element for which `comparison` returns 0.
   * @param comparison - returns a negative number for an element before the one that is sought, and a positive number
   *   for one after it
   * @returns the index of the element; or, if it is absent, `-i - 1`, where `i` is the index at which it belongs
   */
  binarySearch(fromIndex: number, toIndex: number, comparison: (element: E) => number): number;
  /**
   * Searches a list, or a range of it, that is sorted by `comparator`.
   * @returns the index of the element; or, if it is absent, `-i - 1`, where `i` is the index at which it belongs
   */
  binarySearch(element: E, comparator: ComparatorLike<E>, fromIndex?: number, toIndex?: number): number;
  /**
   * Searches the list, or a range of it, that is in natural order with null first.
   * @returns the index of the element; or, if it is absent, `-i - 1`, where `i` is the index at which it belongs
   */
  binarySearch(element: E, fromIndex?: number, toIndex?: number): number;
  /**
   * Kotlin's `<` and `>` on lists: `lexicographicallyCompareTo`, in the elements' natural order.
   * **After an equal prefix the longer list sorts first.**
   */
  compareTo(other: Iterable<E>): number;
  /** A new list of the elements from last to first. Unlike Java's `reversed()`, it is a copy and not a view. */
  reversed(): List<E>;
  /** Kotlin's `+`: a new list with one more element, or with those of an iterable, at the end. */
  plus(more: E | Iterable<E>): List<E>;
  /** Kotlin's `-`: a new list without the first element that equals the given one, or without all that are in an iterable. */
  minus(unwanted: E | Iterable<E>): List<E>;
  /** An iterator that stands before the element at `index`, by default the first. */
  listIterator(index?: number): ListIterator<E>;
  /** A view of the elements from `fromIndex` up to but not including `toIndex`. That of a container is a snapshot. */
  subList(fromIndex: number, toIndex: number): List<E>;
}

/**
 * A list that can be changed, such as the draft that `write` gives to its block.
 * @group Collection types
 */
export interface MutableList<E> extends List<E>, MutableCollection<E> {
  /** Replaces the element at `index`, and returns the old one: Kotlin's `list[index] = element`. */
  set(index: number, element: E): E;
  /** Inserts an element at `index`. The elements from there on move up by one. */
  add(index: number, element: E): void;
  /** Appends an element, and returns true. */
  add(element: E): boolean;
  /** Inserts the elements at `index`, in their order, and returns whether there were any. */
  addAll(index: number, elements: Iterable<E>): boolean;
  /** Appends the elements, and returns whether there were any. */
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
  /** Replaces each element with the result of calling `operator` on it. */
  replaceAll(operator: (element: E) => E): void;
  /**
   * Sorts the list in place, by the comparator or else in natural order. Elements that tie keep their order.
   * @throws ClassCastException if two elements cannot be compared
   */
  sort(comparator?: ComparatorLike<E> | null): void;
  /** Sorts the list in place by the comparator. This is Kotlin's name for `sort`. */
  sortWith(comparator: ComparatorLike<E>): void;
  /** Sorts into the natural order of what `selector` gives, with null first. */
  sortBy(selector: (element: E) => unknown): void;
  /** Sorts into the descending order of what `selector` gives, with null last. */
  sortByDescending(selector: (element: E) => unknown): void;
  /** Reverses the order of the elements, in place. */
  reverse(): void;
  /** Puts the elements in a random order. With a seeded `java.util.Random` it is the order that Kotlin gives. */
  shuffle(random?: RandomSource): void;
  /** Kotlin's `+`: a new list with one more element, or with those of an iterable, at the end. */
  plus(more: E | Iterable<E>): List<E>;
  /** Kotlin's `-`: a new list without the first element that equals the given one, or without all that are in an iterable. */
  minus(unwanted: E | Iterable<E>): List<E>;
  /** An iterator that can remove. */
  iterator(): MutableIterator<E>;
  /** An iterator that can change the list. It starts before the element at `index`, by default the first. */
  listIterator(index?: number): MutableListIterator<E>;
  /**
   * A view of the elements from `fromIndex` up to but not including `toIndex`. A change made through it changes this
   * list.
   */
  subList(fromIndex: number, toIndex: number): MutableList<E>;
}

// `E` is inferred from the iterator alone: from Java's `contains(o: unknown)` it would come out as `unknown`.
/**
 * What a function takes where Kotlin's receiver is a list: an array, a Kotlin list or a Java list.
 * @group Collection types
 */
export type ListLike<E> = Iterable<E> & (readonly unknown[] | List<unknown> | JavaList<unknown>);
