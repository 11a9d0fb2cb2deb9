/*
 * The ways of reading an `ArrayDeque` that remove nothing. As on the JVM, each fixes at its start which cells it will
 * read, and notices a change only by finding one of them free.
 */
import { requireFunction } from "../../../../core/checks.js";
import { equal } from "../../../../core/equality.js";
import { ConcurrentModificationException } from "../../../../core/exceptions.js";
import { holdingCells, type Ring } from "../../../../storage/Ring.js";
import { FULLY_SIZED, NONNULL, ORDERED } from "../collection/characteristics.js";
import { SourceSpliterator } from "../collection/spliterators.js";

export function failRingChanged(): never {
  throw new ConcurrentModificationException("the queue was changed while it was being iterated");
}

/** Calls `action` on `count` cells, going round from the cell `from`. */
export function forEachCell<E>(
  ring: Ring<E>,
  from: number,
  count: number,
  step: 1 | -1,
  action: (element: E) => unknown,
): void {
  holdingCells(() => {
    const { cells } = ring;
    const { length } = cells;
    for (let cell = from, left = count; left > 0; left--) {
      action(cells[cell] ?? failRingChanged());
      cell += step;
      if (cell === length) cell = 0;
      else if (cell < 0) cell = length - 1;
    }
  });
}

/** The cell of the first or last element that equals `o`, or -1. It fails if `equals` has made that answer stale. */
export function findCell(ring: Ring<unknown>, o: unknown, step: 1 | -1): number {
  if (o == null) return -1;
  const { cells } = ring;
  const { length } = cells;
  let cell = step === 1 ? ring.head : ring.offset(ring.tail, -1);
  for (let left = ring.size; left > 0; left--, cell = ring.offset(cell, step)) {
    const element = cells[cell] ?? failRingChanged();
    const found = equal(o, element);
    if (ring.cells.length !== length) failRingChanged();
    if (found) return Object.is(cells[cell], element) ? cell : failRingChanged();
  }
  return -1;
}

export class RingForOf<E> implements IterableIterator<E> {
  private cell: number;

  constructor(
    private readonly ring: Ring<E>,
    private left: number,
  ) {
    this.cell = ring.head;
  }

  next(): IteratorResult<E> {
    const done = this.left <= 0;
    let value: E | undefined;
    if (!done) {
      const { cells } = this.ring;
      value = cells[this.cell] ?? failRingChanged();
      if (++this.cell === cells.length) this.cell = 0;
      this.left--;
    }
    return { done, value } as IteratorResult<E>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export class RingSpliterator<E> extends SourceSpliterator<E> {
  private cell = 0;
  /** How many cells are still to be read, and -1 before first use. */
  private left = -1;

  constructor(private readonly ring: Ring<E>) {
    super(ORDERED | NONNULL | FULLY_SIZED);
  }

  tryAdvance(action: (element: E) => unknown): boolean {
    requireFunction(action, "the action");
    if (this.estimateSize() === 0) return false;
    const element = this.ring.cells[this.cell] ?? failRingChanged();
    this.cell = this.ring.offset(this.cell, 1);
    this.left--;
    action(element);
    return true;
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const { ring } = this;
    const count = this.estimateSize();
    this.left = 0;
    if (count > 0 && ring.cells[ring.offset(this.cell, count - 1)] === undefined) failRingChanged();
    forEachCell(ring, this.cell, count, 1, action);
  }

  estimateSize(): number {
    if (this.left < 0) {
      this.cell = this.ring.head;
      this.left = this.ring.size;
    }
    return this.left;
  }
}
