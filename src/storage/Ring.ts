/*
 * The storage of `ArrayDeque` and `ArrayBlockingQueue`: a circular array.
 *
 *   [ d  e  .  .  .  a  b  c ]        head = 5, tail = 2
 *
 * Invariants: `cells[head]` is the first element and `cells[tail]` is free; every free cell holds undefined.
 *
 * The JVM's deque counts no changes: its iterators fail when they meet a free cell. Up to a few thousand elements the
 * ring has the JVM's sizes and layout, so the programs that run there run here, and those that fail there fail here.
 */
import { shallowCopy } from "../core/shallowCopy.js";
import { lengthenArray, restoreBehindProxy } from "./arrays.js";

/** A constructor's capacity hint allocates no more than this, and beyond it the ring doubles as it grows. */
const LARGEST_HINT = 4096;

/** How many loops hold some ring's cells. It is kept outside the rings, since reading one must not change it: a reactive proxy would notice. */
let runningLoops = 0;

/** Runs a loop that holds a ring's `cells`. Meanwhile a ring grows in a copy, so that the loop reads on undisturbed. */
export function holdingCells(loop: () => void): void {
  runningLoops++;
  try {
    loop();
  } finally {
    runningLoops--;
  }
}

export class Ring<E> {
  cells: (E | undefined)[];
  head = 0;
  tail = 0;

  constructor(expectedSize: number) {
    this.cells = new Array<E | undefined>(Math.min(expectedSize, LARGEST_HINT) + 1).fill(undefined);
  }

  get size(): number {
    const size = this.tail - this.head;
    return size < 0 ? size + this.cells.length : size;
  }

  /** The cell `by` places on, for `by` within one turn either way. */
  offset(cell: number, by: number): number {
    const { length } = this.cells;
    const moved = cell + by;
    return moved < 0 ? moved + length : moved >= length ? moved - length : moved;
  }

  /** The element `index` places from the first; null beyond the last. */
  at(index: number): E | null {
    return index < this.size ? (this.cells[this.offset(this.head, index)] as E) : null;
  }

  peekFirst(): E | null {
    return this.cells[this.head] ?? null;
  }

  peekLast(): E | null {
    return this.cells[this.offset(this.tail, -1)] ?? null;
  }

  addLast(element: E): void {
    const { cells, tail } = this;
    cells[tail] = element;
    const next = tail + 1 === cells.length ? 0 : tail + 1;
    this.tail = next;
    if (next === this.head) this.grow();
  }

  addFirst(element: E): void {
    const { cells } = this;
    this.head = (this.head === 0 ? cells.length : this.head) - 1;
    cells[this.head] = element;
    if (this.tail === this.head) this.grow();
  }

  pollFirst(): E | null {
    const { cells, head } = this;
    const element = cells[head];
    if (element === undefined) return null;
    cells[head] = undefined;
    this.head = head + 1 === cells.length ? 0 : head + 1;
    return element;
  }

  pollLast(): E | null {
    const last = this.offset(this.tail, -1);
    const element = this.cells[last];
    if (element === undefined) return null;
    this.cells[last] = undefined;
    this.tail = last;
    return element;
  }

  /** Closes the gap from the nearer end. Returns true if it was the later elements that moved. */
  removeCell(cell: number): boolean {
    const before = this.offset(cell, -this.head);
    const fromBack = before >= this.size - 1 - before;
    const end = fromBack ? this.offset(this.tail, -1) : this.head;
    for (let gap = cell; gap !== end;) {
      const source = this.offset(gap, fromBack ? 1 : -1);
      this.cells[gap] = this.cells[source];
      gap = source;
    }
    if (fromBack) this.pollLast();
    else this.pollFirst();
    return fromBack;
  }

  toArray(): E[] {
    const { cells, head, tail } = this;
    return (head <= tail ? cells.slice(head, tail) : cells.slice(head).concat(cells.slice(0, tail))) as E[];
  }

  /** Replaces the contents with no more elements than there are now. */
  refill(elements: readonly E[]): void {
    while (this.pollLast() !== null);
    for (const element of elements) this.addLast(element);
  }

  /** Makes room for `count` more elements in one step. */
  reserve(count: number): void {
    const missing = this.size + count + 1 - this.cells.length;
    if (missing > 0) this.grow(missing);
  }

  clear(): void {
    this.refill([]);
    this.head = this.tail = 0;
  }

  clone(): Ring<E> {
    const copy = shallowCopy(this);
    copy.cells = this.cells.slice();
    return copy;
  }

  private grow(atLeast = 1): void {
    const { head, tail } = this;
    const { length } = this.cells;
    const followsJvm = length < LARGEST_HINT;
    if (runningLoops > 0) {
      const copy = this.cells.slice();
      this.cells = copy;
      restoreBehindProxy(this.cells, copy);
    }
    const { cells } = this;
    const extra = Math.max(atLeast, length < 64 ? length + 2 : followsJvm ? length >> 1 : length);
    const wrapsRound = tail < head || cells[tail] !== undefined;
    lengthenArray(cells, length + extra);
    if (!wrapsRound) return;
    if (followsJvm) {
      // The first elements move to the new end of the array.
      moveUp(cells, head, length, extra);
      this.head += extra;
    } else {
      // The last elements move behind the first.
      moveUp(cells, 0, tail, length);
      this.tail += length;
    }
  }
}

/** Moves `cells[from..to)` up by `distance`, and frees the cells that they leave. */
function moveUp(cells: unknown[], from: number, to: number, distance: number): void {
  for (let i = to - 1; i >= from; i--) {
    cells[i + distance] = cells[i];
    cells[i] = undefined;
  }
}
