import { MAX_INT, requireInteger } from "../../internal/checks.js";
import { declareClass } from "../../internal/kinds.js";
import { INT } from "../../internal/stream/elementTypes.js";
import { SummaryStatistics } from "../../internal/stream/SummaryStatistics.js";

/**
 * The count, sum, least, greatest and mean of some `int` values. The sum is a number, exact up to 2⁵³.
 *
 * @example
 * ```ts
 * IntStream.of(3, 4, 8).summaryStatistics().getAverage(); // 5
 * ```
 * @group java.util
 */
export class IntSummaryStatistics extends SummaryStatistics<number> {
  static {
    declareClass(this, "IntSummaryStatistics");
  }

  /** Starts with no values, or from the given state. */
  constructor(...state: [] | [count: number, min: number, max: number, sum: number]) {
    super(INT, MAX_INT, ~MAX_INT, state);
  }

  /** @internal */
  protected $add(value: number): void {
    this.$sum += requireInteger(value, "the value");
  }
}
