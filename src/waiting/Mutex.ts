import { resolved, SOON } from "./pacing.js";
import { abortion, signalOf } from "./signals.js";
import { pendingInterruption, Waiter } from "./Waiter.js";
import { WaitingLine } from "./WaitingLine.js";
import type { WaitOptions } from "./WaitOptions.js";

/** A mutex starts to let the event loop in after this many turns, so a short burst of writes finishes without it. */
const TURNS_PER_BURST = 32;

/** Does not wait for the event loop, because the mutex pauses between turns and not while somebody holds it. */
class NextHolder extends Waiter<void> {
  protected override resumption(): Promise<void> {
    return SOON;
  }
}

/** Runs actions one at a time, in call order. The lock passes straight to the next in line, so nobody can overtake. */
export class Mutex {
  private locked = false;
  private readonly line = new WaitingLine();

  /** Starts `action` at once if the lock is free. Aborting the signal cancels the call until `action` has started. */
  async withLock<R>(action: () => R | Promise<R>, options: WaitOptions | undefined): Promise<R> {
    const signal = signalOf(options);
    const interruption = pendingInterruption(signal);
    if (interruption !== null) throw interruption;
    if (this.locked) await new NextHolder(undefined).wait(this.line, Infinity, signal);
    this.locked = true;
    try {
      if (signal?.aborted) throw abortion(signal);
      return await action();
    } finally {
      if (this.line.isEmpty) this.locked = false;
      else this.line.serveFirst();
      if (isPastBurst(this)) await resolved(undefined);
    }
  }
}

/** Kept apart from the mutex, so that two containers with the same contents stay deep-equal. */
const turnsTaken = /* @__PURE__ */ new WeakMap<Mutex, number>();

function isPastBurst(mutex: Mutex): boolean {
  const turns = turnsTaken.get(mutex) ?? 0;
  if (turns < TURNS_PER_BURST) turnsTaken.set(mutex, turns + 1);
  return turns === TURNS_PER_BURST;
}
