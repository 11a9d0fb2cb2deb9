/** Presents a Java iterator, even a bare `{ hasNext, next }`, as a JavaScript one. */
export class ForOf<E> implements IterableIterator<E> {
  constructor(private readonly source: { hasNext(): boolean; next(): E }) {}

  next(): IteratorResult<E> {
    // One object literal, not one a branch, so that the optimiser can leave it unallocated.
    const done = !this.source.hasNext();
    return { done, value: done ? undefined : this.source.next() } as IteratorResult<E>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
