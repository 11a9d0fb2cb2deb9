import { type Candidate, interfaceValue, Kind } from "../../../core/kinds.js";
import type { LongLike } from "../../../core/long.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import type { Queue } from "../Queue.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * A queue on which a task can wait for an element, or for room. A method that blocks in Java returns a promise.
 * Waiters are served in the order they came, unless the class says otherwise, and within the call that makes it possible.
 * A time-out, an interrupt or an abort loses no element and leaves no timer behind. A bad argument throws at once, and
 * `InterruptedException` comes through the promise.
 * @group java.util.concurrent
 */
export interface BlockingQueue<E> extends Queue<E> {
  /**
   * Inserts the element, once there is room.
   * @throws NullPointerException if the element is null
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  put(element: E, options?: WaitOptions): Promise<void>;
  /**
   * Inserts the element if there is room within the time, and says whether there was.
   * @throws NullPointerException if the element is null
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  offer(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /**
   * Inserts the element if there is room now, and says whether there was.
   * @throws NullPointerException if the element is null
   */
  offer(element: E): boolean;
  /**
   * Removes and returns the head, once there is one.
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  take(options?: WaitOptions): Promise<E>;
  /**
   * Removes and returns the head; `null` if none comes within the time.
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  /** Removes and returns the head; `null` if there is none now. */
  poll(): E | null;
  /** How many more elements fit. Without a bound, the capacity is `2 ** 31 - 1`. */
  remainingCapacity(): number;
  /**
   * Moves the elements that are there now, up to `maxElements`, into a collection or an array, and returns how many.
   * If the target refuses one by throwing, that one stays.
   * @throws IllegalArgumentException if the target is this queue
   */
  drainTo(
    target:
      | {
          /** Takes one element. */
          add(element: E): unknown;
        }
      | E[],
    maxElements?: number,
  ): number;
}

/**
 * The run-time side of {@link BlockingQueue:interface | BlockingQueue}.
 * @group java.util.concurrent
 */
export const BlockingQueue: {
  /** Makes `x instanceof BlockingQueue` work. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is BlockingQueue<E>;
} = /* @__PURE__ */ interfaceValue(Kind.BlockingQueue);
