import { declareClass } from "../../../../core/classes.js";
import type { Ring } from "../../../../storage/Ring.js";
import type { Deque } from "../../Deque.js";
import { ReversedDeque } from "./ReversedDeque.js";
import { removeEqual, removeWhere } from "./ringRemovals.js";

/**
 * The reversed view of an `ArrayDeque` that has its own iterators. It removes in the ring, since each removal through
 * an iterator would move the elements again.
 */
export class ReversedRing<E> extends ReversedDeque<E> {
  static {
    declareClass(this, "ReversedDeque");
  }

  constructor(
    base: Deque<E>,
    private readonly $ring: Ring<E>,
  ) {
    super(base);
  }

  override remove(): E;
  override remove(o: unknown): boolean;
  override remove(o?: unknown): E | boolean {
    return arguments.length === 0 ? super.remove() : removeEqual(this.$ring, o, -1);
  }

  override $removeWhere(test: (element: E) => boolean): boolean {
    return removeWhere(this.$ring, test, -1);
  }
}
