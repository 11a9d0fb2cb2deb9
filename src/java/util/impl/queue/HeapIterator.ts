import { checkUnchanged } from "../../../../core/checks.js";
import type { Heap } from "../../../../storage/Heap.js";
import { Iterator } from "../../Iterator.js";
import { failExhausted, failNoCurrent } from "../collection/iterators.js";

/** Reads a heap's cells in order. A removal can lift an unread element into the part already read; those come last. */
export class HeapIterator<E> extends Iterator<E> {
  private cell = 0;
  /** The unread elements that removals have moved before `cell`, and how many of them have been read since. */
  private readonly lifted: E[] = [];
  private liftedRead = 0;
  /** The element returned last, or null if there is none to remove. */
  private current: E | null = null;
  private expected: number;

  constructor(private readonly heap: Heap<E>) {
    super();
    this.expected = heap.version;
  }

  hasNext(): boolean {
    return this.cell < this.heap.cells.length || this.liftedRead < this.lifted.length;
  }

  next(): E {
    const { cells, version } = this.heap;
    checkUnchanged(version, this.expected);
    if (!this.hasNext()) failExhausted();
    return (this.current = this.cell < cells.length ? cells[this.cell++] : this.lifted[this.liftedRead++]);
  }

  override remove(): void {
    const { heap, current } = this;
    checkUnchanged(heap.version, this.expected);
    if (current === null) failNoCurrent();
    if (this.liftedRead > 0) {
      heap.removeSame(current);
    } else {
      const lifted = heap.removeCell(this.cell - 1);
      if (lifted === null) this.cell--;
      else this.lifted.push(lifted);
    }
    this.current = null;
    this.expected = heap.version;
  }
}
