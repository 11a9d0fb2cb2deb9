import type { LongLike } from "../../../core/long.js";
import type { Iterator } from "../Iterator.js";
import type { Spliterator } from "../Spliterator.js";

/**
 * What `mapMulti` hands to its callback. Call it, or call its `accept` as in Java.
 * @group java.util.stream
 */
export interface Sink<T> {
  /** Passes an element on. */
  (element: T): void;
  /** Passes an element on. */
  accept(element: T): void;
}

/**
 * What the four kinds of stream share. `T` is the element, and `S` the kind of stream.
 *
 * A stream is lazy: nothing runs before a terminal operation, and then no more elements are drawn than it needs. It can
 * be used once; a second operation on the same object throws {@link IllegalStateException}. It always runs in order, on
 * the calling thread. A predicate that returns a promise throws {@link IllegalArgumentException}.
 * @group java.util.stream
 */
export interface BaseStream<T, S> extends Iterable<T> {
  /** The elements that pass the test. */
  filter(predicate: (element: T) => boolean): S;
  /** The elements before the first that fails the test. */
  takeWhile(predicate: (element: T) => boolean): S;
  /** The elements from the first that fails the test on. */
  dropWhile(predicate: (element: T) => boolean): S;
  /** The first of each group of equal elements. */
  distinct(): S;
  /** The elements in natural order, with ties as they came. */
  sorted(): S;
  /** The same elements, each shown to `action` as it passes. */
  peek(action: (element: T) => unknown): S;
  /**
   * The first `maxSize` elements at most.
   * @throws IllegalArgumentException if `maxSize` is negative
   */
  limit(maxSize: LongLike): S;
  /**
   * All but the first `n` elements.
   * @throws IllegalArgumentException if `n` is negative
   */
  skip(n: LongLike): S;

  /** Calls `action` on each element, in order. */
  forEach(action: (element: T) => unknown): void;
  /** The same as `forEach`. */
  forEachOrdered(action: (element: T) => unknown): void;
  /** The elements in a new array. */
  toArray(): T[];
  /** How many elements there are. As on the JVM, if the source's size settles that, no callback is run. */
  count(): number;
  /** Whether some element passes the test. It stops at the first that does. */
  anyMatch(predicate: (element: T) => boolean): boolean;
  /** Whether every element passes the test. It stops at the first that does not. */
  allMatch(predicate: (element: T) => boolean): boolean;
  /** Whether no element passes the test. It stops at the first that does. */
  noneMatch(predicate: (element: T) => boolean): boolean;
  /** Puts each element into what `supplier` makes, and returns that. The combiner is never needed. */
  collect<R>(
    supplier: () => R,
    accumulator: (container: R, element: T) => unknown,
    combiner: (container: R, other: R) => unknown,
  ): R;

  /** A Java iterator that draws the elements as it is asked for them. */
  iterator(): Iterator<T>;
  /** The elements for `for…of` and spread, drawn as they are asked for. */
  [Symbol.iterator](): IterableIterator<T>;
  /**
   * A spliterator that draws the elements as it is asked for them. For a stream that comes straight from a collection it
   * is the collection's. Any other does not split, and is `SIZED` if `count` would need to run nothing.
   */
  spliterator(): Spliterator<T>;

  /** Whether the stream is marked as parallel. The mark changes nothing else. */
  isParallel(): boolean;
  /** This stream, marked as parallel. */
  parallel(): S;
  /** This stream, not marked as parallel. */
  sequential(): S;
  /** This stream, which keeps its order all the same. */
  unordered(): S;
  /** This stream, with one more handler for `close` to run. */
  onClose(handler: () => unknown): S;
  /**
   * Runs the handlers of the whole chain, once and in order. If some throw, the first error is thrown at the end. If that
   * is a {@link Throwable}, it holds the others as suppressed.
   */
  close(): void;
}

/**
 * Gathers the elements of a stream one by one. After `build`, each method throws {@link IllegalStateException}.
 * @group java.util.stream
 */
export interface StreamBuilder<T, S> {
  /** Adds an element. */
  accept(element: T): void;
  /** Adds an element, and returns this builder. */
  add(element: T): this;
  /** The stream of the elements. */
  build(): S;
}
