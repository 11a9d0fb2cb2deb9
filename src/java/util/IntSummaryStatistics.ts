import { INT } from "./stream/impl/elementTypes.js";
import { statisticsClass } from "./stream/impl/statisticsClass.js";
import type { SummaryStatistics } from "./stream/impl/SummaryStatistics.js";

/**
 * The count, sum, least, greatest and mean of some `int` values. The sum is a number, exact up to 2⁵³.
 *
 * @example
 * ```ts
 * IntStream.of(3, 4, 8).summaryStatistics().getAverage(); // 5
 * ```
 * @group java.util
 */
export interface IntSummaryStatistics extends SummaryStatistics<number> {}

/**
 * The constructors of {@link IntSummaryStatistics:interface | IntSummaryStatistics}.
 * @group java.util
 */
export const IntSummaryStatistics: {
  /** Starts with no values. */
  new (): IntSummaryStatistics;
  /**
   * Starts from the given state.
   * @throws {@link IllegalArgumentException} if no values could have led to it
   */
  new (count: number, min: number, max: number, sum: number): IntSummaryStatistics;
} = statisticsClass(INT);
