import { ConcurrentModificationException } from "../../../../core/exceptions.js";
import type { Ring } from "../../../../storage/Ring.js";
import { Iterator } from "../../Iterator.js";
import { failExhausted, failNoCurrent } from "../collection/iterators.js";

export function failRingChanged(): never {
  throw new ConcurrentModificationException("the deque was changed while it was being iterated");
}

/** Reads as many cells as the ring had elements at the start, and fails on one that has been vacated since. */
export class RingIterator<E> extends Iterator<E> {
  private cell: number;
  private left: number;
  private current = -1;
  private element: E | undefined = undefined;

  constructor(
    private readonly ring: Ring<E>,
    private readonly step: 1 | -1,
  ) {
    super();
    this.cell = step === 1 ? ring.head : ring.offset(ring.tail, -1);
    this.left = ring.size;
  }

  hasNext(): boolean {
    return this.left > 0;
  }

  next(): E {
    if (this.left === 0) failExhausted();
    const element = this.ring.cells[this.cell] ?? failRingChanged();
    this.current = this.cell;
    this.cell = this.ring.offset(this.cell, this.step);
    this.left--;
    return (this.element = element);
  }

  override remove(): void {
    if (this.current < 0) failNoCurrent();
    if (!Object.is(this.ring.cells[this.current], this.element)) failRingChanged();
    if (this.ring.removeCell(this.current) === (this.step === 1)) this.cell = this.current;
    this.current = -1;
  }
}
