import { requireFunction, unsupported } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { ForOf } from "./impl/collection/ForOf.js";

/**
 * Java's iterator. It also works in `for…of`, from where it stands. To write one, extend it and supply `hasNext` and
 * `next`. It is exported as `JavaIterator` too.
 *
 * @throws NullPointerException if `action` is null
 * @mayThrow ConcurrentModificationException if the collection is fail-fast, and elements were added or removed other
 *   than through this iterator [in next, previous, remove, set, add, forEachRemaining]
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
   * Returns the next element, and moves past it.
   * @throws NoSuchElementException if no element is left
   */
  abstract next(): E;

  /**
   * Removes from the collection the element that was returned last.
   * @throws IllegalStateException if no element has been returned yet, or the last one was already removed
   * @throws UnsupportedOperationException if this iterator cannot remove, like that of a copy-on-write collection
   */
  remove(): void {
    unsupported(this, "remove");
  }

  /** Calls `action` on each element that is left. */
  forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    while (this.hasNext()) action(this.next());
  }

  /** The iterator behind `for…of` and spread. It yields the elements that are left, and so uses this iterator up. */
  [Symbol.iterator](): IterableIterator<E> {
    return new ForOf(this);
  }
}
