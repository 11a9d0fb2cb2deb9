import { ListIterator } from "../../ListIterator.js";

/** Runs an iterator of a list of `size` elements backwards, and so has that iterator's consistency and speed. */
export class ReversedListIterator<E> extends ListIterator<E> {
  constructor(
    private readonly base: ListIterator<E>,
    private size: number,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.base.hasPrevious();
  }

  next(): E {
    return this.base.previous();
  }

  hasPrevious(): boolean {
    return this.base.hasNext();
  }

  previous(): E {
    return this.base.next();
  }

  nextIndex(): number {
    return this.size - this.base.nextIndex();
  }

  override remove(): void {
    this.base.remove();
    this.size--;
  }

  set(element: E): void {
    this.base.set(element);
  }

  /** Steps over the new element. As on the JVM, that makes it the one that `set` and `remove` act on. */
  add(element: E): void {
    this.base.add(element);
    this.size++;
    this.base.previous();
  }
}
