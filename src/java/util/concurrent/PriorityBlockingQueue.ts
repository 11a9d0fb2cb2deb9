import { MAX_INT, requireFunction, requireNonNull } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { Kind } from "../../../core/kinds.js";
import type { LongLike } from "../../../core/long.js";
import { Order } from "../../../core/Order.js";
import { Heap } from "../../../storage/Heap.js";
import { resolved } from "../../../waiting/pacing.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { AbstractQueue } from "../AbstractQueue.js";
import type { Comparator, ComparatorLike } from "../Comparator.js";
import { requireIterable } from "../impl/collection/inputs.js";
import { linearMembership, type Membership } from "../impl/collection/membership.js";
import { textOfElements } from "../impl/collection/textOfElements.js";
import { comparatorOf } from "../impl/comparators.js";
import { heapFrom } from "../impl/queue/heapFrom.js";
import { forEachCell } from "../impl/queue/heapTraversals.js";
import type { Iterator } from "../Iterator.js";
import type { Spliterator } from "../Spliterator.js";
import type { BlockingQueue } from "./BlockingQueue.js";
import { drainStorage, isTimed } from "./impl/queue/blockingCalls.js";
import { CopyIterator } from "./impl/queue/CopyIterator.js";
import { Gate } from "./impl/queue/Gate.js";
import { SnapshotSpliterator } from "./impl/queue/SnapshotSpliterator.js";
import { millisOf, type TimeUnit } from "./TimeUnit.js";

/**
 * A queue between producers and consumers, with no bound, whose head is its least element. It iterates, and breaks
 * ties, as a {@link PriorityQueue} does.
 *
 * - **Consistency:** an iterator or a stream reads a copy, in heap order, not sorted. The iterator can remove.
 * - **Nulls:** refused.
 * - **Costs:** inserting and taking are O(log n), `peek` is O(1); searching, and starting an iterator, are O(n).
 *
 * @throws ClassCastException if `element` cannot be compared with the queue's elements
 * @throws ClassCastException if an element of `c` cannot be compared with the queue's elements [in addAll]
 * @throws ConcurrentModificationException if `predicate` changes the queue
 * @throws InterruptedException never [in put, offer]
 * @example
 * ```ts
 * const jobs = new PriorityBlockingQueue<number>();
 * const next = jobs.take();
 * jobs.addAll([3, 1, 2]);
 * await next; // 1
 * ```
 * @group java.util.concurrent
 */
export class PriorityBlockingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {
  static {
    declareClass(this, "PriorityBlockingQueue", Kind.BlockingQueue);
  }

  private readonly $heap: Heap<E>;
  private readonly $gate: Gate;

  /**
   * An empty queue in the given order, by default the natural one. The capacity is checked, but is not a limit, and
   * nothing is allocated for it.
   * @throws IllegalArgumentException if the capacity is less than 1
   */
  constructor(initialCapacity?: number, comparator?: ComparatorLike<E> | null);
  /**
   * A copy of the elements: in the order of `c` if that is a sorted set or a `PriorityBlockingQueue`, or else in
   * natural order.
   * @throws ClassCastException if two elements cannot be compared
   * @throws NullPointerException if `c` or one of its elements is null
   */
  constructor(c: Iterable<E> | undefined);
  constructor(source?: number | Iterable<E>, comparator?: ComparatorLike<E> | null) {
    super();
    if (source !== undefined && typeof source !== "number") requireIterable(source);
    if (source instanceof PriorityBlockingQueue)
      this.$heap = new Heap(new Order(source.comparator()), source.toArray());
    else this.$heap = heapFrom(source, comparator);
    this.$gate = new Gate(this.$heap);
  }

  /** The comparator that orders the elements, or `null` if they are in natural order. */
  comparator(): Comparator<E> | null {
    return comparatorOf(this.$heap.order);
  }

  size(): number {
    return this.$heap.size;
  }

  /** Always `2 ** 31 - 1`, because the queue has no bound. */
  remainingCapacity(): number {
    return MAX_INT;
  }

  /**
   * Inserts the element. The queue has no bound, so this never waits, and ignores the time, an interrupt and a signal.
   * @returns a promise of true
   */
  offer(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /**
   * Inserts the element.
   * @returns always true, because the queue has no bound
   */
  offer(element: E): boolean;
  offer(element: E, timeout?: LongLike, unit?: TimeUnit): boolean | Promise<boolean> {
    if (isTimed(timeout, unit)) return resolved(this.offer(element));
    this.$heap.add(requireNonNull(element, "an element"));
    this.$gate.wake();
    return true;
  }

  /** Inserts the element. The queue has no bound, so this never waits, and ignores an interrupt and a signal. */
  put(element: E, _options?: WaitOptions): Promise<void> {
    this.offer(element);
    return resolved(undefined);
  }

  /**
   * Inserts the element.
   * @returns always true, because the queue has no bound
   */
  override add(element: E): boolean {
    return this.offer(element);
  }

  /**
   * Adds the elements of `c`. A waiting consumer gets the least of them. If one of them is null, none is added.
   * @throws IllegalArgumentException if `c` is this queue
   */
  override addAll(c: Iterable<E>): boolean {
    return this.$gate.holdingWaiters(() => super.addAll(c));
  }

  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  poll(): E | null;
  poll(timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): E | null | Promise<E | null> {
    if (!isTimed(timeout, unit)) return this.$heap.poll();
    return this.$gate.pollWithin(() => this.$heap.poll(), millisOf(timeout, unit), options);
  }

  take(options?: WaitOptions): Promise<E> {
    return this.$gate.take(() => this.$heap.poll()!, options);
  }

  peek(): E | null {
    return this.$heap.peek();
  }

  override remove(): E;
  override remove(o: unknown): boolean;
  override remove(o?: unknown): E | boolean {
    return arguments.length === 0 ? super.remove() : this.$heap.removeEqual(o);
  }

  drainTo(target: { add(element: E): unknown } | E[], maxElements?: number): number {
    return drainStorage(this, this.$heap, this.$gate, target, maxElements);
  }

  override clear(): void {
    this.$heap.rebuild([]);
  }

  override contains(o: unknown): boolean {
    return this.$heap.contains(o);
  }

  /**
   * An iterator over the elements in the order of the heap, which is not sorted. For sorted order, call `poll` until
   * the queue is empty.
   */
  iterator(): Iterator<E> {
    return new CopyIterator(this.toArray(), (element) => this.$heap.removeSame(element));
  }

  override forEach(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    forEachCell(this.$heap, 0, this.$heap.size, action);
  }

  override spliterator(): Spliterator<E> {
    return new SnapshotSpliterator(this);
  }

  override toString(): string {
    return textOfElements(this.toArray(), this);
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$heap.cells.slice();
  }

  /** @internal */
  override $membership(): Membership {
    return linearMembership(this, PriorityBlockingQueue.prototype);
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$heap.removeWhere(test);
  }
}
