import { type Candidate, interfaceValue, Kind } from "../../../core/kinds.js";
import type { LongLike } from "../../../core/long.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import type { Deque } from "../Deque.js";
import type { BlockingQueue } from "./BlockingQueue.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * A deque on which a task can wait at either end, as on a {@link BlockingQueue:interface | BlockingQueue}.
 * @group java.util.concurrent
 */
export interface BlockingDeque<E> extends BlockingQueue<E>, Deque<E> {
  /**
   * Inserts at the back if there is room within the time, and says whether there was.
   * @throws NullPointerException if the element is null
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  offer(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /**
   * Inserts at the back if there is room now, and says whether there was.
   * @throws NullPointerException if the element is null
   */
  offer(element: E): boolean;
  /**
   * Removes and returns the first element; `null` if none comes within the time.
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  /** Removes and returns the first element; `null` if there is none now. */
  poll(): E | null;
  /**
   * Removes and returns the first element.
   * @throws NoSuchElementException if there is none
   */
  remove(): E;
  /** The same as `removeFirstOccurrence`. */
  remove(o: unknown): boolean;
  /**
   * Inserts at the front, once there is room.
   * @throws NullPointerException if the element is null
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  putFirst(element: E, options?: WaitOptions): Promise<void>;
  /**
   * Inserts at the front if there is room within the time, and says whether there was.
   * @throws NullPointerException if the element is null
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  offerFirst(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /**
   * Inserts at the front if there is room now, and says whether there was.
   * @throws NullPointerException if the element is null
   */
  offerFirst(element: E): boolean;
  /**
   * Removes and returns the first element, once there is one.
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  takeFirst(options?: WaitOptions): Promise<E>;
  /**
   * Removes and returns the first element; `null` if none comes within the time.
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  pollFirst(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  /** Removes and returns the first element; `null` if there is none now. */
  pollFirst(): E | null;
  /**
   * Inserts at the back, once there is room.
   * @throws NullPointerException if the element is null
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  putLast(element: E, options?: WaitOptions): Promise<void>;
  /**
   * Inserts at the back if there is room within the time, and says whether there was.
   * @throws NullPointerException if the element is null
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  offerLast(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /**
   * Inserts at the back if there is room now, and says whether there was.
   * @throws NullPointerException if the element is null
   */
  offerLast(element: E): boolean;
  /**
   * Removes and returns the last element, once there is one.
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  takeLast(options?: WaitOptions): Promise<E>;
  /**
   * Removes and returns the last element; `null` if none comes within the time.
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  pollLast(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  /** Removes and returns the last element; `null` if there is none now. */
  pollLast(): E | null;
}

/**
 * The run-time side of {@link BlockingDeque:interface | BlockingDeque}.
 * @group java.util.concurrent
 */
export const BlockingDeque: {
  /** Makes `x instanceof BlockingDeque` work. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is BlockingDeque<E>;
} = /* @__PURE__ */ interfaceValue(Kind.BlockingDeque);
