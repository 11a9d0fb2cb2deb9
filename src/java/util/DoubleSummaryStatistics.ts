import { declareClass } from "../../internal/kinds.js";
import { DOUBLE } from "../../internal/stream/elementTypes.js";
import { SummaryStatistics } from "../../internal/stream/SummaryStatistics.js";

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
export class DoubleSummaryStatistics extends SummaryStatistics<number> {
  static {
    declareClass(this, "DoubleSummaryStatistics");
  }

  // Neither has an initialiser, because the parent's constructor may already have added a value.
  /** How much too large rounding has made the sum. */
  declare private $excess?: number;
  /** The uncompensated sum. It stays infinite where compensation makes `NaN` of an infinity. */
  declare private $plain?: number;

  /** Starts with no values, or from the given state. */
  constructor(...state: [] | [count: number, min: number, max: number, sum: number]) {
    super(DOUBLE, Infinity, -Infinity, state);
  }

  override combine(other: this): void {
    const plain = (this.$plain ?? 0) + (other?.$plain ?? 0);
    super.combine(other);
    this.$add(-(other.$excess ?? 0));
    this.$plain = plain;
  }

  override getSum(): number {
    const sum = this.$sum - (this.$excess ?? 0);
    return sum !== sum && Math.abs(this.$plain!) === Infinity ? this.$plain! : sum;
  }

  /** @internal */
  protected $add(value: number): void {
    const corrected = DOUBLE.admit(value) - (this.$excess ?? 0);
    const sum = this.$sum + corrected;
    this.$excess = sum - this.$sum - corrected;
    this.$sum = sum;
    this.$plain = (this.$plain ?? 0) + value;
  }
}
