/* The ways of reading a heap that remove nothing. All go in the order of its cells. */
import { checkUnchanged, requireFunction } from "../../../../core/checks.js";
import type { Heap } from "../../../../storage/Heap.js";
import { FULLY_SIZED, NONNULL } from "../collection/characteristics.js";
import { SourceSpliterator } from "../collection/spliterators.js";

/** Calls `action` on whatever each cell holds when its turn comes, and stops early if the heap has shrunk. */
export function forEachCell<E>(heap: Heap<E>, from: number, to: number, action: (element: E) => unknown): void {
  for (let cell = from; cell < to && cell < heap.cells.length; cell++) action(heap.cells[cell]);
}

export class HeapForOf<E> implements IterableIterator<E> {
  private cell = 0;
  private readonly expected: number;

  constructor(private readonly heap: Heap<E>) {
    this.expected = heap.version;
  }

  next(): IteratorResult<E> {
    const { cells, version } = this.heap;
    const done = this.cell >= cells.length;
    if (!done) checkUnchanged(version, this.expected);
    return { done, value: done ? undefined : cells[this.cell++] } as IteratorResult<E>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** Fail-fast from its first use. */
export class HeapSpliterator<E> extends SourceSpliterator<E> {
  private cell = 0;
  /** The heap's size at first use, and -1 before. */
  private end = -1;
  private expected = 0;

  constructor(private readonly heap: Heap<E>) {
    super(NONNULL | FULLY_SIZED);
  }

  tryAdvance(action: (element: E) => unknown): boolean {
    requireFunction(action, "the action");
    if (this.estimateSize() === 0) return false;
    const cell = this.cell++;
    checkUnchanged(this.heap.version, this.expected);
    action(this.heap.cells[cell]);
    return true;
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const count = this.estimateSize();
    this.cell = this.end;
    forEachCell(this.heap, this.end - count, this.end, action);
    checkUnchanged(this.heap.version, this.expected);
  }

  estimateSize(): number {
    if (this.end < 0) {
      this.end = this.heap.size;
      this.expected = this.heap.version;
    }
    return this.end - this.cell;
  }
}
