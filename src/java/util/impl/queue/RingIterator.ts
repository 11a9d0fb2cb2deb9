import { requireFunction } from "../../../../core/checks.js";
import type { Ring } from "../../../../storage/Ring.js";
import { Iterator } from "../../Iterator.js";
import { failExhausted, failNoCurrent } from "../collection/iterators.js";
import { failRingChanged, forEachCell } from "./ringTraversals.js";

/** Reads as many cells as the ring had elements at the start, and fails on one that has been vacated since. */
export class RingIterator<E> extends Iterator<E> {
  private cell: number;
  /** The cell of the element returned last, or -1 if there is none to remove. */
  private current = -1;
  private element: E | undefined = undefined;

  constructor(
    private readonly ring: Ring<E>,
    private readonly step: 1 | -1,
    private left: number,
  ) {
    super();
    this.cell = step === 1 ? ring.head : ring.offset(ring.tail, -1);
  }

  hasNext(): boolean {
    return this.left > 0;
  }

  next(): E {
    if (this.left <= 0) failExhausted();
    const element = this.ring.cells[this.cell] ?? failRingChanged();
    this.current = this.cell;
    this.cell = this.ring.offset(this.cell, this.step);
    this.left--;
    return (this.element = element);
  }

  override remove(): void {
    if (this.current < 0) failNoCurrent();
    if (!Object.is(this.ring.cells[this.current], this.element)) failRingChanged();
    const laterOnesMoved = this.ring.removeCell(this.current);
    const unreadOnesMoved = this.step === 1 ? laterOnesMoved : !laterOnesMoved;
    if (unreadOnesMoved) this.cell = this.current;
    this.current = -1;
  }

  /** Unlike `next`, this also fails if the end that it runs to has moved, before or after. */
  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const { ring, cell, left, step } = this;
    if (left <= 0) return;
    this.left = 0;
    const last = ring.offset(cell, (left - 1) * step);
    if (this.farEnd() !== last) failRingChanged();
    const { cells } = ring;
    forEachCell(ring, cell, left, step, action);
    if (this.farEnd() !== last) failRingChanged();
    this.current = last;
    this.element = cells[last];
  }

  private farEnd(): number {
    return this.step === 1 ? this.ring.offset(this.ring.tail, -1) : this.ring.head;
  }
}
