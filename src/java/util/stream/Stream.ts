import type { Candidate } from "../../../core/kinds.js";
import type { LongLike } from "../../../core/long.js";
import type { ComparatorLike } from "../Comparator.js";
import type { List } from "../List.js";
import type { Optional } from "../Optional.js";
import type { BaseStream, Sink, StreamBuilder } from "./BaseStream.js";
import type { Collector } from "./Collector.js";
import type { DoubleStream } from "./DoubleStream.js";
import { OBJECT } from "./impl/ElementType.js";
import { Builder, concatenated, generating, iterating, type Iteration } from "./impl/factories.js";
import { sourceOf } from "./impl/sources.js";
import { StreamOfObjects } from "./impl/StreamOfObjects.js";
import { streamOfSpliterator } from "./impl/streams.js";
import type { IntStream } from "./IntStream.js";
import type { LongStream } from "./LongStream.js";

/**
 * A lazy sequence of objects, which may be null. A result that would put null in an {@link Optional}
 * throws {@link NullPointerException}.
 *
 * @example
 * ```ts
 * const words = List.of("pear", "fig", "kiwi");
 * words.stream().filter((w) => w.length > 3).map((w) => w.toUpperCase()).sorted().toList().toString(); // "[KIWI, PEAR]"
 * ```
 * @group java.util.stream
 */
export interface Stream<T> extends BaseStream<T, Stream<T>> {
  /** A stream of the elements that pass a type guard, with the narrower type. */
  filter<U extends T>(predicate: (element: T) => element is U): Stream<U>;
  filter(predicate: (element: T) => boolean): Stream<T>;
  /**
   * A stream of the elements in the comparator's order, or else in natural order. Elements that tie keep their order.
   */
  sorted(comparator?: ComparatorLike<T>): Stream<T>;

  /** A stream of the results of calling `mapper` on each element. */
  map<R>(mapper: (element: T) => R): Stream<R>;
  /** An `IntStream` of the results of calling `mapper` on each element. */
  mapToInt(mapper: (element: T) => number): IntStream;
  /** A `LongStream` of the results of calling `mapper` on each element. */
  mapToLong(mapper: (element: T) => LongLike): LongStream;
  /** A `DoubleStream` of the results of calling `mapper` on each element. */
  mapToDouble(mapper: (element: T) => LongLike): DoubleStream;
  /**
   * Calls `mapper` on each element to get a stream, and joins those streams into one. Each is closed after use, and
   * null counts as an empty stream.
   */
  flatMap<R>(mapper: (element: T) => Stream<R> | null | undefined): Stream<R>;
  /** Calls `mapper` on each element to get an `IntStream`, and joins those into one, as `flatMap` does. */
  flatMapToInt(mapper: (element: T) => IntStream | null | undefined): IntStream;
  /** Calls `mapper` on each element to get a `LongStream`, and joins those into one, as `flatMap` does. */
  flatMapToLong(mapper: (element: T) => LongStream | null | undefined): LongStream;
  /** Calls `mapper` on each element to get a `DoubleStream`, and joins those into one, as `flatMap` does. */
  flatMapToDouble(mapper: (element: T) => DoubleStream | null | undefined): DoubleStream;
  /**
   * Replaces each element with any number of elements. `mapper` is given the element and a sink, and passes the
   * replacements to the sink. They go on to the next operation when `mapper` has returned.
   */
  mapMulti<R>(mapper: (element: T, sink: Sink<R>) => unknown): Stream<R>;
  /** Replaces each element with the `int` values that `mapper` passes to a sink, as `mapMulti` does. */
  mapMultiToInt(mapper: (element: T, sink: Sink<number>) => unknown): IntStream;
  /** Replaces each element with the `long` values that `mapper` passes to a sink, as `mapMulti` does. */
  mapMultiToLong(mapper: (element: T, sink: Sink<LongLike>) => unknown): LongStream;
  /** Replaces each element with the `double` values that `mapper` passes to a sink, as `mapMulti` does. */
  mapMultiToDouble(mapper: (element: T, sink: Sink<LongLike>) => unknown): DoubleStream;

