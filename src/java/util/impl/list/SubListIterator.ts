import { ListIterator } from "../../ListIterator.js";
import { failExhausted } from "../collection/iterators.js";

/** What the iterator needs of its sub-list. */
interface Window {
  readonly $offset: number;
  readonly $size: number;
  $grew(by: number): void;
}

/** Keeps an iterator of the whole list within a window, and so has that iterator's consistency and speed. */
export class SubListIterator<E> extends ListIterator<E> {
  constructor(
    private readonly base: ListIterator<E>,
    private readonly window: Window,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.nextIndex() < this.window.$size;
  }

  next(): E {
    return this.hasNext() ? this.base.next() : failExhausted();
  }

  hasPrevious(): boolean {
    return this.nextIndex() > 0;
  }

  previous(): E {
    return this.hasPrevious() ? this.base.previous() : failExhausted();
  }

  nextIndex(): number {
    return this.base.nextIndex() - this.window.$offset;
  }

  override remove(): void {
    this.base.remove();
    this.window.$grew(-1);
  }

  set(element: E): void {
    this.base.set(element);
  }

  add(element: E): void {
    this.base.add(element);
    this.window.$grew(1);
  }
}
