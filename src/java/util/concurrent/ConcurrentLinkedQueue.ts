import { requireFunction, requireNonNull } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { RingCursor, RankedRing } from "../../../storage/RankedRing.js";
import { AbstractQueue } from "../AbstractQueue.js";
import { admitAll } from "../impl/collection/inputs.js";
import { linearMembership, type Membership } from "../impl/collection/membership.js";
import { textOfElements } from "../impl/collection/textOfElements.js";
import { refuseItself } from "../impl/queue/queueChecks.js";
import type { Iterator } from "../Iterator.js";
import type { Queue } from "../Queue.js";
import type { Spliterator } from "../Spliterator.js";
import {
  forEachAfter,
  RankForOf,
  RankIterator,
  RankSpliterator,
  removeEachRanked,
} from "./impl/queue/rankTraversals.js";

/**
 * A first-in, first-out queue that may be changed freely while it is being iterated.
 *
 * - **Consistency:** weakly consistent.
 * - **Nulls:** refused.
 * - **Costs:** inserting, taking and `size()` are O(1), as is nearly every removal through an iterator; searching is
 *   O(n).
 *
 * @throws NullPointerException if `element` is null
 * @example
 * ```ts
 * const events = new ConcurrentLinkedQueue(["open", "read"]);
 * events.offer("close");
 * events.poll(); // "open"
 * ```
 * @group java.util.concurrent
 */
export class ConcurrentLinkedQueue<E> extends AbstractQueue<E> implements Queue<E> {
  static {
    declareClass(this, "ConcurrentLinkedQueue");
  }

  private readonly $ring = new RankedRing<E>();

  /** An empty queue. */
  constructor();
  /**
   * A queue of the given elements.
   * @throws NullPointerException if `c` or one of its elements is null
   */
  constructor(c: Iterable<E> | undefined);
  constructor(c?: Iterable<E>) {
    super();
    if (c === undefined) return;
    for (const item of admitAll(this, c)) this.$ring.addLast(item);
  }

  size(): number {
    return this.$ring.size;
  }

  override isEmpty(): boolean {
    return this.$ring.size === 0;
  }

  /**
   * Inserts the element at the back.
   * @returns always true, because the queue has no bound
   */
  offer(element: E): boolean {
    this.$ring.addLast(requireNonNull(element, "an element"));
    return true;
  }

  /**
   * Inserts the element at the back.
   * @returns always true, because the queue has no bound
   */
  override add(element: E): boolean {
    return this.offer(element);
  }

  /**
   * Adds the elements of `c` at the back, in their order. If one of them is null, none is added.
   * @throws IllegalArgumentException if `c` is this queue
   */
  override addAll(c: Iterable<E>): boolean {
    refuseItself(this, c);
    const items = admitAll(this, c);
    for (const item of items) this.$ring.addLast(item);
    return items.length > 0;
  }

  poll(): E | null {
    return this.$ring.pollFirst();
  }

  peek(): E | null {
    return this.$ring.peekFirst();
  }

  override remove(): E;
  override remove(o: unknown): boolean;
  override remove(o?: unknown): E | boolean {
    return arguments.length === 0 ? super.remove() : this.$ring.removeEqual(o);
  }

  override clear(): void {
    this.$ring.clear();
  }

  override contains(o: unknown): boolean {
    return this.$ring.contains(o);
  }

  iterator(): Iterator<E> {
    return new RankIterator(this.$ring);
  }

  override [Symbol.iterator](): IterableIterator<E> {
    if (this.iterator !== ConcurrentLinkedQueue.prototype.iterator) return super[Symbol.iterator]();
    return new RankForOf(this.$ring);
  }

  override forEach(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    forEachAfter(new RingCursor(this.$ring), action);
  }

  override spliterator(): Spliterator<E> {
    return new RankSpliterator(this.$ring);
  }

  override toString(): string {
    return textOfElements(this.$ring.toArray(), this);
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$ring.toArray();
  }

  /** @internal */
  override $membership(): Membership {
    return linearMembership(this, ConcurrentLinkedQueue.prototype);
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return removeEachRanked(this.$ring, test);
  }
}
