import { requireNonNull } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { INSPECT } from "../../core/inspect.js";
import type { LongLike } from "../../core/long.js";
import { asInt, asLong } from "../../core/primitives.js";
import { initialCount, requireMinNotAboveMax, textOfStatistics } from "./impl/statistics.js";

/**
 * The count, sum, least, greatest and mean of some `int` values. The sum is a number, exact up to 2⁵³.
 *
 * @example
 * ```ts
 * IntStream.of(3, 4, 8).summaryStatistics().getAverage(); // 5
 * ```
 * @group java.util
 */
export class IntSummaryStatistics {
  static {
    declareClass(this, "IntSummaryStatistics");
  }

  /** @internal */
  private $count = 0;
  /** @internal */
  private $sum = 0;
  /** @internal */
  private $min = 2 ** 31 - 1;
  /** @internal */
  private $max = -(2 ** 31);

  /** Starts with no values. */
  constructor();
  /**
   * Starts from the given state. With a count of 0 the other arguments are ignored.
   * @throws IllegalArgumentException if no values could have led to that state
   */
  constructor(count: LongLike, min: number, max: number, sum: LongLike);
  constructor(count?: LongLike, min?: unknown, max?: unknown, sum?: unknown) {
    this.$count = initialCount(count);
    if (this.$count === 0) return;
    this.$min = asInt(min, "min");
    this.$max = asInt(max, "max");
    this.$sum = Number(asLong(sum, "sum"));
    requireMinNotAboveMax(this.$min, this.$max);
  }

  /**
   * Takes one more value into account.
   * @throws NullPointerException if it is null
   * @throws IllegalArgumentException if it is not an integer
   */
  accept(value: number): void {
    const int = asInt(value, "the value");
    this.$count++;
    this.$sum += int;
    if (int < this.$min) this.$min = int;
    if (int > this.$max) this.$max = int;
  }

  /**
   * Takes into account all the values that `other` has seen.
   * @throws NullPointerException if `other` is null
   */
  combine(other: IntSummaryStatistics): void {
    this.$count += requireNonNull(other, "the other statistics").$count;
    this.$sum += other.getSum();
    this.$min = Math.min(this.$min, other.$min);
    this.$max = Math.max(this.$max, other.$max);
  }

  /** How many values there were. */
  getCount(): number {
    return this.$count;
  }

  /** The sum of the values, or zero if there were none. */
  getSum(): number {
    return this.$sum;
  }

  /** The least value; the greatest `int` if there were none. */
  getMin(): number {
    return this.$min;
  }

  /** The greatest value; the least `int` if there were none. */
  getMax(): number {
    return this.$max;
  }

  /** The mean of the values, or zero if there were none. */
  getAverage(): number {
    return this.$count === 0 ? 0 : this.getSum() / this.$count;
  }

  /** The text that Java gives, such as `IntSummaryStatistics{count=2, sum=3, min=1, average=1.500000, max=2}`. */
  toString(): string {
    return textOfStatistics(this, String);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
