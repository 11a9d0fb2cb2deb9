/*
 * The waiters of one condition or monitor. A waiter gives up its whole hold. However its wait ends, it then joins the
 * lock's line, where nothing interrupts it, and reports the outcome only once it has the hold back.
 */
import type { InterruptedException } from "../../../../../core/exceptions.js";
import { duePause } from "../../../../../waiting/pacing.js";
import type { Signal } from "../../../../../waiting/signals.js";
import type { Strand } from "../../../../../waiting/Strand.js";
import { OnInterrupt } from "../../../../../waiting/Waiter.js";
import { WaitingLine } from "../../../../../waiting/WaitingLine.js";
import { LockRequest } from "./LockRequest.js";
import type { Hold, LockState } from "./LockState.js";

/** Gives a wait's result, once the lock is held again. */
export type Outcome<T> = (signalled: boolean) => T;

class ConditionWaiter<T> extends LockRequest<T | undefined> {
  private signalled = false;
  private interruption: InterruptedException | null = null;

  constructor(
    lock: LockState,
    private readonly hold: Hold,
    private readonly outcome: Outcome<T>,
  ) {
    super(lock, false, null, null, undefined, undefined);
  }

  override get owner(): Strand {
    return this.hold.owner;
  }

  wake(): void {
    this.leave();
    this.signalled = true;
    this.queueForLock();
  }

  override gaveUp(interruption: InterruptedException | null): void {
    this.interruption = interruption;
    this.queueForLock();
    this.lock.admitWaiters();
  }

  override takeTurn(): void {
    this.lock.restore(this.hold);
    if (this.interruption === null) this.serve(this.outcome(this.signalled));
    else this.fail(this.interruption);
  }

  private queueForLock(): void {
    void this.lock.enqueue(this, Infinity, undefined, OnInterrupt.Ignore);
  }
}

export class WaitSet {
  readonly line = new WaitingLine<ConditionWaiter<unknown>>();

  constructor(readonly lock: LockState) {}

  /** The caller holds the lock, and has no interruption pending. */
  wait<T>(millis: number, signal: Signal | undefined, mode: OnInterrupt, outcome: Outcome<T>): Promise<T> {
    const { lock } = this;
    // With no time to wait, the caller takes a non-fair lock straight back, unless it has been at that for too long.
    if (millis <= 0 && !lock.fair && duePause() === null) return Promise.resolve(outcome(false));
    const promise = new ConditionWaiter(lock, lock.suspend(), outcome).wait(this.line, millis, signal, mode);
    lock.admitWaiters();
    return promise as Promise<T>;
  }

  wakeFirst(): void {
    this.line.first?.wake();
  }

  wakeAll(): void {
    while (!this.line.isEmpty) this.wakeFirst();
  }
}
