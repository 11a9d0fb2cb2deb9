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
   * @throws NoSuchElementException if the iterator is at the start of the list
   */
  abstract previous(): E;

  /** The index of the element that `next()` would return, or the list's size if the iterator is at the end. */
  abstract nextIndex(): number;

  /** The index of the element that `previous()` would return, or -1 if the iterator is at the start. */
  previousIndex(): number {
    return this.nextIndex() - 1;
  }

  /**
   * Replaces the element that `next()` or `previous()` returned last.
   * @throws IllegalStateException if no element has been returned yet, or since the last `add` or `remove`
   * @throws UnsupportedOperationException if this iterator cannot make the change, like that of a copy-on-write list
   */
  abstract set(element: E): void;

  /**
   * Inserts an element where the iterator stands, and moves past it. `previous()` would then return it.
   * @throws UnsupportedOperationException if this iterator cannot make the change, like that of a copy-on-write list
   */
  abstract add(element: E): void;
}
