import { checkUnchanged, requireFunction, requireNonNull } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { Order } from "../../core/Order.js";
import { Heap } from "../../storage/Heap.js";
import { AbstractQueue } from "./AbstractQueue.js";
import type { Comparator, ComparatorLike } from "./Comparator.js";
import { linearMembership, type Membership } from "./impl/collection/membership.js";
import { comparatorOf } from "./impl/comparators.js";
import { heapFrom } from "./impl/queue/heapFrom.js";
import { HeapIterator } from "./impl/queue/HeapIterator.js";
import { forEachCell, HeapForOf, HeapSpliterator } from "./impl/queue/heapTraversals.js";
import type { Iterator } from "./Iterator.js";
import type { Queue } from "./Queue.js";
import type { Spliterator } from "./Spliterator.js";

/**
 * A queue whose head is its least element. It iterates, and breaks ties, exactly as the JVM's does.
 *
 * - **Consistency:** fail-fast. Iteration is in heap order, not sorted.
 * - **Nulls:** refused.
 * - **Costs:** `offer` and `poll` are O(log n), `peek` is O(1); searching, and building from a collection, are O(n).
 *
 * @throws ConcurrentModificationException if `action` or `predicate` adds or removes an element
 * @throws NullPointerException if `element` is null
 * @throws IllegalArgumentException if `c` is this queue [in addAll]
 * @throws ClassCastException if `element` cannot be compared with the queue's elements
 * @throws ClassCastException if an element of `c` cannot be compared with the queue's elements [in addAll]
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
  /**
   * An empty queue in the given order, by default the natural one. The capacity is checked, but is not a limit, and
   * nothing is allocated for it.
   * @throws IllegalArgumentException if the capacity is less than 1
   */
  constructor(initialCapacity?: number, comparator?: ComparatorLike<E> | null);
  /**
   * A copy of the elements: in the order of `c` if that is a sorted set or a priority queue, or else in natural order.
   * @throws ClassCastException if two elements cannot be compared
   * @throws NullPointerException if an element of `c` is null
   */
  constructor(c: Iterable<E>);
  constructor(source?: number | Iterable<E> | ComparatorLike<E> | null, comparator?: ComparatorLike<E> | null) {
    super();
    if (source instanceof PriorityQueue) this.$heap = new Heap(new Order(source.comparator()), source.toArray());
    else this.$heap = heapFrom(source, comparator);
  }

  /** The comparator that orders the elements, or `null` if they are in natural order. */
  comparator(): Comparator<E> | null {
    return comparatorOf(this.$heap.order);
  }

  size(): number {
    return this.$heap.size;
  }

  /**
   * Inserts the element.
   * @returns always true, because the queue has no bound
   */
  offer(element: E): boolean {
    this.$heap.add(requireNonNull(element, "an element"));
    return true;
  }

  /**
   * Inserts the element.
   * @returns always true, because the queue has no bound
   */
  override add(element: E): boolean {
    return this.offer(element);
  }

  peek(): E | null {
    return this.$heap.peek();
  }

  poll(): E | null {
    return this.$heap.poll();
  }

  override remove(): E;
  override remove(o: unknown): boolean;
  override remove(o?: unknown): E | boolean {
    return arguments.length === 0 ? super.remove() : this.$heap.removeEqual(o);
  }

  override contains(o: unknown): boolean {
    return this.$heap.contains(o);
  }

  override clear(): void {
    this.$heap.rebuild([]);
  }

  /**
   * An iterator over the elements in the order of the heap, which is not sorted. For sorted order, call `poll` until
   * the queue is empty.
   */
  iterator(): Iterator<E> {
    return new HeapIterator(this.$heap);
  }

  override [Symbol.iterator](): IterableIterator<E> {
    return this.iterator === PriorityQueue.prototype.iterator ? new HeapForOf(this.$heap) : super[Symbol.iterator]();
  }

  override forEach(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const { version, size } = this.$heap;
    forEachCell(this.$heap, 0, size, action);
    checkUnchanged(this.$heap.version, version);
  }

  override spliterator(): Spliterator<E> {
    return new HeapSpliterator(this.$heap);
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$heap.cells.slice();
  }

  /** @internal */
  override $membership(): Membership {
    return linearMembership(this, PriorityQueue.prototype);
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$heap.removeWhere(test);
  }
}
