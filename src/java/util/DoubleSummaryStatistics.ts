import { requireNonNull } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { IllegalArgumentException } from "../../core/exceptions.js";
import { INSPECT } from "../../core/inspect.js";
import type { LongLike } from "../../core/long.js";
import { asDouble } from "../../core/primitives.js";
import { CompensatedSum } from "./impl/CompensatedSum.js";
import { initialCount, requireMinNotAboveMax, sixDecimals, textOfStatistics } from "./impl/statistics.js";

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
export class DoubleSummaryStatistics {
  static {
    declareClass(this, "DoubleSummaryStatistics");
  }

  /** @internal */
  private $count = 0;
  /** @internal */
  private readonly $sum = new CompensatedSum();
  /** @internal */
  private $min = Infinity;
  /** @internal */
  private $max = -Infinity;

  /** Starts with no values. */
  constructor();
  /**
   * Starts from the given state. With a count of 0 the other arguments are ignored.
   * @throws IllegalArgumentException if no values could have led to that state
   */
  constructor(count: LongLike, min: number, max: number, sum: number);
  constructor(count?: LongLike, min?: unknown, max?: unknown, sum?: unknown) {
    this.$count = initialCount(count);
    if (this.$count === 0) return;
    const figures = [asDouble(min, "min"), asDouble(max, "max"), asDouble(sum, "sum")];
    if (figures.some(Number.isNaN) && !figures.every(Number.isNaN)) {
      throw new IllegalArgumentException(`min ${min}, max ${max} and sum ${sum} must all be NaN, or none`);
    }
    [this.$min, this.$max] = figures;
    this.$sum.add(figures[2]);
    requireMinNotAboveMax(this.$min, this.$max);
  }

  /**
   * Takes one more value into account. A `long` serves too, since Java widens it.
   * @throws NullPointerException if it is null
   * @throws IllegalArgumentException if it is not a number
   */
  accept(value: LongLike): void {
    const double = asDouble(value, "the value");
    this.$count++;
    this.$sum.add(double);
    this.$min = Math.min(this.$min, double);
    this.$max = Math.max(this.$max, double);
  }

  /**
   * Takes into account all the values that `other` has seen.
   * @throws NullPointerException if `other` is null
   */
  combine(other: DoubleSummaryStatistics): void {
    this.$count += requireNonNull(other, "the other statistics").$count;
    // TypeScript lets the statistics of ints in too, since they have the same methods.
    if (other.$sum instanceof CompensatedSum) this.$sum.addAll(other.$sum);
    else this.$sum.add(other.getSum());
    this.$min = Math.min(this.$min, other.$min);
    this.$max = Math.max(this.$max, other.$max);
  }

  /** How many values there were. */
  getCount(): number {
    return this.$count;
  }

  /** The sum of the values, or zero if there were none. */
  getSum(): number {
    return this.$sum.value();
  }

  /** The least value; `Infinity` if there were none. */
  getMin(): number {
    return this.$min;
  }

  /** The greatest value; `-Infinity` if there were none. */
  getMax(): number {
    return this.$max;
  }

  /** The mean of the values, or zero if there were none. */
  getAverage(): number {
    return this.$count === 0 ? 0 : this.getSum() / this.$count;
  }

  /**
   * The text that Java gives, such as
   * `DoubleSummaryStatistics{count=1, sum=0.500000, min=0.500000, average=0.500000, max=0.500000}`.
   */
  toString(): string {
    return textOfStatistics(this, sixDecimals);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
