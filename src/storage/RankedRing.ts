/*
 * The storage of `ConcurrentLinkedQueue` and `LinkedTransferQueue`: a circular array in which each element has a rank,
 * the number of its insertion. It stands in for a linked list because it is over twice as quick to fill and drain.
 *
 *   cells   [ e  .  .  .  a  b  _  d ]        head = 4, span = 5, size = 4
 *   ranks   [ 9  .  .  .  2  5  6  8 ]        clock = 9
 *
 * Invariants: the `span` cells from `head` on have rising ranks. The first of them holds an element; a later one may be
 * a gap, left by a removal, which holds undefined as free cells do. The length is a power of two.
 *
 * A traversal is only the rank that it has come to, so elements may move whenever the gaps are closed up.
 */
import { equal } from "../core/equality.js";
import { lengthenArray } from "./arrays.js";

const SHORTEST = 4;
/** Up to this many cells are kept however few are in use, so that a queue that fills and empties does not allocate. */
const CELLS_ALWAYS_KEPT = 1024;

export class RankedRing<E> {
  cells = new Array<E | undefined>(SHORTEST).fill(undefined);
  ranks = new Array<number>(SHORTEST).fill(0);
  head = 0;
  span = 0;
  size = 0;
  /** The highest rank so far. */
  clock = 0;

  peekFirst(): E | null {
    return this.cells[this.head] ?? null;
  }

  addLast(element: E): void {
    if (this.span === this.cells.length) this.repack();
    const { cells } = this;
    const cell = (this.head + this.span++) & (cells.length - 1);
    cells[cell] = element;
    this.ranks[cell] = ++this.clock;
    this.size++;
  }

  pollFirst(): E | null {
    const element = this.cells[this.head];
    if (element === undefined) return null;
    this.removeCell(this.head);
    return element;
  }

  /** Removes the element of this rank, and says whether it was still there. */
  remove(rank: number): boolean {
    const offset = this.offsetAfter(rank - 1);
    const cell = this.cellAt(offset);
    if (offset === this.span || this.ranks[cell] !== rank || this.cells[cell] === undefined) return false;
    this.removeCell(cell);
    return true;
  }

  clear(): void {
    while (this.pollFirst() !== null);
  }

  contains(o: unknown): boolean {
    if (o == null) return false;
    for (const cursor = new RingCursor(this); cursor.advance();) if (equal(o, cursor.element)) return true;
    return false;
  }

  /** Removes the first element that equals `o`, and says whether there was one. */
  removeEqual(o: unknown): boolean {
    if (o == null) return false;
    for (const cursor = new RingCursor(this); cursor.advance();) {
      // `equals` itself may have removed the match.
      if (equal(o, cursor.element) && this.remove(cursor.rank)) return true;
    }
    return false;
  }

  toArray(): E[] {
    const items: E[] = [];
    for (const cursor = new RingCursor(this); cursor.advance();) items.push(cursor.element!);
    return items;
  }

  /** The cell `offset` places from the head. */
  cellAt(offset: number): number {
    return (this.head + offset) & (this.cells.length - 1);
  }

  /** How far from the head the first higher rank is; `span` if there is none. */
  offsetAfter(rank: number): number {
    // Ranks rise by at least one a cell, so the answer is within these bounds. They meet unless gaps were closed up.
    let low = Math.max(0, this.span - (this.clock - rank));
    let high = Math.min(this.span, rank + 1 - this.ranks[this.head]);
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.ranks[this.cellAt(middle)] > rank) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  protected removeCell(cell: number): void {
    const { cells } = this;
    const { length } = cells;
    cells[cell] = undefined;
    const size = --this.size;
    if (cell === this.head) {
      // The new head is the next cell, unless there are gaps to pass.
      do this.head = (this.head + 1) & (length - 1);
      while (--this.span > size && cells[this.head] === undefined);
    }
    if (length > CELLS_ALWAYS_KEPT && size < length >> 3) this.repack();
  }

  /** Moves the elements, without the gaps, to arrays that they fill by at most half. */
  private repack(): void {
    const { cells, ranks, head, span } = this;
    let length = SHORTEST;
    while (length < 2 * this.size) length *= 2;
    this.cells = [];
    this.ranks = [];
    lengthenArray(this.cells, length);
    lengthenArray(this.ranks, length);
    this.head = this.span = 0;
    for (let offset = 0; offset < span; offset++) {
      const cell = (head + offset) & (cells.length - 1);
      if (cells[cell] === undefined) continue;
      this.cells[this.span] = cells[cell];
      this.ranks[this.span++] = ranks[cell];
    }
  }
}

/** Visits the elements in order of rank, whatever is added and removed meanwhile. */
export class RingCursor<E> {
  /** The rank and the element that it has come to. */
  rank = 0;
  element: E | undefined = undefined;
  /** Where they were, which nearly always spares a search. */
  private cell = 0;

  constructor(private readonly ring: RankedRing<E>) {}

  /** Whether nothing has been inserted after its element so far. */
  get atNewest(): boolean {
    return this.rank === this.ring.clock;
  }

  /** Moves to the next element, and says whether there was one. If not, `element` is undefined. */
  advance(): boolean {
    const { ring, rank } = this;
    const { cells, ranks, head, span } = ring;
    const unmoved = rank >= ranks[head] && ranks[this.cell] === rank;
    let offset = unmoved ? ((this.cell - head) & (cells.length - 1)) + 1 : ring.offsetAfter(rank);
    while (offset < span && cells[ring.cellAt(offset)] === undefined) offset++;
    if (offset >= span) {
      this.element = undefined;
      return false;
    }
    this.cell = ring.cellAt(offset);
    this.rank = ranks[this.cell];
    this.element = cells[this.cell];
    return true;
  }
}
