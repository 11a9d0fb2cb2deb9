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
  /** Whether some element passes the test; without one, whether there is an element. */
  any(predicate?: (element: E) => boolean): boolean;
  /** Whether every element passes the test, which is so if there is none. */
  all(predicate: (element: E) => boolean): boolean;
  /** Whether no element passes the test; without one, whether the collection is empty. */
  none(predicate?: (element: E) => boolean): boolean;
  /** How many elements pass the test; without one, the size. */
  count(predicate?: (element: E) => boolean): number;

  /**
   * The first element, or the first that passes the test.
   * @throws NoSuchElementException if there is none
   */
  first(predicate?: (element: E) => boolean): E;
  /** As `first`, but `null` if there is none. */
  firstOrNull(predicate?: (element: E) => boolean): E | null;
  /** The first element that passes the test, or `null`. */
  find(predicate: (element: E) => boolean): E | null;
  /**
   * The last element, or the last that passes the test.
   * @throws NoSuchElementException if there is none
   */
  last(predicate?: (element: E) => boolean): E;
  /** As `last`, but `null` if there is none. */
  lastOrNull(predicate?: (element: E) => boolean): E | null;
  /**
   * The only element, or the only one that passes the test.
   * @throws NoSuchElementException if there is none
   * @throws IllegalArgumentException if there are more
   */
  single(predicate?: (element: E) => boolean): E;
  /** As `single`, but `null` if there is none, or more than one. */
  singleOrNull(predicate?: (element: E) => boolean): E | null;
  /** The first of the least elements in natural order, or `null` if there is none. It is `NaN` if an element is. */
  minOrNull(): E | null;
  /** The first of the greatest elements in natural order, or `null` if there is none. It is `NaN` if an element is. */
  maxOrNull(): E | null;
  /** The first element for which `selector` gives the least value, or `null` if there is none. */
  minByOrNull(selector: (element: E) => unknown): E | null;
  /** The first element for which `selector` gives the greatest value, or `null` if there is none. */
  maxByOrNull(selector: (element: E) => unknown): E | null;

  /** The elements that pass a type guard: Kotlin's `filterIsInstance`. */
  filter<R extends E>(predicate: (element: E) => element is R): List<R>;
  /** The elements that pass the test. */
  filter(predicate: (element: E) => boolean): List<E>;
  /** The elements that fail the test. */
  filterNot(predicate: (element: E) => boolean): List<E>;
  /** The elements that are not null. */
  filterNotNull(): List<NonNullable<E>>;
  /** The first of each group of equal elements. */
  distinct(): List<E>;
  /**
   * The first `n` elements, or all if there are fewer.
   * @throws IllegalArgumentException if `n` is negative
   */
  take(n: number): List<E>;
  /**
   * All but the first `n` elements.
   * @throws IllegalArgumentException if `n` is negative
   */
  drop(n: number): List<E>;
  /** The elements that pass the test, and those that fail it. */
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

  /** What `transform` makes of each element. */
  map<R>(transform: (element: E) => R): List<R>;
  /** Those results of `transform` that are not null. */
  mapNotNull<R>(transform: (element: E) => R): List<NonNullable<R>>;
  /** What `transform` makes of each index and its element. The index comes first. */
  mapIndexed<R>(transform: (index: number, element: E) => R): List<R>;
  /** The elements of all the iterables that `transform` gives. */
  flatMap<R>(transform: (element: E) => Iterable<R>): List<R>;

  /** The elements in natural order. Like every sort here, it keeps ties in their order. */
  sorted(): List<E>;
  /** The elements in the natural order of what `selector` gives, with null first. */
  sortedBy(selector: (element: E) => unknown): List<E>;
  /** The elements in the descending order of what `selector` gives, with null last. */
  sortedByDescending(selector: (element: E) => unknown): List<E>;
  /** The elements in the comparator's order. */
  sortedWith(comparator: ComparatorLike<E>): List<E>;

  /** For each key that `keySelector` gives, what `valueTransform` makes of the elements that have it. */
  groupBy<K, V>(keySelector: (element: E) => K, valueTransform: (element: E) => V): Map<K, List<V>>;
  /** For each key that `keySelector` gives, the elements that have it. */
  groupBy<K>(keySelector: (element: E) => K): Map<K, List<E>>;
  /** For each key that `keySelector` gives, what `valueTransform` makes of the last element that has it. */
  associateBy<K, V>(keySelector: (element: E) => K, valueTransform: (element: E) => V): Map<K, V>;
  /** For each key that `keySelector` gives, the last element that has it. */
  associateBy<K>(keySelector: (element: E) => K): Map<K, E>;
  /** A map from each element to what `valueSelector` makes of it. */
  associateWith<V>(valueSelector: (element: E) => V): Map<E, V>;

  /** Starts from `initial`, and lets `operation` take in each element in turn. */
  fold<R>(initial: R, operation: (accumulator: R, element: E) => R): R;
  /**
   * As `fold`, starting from the first element.
   * @throws UnsupportedOperationException if the collection is empty
   */
  reduce(operation: (accumulator: E, element: E) => E): E;
  /** The sum of the numbers that `selector` gives. It does not wrap at 32 bits, as a sum of `Int`s would. */
  sumOf(selector: (element: E) => number): number;
  /** The sum of the longs that `selector` gives, wrapped at 64 bits. With no element to tell the type by, it is `0`. */
  sumOf(selector: (element: E) => Exclude<LongLike, number>): bigint | 0;

  /** The elements as one text, with Kotlin's named arguments in an object. */
  joinToString(options: JoinOptions<E>, transform?: (element: E) => string): string;
  /** The texts that `transform` gives, with `", "` between them. */
  joinToString(transform: (element: E) => string): string;
  /** The texts that `transform` gives, with `separator` between them. */
  joinToString(separator: string, transform: (element: E) => string): string;
  /** The texts that `transform` gives, with `separator` between them, after `prefix` and before `postfix`. */
  joinToString(separator: string, prefix: string, postfix: string, transform: (element: E) => string): string;
  /** The elements as one text, with the arguments in Kotlin's order. {@link JoinOptions} describes them. */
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
  /** A Java stream of the elements. That of a container is a snapshot, and that of a draft ends with its block. */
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
 * A draft of a collection. Once its block has ended, it and all that was taken from it throw `IllegalStateException`.
 * @group Collection types
 */
export interface MutableCollection<E> extends Collection<E> {
  /** An iterator that can remove. */
  iterator(): MutableIterator<E>;
  /** Adds an element, and says whether the collection changed. */
  add(element: E): boolean;
  /** Adds the elements in their order, and says whether the collection changed. */
  addAll(elements: Iterable<E>): boolean;
  /** Removes one element that equals `element`, and says whether there was one. A number is never an index. */
  remove(element: E): boolean;
  /** Removes the elements that are among the given ones, or that pass a test, and says whether there was one. */
  removeAll(which: Iterable<E> | ElementTest<E>): boolean;
  /** Keeps only the elements that are among the given ones, or that pass a test, and says whether any other went. */
  retainAll(which: Iterable<E> | ElementTest<E>): boolean;
  /** Removes the elements that pass the test, and says whether there was one. */
  removeIf(predicate: (element: E) => boolean): boolean;
  /** Removes all elements. */
  clear(): void;
}
