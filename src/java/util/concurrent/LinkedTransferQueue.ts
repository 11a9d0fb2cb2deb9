import { MAX_INT, requireFunction, requireNonNull } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { Kind } from "../../../core/kinds.js";
import type { LongLike } from "../../../core/long.js";
import { RingCursor } from "../../../storage/RankedRing.js";
import { resolved } from "../../../waiting/pacing.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { AbstractQueue } from "../AbstractQueue.js";
import { admitAll } from "../impl/collection/inputs.js";
import { linearMembership, type Membership } from "../impl/collection/membership.js";
import { textOfElements } from "../impl/collection/textOfElements.js";
import type { Iterator } from "../Iterator.js";
import type { Spliterator } from "../Spliterator.js";
import { drainByPolling, isTimed } from "./impl/queue/blockingCalls.js";
import { Consumers } from "./impl/queue/handOffs.js";
import {
  forEachAfter,
  RankForOf,
  TransferIterator,
  RankSpliterator,
  removeEachRanked,
} from "./impl/queue/rankTraversals.js";
import { Transfer, TransferRing } from "./impl/queue/TransferRing.js";
import { millisOf, type TimeUnit } from "./TimeUnit.js";
import type { TransferQueue } from "./TransferQueue.js";

/**
 * A first-in, first-out queue with no bound, whose producers can choose to wait until their element has been taken.
 *
 * - **Consistency:** weakly consistent.
 * - **Nulls:** refused.
 * - **Costs:** inserting, taking and `size()` are O(1), as is nearly every removal through an iterator; searching is
 *   O(n).
 *
 * @throws IllegalArgumentException if `c` is this queue [in addAll]
 * @throws InterruptedException never [in put, offer]
 * @example
 * ```ts
 * const letters = new LinkedTransferQueue<string>();
 * letters.tryTransfer("by hand"); // false
 * const delivered = letters.transfer("registered");
 * letters.size(); // 1
 * await letters.take(); // "registered"
 * await delivered;
 * ```
 * @group java.util.concurrent
 */
export class LinkedTransferQueue<E> extends AbstractQueue<E> implements TransferQueue<E> {
  static {
    declareClass(this, "LinkedTransferQueue", Kind.TransferQueue);
  }

  private readonly $ring = new TransferRing<E>();
  /** They wait only while the ring is empty. */
  private readonly $consumers = new Consumers<E>(true);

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

  /** Always `2 ** 31 - 1`, because the queue has no bound. */
  remainingCapacity(): number {
    return MAX_INT;
  }

  hasWaitingConsumer(): boolean {
    return this.$consumers.size > 0;
  }

  getWaitingConsumerCount(): number {
    return this.$consumers.size;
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
    this.$insert(element);
    return isTimed(timeout, unit) ? resolved(true) : true;
  }

  /** Inserts the element. The queue has no bound, so this never waits, and ignores an interrupt and a signal. */
  put(element: E, _options?: WaitOptions): Promise<void> {
    this.$insert(element);
    return resolved(undefined);
  }

  /**
   * Inserts the element.
   * @returns always true, because the queue has no bound
   */
  override add(element: E): boolean {
    this.$insert(element);
    return true;
  }

  transfer(element: E, options?: WaitOptions): Promise<void> {
    requireNonNull(element, "an element");
    return this.$consumers.giveOrWait(element, options, (signal) =>
      new Transfer(this.$ring, element, undefined, undefined).wait(null, Infinity, signal),
    );
  }

  tryTransfer(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  tryTransfer(element: E): boolean;
  tryTransfer(element: E, timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): boolean | Promise<boolean> {
    requireNonNull(element, "an element");
    if (!isTimed(timeout, unit)) return this.$consumers.give(element);
    const millis = millisOf(timeout, unit);
    return this.$consumers.giveOrWaitTimed(element, options, (signal) =>
      new Transfer(this.$ring, element, true, false).wait(null, millis, signal),
    );
  }

  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  poll(): E | null;
  poll(timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): E | null | Promise<E | null> {
    if (!isTimed(timeout, unit)) return this.$ring.pollFirst();
    return this.$consumers.pollWithin(() => this.$ring.pollFirst(), millisOf(timeout, unit), options);
  }

  take(options?: WaitOptions): Promise<E> {
    return this.$consumers.take(() => this.$ring.pollFirst(), options);
  }

  peek(): E | null {
    return this.$ring.peekFirst();
  }

  override remove(): E;
  override remove(o: unknown): boolean;
  override remove(o?: unknown): E | boolean {
    return arguments.length === 0 ? super.remove() : this.$ring.removeEqual(o);
  }

  /**
   * Moves the elements that `poll()` can get now into `target`. It never waits. If `target` refuses an element by
   * throwing, that element is lost, as on the JVM.
   */
  drainTo(target: { add(element: E): unknown } | E[], maxElements?: number): number {
    return drainByPolling(this, target, maxElements);
  }

  override clear(): void {
    this.$ring.clear();
  }

  override contains(o: unknown): boolean {
    return this.$ring.contains(o);
  }

  iterator(): Iterator<E> {
    return new TransferIterator(this.$ring);
  }

  override [Symbol.iterator](): IterableIterator<E> {
    if (this.iterator !== LinkedTransferQueue.prototype.iterator) return super[Symbol.iterator]();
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
    return linearMembership(this, LinkedTransferQueue.prototype);
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return removeEachRanked(this.$ring, test);
  }

  private $insert(element: E): void {
    if (!this.$consumers.give(requireNonNull(element, "an element"))) this.$ring.addLast(element);
  }
}
