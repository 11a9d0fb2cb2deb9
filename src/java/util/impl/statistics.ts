/* What the three summary statistics share. */
import { requireAtLeast } from "../../../core/checks.js";
import { IllegalArgumentException } from "../../../core/exceptions.js";
import { longAsNumber } from "../../../core/long.js";

interface Statistics<N> {
  getCount(): number;
  getSum(): N;
  getMin(): N;
  getMax(): N;
  getAverage(): number;
}

/** The count that a constructor was given, or 0 if it was given none. */
export function initialCount(count: unknown): number {
  return count === undefined ? 0 : requireAtLeast(longAsNumber(count), 0, "count");
}

export function requireMinNotAboveMax<N extends number | bigint>(min: N, max: N): void {
  if (min > max) throw new IllegalArgumentException(`min ${min} is greater than max ${max}`);
}

/** As Java's `%f`, which rounds the shortest decimal form. `toFixed` would round the binary value. */
export function sixDecimals(value: number): string {
  return value.toLocaleString("en", { minimumFractionDigits: 6, useGrouping: false }).replace("∞", "Infinity");
}

/** Java's form, under the name of the object's own class. */
export function textOfStatistics<N>(statistics: Statistics<N>, text: (value: N) => string): string {
  const figures = [
    `count=${statistics.getCount()}`,
    `sum=${text(statistics.getSum())}`,
    `min=${text(statistics.getMin())}`,
    `average=${sixDecimals(statistics.getAverage())}`,
    `max=${text(statistics.getMax())}`,
  ];
  return `${statistics.constructor.name}{${figures.join(", ")}}`;
}
