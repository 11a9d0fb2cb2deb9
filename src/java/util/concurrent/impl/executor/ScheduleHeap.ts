/*
 * A heap of scheduled tasks that finds a task's cell at once, so that cancelling many tasks is not quadratic. Each change
 * moves elements along one path of the tree only, and `renumber` follows that path afterwards.
 */
import { Order } from "../../../../../core/Order.js";
import { Heap } from "../../../../../storage/Heap.js";
import type { Delayed } from "../../Delayed.js";

export class ScheduleHeap<E extends Delayed> extends Heap<E> {
  /** A user can queue a task twice, so check a cell before trusting it. */
  private readonly cellOf = new Map<unknown, number>();
  /** The tasks in the heap that have not been cancelled. */
  readonly stillToRun = new Set<E>();

  constructor() {
    super(new Order(null));
  }

  override add(task: E): number {
    const cell = super.add(task);
    this.renumber(cell);
    this.stillToRun.add(task);
    return cell;
  }

  override poll(): E | null {
    const task = super.poll();
    if (task !== null) this.afterRemoval(task, 0);
    return task;
  }

  override removeCell(cell: number): E | null {
    const task = this.cells[cell];
    const moved = super.removeCell(cell);
    this.afterRemoval(task, cell);
    return moved;
  }

  override removeSame(task: E): void {
    this.removeEqual(task);
  }

  override removeEqual(o: unknown): boolean {
    const cell = this.cellOf.get(o);
    if (cell === undefined || this.cells[cell] !== o) return super.removeEqual(o);
    this.removeCell(cell);
    return true;
  }

  has(task: E): boolean {
    return this.cellOf.has(task);
  }

  clear(): void {
    this.rebuild([]);
    this.cellOf.clear();
    this.stillToRun.clear();
  }

  private afterRemoval(task: E, cell: number): void {
    this.cellOf.delete(task);
    if (cell < this.size) this.renumber(cell);
    this.stillToRun.delete(task);
  }

  /** Notes the new cell of each element that has moved. They are in `start`, and straight above or below it. */
  private renumber(start: number): void {
    this.claim(start);
    for (let cell = start; cell > 0 && this.claim((cell - 1) >> 1);) cell = (cell - 1) >> 1;
    for (let left = 2 * start + 1; left < this.size;) {
      if (this.claim(left)) left = 2 * left + 1;
      else if (left + 1 < this.size && this.claim(left + 1)) left = 2 * left + 3;
      else break;
    }
  }

  /** Notes where the element in `cell` is, and says whether that is news. */
  private claim(cell: number): boolean {
    const task = this.cells[cell];
    if (this.cellOf.get(task) === cell) return false;
    this.cellOf.set(task, cell);
    return true;
  }
}
