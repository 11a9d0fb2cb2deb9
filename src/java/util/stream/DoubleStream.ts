import type { LongLike } from "../../../core/long.js";
import type { DoubleSummaryStatistics } from "../DoubleSummaryStatistics.js";
import type { OptionalDouble } from "../OptionalDouble.js";
import type { PrimitiveIterator } from "../PrimitiveIterator.js";
import type { StreamBuilder } from "./BaseStream.js";
import { DOUBLE } from "./impl/ElementType.js";
import { numberStreamFactory } from "./impl/factories.js";
import { StreamOfDoubles } from "./impl/numberStreams.js";
import type { IntStream } from "./IntStream.js";
import type { LongStream } from "./LongStream.js";
import type { NumberStream, NumberStreamFactory } from "./NumberStream.js";

/**
 * A lazy sequence of Java `double` values.
 *
 * @example
 * ```ts
 * DoubleStream.of(1.5, 2.5).average().getAsDouble(); // 2
 * ```
 * @group java.util.stream
 */
export interface DoubleStream extends NumberStream<number, DoubleStream, OptionalDouble> {
  /** An `IntStream` of the results of calling `mapper` on each element. */
  mapToInt(mapper: (value: number) => number): IntStream;
  /** A `LongStream` of the results of calling `mapper` on each element. */
  mapToLong(mapper: (value: number) => LongLike): LongStream;
  /** A Java iterator that draws the values as it is asked for them. */
  iterator(): PrimitiveIterator.OfDouble;
  /** The count, sum, least, greatest and mean of the values. */
  summaryStatistics(): DoubleSummaryStatistics;
}

/**
 * The types nested in {@link DoubleStream}.
 * @group java.util.stream
 */
export declare namespace DoubleStream {
  /** What `DoubleStream.builder()` returns. */
  type Builder = StreamBuilder<number, DoubleStream>;
}

/**
 * The static methods of {@link DoubleStream}.
 * @group java.util.stream
 */
export const DoubleStream: NumberStreamFactory<number, DoubleStream> = /* @__PURE__ */ numberStreamFactory<
  number,
  DoubleStream
>(DOUBLE, StreamOfDoubles);
