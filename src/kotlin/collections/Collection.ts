import type { LongLike } from "../../core/long.js";
import type { ComparatorLike } from "../../java/util/Comparator.js";
import type { Stream } from "../../java/util/stream/Stream.js";
import type { Contents } from "./Contents.js";
import type { Iterator, MutableIterator } from "./Iterator.js";
import type { List, MutableList } from "./List.js";
import type { Map } from "./Map.js";
import type { MutableSet, Set } from "./Set.js";

/**
 * The named arguments of {@link Collection.joinToString}.
 * @group Collection types
 */
export interface JoinOptions<E> {
  /** What stands between two elements; by default `", "`. */
  separator?: string;
  /** What stands before the first element. */
  prefix?: string;
  /** What stands after the last element. */
  postfix?: string;
  /** How many elements to show at most; by default, or if negative, all. */
  limit?: number;
  /** What stands for the elements beyond the limit; by default `"..."`. */
  truncated?: string;
  /** Gives the text of an element. */
  transform?: (element: E) => string;
}

/**
 * Kotlin's read-only collection, with its standard library. Where Kotlin takes a collection, these methods take any
 * iterable but a string. A list, set or map that they return is a new, read-only one in this collection's order, and
 * outlives a draft.
 *
 * An argument that Kotlin's types would not allow to be null, such as a function, throws `NullPointerException` if it
 * is.
 * @group Collection types
 */
export interface Collection<out E> extends Contents<E> {
  /** Whether `element` is one of the elements. */
  contains(element: E): boolean;
  /** Whether each of the given values is an element, in whatever order and however often they come. */
  containsAll(elements: Iterable<E>): boolean;
  /** An iterator over the elements. */
  iterator(): Iterator<E>;
  /** Calls `action` on each element, with no other argument. */
  forEach(action: (element: E) => unknown): void;
  /** Calls `action` on each index and its element. The index comes first. */
  forEachIndexed(action: (index: number, element: E) => unknown): void;

  /** Whether there is an element. */
  isNotEmpty(): boolean;
  /** Whether `predicate` is true of at least one element. Without `predicate`, whether there is any element. */
  any(predicate?: (element: E) => boolean): boolean;
  /** Whether `predicate` is true of every element. It is true for an empty collection. */
  all(predicate: (element: E) => boolean): boolean;
  /** Whether `predicate` is true of no element. Without `predicate`, whether the collection is empty. */
  none(predicate?: (element: E) => boolean): boolean;
  /** The number of elements of which `predicate` is true, or without it the size. */
  count(predicate?: (element: E) => boolean): number;

  /**
   * The first element, or the first that passes the test.
   * @throws NoSuchElementException if there is none
   */
  first(predicate?: (element: E) => boolean): E;
  /** The first element, or the first that passes the test; `null` if there is none. */
  firstOrNull(predicate?: (element: E) => boolean): E | null;
  /** The first element that passes the test, or `null`. */
  find(predicate: (element: E) => boolean): E | null;
  /**
   * The last element, or the last that passes the test.
   * @throws NoSuchElementException if there is none
   */
  last(predicate?: (element: E) => boolean): E;
  /** The last element, or the last that passes the test; `null` if there is none. */
  lastOrNull(predicate?: (element: E) => boolean): E | null;
  /**
   * The only element, or the only one that passes the test.
   * @throws NoSuchElementException if there is none
   * @throws IllegalArgumentException if there is more than one
   */
  single(predicate?: (element: E) => boolean): E;
  /** The only element, or the only one that passes the test; `null` if there is none, or more than one. */
  singleOrNull(predicate?: (element: E) => boolean): E | null;
  /**
   * The least element in natural order, or `null` if there is none. Of several that tie, it is the first. If any
   * element is `NaN`, so is the result.
   * @throws ClassCastException if two elements cannot be compared
   */
  minOrNull(): E | null;
  /**
   * The greatest element in natural order, or `null` if there is none. Of several that tie, it is the first. If any
   * element is `NaN`, so is the result.
   * @throws ClassCastException if two elements cannot be compared
   */
  maxOrNull(): E | null;
  /**
   * The first element for which `selector` gives the least value, or `null` if there is none.
   * @throws ClassCastException if two results of `selector` cannot be compared
   */
  minByOrNull(selector: (element: E) => unknown): E | null;
  /**
   * The first element for which `selector` gives the greatest value, or `null` if there is none.
   * @throws ClassCastException if two results of `selector` cannot be compared
   */
  maxByOrNull(selector: (element: E) => unknown): E | null;

