import { declareClass } from "../../../core/classes.js";
import type { Queue } from "../Queue.js";
import { LinkedQueueBase } from "./impl/LinkedQueueBase.js";

/**
 * A first-in, first-out queue that may be changed freely while it is being iterated.
 *
 * - **Consistency:** weakly consistent.
 * - **Nulls:** refused.
 * - **Costs:** `offer`, `poll`, `size()` and removal through an iterator are O(1); searching is O(n).
 *
 * @example
 * ```ts
 * const events = new ConcurrentLinkedQueue(["open", "read"]);
 * events.offer("close");
 * events.poll(); // "open"
 * ```
 * @group java.util.concurrent
 */
export class ConcurrentLinkedQueue<E> extends LinkedQueueBase<E> implements Queue<E> {
  static {
    declareClass(this, "ConcurrentLinkedQueue");
  }

  /** An empty queue. */
  constructor();
  /** A queue of the given elements. */
  constructor(c: Iterable<E>);
  constructor(...args: Iterable<E>[]) {
    super(args);
  }
}