  /** The elements in a new array, or in the one that `generator` makes for their number. */
  toArray(generator?: (length: number) => unknown[]): T[];
  /** The elements in a list that cannot be changed. Unlike `List.of`, it allows null. */
  toList(): List<T>;
  /**
   * Combines the elements from left to right with `accumulator`, starting with the first. The result is an empty
   * optional if there are none.
   * @throws NullPointerException if the result is null
   */
  reduce(accumulator: (result: T, element: T) => T): Optional<T>;
  /** Combines the elements from left to right with `accumulator`, starting with `identity`. */
  reduce(identity: T, accumulator: (result: T, element: T) => T): T;
  /**
   * Combines the elements from left to right into a value of another type, starting with `identity`.
   * @param combiner - is never called, because the stream runs on one thread
   */
  reduce<U>(identity: U, accumulator: (result: U, element: T) => U, combiner: (a: U, b: U) => U): U;
  /** Gathers the elements with a collector, such as one of {@link Collectors}, and returns its result. */
  collect<R, A = unknown>(collector: Collector<T, A, R>): R;
  collect<R>(
    supplier: () => R,
    accumulator: (container: R, element: T) => unknown,
    combiner: (container: R, other: R) => unknown,
  ): R;
  /**
   * The least element, or an empty optional if there are none. Of several that tie, it is the first.
   * @throws NullPointerException if the result is null
   */
  min(comparator: ComparatorLike<T>): Optional<T>;
  /**
   * The greatest element, or an empty optional if there are none. Of several that tie, it is the first.
   * @throws NullPointerException if the result is null
   */
  max(comparator: ComparatorLike<T>): Optional<T>;
  /**
   * The first element, or an empty optional if there are none. No further element is read.
   * @throws NullPointerException if the result is null
   */
  findFirst(): Optional<T>;
  /**
   * The same as `findFirst`.
   * @throws NullPointerException if the result is null
   */
  findAny(): Optional<T>;
}

/**
 * The types nested in {@link Stream}.
 * @group java.util.stream
 */
export declare namespace Stream {
  /** What `Stream.builder()` returns. */
  type Builder<T> = StreamBuilder<T, Stream<T>>;
}

/**
 * The static methods of {@link Stream}.
 *
 * @throws NullPointerException if `next`, `hasNext`, `supplier`, `a` or `b` is null
 * @throws IllegalStateException if `a` or `b` has already been used or closed
 * @group java.util.stream
 */
export const Stream: {
  /** True for any `Stream` that this library makes. */
  [Symbol.hasInstance]<T>(value: Candidate<T>): value is Stream<T>;
  /** A stream with no elements. */
  empty<T = never>(): Stream<T>;
  /** A stream of the arguments. An array is one element: spread it, or use `Arrays.stream`. */
  of<T>(...elements: T[]): Stream<T>;
  /** A stream of the one element, or an empty one for null. */
  ofNullable<T>(element: T): Stream<NonNullable<T>>;
  /** A builder, to add elements one by one. */
  builder<T>(): Stream.Builder<T>;
  /** The endless stream of `seed`, `next(seed)`, `next(next(seed))` and so on. */
  iterate<T>(seed: T, next: (previous: T) => T): Stream<T>;
  /**
   * The stream of `seed`, `next(seed)` and so on, which ends at the first value for which `hasNext` is false, as a
   * `for` loop does.
   */
  iterate<T>(seed: T, hasNext: (element: T) => boolean, next: (previous: T) => T): Stream<T>;
  /** The endless stream of what `supplier` returns. */
  generate<T>(supplier: () => T): Stream<T>;
  /** The elements of `a`, then those of `b`. Closing it closes both. */
  concat<T>(a: Stream<T>, b: Stream<T>): Stream<T>;
} = {
  [Symbol.hasInstance]: <T>(value: unknown): value is Stream<T> => value instanceof StreamOfObjects,
  empty: () => Stream.of(),
  of: <T>(...elements: T[]) => streamOfSpliterator(sourceOf(elements.map(OBJECT<T>))),
  ofNullable: (element) => (element == null ? Stream.of() : Stream.of(element)),
  builder: <T>() => new Builder<T, Stream<T>>(OBJECT, streamOfSpliterator),
  iterate: <T>(seed: T, ...steps: Iteration<T>) => streamOfSpliterator(iterating<T>(OBJECT, seed, steps)),
  generate: <T>(supplier: () => T) => streamOfSpliterator(generating<T>(OBJECT, supplier)),
  concat: (a, b) => new StreamOfObjects(concatenated(OBJECT, a, b)),
};
