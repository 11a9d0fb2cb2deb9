/**
 * `for…of` over the range `[index, end)` of an array that nobody will change. The engine inlines this, where it would
 * allocate and call the array's own iterator.
 */
export class SnapshotForOf<E> implements IterableIterator<E> {
  constructor(
    private readonly items: readonly E[],
    private index: number,
    private readonly end: number,
  ) {}

  next(): IteratorResult<E> {
    const done = this.index >= this.end;
    return { done, value: done ? undefined : this.items[this.index++] } as IteratorResult<E>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
