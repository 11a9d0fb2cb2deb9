/*
 * The waiting side of a blocking queue. Of the storage it knows only the size: the queue passes in what a waiter is to
 * do when its turn comes.
 *
 * Invariant, between calls: nobody waits to take unless the queue is empty, and nobody waits to put unless it is full.
 * The queue ends each change with `wake`, which restores that by doing the waiters' work for them there and then. So an
 * element is never reserved for a waiter that might still give up, and a newcomer cannot overtake.
 */
import { MAX_INT } from "../../../../../core/checks.js";
import { resolved } from "../../../../../waiting/pacing.js";
import { signalOf } from "../../../../../waiting/signals.js";
import { WaitingLine } from "../../../../../waiting/WaitingLine.js";
import type { WaitOptions } from "../../../../../waiting/WaitOptions.js";

/** When `put` and `take` look at their thread's interrupt flag. The timed calls always look at once. */
export const enum InterruptCheck {
  AtOnce,
  OnlyBeforeWaiting,
}

export class Gate {
  private readonly takers = new WaitingLine();
  private readonly putters = new WaitingLine();
  /** While positive, waiters are left waiting. */
  private holds = 0;

  constructor(
    private readonly storage: { readonly size: number },
    readonly capacity = MAX_INT,
    private readonly interruptCheck = InterruptCheck.AtOnce,
  ) {}

  get remainingCapacity(): number {
    return this.capacity - this.storage.size;
  }

  /** Runs `insert` once there is room. */
  put(insert: () => void, options: WaitOptions | undefined): Promise<void> {
    return this.untimed(this.putters, this.canPut(), insert, options);
  }

  /** Runs `insert` if there is room within the time, and says whether there was. */
  offerWithin(insert: () => void, millis: number, options: WaitOptions | undefined): Promise<boolean> {
    const insertAndConfirm = (): boolean => {
      insert();
      return true;
    };
    return this.waking(this.putters.join(this.canPut(), insertAndConfirm, millis, false, options));
  }

  /** Runs `remove` once there is an element, and resolves with its result. */
  take<E>(remove: () => E, options: WaitOptions | undefined): Promise<E> {
    return this.untimed(this.takers, this.canTake(), remove, options);
  }

  /** Runs `remove` if there is an element within the time, and resolves with its result, or else with null. */
  pollWithin<E>(remove: () => E | null, millis: number, options: WaitOptions | undefined): Promise<E | null> {
    return this.waking(this.takers.join(this.canTake(), remove, millis, null, options));
  }

  /** Serves each waiter that can go on. */
  wake(): void {
    if (this.takers.size > 0 || this.putters.size > 0) this.serveWaiters();
  }

  /** Wakes the waiters after the change that gave `result`, and returns that. */
  waking<T>(result: T): T {
    this.wake();
    return result;
  }

  /** Runs a bulk change as one step: no waiter is served before it is over, so it meets no element that they bring. */
  holdingWaiters<T>(change: () => T): T {
    this.holds++;
    try {
      return change();
    } finally {
      this.holds--;
      this.wake();
    }
  }

  private canPut(): boolean {
    return this.storage.size < this.capacity && this.putters.size === 0;
  }

  private canTake(): boolean {
    return this.storage.size > 0 && this.takers.size === 0;
  }

  private untimed<T>(line: WaitingLine, ready: boolean, act: () => T, options: WaitOptions | undefined): Promise<T> {
    const ignoresFlag = ready && this.interruptCheck === InterruptCheck.OnlyBeforeWaiting;
    if (ignoresFlag && !signalOf(options)?.aborted) return this.waking(resolved(act()));
    // With no time limit, the result for a time-out is never used.
    return this.waking(line.join(ready, act, Infinity, undefined as T, options));
  }

  private serveWaiters(): void {
    const { storage, takers, putters } = this;
    while (this.holds === 0) {
      if (storage.size > 0 && takers.size > 0) takers.serveFirst();
      else if (storage.size < this.capacity && putters.size > 0) putters.serveFirst();
      else break;
    }
  }
}
