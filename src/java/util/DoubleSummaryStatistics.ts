import { DOUBLE } from "./stream/impl/elementTypes.js";
import { statisticsClass } from "./stream/impl/statisticsClass.js";
import type { SummaryStatistics } from "./stream/impl/SummaryStatistics.js";

/**
 * The count, sum, least, greatest and mean of some `double` values. The sum is compensated (Kahan's method), and has
 * the same bits as the JVM's.
 *
 * @example
 * ```ts
 * DoubleStream.generate(() => 0.1).limit(10).summaryStatistics().getSum(); // 1
 * ```
 * @group java.util
 */
export interface DoubleSummaryStatistics extends SummaryStatistics<number> {}

/**
 * The constructors of {@link DoubleSummaryStatistics:interface | DoubleSummaryStatistics}.
 * @group java.util
 */
export const DoubleSummaryStatistics: {
  /** Starts with no values. */
  new (): DoubleSummaryStatistics;
  /**
   * Starts from the given state.
   * @throws {@link IllegalArgumentException} if no values could have led to it
   */
  new (count: number, min: number, max: number, sum: number): DoubleSummaryStatistics;
} = statisticsClass(DOUBLE);
