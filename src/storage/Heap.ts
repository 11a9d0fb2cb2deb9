/*
 * The storage of the priority queues: a binary min-heap, in which the children of cell i are 2i + 1 and 2i + 2.
 *
 * Ties fall as on the JVM: an element rises only past a greater parent, sinks only past a lesser child, and prefers the
 * left of two equal children.
 *
 * Each change first finds the element's cell by comparing, and only then moves anything. So a comparator that throws
 * leaves the heap as it was, and one that changes the heap is caught before the stale answer is used.
 */
import { checkUnchanged } from "../core/checks.js";
import { comparisonResult, requireNaturalOrder } from "../core/naturalOrder.js";
import type { Order } from "../core/Order.js";
import { restoreBehindProxy } from "./arrays.js";
import { indexIn } from "./arraySearch.js";

const parentOf = (cell: number): number => (cell - 1) >> 1;

export class Heap<E> {
  /** The count of changes. */
  version = 0;

  constructor(
    readonly order: Order<E>,
    public cells: E[] = [],
  ) {}

  get size(): number {
    return this.cells.length;
  }

  peek(): E | null {
    return this.cells.length === 0 ? null : this.cells[0];
  }

  /** Returns the cell that the element gets. */
  add(element: E): number {
    const end = this.cells.length;
    // A first element meets no other, so nothing else would find that it has no order.
    if (end === 0 && this.order.source === null) requireNaturalOrder(element);
    const target = this.riseTarget(end, element);
    this.cells.push(element);
    this.rise(end, target, element);
    this.version++;
    return target;
  }

  poll(): E | null {
    const { cells } = this;
    const end = cells.length - 1;
    if (end < 0) return null;
    const least = cells[0];
    const last = cells[end];
    this.sink(0, this.sinkTarget(0, last, end), last);
    cells.pop();
    this.version++;
    return least;
  }

  contains(o: unknown): boolean {
    return o != null && indexIn(this.cells, o) >= 0;
  }

  /** Removes one element that equals `o`, and says whether there was one. */
  removeEqual(o: unknown): boolean {
    const { version } = this;
    const cell = o == null ? -1 : indexIn(this.cells, o);
    checkUnchanged(this.version, version);
    if (cell >= 0) this.removeCell(cell);
    return cell >= 0;
  }

  /** Removes this very element, and no other that equals it, if it is still there. */
  removeSame(element: E): void {
    const cell = this.cells.findIndex((each) => Object.is(each, element));
    if (cell >= 0) this.removeCell(cell);
  }

  /** Passes the least element to `receiver`, and then removes it, unless the receiver threw or has done so. */
  handOverFirst(receiver: (element: E) => void): void {
    const [least] = this.cells;
    receiver(least);
    this.removeSame(least);
  }

  /** Tests every element, then removes those that passed, and says whether there was one. */
  removeWhere(test: (element: E) => boolean): boolean {
    const { version } = this;
    const kept = this.cells.slice().filter((element) => !test(element));
    checkUnchanged(this.version, version);
    const changed = kept.length < this.cells.length;
    if (changed) this.rebuild(kept);
    return changed;
  }

  /** Fills the cell with the last element. Returns that element if it ends up before the cell, or else null. */
  removeCell(cell: number): E | null {
    const end = this.cells.length - 1;
    const last = this.cells[end];
    let target = cell === end ? cell : this.sinkTarget(cell, last, end);
    if (target === cell && cell !== end) target = this.riseTarget(cell, last);
    if (target < cell) this.rise(cell, target, last);
    else this.sink(cell, target, last);
    this.cells.pop();
    this.version++;
    return target < cell ? last : null;
  }

  /** Takes `elements` as the contents, once they are in heap order. */
  rebuild(elements: E[]): void {
    const { version } = this;
    const draft = new Heap(this.order, elements);
    for (let cell = (elements.length >> 1) - 1; cell >= 0; cell--) {
      draft.sink(cell, draft.sinkTarget(cell, elements[cell], elements.length), elements[cell]);
    }
    checkUnchanged(this.version, version);
    this.cells = elements;
    restoreBehindProxy(this.cells, elements);
    this.version++;
  }

  /** The cell where the element would come to rest, rising from `from`. */
  private riseTarget(from: number, element: E): number {
    const { cells, version } = this;
    const { compare } = this.order;
    let cell = from;
    while (cell > 0) {
      const parent = parentOf(cell);
      if (this.checked(compare(element, cells[parent]), version) >= 0) break;
      cell = parent;
    }
    return cell;
  }

  /** The cell where the element would come to rest, sinking from `from` among the first `size` cells. */
  private sinkTarget(from: number, element: E, size: number): number {
    const { cells, version } = this;
    const { compare } = this.order;
    let cell = from;
    for (let child = 2 * cell + 1; child < size; child = 2 * cell + 1) {
      // Which child is the lesser cannot be predicted, so it is chosen by arithmetic.
      if (child + 1 < size) child += +(this.checked(compare(cells[child], cells[child + 1]), version) > 0);
      if (this.checked(compare(element, cells[child]), version) <= 0) break;
      cell = child;
    }
    return cell;
  }

  /** What the comparator returned, once it is sure that this is a number and that the heap is still at `version`. */
  private checked(result: unknown, version: number): number {
    if (typeof result === "number" && result === result && this.version === version) return result;
    const sign = comparisonResult(result);
    checkUnchanged(this.version, version);
    return sign;
  }

  /** Moves each cell on the path from `target` down to `from` one step down, and puts the element at the top. */
  private rise(from: number, target: number, element: E): void {
    const { cells } = this;
    for (let cell = from; cell !== target; cell = parentOf(cell)) cells[cell] = cells[parentOf(cell)];
    cells[target] = element;
  }

  /** Moves each cell on the path from `from` down to `target` one step up, and puts the element at the bottom. */
  private sink(from: number, target: number, element: E): void {
    const { cells } = this;
    let carried = element;
    for (let cell = target; cell !== from; cell = parentOf(cell)) {
      const displaced = cells[cell];
      cells[cell] = carried;
      carried = displaced;
    }
    cells[from] = carried;
  }
}
