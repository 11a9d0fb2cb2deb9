import { requireInteger } from "../../../core/checks.js";
import { IllegalArgumentException } from "../../../core/exceptions.js";
import { type LongLike, longAsNumber } from "../../../core/long.js";
import { millisIn, NANOS_PER_MILLI } from "../../../waiting/durations.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";

/** The arguments of `sleep`, `join` and `wait`: `millis`, `nanos` and options, of which later ones may be left out. */
export type MillisAndNanos = [millis?: LongLike | WaitOptions, nanos?: number | WaitOptions, options?: WaitOptions];

export interface Timeout {
  millis: number;
  options: WaitOptions | undefined;
}

/** Whether an argument that may be either is the options, and not a number of any kind. */
export function isOptions(value: unknown): value is WaitOptions | undefined {
  return value === undefined || (value !== null && typeof longAsNumber(value) === "object");
}

export function sleepTime(...[amount, second, third]: MillisAndNanos): Timeout {
  const millis = millisIn(amount, NANOS_PER_MILLI);
  if (millis < 0) throw new IllegalArgumentException(`a time-out must not be negative, but is ${millis}`);
  if (isOptions(second)) return { millis, options: second ?? third };
  const nanos = requireInteger(second, "nanos");
  if (nanos < 0 || nanos >= NANOS_PER_MILLI) {
    throw new IllegalArgumentException(`nanos must be from 0 to 999999, but is ${nanos}`);
  }
  return { millis: millis + nanos / NANOS_PER_MILLI, options: third };
}

/** For `join` and `wait`, where no time, or a time of 0, means for ever. */
export function waitTime(...args: MillisAndNanos): Timeout {
  if (args.length < 2 && isOptions(args[0])) return { millis: Infinity, options: args[0] };
  const { millis, options } = sleepTime(...args);
  return { millis: millis || Infinity, options };
}
