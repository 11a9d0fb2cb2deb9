import type { LongLike } from "../../../../core/long.js";
import { type Signal, signalOf } from "../../../../waiting/signals.js";
import type { WaitOptions } from "../../../../waiting/WaitOptions.js";
import { isOptions } from "../../../lang/impl/timeouts.js";
import { millisOf, type TimeUnit } from "../TimeUnit.js";

export type Timed = [timeout: LongLike, unit: TimeUnit, options?: WaitOptions];

/** The last arguments of a method that waits either for ever or for a time. */
export type MaybeTimed = [options?: WaitOptions] | Timed;

/** A time-out without its unit counts as timed, so that the error names the missing unit. */
export function isUntimed(args: MaybeTimed): args is [options?: WaitOptions] {
  return args.length < 2 && (args[0] === null || isOptions(args[0]));
}

/** The checked time-out and signal. With no time-out, `millis` is infinite. */
export function limitsOf(args: MaybeTimed): { millis: number; signal: Signal | undefined } {
  if (isUntimed(args)) return { millis: Infinity, signal: signalOf(args[0]) };
  return { millis: millisOf(args[0], args[1]), signal: signalOf(args[2]) };
}
