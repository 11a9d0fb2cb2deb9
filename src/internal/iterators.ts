/* The small iterators that many classes share, and the errors that all iterators throw. */
import { IllegalStateException } from "../java/lang/IllegalStateException.js";
import type { Enumeration } from "../java/util/Enumeration.js";
import { Iterator } from "../java/util/Iterator.js";
import { NoSuchElementException } from "../java/util/NoSuchElementException.js";
import { unsupported } from "./checks.js";
import { declareClass } from "./kinds.js";

export function failExhausted(): never {
  throw new NoSuchElementException("the iterator has no more elements");
}

export function failNoCurrent(): never {
  throw new IllegalStateException("the iterator has no current element: call next() first, once for each change");
}

/** `iterator.remove()`, also for a user's bare `{ hasNext, next }`. */
export function removeThrough(iterator: Iterator<unknown>): void {
  if (typeof iterator.remove !== "function") unsupported(iterator, "remove");
  iterator.remove();
}

/** Another iterator's elements, without `remove`. It serves as an `Enumeration` too. */
export class ReadOnlyIterator<E> extends Iterator<E> implements Enumeration<E> {
  static {
    declareClass(this, "ReadOnlyIterator");
  }

  constructor(private readonly source: Iterator<E>) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): E {
    return this.source.next();
  }

  hasMoreElements(): boolean {
    return this.hasNext();
  }

  nextElement(): E {
    return this.next();
  }

  asIterator(): Iterator<E> {
    return this;
  }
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
