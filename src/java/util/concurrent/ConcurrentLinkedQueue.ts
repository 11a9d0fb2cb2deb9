import { requireFunction, requireNonNull } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { ConcurrentQueueChain } from "../../../storage/linked/removalRules.js";
import { AbstractQueue } from "../AbstractQueue.js";
import { admitAll } from "../impl/collection/inputs.js";
import type { Membership } from "../impl/collection/membership.js";
import { linearMembership } from "../impl/queue/linearMembership.js";
import { refuseItself } from "../impl/queue/queueChecks.js";
import { textOfQueue } from "../impl/queue/textOfQueue.js";
import type { Iterator } from "../Iterator.js";
import type { Queue } from "../Queue.js";
import type { Spliterator } from "../Spliterator.js";
import { NodeForOf, NodeIterator } from "./impl/queue/nodeIterators.js";
import { NodeSpliterator } from "./impl/queue/NodeSpliterator.js";
import { elementsOfChain, forEachLinkingBefore, removeEachPassing } from "./impl/queue/nodeTraversals.js";

/**
 * A first-in, first-out queue that may be changed freely while it is being iterated.
 *
 * - **Consistency:** weakly consistent.
 * - **Nulls:** refused.
 * - **Costs:** `offer`, `poll`, `size()` and removal through an iterator are O(1); searching is O(n).
 *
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

  private readonly $chain = new ConcurrentQueueChain<E>();

  /** An empty queue. */
  constructor();
  /**
   * A queue of the given elements.
   * @throws NullPointerException if an element is null
   */
  constructor(c: Iterable<E> | undefined);
  constructor(c?: Iterable<E>) {
    super();
    if (c === undefined) return;
    for (const item of admitAll(this, c)) this.$chain.addLast(item);
  }

  size(): number {
    return this.$chain.size;
  }

  override isEmpty(): boolean {
    return this.$chain.size === 0;
  }

  /**
   * Inserts at the back, and returns true.
   * @throws NullPointerException if the element is null
   */
  offer(element: E): boolean {
    this.$chain.addLast(requireNonNull(element, "an element"));
    return true;
  }

  /**
   * The same as `offer`.
   * @throws NullPointerException if the element is null
   */
  override add(element: E): boolean {
    return this.offer(element);
  }

  /**
   * Adds the elements at the back in their order, and says whether there were any.
   * @throws IllegalArgumentException if `c` is this queue
   * @throws NullPointerException if an element is null; none is added then
   */
  override addAll(c: Iterable<E>): boolean {
    refuseItself(this, c);
    const items = admitAll(this, c);
    for (const item of items) this.$chain.addLast(item);
    return items.length > 0;
  }

  poll(): E | null {
    return this.$chain.pollFirst();
  }

  peek(): E | null {
    return this.$chain.peekFirst();
  }

  override remove(): E;
  override remove(o: unknown): boolean;
  override remove(o?: unknown): E | boolean {
    return arguments.length === 0 ? super.remove() : this.$chain.removeEqual(o);
  }

  override clear(): void {
    this.$chain.clear();
  }

  override contains(o: unknown): boolean {
    return this.$chain.contains(o);
  }

  iterator(): Iterator<E> {
    return new NodeIterator(this.$chain);
  }

  override [Symbol.iterator](): IterableIterator<E> {
    if (this.iterator !== ConcurrentLinkedQueue.prototype.iterator) return super[Symbol.iterator]();
    return new NodeForOf(this.$chain);
  }

  override forEach(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    forEachLinkingBefore(this.$chain.front, action);
  }

  override spliterator(): Spliterator<E> {
    return new NodeSpliterator(this.$chain, forEachLinkingBefore, this.$chain.size);
  }

  override toString(): string {
    return textOfQueue(this, elementsOfChain(this.$chain));
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$chain.toArray();
  }

  /** @internal */
  override $membership(): Membership {
    return linearMembership(this, ConcurrentLinkedQueue.prototype);
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return removeEachPassing(this.$chain, test);
  }
}
