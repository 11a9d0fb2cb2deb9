import type { LongLike } from "../../../core/long.js";
import type { LongSummaryStatistics } from "../LongSummaryStatistics.js";
import type { OptionalLong } from "../OptionalLong.js";
import type { PrimitiveIterator } from "../PrimitiveIterator.js";
import type { StreamBuilder } from "./BaseStream.js";
import type { DoubleStream } from "./DoubleStream.js";
import { LONG } from "./impl/ElementType.js";
import { numberStreamFactory } from "./impl/factories.js";
import { StreamOfLongs } from "./impl/numberStreams.js";
import { longRange } from "./impl/ranges.js";
import { longStreamOf } from "./impl/streams.js";
import type { IntStream } from "./IntStream.js";
import type { IntegerStreamFactory, NumberStream } from "./NumberStream.js";

/**
 * A lazy sequence of Java `long` values. It takes bigints, JSBI values and whole numbers, wraps them around at 64 bits,
 * and gives bigints.
 *
 * @example
 * ```ts
 * LongStream.rangeClosed(1, 20).reduce(1, (a, b) => a * b); // 2432902008176640000n
 * ```
 * @group java.util.stream
 */
export interface LongStream extends NumberStream<bigint, LongStream, OptionalLong, LongLike> {
  /** An `IntStream` of the results of calling `mapper` on each element. */
  mapToInt(mapper: (value: bigint) => number): IntStream;
  /** A `DoubleStream` of the results of calling `mapper` on each element. */
  mapToDouble(mapper: (value: bigint) => LongLike): DoubleStream;
  /** The same values, each as the nearest `double`. */
  asDoubleStream(): DoubleStream;
  /** A Java iterator that draws the values as it is asked for them. */
  iterator(): PrimitiveIterator.OfLong;
  /** The count, sum, least, greatest and mean of the values. */
  summaryStatistics(): LongSummaryStatistics;
}

/**
 * The types nested in {@link LongStream}.
 * @group java.util.stream
 */
export declare namespace LongStream {
  /** What `LongStream.builder()` returns. */
  type Builder = StreamBuilder<LongLike, LongStream>;
}

/**
 * The static methods of {@link LongStream}.
 * @group java.util.stream
 */
export const LongStream: IntegerStreamFactory<bigint, LongStream, LongLike> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ numberStreamFactory<bigint, LongStream>(LONG, StreamOfLongs),
  {
    range: (start: LongLike, end: LongLike) => longStreamOf(longRange(LONG(start), LONG(end))),
    rangeClosed: (start: LongLike, end: LongLike) => longStreamOf(longRange(LONG(start), LONG(end) + 1n)),
  },
);
