/* The public constructors of the statistics. A stream makes its own without them, to keep them out of every bundle. */
import { requireAtLeast, requireInteger } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import { INT, type NumberType } from "./elementTypes.js";
import { SummaryStatistics } from "./SummaryStatistics.js";

export function statisticsClass<N extends number | bigint>(
  type: NumberType<N>,
): new (...state: unknown[]) => SummaryStatistics<N> {
  return class Statistics extends SummaryStatistics<N> {
    static {
      declareClass(this, `${type.name}SummaryStatistics`);
    }

    static override [Symbol.hasInstance](value: unknown): boolean {
      if (this !== Statistics) return super[Symbol.hasInstance](value);
      return value instanceof SummaryStatistics && value.$type === type;
    }

    /** `state` is empty, or the count, minimum, maximum and sum to start from. */
    constructor(...state: unknown[]) {
      super(type);
      if (state.length === 0 || requireAtLeast(state[0], 0, "count") === 0) return;
      const [min, max] = [type.admit(state[1]), type.admit(state[2])];
      // The sum of ints is wider than an int.
      const sum = type.name === INT.name ? requireInteger(state[3], "sum") : type.admit(state[3]);
      const nans = [min, max, sum].filter(Number.isNaN).length;
      if (min > max) throw new IllegalArgumentException(`min ${min} is greater than max ${max}`);
      if (nans % 3 > 0)
        throw new IllegalArgumentException(`min ${min}, max ${max} and sum ${sum} must all be NaN, or none`);
      this.$include(state[0] as number, min, max, sum);
    }
  };
}
