import { IllegalArgumentException } from "../core/exceptions.js";
import { longAsNumber } from "../core/long.js";
import { describe } from "../core/text.js";

export const NANOS_PER_MILLI = 1e6;

/** A time-out in milliseconds, from an amount of a unit that is `unitNanos` long. It may be fractional or infinite. */
export function millisIn(timeout: unknown, unitNanos: number): number {
  const amount = longAsNumber(timeout);
  if (typeof amount === "number" && amount === amount) return (amount * unitNanos) / NANOS_PER_MILLI;
  throw new IllegalArgumentException(`a time-out must be a number, but is ${describe(timeout)}`);
}
