import { declareClass } from "../../internal/kinds.js";
import { LONG } from "../../internal/stream/elementTypes.js";
import { SummaryStatistics } from "../../internal/stream/SummaryStatistics.js";

/**
 * The count, sum, least, greatest and mean of some `long` values. The sum wraps round at 64 bits.
 *
 * @example
 * ```ts
 * LongStream.of(3, 4, 8).summaryStatistics().getSum(); // 15n
 * ```
 * @group java.util
 */
export class LongSummaryStatistics extends SummaryStatistics<bigint> {
  static {
    declareClass(this, "LongSummaryStatistics");
  }

  /** Starts with no values, or from the given state. */
  constructor(...state: [] | [count: number, min: number | bigint, max: number | bigint, sum: number | bigint]) {
    super(LONG, 2n ** 63n - 1n, -(2n ** 63n), state);
  }

  /** @internal */
  protected $add(value: bigint): void {
    this.$sum = LONG.admit(this.$sum + LONG.admit(value));
  }
}
