import { borrowMethods, declareClass } from "../../../core/classes.js";
import { Kind } from "../../../core/kinds.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import type { Deque, DequeMethods } from "../Deque.js";
import { DequeBase } from "../impl/queue/DequeBase.js";
import type { Iterator } from "../Iterator.js";
import type { EndMethods } from "../SequencedCollection.js";
import type { BlockingDeque } from "./BlockingDeque.js";
import { BlockingQueueBase, type Timeout } from "./impl/BlockingQueueBase.js";
import type { TimeUnit } from "./TimeUnit.js";

export interface LinkedBlockingDeque<E> extends DequeMethods<E>, EndMethods<E> {
  /** A live view in the opposite order. */
  reversed(): Deque<E>;
}

/**
 * A deque between producers and consumers, with an optional capacity.
 *
 * - **Consistency:** weakly consistent.
 * - **Nulls:** refused.
 * - **Costs:** both ends, `size()` and removal through an iterator are O(1); searching is O(n).
 *
 * @example
 * ```ts
 * const jobs = new LinkedBlockingDeque(["routine"]);
 * await jobs.putFirst("urgent");
 * await jobs.take(); // "urgent"
 * ```
 * @group java.util.concurrent
 */
export class LinkedBlockingDeque<E> extends BlockingQueueBase<E> implements BlockingDeque<E> {
  static {
    declareClass(this, "LinkedBlockingDeque", Kind.BlockingDeque);
    borrowMethods(this, DequeBase, ["offer", "poll"]);
  }

  /** An empty deque. The capacity must be at least 1; by default there is no bound. */
  constructor(capacity?: number);
  /** A deque of the given elements, with no bound. */
  constructor(c: Iterable<E>);
  constructor(...args: [(number | Iterable<E>)?]) {
    super(args as (number | Iterable<E>)[]);
  }

  putFirst(element: E, options?: WaitOptions): Promise<void> {
    return this.$put(element, true, options);
  }

  offerFirst(element: E): boolean;
  offerFirst(element: E, timeout: number | bigint, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  offerFirst(element: E, ...timeout: Timeout): boolean | Promise<boolean> {
    return this.$offerWithin(element, true, timeout);
  }

  takeFirst(options?: WaitOptions): Promise<E> {
    return this.$take(true, Infinity, options) as Promise<E>;
  }

  pollFirst(): E | null;
  pollFirst(timeout: number | bigint, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  pollFirst(...timeout: Timeout): E | null | Promise<E | null> {
    return this.$pollWithin(true, timeout);
  }

  putLast(element: E, options?: WaitOptions): Promise<void> {
    return this.$put(element, false, options);
  }

  offerLast(element: E): boolean;
  offerLast(element: E, timeout: number | bigint, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  offerLast(element: E, ...timeout: Timeout): boolean | Promise<boolean> {
    return this.$offerWithin(element, false, timeout);
  }

  takeLast(options?: WaitOptions): Promise<E> {
    return this.$take(false, Infinity, options) as Promise<E>;
  }

  pollLast(): E | null;
  pollLast(timeout: number | bigint, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  pollLast(...timeout: Timeout): E | null | Promise<E | null> {
    return this.$pollWithin(false, timeout);
  }

  /** An iterator from the last element to the first. */
  descendingIterator(): Iterator<E> {
    return this.$iterator(true);
  }
}
