import { requireFunction, requireNonNull } from "../../../core/checks.js";
import { borrowMethods, declareClass } from "../../../core/classes.js";
import { Kind } from "../../../core/kinds.js";
import { ConcurrentDequeChain } from "../../../storage/linked/removalRules.js";
import { AbstractQueue } from "../AbstractQueue.js";
import type { Deque } from "../Deque.js";
import { admitAll } from "../impl/collection/inputs.js";
import { linearMembership, type Membership } from "../impl/collection/membership.js";
import { textOfElements } from "../impl/collection/textOfElements.js";
import { DequeDefaults } from "../impl/queue/DequeDefaults.js";
import { refuseItself } from "../impl/queue/queueChecks.js";
import type { Iterator } from "../Iterator.js";
import type { Spliterator } from "../Spliterator.js";
import { NodeForOf, NodeIterator } from "./impl/queue/nodeIterators.js";
import { NodeSpliterator } from "./impl/queue/NodeSpliterator.js";
import { forEachLinkingAfter, removeEachPassing } from "./impl/queue/nodeTraversals.js";

export interface ConcurrentLinkedDeque<E> extends Deque<E> {}

/**
 * A deque that may be changed freely while it is being iterated.
 *
 * - **Consistency:** weakly consistent.
 * - **Nulls:** refused, also by `remove`.
 * - **Costs:** both ends, `size()` and removal through an iterator are O(1); searching is O(n).
 *
 * @throws NullPointerException if `element` is null
 * @throws NullPointerException if `o` is null [in remove*(o)]
 * @example
 * ```ts
 * const history = new ConcurrentLinkedDeque(["b", "c"]);
 * history.addFirst("a");
 * history.reversed().toString(); // "[c, b, a]"
 * ```
 * @group java.util.concurrent
 */
export class ConcurrentLinkedDeque<E> extends AbstractQueue<E> implements Deque<E> {
  static {
    declareClass(this, "ConcurrentLinkedDeque", Kind.Deque);
    borrowMethods(this, DequeDefaults);
  }

  private readonly $chain: ConcurrentDequeChain<E>;

  /** An empty deque. */
  constructor();
  /**
   * A deque of the given elements.
   * @throws NullPointerException if `c` or one of its elements is null
   */
  constructor(c: Iterable<E> | undefined);
  constructor(c?: Iterable<E>) {
    super();
    this.$chain = new ConcurrentDequeChain(c === undefined ? [] : admitAll(this, c));
  }

  size(): number {
    return this.$chain.size;
  }

  override isEmpty(): boolean {
    return this.peekFirst() == null;
  }

  addFirst(element: E): void {
    this.$chain.addFirst(requireNonNull(element, "an element"));
  }

  addLast(element: E): void {
    this.$chain.addLast(requireNonNull(element, "an element"));
  }

  offerFirst(element: E): boolean {
    this.$chain.addFirst(requireNonNull(element, "an element"));
    return true;
  }

  offerLast(element: E): boolean {
    this.$chain.addLast(requireNonNull(element, "an element"));
    return true;
  }

  offer(element: E): boolean {
    return this.offerLast(element);
  }

  override add(element: E): boolean {
    return this.offerLast(element);
  }

  /**
   * Adds the elements of `c` at the back, in their order. If one of them is null, none is added.
   * @throws IllegalArgumentException if `c` is this deque
   */
  override addAll(c: Iterable<E>): boolean {
    refuseItself(this, c);
    const items = admitAll(this, c);
    for (const item of items) this.$chain.addLast(item);
    return items.length > 0;
  }

  poll(): E | null {
    return this.pollFirst();
  }

  pollFirst(): E | null {
    return this.$chain.pollFirst();
  }

  pollLast(): E | null {
    return this.$chain.pollLast();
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
    return this.$chain.removeEqual(requireNonNull(o, "the element to remove"));
  }

  removeLastOccurrence(o: unknown): boolean {
    return this.$chain.removeEqual(requireNonNull(o, "the element to remove"), true);
  }

  override clear(): void {
    while (this.pollFirst() != null);
  }

  override contains(o: unknown): boolean {
    return this.$chain.contains(o);
  }

  iterator(): Iterator<E> {
    return new NodeIterator(this.$chain);
  }

  descendingIterator(): Iterator<E> {
    return new NodeIterator(this.$chain, true);
  }

  override [Symbol.iterator](): IterableIterator<E> {
    if (this.iterator !== ConcurrentLinkedDeque.prototype.iterator) return super[Symbol.iterator]();
    return new NodeForOf(this.$chain);
  }

  override forEach(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    forEachLinkingAfter(this.$chain.front, action);
  }

  override spliterator(): Spliterator<E> {
    return new NodeSpliterator(this.$chain, forEachLinkingAfter, this.$chain.size);
  }

  override toString(): string {
    return textOfElements(this.$chain.toArray(), this);
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$chain.toArray();
  }

  /** @internal */
  override $membership(): Membership {
    return linearMembership(this, ConcurrentLinkedDeque.prototype);
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return removeEachPassing(this.$chain, test);
  }
}
