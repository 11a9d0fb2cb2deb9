import { type Candidate, interfaceValue, Kind } from "../../../core/kinds.js";
import type { LongLike } from "../../../core/long.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import type { Queue } from "../Queue.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * A queue on which a task can wait for an element to take, or for room to insert one. It holds no nulls.
 *
 * A method that blocks in Java returns a promise here. A bad argument throws at once, while `InterruptedException`
 * rejects the promise. Waiting calls are served in the order they came, unless the class says otherwise, and each is
 * served within the call that supplies its element or its room. A time-out, an interrupt or an abort loses no element
 * and leaves no timer behind.
 *
 * @throws NullPointerException if `element` is null
 * @throws NullPointerException if `unit` is null [not in offer]
 * @throws InterruptedException if the thread is interrupted or the signal aborts first [in put*, take*, transfer,
 *   *(*timeout*)]
 * @group java.util.concurrent
 */
export interface BlockingQueue<E> extends Queue<E> {
  /**
   * Inserts the element, waiting for room if the queue is full.
   * @example
   * ```ts
   * const queue = new ArrayBlockingQueue<string>(1);
   * await queue.put("first");
   * const second = queue.put("second"); // waits, because the queue is full
   * queue.poll(); // "first"
   * await second;
   * queue.peek(); // "second"
   * ```
   */
  put(element: E, options?: WaitOptions): Promise<void>;
  /**
   * Inserts the element, waiting up to `timeout` for room if the queue is full.
   * @returns a promise of true if it was inserted, or of false if the time ran out
   * @example
   * ```ts
   * const queue = new ArrayBlockingQueue<string>(1);
   * await queue.offer("first", 5, TimeUnit.MILLISECONDS); // true
   * await queue.offer("second", 5, TimeUnit.MILLISECONDS); // false
   * ```
   */
  offer(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /** Inserts the element if there is room for it now. It never waits. */
  offer(element: E): boolean;
  /**
   * Removes the head and resolves with it, waiting for an element if the queue is empty.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<string>();
   * const next = queue.take(); // waits, because the queue is empty
   * queue.add("job");
   * await next; // "job"
   * ```
   */
  take(options?: WaitOptions): Promise<E>;
  /**
   * Removes the head, waiting up to `timeout` for an element if the queue is empty.
   * @returns a promise of the element, or of `null` if the time ran out
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue(["job"]);
   * await queue.poll(5, TimeUnit.MILLISECONDS); // "job"
   * await queue.poll(5, TimeUnit.MILLISECONDS); // null
   * ```
   */
  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  /** Removes and returns the head, or returns `null` if the queue is empty now. It never waits. */
  poll(): E | null;
  /** How many more elements fit before the queue is full. A queue without a bound has a capacity of `2 ** 31 - 1`. */
  remainingCapacity(): number;
  /**
   * Moves the elements that are in the queue now into `target`, head first. It never waits. If `target` refuses an
   * element by throwing, that element stays in the queue.
   * @param target - a collection or an array
   * @param maxElements - the most elements to move; by default all
   * @returns the number of elements moved
   * @throws IllegalArgumentException if `target` is this queue
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue(["a", "b", "c"]);
   * const batch: string[] = [];
   * queue.drainTo(batch, 2); // 2
   * batch; // ["a", "b"]
   * ```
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
 * The run-time side of {@link BlockingQueue}.
 * @group java.util.concurrent
 */
export const BlockingQueue: {
  /** True for any `BlockingQueue` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is BlockingQueue<E>;
} = /* @__PURE__ */ interfaceValue(Kind.BlockingQueue);
