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
 * A lazy sequence of objects, which may be null. A result that would put null in an {@link Optional:interface | Optional}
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
  /** The elements that pass the type guard. */
  filter<U extends T>(predicate: (element: T) => element is U): Stream<U>;
  /** The elements that pass the test. */
  filter(predicate: (element: T) => boolean): Stream<T>;
  /** The elements in the given order, by default natural order, with ties as they came. */
  sorted(comparator?: ComparatorLike<T>): Stream<T>;

  /** What `mapper` makes of each element. */
  map<R>(mapper: (element: T) => R): Stream<R>;
  /** The `int` that `mapper` makes of each element. */
  mapToInt(mapper: (element: T) => number): IntStream;
  /** The `long` that `mapper` makes of each element. */
  mapToLong(mapper: (element: T) => LongLike): LongStream;
  /** The `double` that `mapper` makes of each element. */
  mapToDouble(mapper: (element: T) => LongLike): DoubleStream;
  /** The elements of the stream that `mapper` makes of each element. Each is closed after use; null counts as empty. */
  flatMap<R>(mapper: (element: T) => Stream<R> | null | undefined): Stream<R>;
  /** As `flatMap`, with streams of `int`. */
  flatMapToInt(mapper: (element: T) => IntStream | null | undefined): IntStream;
  /** As `flatMap`, with streams of `long`. */
  flatMapToLong(mapper: (element: T) => LongStream | null | undefined): LongStream;
  /** As `flatMap`, with streams of `double`. */
  flatMapToDouble(mapper: (element: T) => DoubleStream | null | undefined): DoubleStream;
  /** All that `mapper` gives to the sink for each element. It is passed on when `mapper` has returned. */
  mapMulti<R>(mapper: (element: T, sink: Sink<R>) => unknown): Stream<R>;
  /** As `mapMulti`, giving `int` values. */
  mapMultiToInt(mapper: (element: T, sink: Sink<number>) => unknown): IntStream;
  /** As `mapMulti`, giving `long` values. */
  mapMultiToLong(mapper: (element: T, sink: Sink<LongLike>) => unknown): LongStream;
  /** As `mapMulti`, giving `double` values. */
  mapMultiToDouble(mapper: (element: T, sink: Sink<LongLike>) => unknown): DoubleStream;

  /** The elements in a new array, or in the one that `generator` makes for their number. */
  toArray(generator?: (length: number) => unknown[]): T[];
  /** The elements in a list that cannot be changed. Unlike `List.of`, it allows null. */
  toList(): List<T>;
  /** Folds the elements from the left, starting with the first; empty if there is none. */
  reduce(accumulator: (result: T, element: T) => T): Optional<T>;
  /** Folds the elements from the left, starting with `identity`. */
  reduce(identity: T, accumulator: (result: T, element: T) => T): T;
  /** Folds the elements from the left into another type. The combiner is never needed. */
  reduce<U>(identity: U, accumulator: (result: U, element: T) => U, combiner: (a: U, b: U) => U): U;
  /** What the collector makes of the elements. */
  collect<R, A = unknown>(collector: Collector<T, A, R>): R;
  /** Puts each element into what `supplier` makes, and returns that. The combiner is never needed. */
  collect<R>(
    supplier: () => R,
    accumulator: (container: R, element: T) => unknown,
    combiner: (container: R, other: R) => unknown,
  ): R;
  /** The least element, and the first among equals. */
  min(comparator: ComparatorLike<T>): Optional<T>;
  /** The greatest element, and the first among equals. */
  max(comparator: ComparatorLike<T>): Optional<T>;
  /** The first element. No further one is drawn. */
  findFirst(): Optional<T>;
  /** The same as `findFirst`. */
  findAny(): Optional<T>;
}

/**
 * The types nested in {@link Stream:interface | Stream}.
 * @group java.util.stream
 */
export declare namespace Stream {
  /** What `Stream.builder()` returns. */
  type Builder<T> = StreamBuilder<T, Stream<T>>;
}

/**
 * The static methods of {@link Stream:interface | Stream}.
 * @group java.util.stream
 */
export const Stream: {
  /** Makes `x instanceof Stream` work. */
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
  /** As a `for` loop: `seed`, `next(seed)` and so on, for as long as `hasNext` holds. */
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
