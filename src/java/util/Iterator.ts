import { requireFunction, unsupported } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { ForOf } from "./impl/collection/ForOf.js";

/**
 * Java's iterator. It also works in `for…of`, from where it stands. To write one, extend it and supply `hasNext` and
 * `next`. It is exported as `JavaIterator` too.
 *
 * @example
 * ```ts
 * const numbers = new ArrayList([1, 2, 3]);
 * for (const it = numbers.iterator(); it.hasNext(); ) if (it.next() % 2 === 1) it.remove();
 * ```
 * @group java.util
 */
export abstract class Iterator<E> implements Iterable<E> {
  static {
    declareClass(this, "Iterator");
  }

  /** Whether `next()` has an element to give. */
  abstract hasNext(): boolean;

  /**
   * The next element.
   * @throws NoSuchElementException if there is none
   */
  abstract next(): E;

  /**
   * Removes from the collection the element that was returned last.
   * @throws IllegalStateException if none was returned, or it was removed already
   * @throws UnsupportedOperationException if this iterator cannot remove, as a snapshot cannot
   */
  remove(): void {
    unsupported(this, "remove");
  }

  /** Calls `action` on each element that is left. */
  forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    while (this.hasNext()) action(this.next());
  }

  /** Yields the elements that are left, and so uses this iterator up. */
  [Symbol.iterator](): IterableIterator<E> {
    return new ForOf(this);
  }
}
