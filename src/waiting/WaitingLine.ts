import type { InterruptedException } from "../core/exceptions.js";
import { resolved } from "./pacing.js";
import { signalOf } from "./signals.js";
import { type AnyWaiter, refusal, Waiter } from "./Waiter.js";
import type { WaitOptions } from "./WaitOptions.js";

/** A waiter whose work is a function. */
class Turn<T> extends Waiter<T> {
  constructor(
    private readonly act: () => T,
    timedOut: T,
    private readonly onGiveUp: (() => void) | undefined,
  ) {
    super(timedOut);
  }

  override takeTurn(): void {
    this.leave();
    try {
      this.serve(this.act());
    } catch (error) {
      this.fail(error);
    }
  }

  override gaveUp(interruption: InterruptedException | null): void {
    super.gaveUp(interruption);
    this.onGiveUp?.();
  }
}

/** Calls that wait for the same thing, in the order they came. They are linked, so one that gives up leaves in O(1). */
export class WaitingLine<W extends AnyWaiter = AnyWaiter> {
  first: W | null = null;
  last: W | null = null;
  size = 0;

  get isEmpty(): boolean {
    return this.size === 0;
  }

  /**
   * A whole interruptible call. Runs `act` now if `ready`, or else when its turn is served, and resolves with its
   * result. After `millis` it resolves with `timedOut` instead, and `act` never runs.
   * @param onGiveUp runs once the call has left the line by time-out, interrupt or abort
   */
  join<T>(
    this: WaitingLine,
    ready: boolean,
    act: () => T,
    millis: number,
    timedOut: T,
    options: WaitOptions | undefined,
    onGiveUp?: () => void,
  ): Promise<T> {
    const signal = signalOf(options);
    return refusal(signal) ?? (ready ? resolved(act()) : new Turn(act, timedOut, onGiveUp).wait(this, millis, signal));
  }

  serveFirst(): void {
    this.first?.takeTurn();
  }

  /** Serves those that wait now. */
  serveAll(): void {
    for (let left = this.size; left > 0; left--) this.serveFirst();
  }

  toArray(): W[] {
    const waiters: W[] = [];
    for (let waiter = this.first; waiter !== null; waiter = waiter.behind as W | null) waiters.push(waiter);
    return waiters;
  }

  /** For `Waiter.wait`, and to move a waiter here that another line has just removed. */
  add(waiter: W): void {
    waiter.line = this;
    waiter.ahead = this.last;
    if (this.last === null) this.first = waiter;
    else this.last.behind = waiter;
    this.last = waiter;
    this.size++;
  }

  /** For `Waiter.leave`. */
  remove(waiter: W): void {
    const ahead = waiter.ahead as W | null;
    const behind = waiter.behind as W | null;
    if (ahead === null) this.first = behind;
    else ahead.behind = behind;
    if (behind === null) this.last = ahead;
    else behind.ahead = ahead;
    waiter.line = waiter.ahead = waiter.behind = null;
    this.size--;
  }
}
