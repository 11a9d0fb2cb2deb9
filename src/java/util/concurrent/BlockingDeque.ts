import { type Candidate, interfaceValue, Kind } from "../../../core/kinds.js";
import type { LongLike } from "../../../core/long.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import type { Deque } from "../Deque.js";
import type { BlockingQueue } from "./BlockingQueue.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * A deque on which a task can wait at either end. It waits in the same way as a {@link BlockingQueue}.
 *
 * @throws NullPointerException if `unit` is null
 * @group java.util.concurrent
 */
export interface BlockingDeque<E> extends BlockingQueue<E>, Deque<E> {
  /** Inserts the element at the back, waiting up to `timeout` for room if the deque is full. */
  offer(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /** Inserts the element at the back if there is room for it now. It never waits. */
  offer(element: E): boolean;
  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  poll(): E | null;
  remove(): E;
  remove(o: unknown): boolean;
  /** Inserts the element at the front, waiting for room if the deque is full. */
  putFirst(element: E, options?: WaitOptions): Promise<void>;
  /**
   * Inserts the element at the front, waiting up to `timeout` for room if the deque is full.
   * @returns a promise of true if it was inserted, or of false if the time ran out
   */
  offerFirst(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /** Inserts the element at the front if there is room for it now. It never waits. */
  offerFirst(element: E): boolean;
  /** Removes the first element and resolves with it, waiting for one if the deque is empty. */
  takeFirst(options?: WaitOptions): Promise<E>;
  /**
   * Removes the first element, waiting up to `timeout` for one if the deque is empty.
   * @returns a promise of the element, or of `null` if the time ran out
   */
  pollFirst(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  /** Removes and returns the first element, or returns `null` if the deque is empty now. It never waits. */
  pollFirst(): E | null;
  /** Inserts the element at the back, waiting for room if the deque is full. */
  putLast(element: E, options?: WaitOptions): Promise<void>;
  /**
   * Inserts the element at the back, waiting up to `timeout` for room if the deque is full.
   * @returns a promise of true if it was inserted, or of false if the time ran out
   */
  offerLast(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /** Inserts the element at the back if there is room for it now. It never waits. */
  offerLast(element: E): boolean;
  /** Removes the last element and resolves with it, waiting for one if the deque is empty. */
  takeLast(options?: WaitOptions): Promise<E>;
  /**
   * Removes the last element, waiting up to `timeout` for one if the deque is empty.
   * @returns a promise of the element, or of `null` if the time ran out
   */
  pollLast(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  /** Removes and returns the last element, or returns `null` if the deque is empty now. It never waits. */
  pollLast(): E | null;
}

/**
 * The run-time side of {@link BlockingDeque}.
 * @group java.util.concurrent
 */
export const BlockingDeque: {
  /** True for any `BlockingDeque` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is BlockingDeque<E>;
} = /* @__PURE__ */ interfaceValue(Kind.BlockingDeque);
