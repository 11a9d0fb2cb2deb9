import type { LongLike } from "../../../core/long.js";
import type { IntSummaryStatistics } from "../IntSummaryStatistics.js";
import type { OptionalInt } from "../OptionalInt.js";
import type { PrimitiveIterator } from "../PrimitiveIterator.js";
import type { StreamBuilder } from "./BaseStream.js";
import type { DoubleStream } from "./DoubleStream.js";
import { INT } from "./impl/ElementType.js";
import { numberStreamFactory } from "./impl/factories.js";
import { StreamOfInts } from "./impl/numberStreams.js";
import { IntRange } from "./impl/ranges.js";
import { intStreamOf } from "./impl/streams.js";
import type { LongStream } from "./LongStream.js";
import type { IntegerStreamFactory, NumberStream } from "./NumberStream.js";

/**
 * A lazy sequence of Java `int` values. An integer that does not fit in 32 bits wraps around.
 *
 * @example
 * ```ts
 * IntStream.rangeClosed(1, 4).map((i) => i * i).sum(); // 30
 * ```
 * @group java.util.stream
 */
export interface IntStream extends NumberStream<number, IntStream, OptionalInt> {
  /** A `LongStream` of the results of calling `mapper` on each element. */
  mapToLong(mapper: (value: number) => LongLike): LongStream;
  /** A `DoubleStream` of the results of calling `mapper` on each element. */
  mapToDouble(mapper: (value: number) => LongLike): DoubleStream;
  /** The same values, as bigints. */
  asLongStream(): LongStream;
  /** The same values, each as the nearest `double`. */
  asDoubleStream(): DoubleStream;
  /** A Java iterator that draws the values as it is asked for them. */
  iterator(): PrimitiveIterator.OfInt;
  /** The count, sum, least, greatest and mean of the values. */
  summaryStatistics(): IntSummaryStatistics;
}

/**
 * The types nested in {@link IntStream}.
 * @group java.util.stream
 */
export declare namespace IntStream {
  /** What `IntStream.builder()` returns. */
  type Builder = StreamBuilder<number, IntStream>;
}

/**
 * The static methods of {@link IntStream}.
 * @group java.util.stream
 */
export const IntStream: IntegerStreamFactory<number, IntStream> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ numberStreamFactory<number, IntStream>(INT, StreamOfInts),
  {
    range: (start: number, end: number) => intStreamOf(new IntRange(INT(start), INT(end))),
    rangeClosed: (start: number, end: number) => intStreamOf(new IntRange(INT(start), INT(end) + 1)),
  },
);
