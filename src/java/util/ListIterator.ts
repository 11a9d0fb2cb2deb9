import { Iterator } from "./Iterator.js";

/**
 * An iterator that stands between two elements of a list, moves both ways, and can edit there.
 * @group java.util
 */
export abstract class ListIterator<E> extends Iterator<E> {
  /** Whether `previous()` has an element to give. */
  abstract hasPrevious(): boolean;

  /**
   * Steps back over an element and returns it.
   * @throws NoSuchElementException at the start of the list
   */
  abstract previous(): E;

  /** The index of the element that `next()` would give; the list's size at the end. */
  abstract nextIndex(): number;

  /** The index of the element that `previous()` would give; -1 at the start. */
  previousIndex(): number {
    return this.nextIndex() - 1;
  }

  /**
   * Replaces the element that was returned last.
   * @throws IllegalStateException if none was returned since the last `add` or `remove`
   */
  abstract set(element: E): void;

  /** Inserts an element just behind the iterator, so that `previous()` would give it. */
  abstract add(element: E): void;
}
