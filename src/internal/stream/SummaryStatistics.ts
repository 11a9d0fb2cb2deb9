import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.js";
import { requireAtLeast, requireNonNull } from "../checks.js";
import { sixDecimals } from "./doubles.js";
import type { ElementType } from "./elementTypes.js";

/** The lesser of two numbers, or `NaN` if either is. */
export function least<N extends number | bigint>(a: N, b: N): N {
  return (typeof a === "number" ? Math.min(a, b as number) : a < b ? a : b) as N;
}

export function greatest<N extends number | bigint>(a: N, b: N): N {
  return (typeof a === "number" ? Math.max(a, b as number) : a > b ? a : b) as N;
}

/** What the three kinds of summary statistics share. They differ in how they add. */
export abstract class SummaryStatistics<N extends number | bigint> {
  /** @internal */
  protected $count = 0;
  /** @internal */
  protected $sum: N;

  /** @internal `state` is empty, or the count, minimum, maximum and sum to start from. */
  constructor(
    private readonly $type: ElementType<N>,
    private $min: N,
    private $max: N,
    state: unknown[],
  ) {
    this.$sum = $type.admit(0);
    if (state.length === 0 || requireAtLeast(state[0], 0, "count") === 0) return;
    const [count, min, max, sum] = state as [number, N, N, N];
    const nans = [min, max, sum].filter(Number.isNaN).length;
    if (min > max || nans % 3 > 0) throw new IllegalArgumentException(`min ${min}, max ${max} and sum ${sum} conflict`);
    this.$include(count, $type.admit(min), $type.admit(max), sum);
  }

  /** @internal */
  protected abstract $add(value: N): void;

  private $include(count: number, min: N, max: N, sum: N): void {
    this.$add(sum);
    this.$count += count;
    this.$min = least(this.$min, min);
    this.$max = greatest(this.$max, max);
  }

  /** Takes one more value into account. */
  accept(value: N | number): void {
    const admitted = this.$type.admit(value);
    this.$include(1, admitted, admitted, admitted);
  }

  /** Takes into account all the values that `other` has seen. */
  combine(other: this): void {
    this.$include(requireNonNull(other, "other").$count, other.$min, other.$max, other.$sum);
  }

  /** How many values there were. */
  getCount(): number {
    return this.$count;
  }

  /** Their sum; zero if there were none. */
  getSum(): N {
    return this.$sum;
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
    const [sum, min, max] = [this.getSum(), this.$min, this.$max].map((value) =>
      this.$type.name === "Double" ? sixDecimals(value as number) : value,
    );
    const average = sixDecimals(this.getAverage());
    return `${this.constructor.name}{count=${this.$count}, sum=${sum}, min=${min}, average=${average}, max=${max}}`;
  }
}