  /**
   * A list of the elements that pass a type guard, with the narrower type. It stands for Kotlin's `filterIsInstance`.
   */
  filter<R extends E>(predicate: (element: E) => element is R): List<R>;
  /** A list of the elements that pass the test. */
  filter(predicate: (element: E) => boolean): List<E>;
  /** A list of the elements that fail the test. */
  filterNot(predicate: (element: E) => boolean): List<E>;
  /** A list of the elements that are not null. */
  filterNotNull(): List<NonNullable<E>>;
  /** A list without repeats: of equal elements, it keeps the first. */
  distinct(): List<E>;
  /**
   * The first `n` elements, or all if there are fewer.
   * @throws IllegalArgumentException if `n` is negative
   */
  take(n: number): List<E>;
  /**
   * A list of all the elements except the first `n`.
   * @throws IllegalArgumentException if `n` is negative
   */
  drop(n: number): List<E>;
  /** A pair of lists: the elements that pass the test, and those that fail it. */
  partition(predicate: (element: E) => boolean): [List<E>, List<E>];
  /**
   * Kotlin's `+`: these elements, then one more, or those of an iterable. It is a set if this is one, and otherwise a
   * list. To add an array or a collection as one element, wrap it in an array.
   */
  plus(more: E | Iterable<E>): Collection<E>;
  /**
   * Kotlin's `-`: these elements without the first that equals the given one, or without all that are in an iterable.
   * It is a set if this is one, and otherwise a list.
   */
  minus(unwanted: E | Iterable<E>): Collection<E>;

  /** A list of the results of calling `transform` on each element. */
  map<R>(transform: (element: E) => R): List<R>;
  /** A list of the results of calling `transform` on each element, without those that are null. */
  mapNotNull<R>(transform: (element: E) => R): List<NonNullable<R>>;
  /** A list of the results of calling `transform` with each index and its element. The index comes first. */
  mapIndexed<R>(transform: (index: number, element: E) => R): List<R>;
  /** Calls `transform` on each element to get an iterable, and joins those into one list. */
  flatMap<R>(transform: (element: E) => Iterable<R>): List<R>;

  /**
   * The elements in natural order. Like every sort here, it keeps ties in their order.
   * @throws ClassCastException if two elements cannot be compared
   */
  sorted(): List<E>;
  /**
   * The elements in the natural order of what `selector` gives, with null first.
   * @throws ClassCastException if two results of `selector` cannot be compared
   */
  sortedBy(selector: (element: E) => unknown): List<E>;
  /**
   * The elements in the descending order of what `selector` gives, with null last.
   * @throws ClassCastException if two results of `selector` cannot be compared
   */
  sortedByDescending(selector: (element: E) => unknown): List<E>;
  /** The elements in the comparator's order. */
  sortedWith(comparator: ComparatorLike<E>): List<E>;

  /**
   * Groups the elements by the key that `keySelector` gives, into a map from each key to a list of the results of
   * `valueTransform`.
   */
  groupBy<K, V>(keySelector: (element: E) => K, valueTransform: (element: E) => V): Map<K, List<V>>;
  /** Groups the elements by the key that `keySelector` gives, into a map from each key to a list of its elements. */
  groupBy<K>(keySelector: (element: E) => K): Map<K, List<E>>;
  /**
   * A map from the key that `keySelector` gives for each element to the result of `valueTransform`. If a key comes
   * again, the last element counts.
   */
  associateBy<K, V>(keySelector: (element: E) => K, valueTransform: (element: E) => V): Map<K, V>;
  /**
   * A map from the key that `keySelector` gives for each element to that element. If a key comes again, the last
   * element counts.
   */
  associateBy<K>(keySelector: (element: E) => K): Map<K, E>;
  /** A map from each element to the result of calling `valueSelector` on it. */
  associateWith<V>(valueSelector: (element: E) => V): Map<E, V>;

