import type { InterruptedException } from "../../../../../core/exceptions.js";
import type { Scope } from "../../../../../waiting/context.js";
import { SOON } from "../../../../../waiting/pacing.js";
import { mainStrand, type Strand } from "../../../../../waiting/Strand.js";
import { Waiter } from "../../../../../waiting/Waiter.js";
import type { Block } from "./Block.js";
import type { LockState } from "./LockState.js";

/** A call that waits for a lock. */
export class LockRequest<T = unknown> extends Waiter<T> {
  /**
   * @param scope where the call was made, or null for outside code
   * @param block the block that will run under the lock, or null for a plain `lock()`
   */
  constructor(
    protected readonly lock: LockState,
    readonly shared: boolean,
    readonly scope: Scope | null,
    readonly block: Block | null,
    private readonly granted: T,
    timedOut: T,
  ) {
    super(timedOut);
  }

  /** Who will hold the lock. */
  get owner(): Strand {
    return this.block?.strand ?? this.strand ?? mainStrand();
  }

  override get state(): Waiter<T>["state"] {
    return this.lock.isMonitor && this.line === this.lock.line ? "BLOCKED" : super.state;
  }

  /** Takes the lock, which is free for it. */
  override takeTurn(): void {
    this.lock.take(this.owner, this.shared, this.block);
    this.serve(this.granted);
  }

  override leave(): void {
    if (this.isWaiting) this.lock.forget(this);
    super.leave();
  }

  override gaveUp(interruption: InterruptedException | null): void {
    super.gaveUp(interruption);
    this.lock.admitWaiters();
  }
}

/** The request of a thread's `lock()`. The thread counts as locking until just before it resumes. */
export class ThreadLockRequest<T> extends LockRequest<T> {
  protected override resolve(result: T): void {
    endLockingAfter(SOON, this.owner);
    super.resolve(result);
  }

  protected override reject(error: unknown): void {
    endLockingAfter(SOON, this.owner);
    super.reject(error);
  }
}

export function endLockingAfter(promise: Promise<unknown>, strand: Strand): void {
  void promise.then(() => (strand.locking = null));
}
