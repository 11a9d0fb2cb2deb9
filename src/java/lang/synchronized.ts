import { signalOf } from "../../waiting/signals.js";
import { OnInterrupt, refusal } from "../../waiting/Waiter.js";
import type { WaitOptions } from "../../waiting/WaitOptions.js";
import { LockState } from "../util/concurrent/locks/impl/LockState.js";
import { WaitSet } from "../util/concurrent/locks/impl/WaitSet.js";
import { findMonitor, monitors, type ObjectMonitor } from "./impl/monitors.js";

class LockedObject implements ObjectMonitor {
  readonly lock = new LockState(false, true);
  readonly waiters = new WaitSet(this.lock);

  wait(millis: number, options: WaitOptions | undefined): Promise<void> {
    const signal = signalOf(options);
    return refusal(signal) ?? this.waiters.wait(millis, signal, OnInterrupt.Throw, () => {});
  }
}

/**
 * Java's `synchronized (monitor) { … }`. It runs `block` while no other thread is in a block on the same object, until its
 * promise settles if it is async, and resolves with its result. Any object is a monitor, and is not changed by it.
 *
 * If the monitor is free, the block starts within the call. Called by code that runs in no thread, the block runs as a
 * thread of its own, so it can re-enter. Two blocks of one thread take turns, unless one was started inside the other.
 *
 * @example
 * ```ts
 * const account = { balance: 0 };
 * const deposit = (amount: number) =>
 *   synchronized(account, async () => {
 *     const before = account.balance;
 *     await Thread.sleep(1);
 *     return (account.balance = before + amount);
 *   });
 * await Promise.all([deposit(1), deposit(2)]); // [1, 3]
 * ```
 * @throws NullPointerException if an argument is null
 * @throws IllegalArgumentException if `monitor` is a string, a number or another primitive
 * @group java.lang
 */
export function synchronized<R>(monitor: object, block: () => R | PromiseLike<R>): Promise<R> {
  let found = findMonitor(monitor);
  if (found === undefined) monitors.set(monitor, (found = new LockedObject()));
  return found.lock.withLock(false, block);
}
