import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Iterator } from "./Iterator.js";
import type { Spliterator } from "./Spliterator.js";
import type { Stream } from "./stream/Stream.js";

/**
 * A group of elements: the root of the lists, sets and queues. Two elements match if {@link Objects.equals} says so, or
 * if they tie in the order of a sorted collection. Where Java takes a `Collection`, these methods take any iterable
 * except a string.
 *
 * @throws NullPointerException if `c` is null [not in constructor]
 * @throws NullPointerException if `action`, `predicate`, `operator` or `target` is null
 * @throws ClassCastException if `c` is a sorted collection that cannot compare one of this one's elements
 *   [in retainAll]
 * @mayThrow NullPointerException if `element` or `o` is null and the collection refuses null [not in equals]
 * @mayThrow ClassCastException if `element` or `o` cannot be compared with the elements of a sorted collection [not in
 *   equals]
 * @mayThrow ClassCastException if an element of `c` cannot be compared with those of a sorted collection [in addAll,
 *   containsAll]
 * @mayThrow ConcurrentModificationException if `action`, `predicate` or `operator` adds or removes an element of a
 *   fail-fast collection
 * @mayThrow UnsupportedOperationException if the collection does not allow this change [in add*, remove*, retainAll,
 *   clear, set, sort, replaceAll, pollFirst, pollLast]
 * @group java.util
 */
export interface Collection<E> extends Iterable<E> {
  /** The number of elements. */
  size(): number;
  /** Whether there are no elements. */
  isEmpty(): boolean;
  /** Whether the collection has an element that matches `o`. */
  contains(o: unknown): boolean;
  /** Whether the collection contains every element of `c`. */
  containsAll(c: Iterable<unknown>): boolean;

  /**
   * Adds an element.
   * @returns whether the collection changed
   */
  add(element: E): boolean;
  /**
   * Adds the elements of `c`, in their order. If one of them is a null that the collection refuses, none is added.
   * @returns whether the collection changed
   */
  addAll(c: Iterable<E>): boolean;
  /**
   * Removes one element that matches `o`. If the collection is a {@link List} and `o` is a number, it is taken as an
   * index: use {@link Collection.removeElement | removeElement} for numbers.
   * @returns whether there was such an element
   */
  remove(o: unknown): boolean;
  /**
   * Removes one element that matches `o`. This is Java's `remove(Object)`: a number is an element, never an index.
   * @returns whether there was such an element
   */
  removeElement(o: unknown): boolean;
  /**
   * Removes every element that `c` contains.
   * @returns whether any was removed
   */
  removeAll(c: Iterable<unknown>): boolean;
  /**
   * Removes every element that `c` does not contain.
   * @returns whether any was removed
   */
  retainAll(c: Iterable<unknown>): boolean;
  /**
   * Removes every element for which `predicate` returns true.
   * @returns whether any was removed
   * @throws IllegalArgumentException if `predicate` returns a promise
   */
  removeIf(predicate: (element: E) => boolean): boolean;
  /** Removes all elements. */
  clear(): void;

  /** A Java iterator over the elements, with `hasNext` and `next`. */
  iterator(): Iterator<E>;
  /** The iterator behind `for…of` and spread. It reacts to changes of the collection as `iterator()` does. */
  [Symbol.iterator](): IterableIterator<E>;
  /** Calls `action` on each element, in the order of iteration. Unlike an array's `forEach`, it passes no index. */
  forEach(action: (element: E) => unknown): void;
  /** A traversal of the elements that can be split into parts. Streams are built on it. */
  spliterator(): Spliterator<E>;
  /**
   * A stream of the elements. The stream of a copy-on-write collection gives what that holds now. Any other collection
   * is read when the terminal operation runs, and reacts to changes as its iterator does.
   */
  stream(): Stream<E>;
  /** The same as `stream()`, marked as parallel. It still runs in order, on the calling thread. */
  parallelStream(): Stream<E>;

  /** The elements in a new array. */
  toArray(): E[];
  /**
   * Copies the elements into `target` if they fit, and otherwise into a new array. If `target` is longer, the cell
   * after the last element is set to null.
   * @param target - an array, or a function that makes one and is called with the length 0
   * @returns the array that holds the elements
   */
  toArray<T>(target: T[] | ((length: number) => T[])): E[];
  /** The elements in a new array, which `addAll` reads back. `JSON.stringify` calls it. */
  toJSON(): E[];

  /**
   * Whether `o` is equal to this collection. A list equals any list with equal elements in the same order, and a set
   * equals any set with the same elements. Any other collection equals only itself.
   */
  equals(o: unknown): boolean;
  /** The hash code. That of a list or a set is worked out from its elements, as on the JVM. */
  hashCode(): number;
  /** The elements as Java prints them: `[1, 2]`. */
  toString(): string;
}

/**
 * The run-time side of {@link Collection}.
 * @group java.util
 */
export const Collection: {
  /** True for any `Collection` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is Collection<E>;
} = /* @__PURE__ */ interfaceValue(Kind.Collection);
