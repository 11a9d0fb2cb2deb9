import { requireAtLeast, requireFunction, requireNonNull } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { IllegalArgumentException } from "../../../core/exceptions.js";
import { Kind } from "../../../core/kinds.js";
import type { LongLike } from "../../../core/long.js";
import { TrackedRing } from "../../../storage/TrackedRing.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { AbstractQueue } from "../AbstractQueue.js";
import { CONCURRENT, NONNULL, ORDERED } from "../impl/collection/characteristics.js";
import { admitAll } from "../impl/collection/inputs.js";
import { linearMembership, type Membership } from "../impl/collection/membership.js";
import { IteratorSpliterator } from "../impl/collection/spliterators.js";
import { textOfElements } from "../impl/collection/textOfElements.js";
import type { Iterator } from "../Iterator.js";
import type { Spliterator } from "../Spliterator.js";
import type { BlockingQueue } from "./BlockingQueue.js";
import { drainStorage, isTimed } from "./impl/queue/blockingCalls.js";
import { Gate } from "./impl/queue/Gate.js";
import { TrackedRingIterator } from "./impl/queue/TrackedRingIterator.js";
import { requireFairness } from "./impl/synchronizerChecks.js";
import { millisOf, type TimeUnit } from "./TimeUnit.js";

/**
 * A first-in, first-out queue between producers and consumers, with a fixed capacity. Its array grows as it fills, so a
 * large capacity allocates nothing.
 *
 * - **Consistency:** weakly consistent.
 * - **Nulls:** refused.
 * - **Costs:** inserting and taking are O(1); searching, and removing from the middle, are O(n).
 *
 * @throws IllegalArgumentException if `c` is this queue [in addAll]
 * @throws NullPointerException if `unit` is null
 * @throws IllegalStateException if the queue is full [in add]
 * @throws IllegalStateException if the queue fills up, in which case the elements added so far stay [in addAll]
 * @example
 * ```ts
 * const slots = new ArrayBlockingQueue<string>(1);
 * await slots.put("first");
 * slots.offer("second"); // false
 * const waiting = slots.put("second");
 * await slots.take(); // "first"
 * await waiting;
 * slots.peek(); // "second"
 * ```
 * @group java.util.concurrent
 */
export class ArrayBlockingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {
  static {
    declareClass(this, "ArrayBlockingQueue", Kind.BlockingQueue);
  }

  private readonly $items = new TrackedRing<E>();
  private readonly $gate: Gate;

  /**
   * A queue that holds at most `capacity` elements.
   * @param fair - has no effect: waiting calls are always served in the order they came
   * @param c - the elements that the queue starts with
   * @throws IllegalArgumentException if the capacity is less than 1, or less than the size of `c`
   * @throws NullPointerException if `c` or one of its elements is null
   */
  constructor(capacity: number, fair = false, c?: Iterable<E>) {
    super();
    this.$gate = new Gate(this.$items, requireAtLeast(capacity, 1, "capacity"));
    requireFairness(fair);
    if (c === undefined) return;
    const items = admitAll(this, c);
    if (items.length > capacity)
      throw new IllegalArgumentException(`${items.length} elements do not fit in a capacity of ${capacity}`);
    for (const item of items) this.$items.addLast(item);
  }

  size(): number {
    return this.$items.size;
  }

  remainingCapacity(): number {
    return this.$gate.remainingCapacity;
  }

  offer(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  offer(element: E): boolean;
  offer(element: E, timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): boolean | Promise<boolean> {
    requireNonNull(element, "an element");
    if (isTimed(timeout, unit))
      return this.$gate.offerWithin(() => this.$items.addLast(element), millisOf(timeout, unit), options);
    if (this.$gate.remainingCapacity === 0) return false;
    this.$items.addLast(element);
    this.$gate.wake();
    return true;
  }

  put(element: E, options?: WaitOptions): Promise<void> {
    requireNonNull(element, "an element");
    return this.$gate.put(() => this.$items.addLast(element), options);
  }

  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  poll(): E | null;
  poll(timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): E | null | Promise<E | null> {
    if (!isTimed(timeout, unit)) return this.$gate.waking(this.$items.pollFirst());
    return this.$gate.pollWithin(() => this.$items.pollFirst(), millisOf(timeout, unit), options);
  }

  take(options?: WaitOptions): Promise<E> {
    return this.$gate.take(() => this.$items.pollFirst()!, options);
  }

  peek(): E | null {
    return this.$items.ring.peekFirst();
  }

  override remove(): E;
  override remove(o: unknown): boolean;
  override remove(o?: unknown): E | boolean {
    return arguments.length === 0 ? super.remove() : this.$gate.waking(this.$items.removeEqual(o));
  }

  drainTo(target: { add(element: E): unknown } | E[], maxElements?: number): number {
    return drainStorage(this, this.$items, this.$gate, target, maxElements);
  }

  override clear(): void {
    this.$items.clear();
    this.$gate.wake();
  }

  override contains(o: unknown): boolean {
    return this.$items.contains(o);
  }

  iterator(): Iterator<E> {
    return new TrackedRingIterator(this.$items, this.$gate);
  }

  /**
   * Calls `action` on each element. As on the JVM, it reads the cells of the array that were in use when it started. So
   * if `action` removes an element that has been visited, other than the head, the next element is skipped. An iterator
   * skips none.
   */
  override forEach(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    this.$items.forEachCell(0, this.$gate.capacity, action);
  }

  override spliterator(): Spliterator<E> {
    return new IteratorSpliterator(this, ORDERED | NONNULL | CONCURRENT);
  }

  override toString(): string {
    return textOfElements(this.toArray(), this);
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$items.ring.toArray();
  }

  /** @internal */
  override $membership(): Membership {
    return linearMembership(this, ArrayBlockingQueue.prototype);
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$gate.holdingWaiters(() => this.$items.removeWhere(test));
  }
}
