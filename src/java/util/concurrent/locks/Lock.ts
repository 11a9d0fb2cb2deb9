import type { LongLike } from "../../../../core/long.js";
import type { WaitOptions } from "../../../../waiting/WaitOptions.js";
import type { TimeUnit } from "../TimeUnit.js";
import type { Condition } from "./Condition.js";
import { havingMethods } from "../../../../core/havingMethods.js";

/**
 * Keeps other threads out of a section of code, however often that section awaits. Waiting threads get the lock in the
 * order they came.
 *
 * Code that was not started as a thread, such as a module's top level, cannot take a lock again that it holds: each of
 * its calls counts as coming from a different thread. `withLock` and {@link runInThread} avoid that.
 *
 * @throws NullPointerException if `unit` is null
 * @throws IllegalStateException if the thread called `lock()` before, and did not await it [in lock*, tryLock, unlock]
 * @mayThrow UnsupportedOperationException if this is a read lock [in newCondition]
 * @group java.util.concurrent.locks
 */
export interface Lock {
  /**
   * Takes the lock, waiting while another thread holds it. An interrupt does not end the wait.
   * @example
   * ```ts
   * const lock = new ReentrantLock();
   * await lock.lock();
   * try {
   *   await Thread.sleep(1); // other threads stay out meanwhile
   * } finally {
   *   lock.unlock();
   * }
   * lock.isLocked(); // false
   * ```
   */
  lock(): Promise<void>;

  /**
   * Takes the lock, waiting while another thread holds it. Unlike in `lock()`, an interrupt ends the wait.
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  lockInterruptibly(options?: WaitOptions): Promise<void>;

  /**
   * Takes the lock if it is available now. It never waits.
   * @returns whether it took the lock
   */
  tryLock(): boolean;
  /**
   * Takes the lock, waiting up to `time` while another thread holds it.
   * @returns a promise of true if it took the lock, or of false if the time ran out
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   * @example
   * ```ts
   * const lock = new ReentrantLock();
   * await lock.lock();
   * await runInThread(() => lock.tryLock(5, TimeUnit.MILLISECONDS)); // false
   * lock.unlock();
   * ```
   */
  tryLock(time: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;

  /**
   * Releases the lock once. A thread that has taken it several times must release it as often. If the lock becomes
   * free, the next waiting thread holds it by the time this returns.
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   */
  unlock(): void;

  /**
   * Takes the lock, runs `block`, and releases the lock when `block` has finished, however it ends. An async block
   * keeps the lock until its promise settles. This is Kotlin's `withLock`.
   *
   * If the lock is free, the block starts within this call. An interrupt does not end the wait for the lock. If the
   * caller is not a thread, the block runs as a thread of its own, so that it can take the lock again. Two blocks of
   * the same thread exclude each other too, unless one was started inside the other or the lock is a read lock.
   * @returns a promise of what `block` returns
   * @throws NullPointerException if `block` is null
   * @example
   * ```ts
   * const lock = new ReentrantLock();
   * let balance = 0;
   * const deposit = () =>
   *   lock.withLock(async () => {
   *     const before = balance;
   *     await Thread.sleep(1);
   *     balance = before + 10;
   *   });
   * await Promise.all([deposit(), deposit()]);
   * balance; // 20
   * ```
   */
  withLock<R>(block: () => R | PromiseLike<R>): Promise<R>;

  /** A new condition, on which a holder of this lock can wait. */
  newCondition(): Condition;
}

/**
 * What `instanceof Lock` tests against.
 * @group java.util.concurrent.locks
 */
export const Lock = /* @__PURE__ */ havingMethods<Lock>("lock", "tryLock", "unlock", "newCondition");
