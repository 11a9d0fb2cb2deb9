import { declareClass } from "../../../core/classes.js";
import type { BlockingQueue } from "./BlockingQueue.js";
import { BlockingQueueBase } from "./impl/BlockingQueueBase.js";

/**
 * A first-in, first-out queue between producers and consumers, with an optional capacity.
 *
 * - **Consistency:** weakly consistent.
 * - **Nulls:** refused.
 * - **Costs:** inserting, taking, `size()` and removal through an iterator are O(1); searching is O(n).
 *
 * @example
 * ```ts
 * const jobs = new LinkedBlockingQueue<string>(10);
 * const next = jobs.take();
 * await jobs.put("print");
 * await next; // "print"
 * await jobs.poll(5, TimeUnit.MILLISECONDS); // null
 * ```
 * @group java.util.concurrent
 */
export class LinkedBlockingQueue<E> extends BlockingQueueBase<E> implements BlockingQueue<E> {
  static {
    declareClass(this, "LinkedBlockingQueue");
  }

  /** An empty queue. The capacity must be at least 1; by default there is no bound. */
  constructor(capacity?: number);
  /** A queue of the given elements, with no bound. */
  constructor(c: Iterable<E>);
  constructor(...args: [(number | Iterable<E>)?]) {
    super(args as (number | Iterable<E>)[]);
  }
}
