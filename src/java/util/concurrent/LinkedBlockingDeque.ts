import { MAX_INT, requireAtLeast, requireFunction, requireNonNull } from "../../../core/checks.js";
import { borrowMethods, declareClass } from "../../../core/classes.js";
import { Kind } from "../../../core/kinds.js";
import type { LongLike } from "../../../core/long.js";
import { BlockingDequeChain } from "../../../storage/linked/removalRules.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { AbstractQueue } from "../AbstractQueue.js";
import { admitAll } from "../impl/collection/inputs.js";
import { linearMembership, type Membership } from "../impl/collection/membership.js";
import { textOfElements } from "../impl/collection/textOfElements.js";
import { DequeDefaults } from "../impl/queue/DequeDefaults.js";
import { failFull, refuseItself } from "../impl/queue/queueChecks.js";
import type { Iterator } from "../Iterator.js";
import type { Spliterator } from "../Spliterator.js";
import type { BlockingDeque } from "./BlockingDeque.js";
import { drainStorage, isTimed } from "./impl/queue/blockingCalls.js";
import { Gate, InterruptCheck } from "./impl/queue/Gate.js";
import { BlockingNodeIterator, NodeForOf } from "./impl/queue/nodeIterators.js";
import { NodeSpliterator } from "./impl/queue/NodeSpliterator.js";
import { forEachInBatches, removePassingInBatches } from "./impl/queue/nodeTraversals.js";
import { millisOf, type TimeUnit } from "./TimeUnit.js";

export interface LinkedBlockingDeque<E> extends BlockingDeque<E> {}

/**
 * A deque between producers and consumers, with an optional capacity.
 *
 * - **Consistency:** weakly consistent. `forEach`, `removeIf` and streams read 64 elements ahead, as on the JVM.
 * - **Nulls:** refused.
 * - **Costs:** both ends, `size()` and removal through an iterator are O(1); searching is O(n).
 *
 * @throws IllegalStateException if the deque is full [in add, addFirst, addLast, push]
 * @example
 * ```ts
 * const jobs = new LinkedBlockingDeque(["routine"]);
 * await jobs.putFirst("urgent");
 * await jobs.take(); // "urgent"
 * ```
 * @group java.util.concurrent
 */
export class LinkedBlockingDeque<E> extends AbstractQueue<E> implements BlockingDeque<E> {
  static {
    declareClass(this, "LinkedBlockingDeque", Kind.BlockingDeque);
    borrowMethods(this, DequeDefaults);
  }

  private readonly $chain = new BlockingDequeChain<E>();
  private readonly $gate: Gate;

  /**
   * An empty deque. By default there is no bound.
   * @throws IllegalArgumentException if the capacity is less than 1
   */
  constructor(capacity?: number);
  /**
   * A deque of the given elements, with no bound.
   * @throws NullPointerException if `c` or one of its elements is null
   */
  constructor(c: Iterable<E> | undefined);
  constructor(source: number | Iterable<E> = MAX_INT) {
    super();
    const capacity = typeof source === "number" ? requireAtLeast(source, 1, "capacity") : MAX_INT;
    this.$gate = new Gate(this.$chain, capacity, InterruptCheck.OnlyBeforeWaiting);
    if (typeof source === "number") return;
    for (const item of admitAll(this, source)) this.$chain.addLast(item);
  }

  size(): number {
    return this.$chain.size;
  }

  remainingCapacity(): number {
    return this.$gate.remainingCapacity;
  }

