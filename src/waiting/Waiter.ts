import { failExpecting } from "../core/checks.js";
import { InterruptedException } from "../core/exceptions.js";
import { startTimer } from "./timer.js";
import type { WaitOptions } from "./WaitOptions.js";

type Signal = WaitOptions["signal"];

export function signalOf(options: WaitOptions | undefined): Signal {
  if (options == null) return undefined;
  const { signal } = options;
  const wellFormed =
    signal == null
      ? typeof options === "object" && !("aborted" in options)
      : typeof signal.addEventListener === "function";
  if (!wellFormed) failExpecting("{ signal }", options);
  return signal ?? undefined;
}

export function interruption(signal: Signal): InterruptedException {
  return new InterruptedException("the wait was aborted by its signal", signal?.reason);
}

/** One wait. It ends once: served, timed out or aborted; and then leaves no timer and no listener behind. */
export class Waiter<T> {
  readonly promise: Promise<T>;
  /** Ends the wait with a result. */
  serve!: (result: T) => void;

  /** `onEnd` runs at once when the wait ends, however it does. It may run before the constructor returns. */
  constructor(millis: number, timedOut: T, options: WaitOptions | undefined, onEnd?: () => void) {
    const signal = signalOf(options);
    this.promise = new Promise((resolve, reject) => {
      let cancelTimer: (() => void) | undefined = undefined;
      const end = (): void => {
        cancelTimer?.();
        signal?.removeEventListener("abort", abort);
        onEnd?.();
      };
      const abort = (): void => {
        end();
        reject(interruption(signal));
      };
      this.serve = (result) => {
        end();
        resolve(result);
      };
      if (signal?.aborted) return abort();
      if (millis <= 0) return this.serve(timedOut);
      signal?.addEventListener("abort", abort);
      if (millis < Infinity) cancelTimer = startTimer(millis, () => this.serve(timedOut));
    });
  }
}
