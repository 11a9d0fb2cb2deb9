import type { IntSummaryStatistics } from "../IntSummaryStatistics.js";
import type { OptionalInt } from "../OptionalInt.js";
import type { StreamBuilder } from "./BaseStream.js";
import type { DoubleStream } from "./DoubleStream.js";
import { INT } from "./impl/elementTypes.js";
import { rangeStatics, streamStatics } from "./impl/factories.js";
import type { LongStream } from "./LongStream.js";
import type { IntegerStreamFactory, NumberStream } from "./NumberStream.js";

/**
 * A lazy sequence of Java `int` values. An integer that does not fit in 32 bits wraps round.
 *
 * @example
 * ```ts
 * IntStream.rangeClosed(1, 4).map((i) => i * i).sum(); // 30
 * ```
 * @group java.util.stream
 */
export interface IntStream extends NumberStream<number, IntStream, OptionalInt> {
  /** The `long` that `mapper` makes of each value. */
  mapToLong(mapper: (value: number) => number | bigint): LongStream;
  /** The `double` that `mapper` makes of each value. */
  mapToDouble(mapper: (value: number) => number | bigint): DoubleStream;
  /** The same values, as bigints. */
  asLongStream(): LongStream;
  /** The same values, each as the nearest `double`. */
  asDoubleStream(): DoubleStream;
  /** The count, sum, least, greatest and mean of the values. */
  summaryStatistics(): IntSummaryStatistics;
}

/**
 * The types nested in {@link IntStream:interface | IntStream}.
 * @group java.util.stream
 */
export declare namespace IntStream {
  /** What `IntStream.builder()` returns. */
  type Builder = StreamBuilder<number, IntStream>;
}

/**
 * The static methods of {@link IntStream:interface | IntStream}.
 * @group java.util.stream
 */
export const IntStream: IntegerStreamFactory<number, IntStream> = streamStatics(INT, rangeStatics(INT));
