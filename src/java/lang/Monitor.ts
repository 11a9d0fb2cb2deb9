import { declareClass } from "../../core/classes.js";
import type { LongLike } from "../../core/long.js";
import type { WaitOptions } from "../../waiting/WaitOptions.js";
import { ownedMonitor } from "./impl/monitors.js";
import { type MillisAndNanos, waitTime } from "./impl/timeouts.js";

/**
 * Java's `Object.wait`, `notify` and `notifyAll`, for use inside {@link synchronized}: `x.wait(ms)` becomes
 * `await Monitor.wait(x, ms)`. A wait gives up the monitor, and has it back before it resolves or rejects.
 *
 * @throws NullPointerException if `monitor` is null
 * @example
 * ```ts
 * const box = { letter: "" };
 * const read = synchronized(box, async () => {
 *   while (box.letter === "") await Monitor.wait(box);
 *   return box.letter;
 * });
 * await synchronized(box, () => {
 *   box.letter = "hello";
 *   Monitor.notifyAll(box);
 * });
 * await read; // "hello"
 * ```
 * @group java.lang
 */
export class Monitor {
  static {
    declareClass(this, "Monitor");
  }

  private constructor() {}

  /**
   * Gives up the monitor, waits to be notified, and takes the monitor again.
   * @throws IllegalMonitorStateException if the caller is not in a `synchronized` block on `monitor`
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   * @example
   * ```ts
   * const mailbox: string[] = [];
   * const reader = synchronized(mailbox, async () => {
   *   while (mailbox.length === 0) await Monitor.wait(mailbox);
   *   return mailbox[0];
   * });
   * await synchronized(mailbox, () => {
   *   mailbox.push("hello");
   *   Monitor.notifyAll(mailbox);
   * });
   * await reader; // "hello"
   * ```
   */
  static wait(monitor: object, options?: WaitOptions): Promise<void>;
  /**
   * Waits to be notified, for at most `millis` milliseconds. 0 means no limit.
   * @throws IllegalArgumentException if `millis` is negative
   * @throws IllegalMonitorStateException if the caller is not in a `synchronized` block on `monitor`
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  static wait(monitor: object, millis: LongLike, options?: WaitOptions): Promise<void>;
  /**
   * Waits to be notified, for at most `millis` milliseconds and `nanos` nanoseconds.
   * @throws IllegalArgumentException if `millis` is negative, or `nanos` is not from 0 to 999999
   * @throws IllegalMonitorStateException if the caller is not in a `synchronized` block on `monitor`
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  static wait(monitor: object, millis: LongLike, nanos: number, options?: WaitOptions): Promise<void>;
  static wait(monitor: object, ...args: MillisAndNanos): Promise<void> {
    const { millis, options } = waitTime(...args);
    return ownedMonitor(monitor).wait(millis, options);
  }

  /**
   * Wakes the longest waiter, if there is one. It goes on when its turn for the monitor comes.
   * @throws IllegalMonitorStateException if the caller is not in a `synchronized` block on `monitor`
   */
  static notify(monitor: object): void {
    ownedMonitor(monitor).waiters.wakeFirst();
  }

  /**
   * Wakes all waiters. They go on one at a time, in the order they came.
   * @throws IllegalMonitorStateException if the caller is not in a `synchronized` block on `monitor`
   */
  static notifyAll(monitor: object): void {
    ownedMonitor(monitor).waiters.wakeAll();
  }
}
