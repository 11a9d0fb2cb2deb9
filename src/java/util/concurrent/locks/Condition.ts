import type { LongLike } from "../../../../core/long.js";
import type { WaitOptions } from "../../../../waiting/WaitOptions.js";
import type { TimeUnit } from "../TimeUnit.js";
import { havingMethods } from "../../../../core/havingMethods.js";

/**
 * A place where the holder of a lock waits until another thread has changed something. While it waits, the thread gives
 * up all its holds of the lock. However the wait ends, the thread has them back before the call resolves or rejects.
 * Other threads may have had the lock in between, so check what you wait for in a loop.
 *
 * @throws NullPointerException if `unit` or `deadline` is null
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
   * Releases the lock, waits to be signalled, and takes the lock again.
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   * @throws InterruptedException if the thread is interrupted or `options.signal` aborts first
   * @example
   * ```ts
   * const lock = new ReentrantLock();
   * const opened = lock.newCondition();
   * let isOpen = false;
   * const visitor = lock.withLock(async () => {
   *   while (!isOpen) await opened.await();
   *   return "inside";
   * });
   * await lock.withLock(() => {
   *   isOpen = true;
   *   opened.signalAll();
   * });
   * await visitor; // "inside"
   * ```
   */
  await(options?: WaitOptions): Promise<void>;
  /**
   * Releases the lock, waits up to `time` to be signalled, and takes the lock again.
   * @returns a promise of true if it was signalled, or of false if the time ran out
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   * @throws InterruptedException if the thread is interrupted or `options.signal` aborts first
   * @example
   * ```ts
   * const lock = new ReentrantLock();
   * const changed = lock.newCondition();
   * await lock.withLock(() => changed.await(5, TimeUnit.MILLISECONDS)); // false
   * ```
   */
  await(time: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;

  /**
   * Releases the lock, waits up to `nanosTimeout` nanoseconds to be signalled, and takes the lock again.
   * @returns a promise of the nanoseconds that are left, which is zero or negative if the time ran out
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   * @throws InterruptedException if the thread is interrupted or `options.signal` aborts first
   */
  awaitNanos(nanosTimeout: LongLike, options?: WaitOptions): Promise<number>;

  /**
   * Releases the lock, waits to be signalled until `deadline` at the latest, and takes the lock again.
   * @returns a promise of true if it was signalled, or of false if the deadline came first
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   * @throws InterruptedException if the thread is interrupted or `options.signal` aborts first
   */
  awaitUntil(deadline: Date, options?: WaitOptions): Promise<boolean>;

  /**
   * Releases the lock, waits to be signalled, and takes the lock again. An interrupt does not end the wait, and the
   * thread's interrupt flag stays set.
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   */
  awaitUninterruptibly(): Promise<void>;

  /**
   * Wakes the thread that has waited longest, if there is one. It goes on once it has the lock again, behind the
   * threads that already wait for the lock.
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   */
  signal(): void;

  /**
   * Wakes all the waiting threads. They go on in the order they came, each once it has the lock again.
   * @throws IllegalMonitorStateException if the caller does not hold the lock
   */
  signalAll(): void;
}

/**
 * What `instanceof Condition` tests against.
 * @group java.util.concurrent.locks
 */
export const Condition = /* @__PURE__ */ havingMethods<Condition>("await", "signal", "signalAll");