  /**
   * Combines the elements from first to last with `operation`, starting with `initial`.
   * @param operation - takes the result so far and the next element, and returns the new result
   */
  fold<R>(initial: R, operation: (accumulator: R, element: E) => R): R;
  /**
   * Combines the elements from first to last with `operation`, starting with the first element.
   * @param operation - takes the result so far and the next element, and returns the new result
   * @throws UnsupportedOperationException if the collection is empty
   */
  reduce(operation: (accumulator: E, element: E) => E): E;
  /** The sum of the numbers that `selector` gives. It does not wrap at 32 bits, as a sum of `Int`s would. */
  sumOf(selector: (element: E) => number): number;
  /**
   * The sum of the bigints that `selector` gives, which wraps around at 64 bits. For an empty collection it is the
   * number `0`, because there is no result to tell the type from.
   */
  sumOf(selector: (element: E) => Exclude<LongLike, number>): bigint | 0;

  /** Joins the elements into one string. `options` holds what Kotlin passes as named arguments. */
  joinToString(options: JoinOptions<E>, transform?: (element: E) => string): string;
  /** Joins the texts that `transform` gives for the elements, with `", "` between them. */
  joinToString(transform: (element: E) => string): string;
  /** Joins the texts that `transform` gives for the elements, with `separator` between them. */
  joinToString(separator: string, transform: (element: E) => string): string;
  /**
   * Joins the texts that `transform` gives for the elements, with `separator` between them, `prefix` before them and
   * `postfix` after.
   */
  joinToString(separator: string, prefix: string, postfix: string, transform: (element: E) => string): string;
  /** Joins the elements into one string, with the arguments in Kotlin's order. {@link JoinOptions} describes them. */
  joinToString(
    separator?: string,
    prefix?: string,
    postfix?: string,
    limit?: number,
    truncated?: string,
    transform?: (element: E) => string,
  ): string;

  /** A read-only copy, as a list. */
  toList(): List<E>;
  /** A read-only copy, as a set. */
  toSet(): Set<E>;
  /** A copy, as a list that can be changed at any time. */
  toMutableList(): MutableList<E>;
  /** A copy, as a set that can be changed at any time. */
  toMutableSet(): MutableSet<E>;
  /** A new array of the elements. */
  toTypedArray(): E[];
  /**
   * A Java stream of the elements. The stream of a container reads a snapshot, and that of a draft can be used only
   * within its block.
   */
  stream(): Stream<E>;
}

// As a plain function type it would make a draft invariant, and through `toMutableList` every collection.
/**
 * A predicate, where a method takes either that or elements.
 * @group Collection types
 */
export type ElementTest<E> = {
  /** Whether the element passes. */
  test(element: E): boolean;
}["test"];

/**
 * A collection that can be changed, such as the draft that `write` gives to its block. Once the block has ended, a
 * draft and all its views and iterators throw `IllegalStateException`.
 *
 * @throws ConcurrentModificationException if `action`, `predicate`, `transform`, `selector` or `operation` adds or
 *   removes an element
 * @group Collection types
 */
export interface MutableCollection<E> extends Collection<E> {
  /** An iterator that can remove. */
  iterator(): MutableIterator<E>;
  /** Adds an element, and returns whether the collection changed. */
  add(element: E): boolean;
  /** Adds the elements in their order, and returns whether the collection changed. */
  addAll(elements: Iterable<E>): boolean;
  /** Removes one element that equals `element`, and returns whether there was one. A number is never an index. */
  remove(element: E): boolean;
  /**
   * Removes the elements that are in `which`, or that pass it if it is a predicate.
   * @returns whether any was removed
   */
  removeAll(which: Iterable<E> | ElementTest<E>): boolean;
  /**
   * Keeps only the elements that are in `which`, or that pass it if it is a predicate.
   * @returns whether any was removed
   */
  retainAll(which: Iterable<E> | ElementTest<E>): boolean;
  /** Removes the elements that pass the test, and returns whether there was one. */
  removeIf(predicate: (element: E) => boolean): boolean;
  /** Removes all elements. */
  clear(): void;
}
