import type { Iterator } from "./Iterator.js";

/**
 * The forerunner of {@link Iterator}. It works in `for…of`.
 * @group java.util
 */
export interface Enumeration<E> extends Iterable<E> {
  /** Whether `nextElement()` has an element to give. */
  hasMoreElements(): boolean;
  /**
   * The next element.
   * @throws {@link NoSuchElementException} if there is none
   */
  nextElement(): E;
  /** The elements that are left, as an iterator without `remove`. */
  asIterator(): Iterator<E>;
}
