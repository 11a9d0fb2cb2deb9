import { LONG } from "./stream/impl/elementTypes.js";
import { statisticsClass } from "./stream/impl/statisticsClass.js";
import type { SummaryStatistics } from "./stream/impl/SummaryStatistics.js";

/**
 * The count, sum, least, greatest and mean of some `long` values. The sum wraps round at 64 bits.
 *
 * @example
 * ```ts
 * LongStream.of(3, 4, 8).summaryStatistics().getSum(); // 15n
 * ```
 * @group java.util
 */
export interface LongSummaryStatistics extends SummaryStatistics<bigint> {}

/**
 * The constructors of {@link LongSummaryStatistics:interface | LongSummaryStatistics}.
 * @group java.util
 */
export const LongSummaryStatistics: {
  /** Starts with no values. */
  new (): LongSummaryStatistics;
  /**
   * Starts from the given state.
   * @throws {@link IllegalArgumentException} if no values could have led to it
   */
  new (count: number, min: number | bigint, max: number | bigint, sum: number | bigint): LongSummaryStatistics;
} = statisticsClass(LONG);
