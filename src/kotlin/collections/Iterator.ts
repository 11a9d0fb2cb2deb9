/**
 * Kotlin's read-only iterator. It also works in `for…of`, from where it stands.
 * @group Collection types
 */
export interface Iterator<E> extends Iterable<E> {
  /** Whether `next()` has an element to give. */
  hasNext(): boolean;
  /**
   * The next element.
   * @throws NoSuchElementException if there is none
   */
  next(): E;
}

/**
 * A read-only iterator that stands between two elements of a list, and moves both ways.
 * @group Collection types
 */
export interface ListIterator<E> extends Iterator<E> {
  /** Whether `previous()` has an element to give. */
  hasPrevious(): boolean;
  /**
   * Steps back over an element and returns it.
   * @throws NoSuchElementException at the start of the list
   */
  previous(): E;
  /** The index of the element that `next()` would give; the list's size at the end. */
  nextIndex(): number;
  /** The index of the element that `previous()` would give; -1 at the start. */
  previousIndex(): number;
}

/**
 * The iterator of a draft.
 * @group Collection types
 */
export interface MutableIterator<E> extends Iterator<E> {
  /**
   * Removes from the draft the element that was returned last.
   * @throws IllegalStateException if none was returned, or it was removed already
   */
  remove(): void;
}

/**
 * The list iterator of a draft.
 * @group Collection types
 */
export interface MutableListIterator<E> extends ListIterator<E>, MutableIterator<E> {
  /**
   * Replaces the element that was returned last.
   * @throws IllegalStateException if none was returned since the last `add` or `remove`
   */
  set(element: E): void;
  /** Inserts an element where the iterator stands, and moves past it. `previous()` would then return it. */
  add(element: E): void;
}
