/* The sources of `range` and `rangeClosed`. */
import { type Source, SupplierSource } from "./sources.js";

/** The integers from `next` up to but without `end`. */
export class IntRange implements Source<number> {
  constructor(
    private next: number,
    private readonly end: number,
  ) {}

  tryAdvance(action: (value: number) => unknown): boolean {
    if (this.next >= this.end) return false;
    action(this.next++);
    return true;
  }

  forEachRemaining(action: (value: number) => unknown): void {
    const { next, end } = this;
    this.next = end;
    for (let value = next; value < end; value++) action(value);
  }

  getExactSizeIfKnown(): number {
    return Math.max(0, this.end - this.next);
  }
}

/** The integers from `next` up to but without `end`. */
export function longRange(next: bigint, end: bigint): Source<bigint> {
  return new SupplierSource(() => next++, Math.max(0, Number(end - next)));
}
