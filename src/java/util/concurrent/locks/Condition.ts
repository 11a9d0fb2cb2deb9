import type { LongLike } from "../../../../core/long.js";
import type { WaitOptions } from "../../../../waiting/WaitOptions.js";
import type { TimeUnit } from "../TimeUnit.js";
import { havingMethods } from "../../../../core/havingMethods.js";

/**
 * Where the holder of a lock waits for another thread to change something. A wait gives up all holds of the lock.
 * However it ends, it has them back before it resolves or rejects. Others may have had the lock in between, so wait in a loop.
 *
 * @example
 * ```ts
 * const lock = new ReentrantLock();
 * const filled = lock.newCondition();
 * let slot: string | null = null;
 * const taken = lock.withLock(async () => {
 *   while (slot === null) await filled.await();
 *   return slot;
 * });
 * await lock.withLock(() => {
 *   slot = "parcel";
 *   filled.signal();
 * });
 * await taken; // "parcel"
 * ```
 * @group java.util.concurrent.locks
 */
export interface Condition {
  /**
   * Waits to be signalled.
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   * @throws InterruptedException if the thread is interrupted or `options.signal` aborts first
   */
  await(options?: WaitOptions): Promise<void>;
  /**
   * Resolves with `true` if it is signalled, or with `false` if the time is up first.
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   * @throws InterruptedException if the thread is interrupted or `options.signal` aborts first
   */
  await(time: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;

  /**
   * Waits to be signalled for at most this many nanoseconds, and resolves with how many are left: 0 or less if none are.
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   * @throws InterruptedException if the thread is interrupted or `options.signal` aborts first
   */
  awaitNanos(nanosTimeout: LongLike, options?: WaitOptions): Promise<number>;

  /**
   * Resolves with `true` if it is signalled, or with `false` if the deadline comes first.
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   * @throws InterruptedException if the thread is interrupted or `options.signal` aborts first
   */
  awaitUntil(deadline: Date, options?: WaitOptions): Promise<boolean>;

  /**
   * Waits to be signalled. An interrupt does not end the wait, and the flag stays set.
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   */
  awaitUninterruptibly(): Promise<void>;

  /**
   * Moves the longest waiter, if there is one, to the back of the lock's line.
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   */
  signal(): void;

  /**
   * Moves all waiters, in order, to the back of the lock's line.
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   */
  signalAll(): void;
}

/**
 * What `instanceof Condition` tests against.
 * @group java.util.concurrent.locks
 */
export const Condition = /* @__PURE__ */ havingMethods<Condition>("await", "signal", "signalAll");
