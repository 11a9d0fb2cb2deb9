import { checkUnchanged, requireAtLeast } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { Kind } from "../../core/kinds.js";
import { requireNaturalOrder } from "../../core/naturalOrder.js";
import { Order } from "../../core/Order.js";
import { indexIn } from "../../storage/arraySearch.js";
import { Heap } from "../../storage/Heap.js";
import { AbstractQueue } from "./AbstractQueue.js";
import type { Comparator, ComparatorLike } from "./Comparator.js";
import { FULLY_SIZED, NONNULL } from "./impl/collection/characteristics.js";
import { sortedSource } from "./impl/collection/sortedSource.js";
import { HeapIterator } from "./impl/queue/HeapIterator.js";
import { comparatorOf } from "./impl/comparators.js";
import type { Iterator } from "./Iterator.js";
import type { Queue } from "./Queue.js";

/**
 * A queue whose head is its least element. It iterates, and breaks ties, exactly as the JVM's does.
 *
 * - **Consistency:** fail-fast. Iteration is in heap order, not sorted.
 * - **Nulls:** refused.
 * - **Costs:** `offer` and `poll` are O(log n), `peek` is O(1); searching, and building from a collection, are O(n).
 *
 * @example
 * ```ts
 * const tasks = new PriorityQueue<string>(Comparator.comparing((task) => task.length));
 * tasks.addAll(["write", "go", "test"]);
 * tasks.poll(); // "go"
 * ```
 * @group java.util
 */
export class PriorityQueue<E> extends AbstractQueue<E> implements Queue<E> {
  static {
    declareClass(this, "PriorityQueue");
  }

  private readonly $heap: Heap<E>;

  /** An empty queue in the given order, by default the natural one. */
  constructor(comparator?: ComparatorLike<E> | null);
  /** An empty queue. The capacity must be at least 1, but allocates nothing. */
  constructor(initialCapacity: number, comparator?: ComparatorLike<E> | null);
  /** A copy of the elements: in the order of `c` if that is a sorted set or a priority queue, or else in natural order. */
  constructor(c: Iterable<E>);
  constructor(source?: unknown, comparator?: ComparatorLike<E> | null) {
    super();
    if (typeof source === "number" || arguments.length > 1) {
      requireAtLeast(source, 1, "initialCapacity");
      this.$heap = new Heap(new Order(comparator));
    } else if (source instanceof PriorityQueue) {
      this.$heap = new Heap(source.$heap.order, source.toArray());
    } else {
      const { order, contents, sorted } = sortedSource<E>(source, Kind.SortedSet);
      const items = contents === undefined ? [] : this.$admitAll(contents as Iterable<E>);
      this.$heap = new Heap(order, items);
      if (!sorted && items.length > 1) this.$heap.rebuild(items);
    }
  }

  /** The order, or `null` for natural order. */
  comparator(): Comparator<E> | null {
    return comparatorOf(this.$heap.order);
  }

  size(): number {
    return this.$heap.cells.length;
  }

  offer(element: E): boolean {
    this.$admit(element);
    if (this.$heap.order.source === null) requireNaturalOrder(element);
    this.$heap.add(element);
    return true;
  }

  peek(): E | null {
    return this.$heap.cells[0] ?? null;
  }

  poll(): E | null {
    const head = this.$heap.cells[0] ?? null;
    if (head !== null) this.$heap.removeCell(0);
    return head;
  }

  override clear(): void {
    this.$heap.rebuild([]);
  }

  iterator(): Iterator<E> {
    return new HeapIterator(this.$heap);
  }

  override forEach(action: (element: E) => unknown): void {
    this.$forEach(action, true);
  }

  /** @internal */
  override $version(): number {
    return this.$heap.version;
  }

  /** @internal */
  override $characteristics(): number {
    return NONNULL | FULLY_SIZED;
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$heap.cells.slice();
  }

  /** @internal */
  override $scan(o: unknown): boolean {
    return indexIn(this.$heap.cells, o) >= 0;
  }

  /** @internal */
  override $removeOne(o: unknown): boolean {
    const { cells, version } = this.$heap;
    const cell = indexIn(cells, o);
    checkUnchanged(this.$heap.version, version);
    if (cell >= 0) this.$heap.removeCell(cell);
    return cell >= 0;
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    const { version } = this.$heap;
    const kept = this.$toArray().filter((element) => !test(element));
    checkUnchanged(this.$heap.version, version);
    const changed = kept.length < this.size();
    if (changed) this.$heap.rebuild(kept);
    return changed;
  }
}
