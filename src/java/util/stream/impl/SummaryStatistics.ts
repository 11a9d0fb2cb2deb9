import { requireNonNull } from "../../../../core/checks.js";
import { INSPECT } from "../../../../core/inspect.js";
import { sixDecimals } from "./doubles.js";
import { DOUBLE, type ElementType, LONG, type NumberType } from "./elementTypes.js";

/** The lesser of two numbers, or `NaN` if either is. */
export function least<N extends number | bigint>(a: N, b: N): N {
  return (typeof a === "number" ? Math.min(a, b as number) : a < b ? a : b) as N;
}

export function greatest<N extends number | bigint>(a: N, b: N): N {
  return (typeof a === "number" ? Math.max(a, b as number) : a > b ? a : b) as N;
}

/**
 * The statistics of all three number types. They add by Kahan's method, which on integers is plain addition. For longs
 * the three sums are bigints, whatever their declared type: TypeScript has no arithmetic on "one or the other".
 */
export class SummaryStatistics<N extends number | bigint> {
  /** @internal */
  readonly $type: ElementType<unknown>;
  private $count = 0;
  private $min: N;
  private $max: N;
  private $sum: number;
  /** How much too large rounding has made the sum. */
  private $excess: number;
  /** The uncompensated sum. It stays infinite where compensation makes `NaN` of an infinity. */
  private $plain: number;

  /** @internal */
  constructor(type: NumberType<N>) {
    this.$type = type;
    this.$min = type.max;
    this.$max = type.min;
    this.$sum = this.$excess = this.$plain = type.admit(0) as number;
  }

  private $add(value: number): void {
    const corrected = value - this.$excess;
    const sum = this.$sum + corrected;
    this.$excess = sum - this.$sum - corrected;
    this.$sum = sum;
  }

  /** @internal */
  $include(count: number, min: N, max: N, sum: N | number, plain = sum): void {
    this.$add(sum as number);
    this.$plain += plain as number;
    this.$count += count;
    this.$min = least(this.$min, min);
    this.$max = greatest(this.$max, max);
  }

  /** Takes one more value into account. */
  accept(value: N | number): void {
    const admitted = this.$type.admit(value) as N;
    this.$include(1, admitted, admitted, admitted);
  }

  /** Takes into account all the values that `other` has seen. */
  combine(other: SummaryStatistics<N>): void {
    this.$include(requireNonNull(other, "the value").$count, other.$min, other.$max, other.$sum, other.$plain);
    this.$add(-other.$excess);
  }

  /** How many values there were. */
  getCount(): number {
    return this.$count;
  }

  /** Their sum; zero if there were none. */
  getSum(): N {
    const sum = this.$sum - this.$excess;
    return (
      this.$type === LONG ? LONG.admit(sum) : sum !== sum && Math.abs(this.$plain) === Infinity ? this.$plain : sum
    ) as N;
  }

  /** The least value; if there were none, the greatest that the type has. */
  getMin(): N {
    return this.$min;
  }

  /** The greatest value; if there were none, the least that the type has. */
  getMax(): N {
    return this.$max;
  }

  /** Their mean; zero if there were none. */
  getAverage(): number {
    return this.$count && Number(this.getSum()) / this.$count;
  }

  /** Java's form: `IntSummaryStatistics{count=2, sum=3, min=1, average=1.500000, max=2}`. */
  toString(): string {
    const text = (this.$type === DOUBLE ? sixDecimals : String) as (value: N) => string;
    const rest = `min=${text(this.$min)}, average=${sixDecimals(this.getAverage())}, max=${text(this.$max)}`;
    return `${this.$type.name}SummaryStatistics{count=${this.$count}, sum=${text(this.getSum())}, ${rest}}`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
