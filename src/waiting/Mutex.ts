import { interruption, signalOf } from "./Waiter.js";
import { WaitingLine } from "./WaitingLine.js";
import type { WaitOptions } from "./WaitOptions.js";

/** Runs actions one at a time, in call order. The lock passes straight to the next in line, so nobody can overtake. */
export class Mutex {
  private locked = false;
  private readonly line = new WaitingLine();

  /** Starts `action` at once if the lock is free. An abort counts up to the moment that it starts. */
  async withLock<R>(action: () => R | Promise<R>, options: WaitOptions | undefined): Promise<R> {
    const signal = signalOf(options);
    if (this.locked) await this.line.join(false, () => {}, Infinity, undefined, options);
    this.locked = true;
    try {
      if (signal?.aborted) throw interruption(signal);
      return await action();
    } finally {
      if (this.line.isEmpty) this.locked = false;
      else this.line.serveFirst();
    }
  }
}