  offerFirst(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  offerFirst(element: E): boolean;
  offerFirst(element: E, timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): boolean | Promise<boolean> {
    requireNonNull(element, "an element");
    if (isTimed(timeout, unit))
      return this.$gate.offerWithin(() => this.$chain.addFirst(element), millisOf(timeout, unit), options);
    if (this.$gate.remainingCapacity === 0) return false;
    this.$chain.addFirst(element);
    this.$gate.wake();
    return true;
  }

  putFirst(element: E, options?: WaitOptions): Promise<void> {
    requireNonNull(element, "an element");
    return this.$gate.put(() => this.$chain.addFirst(element), options);
  }

  offerLast(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  offerLast(element: E): boolean;
  offerLast(element: E, timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): boolean | Promise<boolean> {
    requireNonNull(element, "an element");
    if (isTimed(timeout, unit))
      return this.$gate.offerWithin(() => this.$chain.addLast(element), millisOf(timeout, unit), options);
    if (this.$gate.remainingCapacity === 0) return false;
    this.$chain.addLast(element);
    this.$gate.wake();
    return true;
  }

  putLast(element: E, options?: WaitOptions): Promise<void> {
    requireNonNull(element, "an element");
    return this.$gate.put(() => this.$chain.addLast(element), options);
  }

  offer(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  offer(element: E): boolean;
  offer(element: E, timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): boolean | Promise<boolean> {
    return isTimed(timeout, unit) ? this.offerLast(element, timeout!, unit!, options) : this.offerLast(element);
  }

  put(element: E, options?: WaitOptions): Promise<void> {
    return this.putLast(element, options);
  }

  addFirst(element: E): void {
    if (!this.offerFirst(element)) failFull(element);
  }

  addLast(element: E): void {
    if (!this.offerLast(element)) failFull(element);
  }

  override add(element: E): boolean {
    this.addLast(element);
    return true;
  }

  /**
   * Adds the elements of `c` at the back, in their order. If one of them is null, none is added. If they all fit, they
   * are added in one step, and otherwise one by one through `add`.
   * @throws IllegalArgumentException if `c` is this deque
   * @throws IllegalStateException if the deque fills up, in which case the elements added so far stay
   */
  override addAll(c: Iterable<E>): boolean {
    refuseItself(this, c);
    const items = admitAll(this, c);
    if (items.length > this.$gate.remainingCapacity) return super.addAll(items);
    for (const item of items) this.$chain.addLast(item);
    this.$gate.wake();
    return items.length > 0;
  }

  pollFirst(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  pollFirst(): E | null;
  pollFirst(timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): E | null | Promise<E | null> {
    if (!isTimed(timeout, unit)) return this.$gate.waking(this.$chain.pollFirst());
    return this.$gate.pollWithin(() => this.$chain.pollFirst(), millisOf(timeout, unit), options);
  }

  takeFirst(options?: WaitOptions): Promise<E> {
    return this.$gate.take(() => this.$chain.pollFirst()!, options);
  }

  pollLast(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  pollLast(): E | null;
  pollLast(timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): E | null | Promise<E | null> {
    if (!isTimed(timeout, unit)) return this.$gate.waking(this.$chain.pollLast());
    return this.$gate.pollWithin(() => this.$chain.pollLast(), millisOf(timeout, unit), options);
  }

  takeLast(options?: WaitOptions): Promise<E> {
    return this.$gate.take(() => this.$chain.pollLast()!, options);
  }

  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  poll(): E | null;
  poll(timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): E | null | Promise<E | null> {
    return isTimed(timeout, unit) ? this.pollFirst(timeout!, unit!, options) : this.pollFirst();
  }

  take(options?: WaitOptions): Promise<E> {
    return this.takeFirst(options);
  }

  peek(): E | null {
    return this.peekFirst();
  }

  peekFirst(): E | null {
    return this.$chain.peekFirst();
  }

  peekLast(): E | null {
    return this.$chain.peekLast();
  }

  removeFirstOccurrence(o: unknown): boolean {
    return this.$gate.waking(this.$chain.removeEqual(o));
  }

  removeLastOccurrence(o: unknown): boolean {
    return this.$gate.waking(this.$chain.removeEqual(o, true));
  }

  drainTo(target: { add(element: E): unknown } | E[], maxElements?: number): number {
    return drainStorage(this, this.$chain, this.$gate, target, maxElements);
  }

  override clear(): void {
    this.$chain.clear();
    this.$gate.wake();
  }

  override contains(o: unknown): boolean {
    return this.$chain.contains(o);
  }

  iterator(): Iterator<E> {
    return new BlockingNodeIterator(this.$chain, this.$gate);
  }

  descendingIterator(): Iterator<E> {
    return new BlockingNodeIterator(this.$chain, this.$gate, true);
  }

  override [Symbol.iterator](): IterableIterator<E> {
    if (this.iterator !== LinkedBlockingDeque.prototype.iterator) return super[Symbol.iterator]();
    return new NodeForOf(this.$chain);
  }

  override forEach(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    forEachInBatches(this.$chain.front, action);
  }

  override spliterator(): Spliterator<E> {
    return new NodeSpliterator(this.$chain, forEachInBatches, this.size());
  }

  override toString(): string {
    return textOfElements(this.toArray(), this);
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$chain.toArray();
  }

  /** @internal */
  override $membership(): Membership {
    return linearMembership(this, LinkedBlockingDeque.prototype);
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$gate.holdingWaiters(() => removePassingInBatches(this.$chain, test));
  }
}
