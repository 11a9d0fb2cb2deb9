import { borrowMethods, declareClass } from "../../../core/classes.js";
import { Kind } from "../../../core/kinds.js";
import type { Deque, DequeMethods } from "../Deque.js";
import { DequeBase } from "../impl/queue/DequeBase.js";
import type { Iterator } from "../Iterator.js";
import type { EndMethods } from "../SequencedCollection.js";
import { LinkedQueueBase } from "./impl/LinkedQueueBase.js";

export interface ConcurrentLinkedDeque<E> extends DequeMethods<E>, EndMethods<E> {
  /** A live view in the opposite order. */
  reversed(): Deque<E>;
}

/**
 * A deque that may be changed freely while it is being iterated.
 *
 * - **Consistency:** weakly consistent.
 * - **Nulls:** refused, also by `remove`.
 * - **Costs:** both ends, `size()` and removal through an iterator are O(1); searching is O(n).
 *
 * @example
 * ```ts
 * const history = new ConcurrentLinkedDeque(["b", "c"]);
 * history.addFirst("a");
 * history.reversed().toString(); // "[c, b, a]"
 * ```
 * @group java.util.concurrent
 */
export class ConcurrentLinkedDeque<E> extends LinkedQueueBase<E> implements Deque<E> {
  static {
    declareClass(this, "ConcurrentLinkedDeque", Kind.Deque);
    borrowMethods(this, DequeBase);
  }

  /** An empty deque. */
  constructor();
  /** A deque of the given elements. */
  constructor(c: Iterable<E>);
  constructor(...args: Iterable<E>[]) {
    super(args);
  }

  /** An iterator from the last element to the first. */
  descendingIterator(): Iterator<E> {
    return this.$iterator(true);
  }

  /** @internal */
  override $removeMatch(it: Iterator<E>, o: unknown): boolean {
    return super.$removeMatch(it, this.$admit(o as E));
  }
}
