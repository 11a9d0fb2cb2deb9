import { type Candidate, interfaceValue, Kind } from "../../../core/kinds.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import type { Deque } from "../Deque.js";
import type { BlockingQueue } from "./BlockingQueue.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * A deque on which a task can wait at either end, as on a {@link BlockingQueue:interface | BlockingQueue}.
 * @group java.util.concurrent
 */
export interface BlockingDeque<E> extends BlockingQueue<E>, Deque<E> {
  /** Inserts at the back if there is room now, and says whether there was. */
  offer(element: E): boolean;
  /** Inserts at the back if there is room within the time, and says whether there was. */
  offer(element: E, timeout: number | bigint, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /** Removes and returns the first element; `null` if there is none now. */
  poll(): E | null;
  /** Removes and returns the first element; `null` if none comes within the time. */
  poll(timeout: number | bigint, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  /** Removes and returns the first element, or throws {@link NoSuchElementException}. */
  remove(): E;
  /** The same as `removeFirstOccurrence`. */
  remove(o: unknown): boolean;
  /** Inserts at the front, once there is room. */
  putFirst(element: E, options?: WaitOptions): Promise<void>;
  /** Inserts at the front if there is room now, and says whether there was. */
  offerFirst(element: E): boolean;
  /** Inserts at the front if there is room within the time, and says whether there was. */
  offerFirst(element: E, timeout: number | bigint, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /** Removes and returns the first element, once there is one. */
  takeFirst(options?: WaitOptions): Promise<E>;
  /** Removes and returns the first element; `null` if there is none now. */
  pollFirst(): E | null;
  /** Removes and returns the first element; `null` if none comes within the time. */
  pollFirst(timeout: number | bigint, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  /** Inserts at the back, once there is room. */
  putLast(element: E, options?: WaitOptions): Promise<void>;
  /** Inserts at the back if there is room now, and says whether there was. */
  offerLast(element: E): boolean;
  /** Inserts at the back if there is room within the time, and says whether there was. */
  offerLast(element: E, timeout: number | bigint, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /** Removes and returns the last element, once there is one. */
  takeLast(options?: WaitOptions): Promise<E>;
  /** Removes and returns the last element; `null` if there is none now. */
  pollLast(): E | null;
  /** Removes and returns the last element; `null` if none comes within the time. */
  pollLast(timeout: number | bigint, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
}

/**
 * The run-time side of {@link BlockingDeque:interface | BlockingDeque}.
 * @group java.util.concurrent
 */
export const BlockingDeque: {
  /** Makes `x instanceof BlockingDeque` work. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is BlockingDeque<E>;
} = /* @__PURE__ */ interfaceValue(Kind.BlockingDeque);
