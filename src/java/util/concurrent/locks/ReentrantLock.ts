import { declareClass } from "../../../../core/classes.js";
import { INSPECT } from "../../../../core/inspect.js";
import type { LongLike } from "../../../../core/long.js";
import type { WaitOptions } from "../../../../waiting/WaitOptions.js";
import { strandOf } from "../../../lang/impl/threadChecks.js";
import type { Thread } from "../../../lang/Thread.js";
import type { Timed } from "../impl/maybeTimed.js";
import { objectText } from "../impl/objectText.js";
import { requireFairness } from "../impl/synchronizerChecks.js";
import type { TimeUnit } from "../TimeUnit.js";
import type { Condition } from "./Condition.js";
import { ConditionObject, waitQueueLength } from "./impl/ConditionObject.js";
import { holdsOfCaller, ownerOf, ownerText, tryLock } from "./impl/lockMethods.js";
import { LockState } from "./impl/LockState.js";
import type { Lock } from "./Lock.js";

/**
 * A lock that one thread holds at a time, and that this thread can take again. `unlock` hands it to the longest waiter,
 * so nobody starves, whether it is fair or not.
 *
 * @throws NullPointerException if `condition` is null
 * @example
 * ```ts
 * const lock = new ReentrantLock();
 * let balance = 0;
 * async function deposit(amount: number) {
 *   await lock.lock();
 *   try {
 *     const before = balance;
 *     await Thread.sleep(1);
 *     balance = before + amount;
 *   } finally {
 *     lock.unlock();
 *   }
 * }
 * await Promise.all([runInThread(() => deposit(1)), runInThread(() => deposit(2))]);
 * balance; // 3
 * ```
 * @group java.util.concurrent.locks
 */
export class ReentrantLock implements Lock {
  static {
    declareClass(this, "ReentrantLock");
  }

  /** @internal */
  private readonly $state: LockState;

  /**
   * A lock that nobody holds.
   * @param fair - makes almost no difference here, because waiting threads get the lock in the order they came either
   *   way
   */
  constructor(fair = false) {
    this.$state = new LockState(requireFairness(fair));
  }

  lock(): Promise<void> {
    return this.$state.lock(false);
  }

  lockInterruptibly(options?: WaitOptions): Promise<void> {
    return this.$state.lockInterruptibly(false, options);
  }

  tryLock(): boolean;
  tryLock(time: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  tryLock(...args: [] | Timed): boolean | Promise<boolean> {
    return tryLock(this.$state, false, args);
  }

  unlock(): void {
    this.$state.unlock(false);
  }

  withLock<R>(block: () => R | PromiseLike<R>): Promise<R> {
    return this.$state.withLock(false, block);
  }

  newCondition(): Condition {
    return new ConditionObject(this.$state);
  }

  /** Whether anybody holds the lock. */
  isLocked(): boolean {
    return this.$state.owner !== null;
  }

  /**
   * Whether the running thread holds the lock. Called from outside any thread, it tells whether the lock was taken from
   * outside any thread.
   */
  isHeldByCurrentThread(): boolean {
    return this.$state.isHeldByCaller();
  }

  /** How many times the running thread has taken the lock without releasing it. */
  getHoldCount(): number {
    return holdsOfCaller(this.$state);
  }

  /** Whether the lock was made fair. */
  isFair(): boolean {
    return this.$state.fair;
  }

  /** Whether any call is waiting for the lock. */
  hasQueuedThreads(): boolean {
    return !this.$state.line.isEmpty;
  }

  /**
   * Whether `thread` is waiting for the lock.
   * @throws NullPointerException if `thread` is null
   */
  hasQueuedThread(thread: Thread): boolean {
    return this.$state.isQueued(strandOf(thread));
  }

  /** How many calls are waiting for the lock. */
  getQueueLength(): number {
    return this.$state.line.size;
  }

  /**
   * Whether any call is waiting on `condition`.
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   * @throws IllegalArgumentException if `condition` belongs to another lock
   */
  hasWaiters(condition: Condition): boolean {
    return waitQueueLength(this.$state, condition) > 0;
  }

  /**
   * How many calls are waiting on `condition`.
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   * @throws IllegalArgumentException if `condition` belongs to another lock
   */
  getWaitQueueLength(condition: Condition): number {
    return waitQueueLength(this.$state, condition);
  }

  /** The thread that holds the lock, or `null`. */
  protected getOwner(): Thread | null {
    return ownerOf(this.$state);
  }

  /** A description that ends in `[Unlocked]` or `[Locked by thread name]`. */
  toString(): string {
    return objectText(this, ReentrantLock, "locks.ReentrantLock", ownerText(this.$state));
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }
}
