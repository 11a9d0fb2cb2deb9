import type { Contents } from "./Contents.js";
import type { Iterator, MutableIterator } from "./Iterator.js";

/**
 * Kotlin's read-only collection. Where Kotlin takes a collection, these methods take any iterable but a string.
 * @group Collection types
 */
export interface Collection<E> extends Contents<E> {
  /** Whether `element` is one of the elements. */
  contains(element: E): boolean;
  /** Whether each of the given values is an element, in whatever order and however often they come. */
  containsAll(elements: Iterable<E>): boolean;
  /** An iterator over the elements. */
  iterator(): Iterator<E>;
  /** Calls `action` on each element, with no other argument. */
  forEach(action: (element: E) => unknown): void;
}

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
  removeAll(which: Iterable<E> | ((element: E) => boolean)): boolean;
  /** Keeps only the elements that are among the given ones, or that pass a test, and says whether any other went. */
  retainAll(which: Iterable<E> | ((element: E) => boolean)): boolean;
  /** Removes the elements that pass the test, and says whether there was one. */
  removeIf(predicate: (element: E) => boolean): boolean;
  /** Removes all elements. */
  clear(): void;
}
