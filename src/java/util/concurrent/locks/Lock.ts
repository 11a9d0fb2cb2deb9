import type { LongLike } from "../../../../core/long.js";
import type { WaitOptions } from "../../../../waiting/WaitOptions.js";
import type { TimeUnit } from "../TimeUnit.js";
import type { Condition } from "./Condition.js";
import { havingMethods } from "../../../../core/havingMethods.js";

/**
 * Keeps other threads out of a section of code, however often that section awaits. Waiters get the lock in the order
 * they came. Each call made by code that runs in no thread counts as a different thread's, and so never re-enters.
 * @group java.util.concurrent.locks
 */
export interface Lock {
  /**
   * Resolves when the caller holds the lock. An interrupt does not end the wait.
   * @throws IllegalStateException if the thread has not resumed from an earlier `lock()`
   */
  lock(): Promise<void>;

  /**
   * Resolves when the caller holds the lock.
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   * @throws IllegalStateException if the thread has not resumed from an earlier `lock()`
   */
  lockInterruptibly(options?: WaitOptions): Promise<void>;

  /**
   * Takes the lock if that needs no wait, and tells whether it did.
   * @throws IllegalStateException if the thread has not resumed from an earlier `lock()`
   */
  tryLock(): boolean;
  /**
   * Resolves with `true` when the caller holds the lock, or with `false` when the time is up.
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   * @throws IllegalStateException if the thread has not resumed from an earlier `lock()`
   */
  tryLock(time: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;

  /**
   * Gives up one hold. If that frees the lock, the next in line has it when this returns.
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   * @throws IllegalStateException if the thread has not resumed from an earlier `lock()`
   */
  unlock(): void;

  /**
   * Runs `block` under the lock, until its promise settles if it is async, and resolves with its result. This is
   * Kotlin's `withLock`. If the lock is free, the block starts within the call. Called by code that runs in no thread,
   * the block runs as a thread of its own, so it can re-enter. Two blocks of one thread that need the lock to themselves
   * take turns, unless one was started inside the other. An interrupt does not end the wait.
   * @throws NullPointerException if `block` is null
   */
  withLock<R>(block: () => R | PromiseLike<R>): Promise<R>;

  /**
   * A new condition, on which a holder of this lock can wait.
   * @throws UnsupportedOperationException if this is a read lock
   */
  newCondition(): Condition;
}

/**
 * What `instanceof Lock` tests against.
 * @group java.util.concurrent.locks
 */
export const Lock = /* @__PURE__ */ havingMethods<Lock>("lock", "tryLock", "unlock", "newCondition");
