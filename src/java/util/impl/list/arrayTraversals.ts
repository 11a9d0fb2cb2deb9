/*
 * The fail-fast traversals of `ArrayList` and `Vector`. They read the array itself, so no override of `get` is reached.
 * Each `next` compares the counts before it calls the check, which would cost as much as the rest of the step.
 */
import { checkUnchanged, requireFunction } from "../../../../core/checks.js";
import { FULLY_SIZED, ORDERED } from "../collection/characteristics.js";
import { failExhausted } from "../collection/iterators.js";
import { SourceSpliterator } from "../collection/spliterators.js";
import type { ArrayBacked } from "./arrayBacked.js";
import { IndexIterator } from "./IndexIterator.js";

/** Its edits still go through the list's public methods. */
export class ArrayListIterator<E> extends IndexIterator<E, ArrayBacked<E>> {
  override hasNext(): boolean {
    return this.cursor !== this.list.$items.length;
  }

  override next(): E {
    const { list, cursor } = this;
    if (list["modCount"] !== this.expected) this.check();
    if (cursor >= list.$items.length) failExhausted();
    this.current = cursor;
    this.cursor = cursor + 1;
    return list.$items[cursor];
  }

  /** Unlike a loop over `hasNext()`, this also reports a change that makes the list look finished. */
  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    while (this.cursor < this.list.$items.length) {
      action(this.next());
      this.check();
    }
  }

  protected override read(index: number): E {
    this.check();
    return index >= 0 && index < this.list.$items.length ? this.list.$items[index] : failExhausted();
  }
}

/** `for…of`: what the iterator would do, in one call for each element. */
export class ArrayListForOf<E> implements IterableIterator<E> {
  private index = 0;
  private readonly expected: number;

  constructor(private readonly list: ArrayBacked<E>) {
    this.expected = list["modCount"];
  }

  next(): IteratorResult<E> {
    const { list, index, expected } = this;
    const items = list.$items;
    const done = index === items.length;
    let value: E | undefined;
    if (!done) {
      if (list["modCount"] !== expected) checkUnchanged(list["modCount"], expected);
      value = items[index];
      this.index = index + 1;
    }
    return { done, value } as IteratorResult<E>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** Reads from `index` on: to the end of the list, or as many elements as the sub-list `window` has at first use. */
export class ArrayListSpliterator<E> extends SourceSpliterator<E> {
  /** -1 until first use. */
  private end = -1;
  private expected = 0;

  constructor(
    private readonly list: ArrayBacked<E>,
    private index = 0,
    private readonly window: { size(): number } | null = null,
  ) {
    super(ORDERED | FULLY_SIZED);
  }

  tryAdvance(action: (element: E) => unknown): boolean {
    requireFunction(action, "the action");
    if (this.estimateSize() === 0) return false;
    checkUnchanged(this.list["modCount"], this.expected);
    action(this.list.$items[this.index++]);
    checkUnchanged(this.list["modCount"], this.expected);
    return true;
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const end = this.index + this.estimateSize();
    const { list, index, expected } = this;
    const items = list.$items;
    this.index = end;
    checkUnchanged(list["modCount"], expected);
    for (let i = index; i < end; i++) {
      action(items[i]);
      checkUnchanged(list["modCount"], expected);
    }
  }

  estimateSize(): number {
    if (this.end < 0) {
      this.end = this.window === null ? this.list.$items.length : this.index + this.window.size();
      this.expected = this.list["modCount"];
    }
    return this.end - this.index;
  }
}
