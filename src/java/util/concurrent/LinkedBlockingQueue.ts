import { MAX_INT, requireAtLeast, requireFunction, requireNonNull } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { Kind } from "../../../core/kinds.js";
import type { LongLike } from "../../../core/long.js";
import { NodeChain } from "../../../storage/linked/NodeChain.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { AbstractQueue } from "../AbstractQueue.js";
import { admitAll } from "../impl/collection/inputs.js";
import { linearMembership, type Membership } from "../impl/collection/membership.js";
import { textOfElements } from "../impl/collection/textOfElements.js";
import type { Iterator } from "../Iterator.js";
import type { Spliterator } from "../Spliterator.js";
import type { BlockingQueue } from "./BlockingQueue.js";
import { drainStorage, isTimed } from "./impl/queue/blockingCalls.js";
import { Gate } from "./impl/queue/Gate.js";
import { BlockingNodeIterator, NodeForOf } from "./impl/queue/nodeIterators.js";
import { NodeSpliterator } from "./impl/queue/NodeSpliterator.js";
import { forEachInBatches, removePassingInBatches } from "./impl/queue/nodeTraversals.js";
import { millisOf, type TimeUnit } from "./TimeUnit.js";

/**
 * A first-in, first-out queue between producers and consumers, with an optional capacity.
 *
 * - **Consistency:** weakly consistent. `forEach`, `removeIf` and streams read 64 elements ahead, as on the JVM.
 * - **Nulls:** refused.
 * - **Costs:** inserting, taking, `size()` and removal through an iterator are O(1); searching is O(n).
 *
 * @throws IllegalArgumentException if `c` is this queue [in addAll]
 * @throws NullPointerException if `unit` is null
 * @throws IllegalStateException if the queue is full [in add]
 * @throws IllegalStateException if the queue fills up, in which case the elements added so far stay [in addAll]
 * @example
 * ```ts
 * const jobs = new LinkedBlockingQueue<string>(10);
 * const next = jobs.take();
 * await jobs.put("print");
 * await next; // "print"
 * await jobs.poll(5, TimeUnit.MILLISECONDS); // null
 * ```
 * @group java.util.concurrent
 */
export class LinkedBlockingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {
  static {
    declareClass(this, "LinkedBlockingQueue", Kind.BlockingQueue);
  }

  private readonly $chain = new NodeChain<E>();
  private readonly $gate: Gate;

  /**
   * An empty queue. By default there is no bound.
   * @throws IllegalArgumentException if the capacity is less than 1
   */
  constructor(capacity?: number);
  /**
   * A queue of the given elements, with no bound.
   * @throws NullPointerException if `c` or one of its elements is null
   */
  constructor(c: Iterable<E> | undefined);
  constructor(source: number | Iterable<E> = MAX_INT) {
    super();
    const capacity = typeof source === "number" ? requireAtLeast(source, 1, "capacity") : MAX_INT;
    this.$gate = new Gate(this.$chain, capacity);
    if (typeof source === "number") return;
    for (const item of admitAll(this, source)) this.$chain.addLast(item);
  }

  size(): number {
    return this.$chain.size;
  }

  remainingCapacity(): number {
    return this.$gate.remainingCapacity;
  }

  offer(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  offer(element: E): boolean;
  offer(element: E, timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): boolean | Promise<boolean> {
    requireNonNull(element, "an element");
    if (isTimed(timeout, unit))
      return this.$gate.offerWithin(() => this.$chain.addLast(element), millisOf(timeout, unit), options);
    if (this.$gate.remainingCapacity === 0) return false;
    this.$chain.addLast(element);
    this.$gate.wake();
    return true;
  }

  put(element: E, options?: WaitOptions): Promise<void> {
    requireNonNull(element, "an element");
    return this.$gate.put(() => this.$chain.addLast(element), options);
  }

  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  poll(): E | null;
  poll(timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): E | null | Promise<E | null> {
    if (!isTimed(timeout, unit)) return this.$gate.waking(this.$chain.pollFirst());
    return this.$gate.pollWithin(() => this.$chain.pollFirst(), millisOf(timeout, unit), options);
  }

  take(options?: WaitOptions): Promise<E> {
    return this.$gate.take(() => this.$chain.pollFirst()!, options);
  }

  peek(): E | null {
    return this.$chain.peekFirst();
  }

  override remove(): E;
  override remove(o: unknown): boolean;
  override remove(o?: unknown): E | boolean {
    return arguments.length === 0 ? super.remove() : this.$gate.waking(this.$chain.removeEqual(o));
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

  override [Symbol.iterator](): IterableIterator<E> {
    if (this.iterator !== LinkedBlockingQueue.prototype.iterator) return super[Symbol.iterator]();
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
    return linearMembership(this, LinkedBlockingQueue.prototype);
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$gate.holdingWaiters(() => removePassingInBatches(this.$chain, test));
  }
}
