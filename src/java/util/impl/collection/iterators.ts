/* The small iterators that many classes share, and the errors that all iterators throw. */
import { unsupported } from "../../../../core/checks.js";
import { IllegalStateException, NoSuchElementException } from "../../../../core/exceptions.js";
import { Iterator } from "../../Iterator.js";

export function failExhausted(): never {
  throw new NoSuchElementException("the iterator has no more elements");
}

export function failNoCurrent(): never {
  throw new IllegalStateException("the iterator has no current element: call next() first");
}

/** `iterator.remove()`, also for a user's bare `{ hasNext, next }`. */
export function removeThrough(iterator: Iterator<unknown>): void {
  if (typeof iterator.remove !== "function") unsupported(iterator, "remove");
  iterator.remove();
}

/** Another iterator's elements, each passed through a function. */
export class MappedIterator<T, E> extends Iterator<E> {
  constructor(
    private readonly source: Iterator<T>,
    private readonly transform: (item: T) => E,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): E {
    return this.transform(this.source.next());
  }

  override remove(): void {
    removeThrough(this.source);
  }
}
