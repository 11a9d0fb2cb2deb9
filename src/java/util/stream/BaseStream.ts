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
 *
 * @throws NullPointerException if `predicate`, `action`, `mapper`, `supplier`, `accumulator`, `combiner`, `collector`,
 *   `comparator`, `generator` or `handler` is null
 * @throws IllegalStateException if the stream has already been used or closed [in *] [not in isParallel, parallel,
 *   sequential, unordered, close]
 * @group java.util.stream
 */
export interface BaseStream<T, S> extends Iterable<T> {
  /** A stream of the elements for which `predicate` returns true. */
  filter(predicate: (element: T) => boolean): S;
  /** A stream of the elements before the first one for which `predicate` returns false. */
  takeWhile(predicate: (element: T) => boolean): S;
  /** A stream that starts at the first element for which `predicate` returns false. */
  dropWhile(predicate: (element: T) => boolean): S;
  /** A stream without repeats: of equal elements, it keeps the first. */
  distinct(): S;
  /** A stream of the elements in natural order. Elements that tie keep their order. */
  sorted(): S;
  /** A stream of the same elements, which calls `action` on each as it passes. */
  peek(action: (element: T) => unknown): S;
  /**
   * A stream of the first `maxSize` elements, or of all if there are fewer.
   * @throws IllegalArgumentException if `maxSize` is negative
   */
  limit(maxSize: LongLike): S;
  /**
   * A stream of all the elements except the first `n`.
   * @throws IllegalArgumentException if `n` is negative
   */
  skip(n: LongLike): S;

  /** Calls `action` on each element, in order. */
  forEach(action: (element: T) => unknown): void;
  /** The same as `forEach`. */
  forEachOrdered(action: (element: T) => unknown): void;
  /** The elements in a new array. */
  toArray(): T[];
  /** The number of elements. As on the JVM, if it follows from the size of the source, no callback is run. */
  count(): number;
  /** Whether some element passes the test. It stops at the first that does. */
  anyMatch(predicate: (element: T) => boolean): boolean;
  /** Whether every element passes the test. It stops at the first that does not. */
  allMatch(predicate: (element: T) => boolean): boolean;
  /** Whether no element passes the test. It stops at the first that does. */
  noneMatch(predicate: (element: T) => boolean): boolean;
  /**
   * Gathers the elements in a container, and returns that.
   * @param supplier - makes the empty container
   * @param accumulator - puts an element into the container
   * @param combiner - is never called, because the stream runs on one thread
   */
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
  /** Marks this stream as parallel, and returns it. It still runs in order, on the calling thread. */
  parallel(): S;
  /** Marks this stream as not parallel, and returns it. */
  sequential(): S;
  /** Returns this stream, which keeps its order. */
  unordered(): S;
  /** Adds a handler for `close` to run, and returns this stream. */
  onClose(handler: () => unknown): S;
  /**
   * Runs the handlers of the whole chain, once and in order. If some throw, the first error is thrown at the end. If that
   * is a {@link Throwable}, it holds the others as suppressed.
   */
  close(): void;
}

/**
 * Gathers the elements of a stream one by one.
 *
 * @throws IllegalStateException if `build` has already been called [in *]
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
