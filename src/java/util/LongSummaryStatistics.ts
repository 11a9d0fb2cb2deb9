import { requireNonNull } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { INSPECT } from "../../core/inspect.js";
import type { LongLike } from "../../core/long.js";
import { asLong } from "../../core/primitives.js";
import { initialCount, requireMinNotAboveMax, textOfStatistics } from "./impl/statistics.js";

/**
 * The count, sum, least, greatest and mean of some `long` values. The sum wraps around at 64 bits.
 *
 * @example
 * ```ts
 * LongStream.of(3, 4, 8).summaryStatistics().getSum(); // 15n
 * ```
 * @group java.util
 */
export class LongSummaryStatistics {
  static {
    declareClass(this, "LongSummaryStatistics");
  }

  /** @internal */
  private $count = 0;
  /** @internal */
  private $sum = 0n;
  /** @internal */
  private $min = 2n ** 63n - 1n;
  /** @internal */
  private $max = -(2n ** 63n);

  /** Starts with no values. */
  constructor();
  /**
   * Starts from the given state. With a count of 0 the other arguments are ignored.
   * @throws IllegalArgumentException if no values could have led to that state
   */
  constructor(count: LongLike, min: LongLike, max: LongLike, sum: LongLike);
  constructor(count?: LongLike, min?: unknown, max?: unknown, sum?: unknown) {
    this.$count = initialCount(count);
    if (this.$count === 0) return;
    this.$min = asLong(min, "min");
    this.$max = asLong(max, "max");
    this.$sum = asLong(sum, "sum");
    requireMinNotAboveMax(this.$min, this.$max);
  }

  /**
   * Takes one more value into account.
   * @throws NullPointerException if it is null
   * @throws IllegalArgumentException if it is not an integer
   */
  accept(value: LongLike): void {
    const long = asLong(value, "the value");
    this.$count++;
    this.$sum = BigInt.asIntN(64, this.$sum + long);
    if (long < this.$min) this.$min = long;
    if (long > this.$max) this.$max = long;
  }

  /**
   * Takes into account all the values that `other` has seen.
   * @throws NullPointerException if `other` is null
   */
  combine(other: LongSummaryStatistics): void {
    this.$count += requireNonNull(other, "the other statistics").$count;
    this.$sum = BigInt.asIntN(64, this.$sum + other.$sum);
    if (other.$min < this.$min) this.$min = other.$min;
    if (other.$max > this.$max) this.$max = other.$max;
  }

  /** How many values there were. */
  getCount(): number {
    return this.$count;
  }

  /** The sum of the values, or zero if there were none. */
  getSum(): bigint {
    return this.$sum;
  }

  /** The least value; the greatest `long` if there were none. */
  getMin(): bigint {
    return this.$min;
  }

  /** The greatest value; the least `long` if there were none. */
  getMax(): bigint {
    return this.$max;
  }

  /** The mean of the values, or zero if there were none. */
  getAverage(): number {
    return this.$count === 0 ? 0 : Number(this.getSum()) / this.$count;
  }

  /** The text that Java gives, such as `LongSummaryStatistics{count=2, sum=3, min=1, average=1.500000, max=2}`. */
  toString(): string {
    return textOfStatistics(this, String);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
