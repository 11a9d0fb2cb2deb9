import type { ComparatorLike } from "../../java/util/Comparator.js";
import type { List as JavaList } from "../../java/util/List.js";
import type { Collection, MutableCollection } from "./Collection.js";
import type { ListIterator, MutableIterator, MutableListIterator } from "./Iterator.js";

/**
 * Kotlin's read-only list. An index outside the list throws `IndexOutOfBoundsException`; one that is no integer throws
 * `IllegalArgumentException`.
 * @group Collection types
 */
export interface List<E> extends Collection<E> {
  /** The element at `index`: Kotlin's `list[index]`. */
  get(index: number): E;
  /** The index of the first element that equals `element`, or -1. */
  indexOf(element: E): number;
  /** The index of the last element that equals `element`, or -1. */
  lastIndexOf(element: E): number;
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
  /** Appends an element, and returns true. */
  add(element: E): boolean;
  /** Inserts an element, so that it has the given index. */
  add(index: number, element: E): void;
  /** Appends the elements, and says whether there were any. */
  addAll(elements: Iterable<E>): boolean;
  /** Inserts the elements from `index` on, and says whether there were any. */
  addAll(index: number, elements: Iterable<E>): boolean;
  /** Removes and returns the element at `index`. */
  removeAt(index: number): E;
  /**
   * Removes and returns the first element.
   * @throws `NoSuchElementException` if the list is empty
   */
  removeFirst(): E;
  /**
   * Removes and returns the last element.
   * @throws `NoSuchElementException` if the list is empty
   */
  removeLast(): E;
  /** Replaces each element with what `operator` makes of it. */
  replaceAll(operator: (element: E) => E): void;
  /** Sorts, keeping ties in their order; by default in natural order. */
  sort(comparator?: ComparatorLike<E> | null): void;
  /** Kotlin's name for `sort` with a comparator. */
  sortWith(comparator: ComparatorLike<E>): void;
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
