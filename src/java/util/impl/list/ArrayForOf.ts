import { checkUnchanged } from "../../../../core/checks.js";

interface ArrayBacked<E> {
  readonly $items: readonly E[];
  $version(): number;
}

/** `for…of` on an `ArrayList`: what its iterator would do, read straight from the array. */
export class ArrayForOf<E> implements IterableIterator<E> {
  private index = 0;
  private readonly expected: number;

  constructor(private readonly list: ArrayBacked<E>) {
    this.expected = list.$version();
  }

  next(): IteratorResult<E> {
    const items = this.list.$items;
    const done = this.index === items.length;
    if (!done) checkUnchanged(this.list.$version(), this.expected);
    return { done, value: done ? undefined : items[this.index++] } as IteratorResult<E>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
