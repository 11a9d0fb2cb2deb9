import { failEmpty, requireFunction, requireInteger, requireNonNull } from "../../core/checks.js";
import { borrowMethods, declareClass } from "../../core/classes.js";
import { Kind } from "../../core/kinds.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import { Ring } from "../../storage/Ring.js";
import { AbstractQueue } from "./AbstractQueue.js";
import type { Deque } from "./Deque.js";
import { elementsOf, isCollection, requireNoNulls } from "./impl/collection/inputs.js";
import { linearMembership, type Membership } from "./impl/collection/membership.js";
import { DequeDefaults } from "./impl/queue/DequeDefaults.js";
import { ReversedDeque } from "./impl/queue/ReversedDeque.js";
import { ReversedRing } from "./impl/queue/ReversedRing.js";
import { RingIterator } from "./impl/queue/RingIterator.js";
import { removeEqual, removeWhere } from "./impl/queue/ringRemovals.js";
import { failRingChanged, findCell, forEachCell, RingForOf, RingSpliterator } from "./impl/queue/ringTraversals.js";
import type { Iterator } from "./Iterator.js";
import type { Spliterator } from "./Spliterator.js";

/** The room that a deque starts with, as on the JVM. */
const DEFAULT_ROOM = 16;

export interface ArrayDeque<E> extends Deque<E> {}

/**
 * A deque on a circular array: the quickest queue or stack.
 *
 * - **Consistency:** fail-fast, but as on the JVM not every change is noticed. An iterator throws when the element that
 *   it expects is gone.
 * - **Nulls:** refused.
 * - **Costs:** O(1) at both ends; searching, and removing from the middle, are O(n).
 *
 * @throws ConcurrentModificationException if `action` or `predicate` adds or removes an element
 * @throws NullPointerException if `element` is null
 * @example
 * ```ts
 * const work = new ArrayDeque([1, 2]);
 * work.push(0);
 * work.pollLast(); // 2
 * work.toString(); // "[0, 1]"
 * ```
 * @group java.util
 */
export class ArrayDeque<E> extends AbstractQueue<E> implements Deque<E> {
  static {
    declareClass(this, "ArrayDeque", Kind.Deque);
    borrowMethods(this, DequeDefaults);
  }

  private $ring: Ring<E>;

  /** An empty deque with room for about `numElements`. */
  constructor(numElements?: number);
  /**
   * A deque of the given elements.
   * @throws NullPointerException if `c` or one of its elements is null
   */
  constructor(c: Iterable<E> | undefined);
  constructor(source: number | Iterable<E> = DEFAULT_ROOM) {
    super();
    if (typeof source === "number") {
      this.$ring = new Ring(Math.max(0, requireInteger(source, "numElements")));
      return;
    }
    const items = elementsToAdd(source);
    this.$ring = new Ring(items.length);
    this.$ring.reserve(items.length);
    for (const item of items) this.$ring.addLast(item);
  }

  size(): number {
    return this.$ring.size;
  }

  override isEmpty(): boolean {
    return this.$ring.head === this.$ring.tail;
  }

  addFirst(element: E): void {
    this.$ring.addFirst(requireNonNull(element, "an element"));
  }

  addLast(element: E): void {
    this.$ring.addLast(requireNonNull(element, "an element"));
  }

  override add(element: E): boolean {
    this.addLast(element);
    return true;
  }

  offer(element: E): boolean {
    return this.offerLast(element);
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  /**
   * Adds the elements of `c` at the back, in their order. If one of them is null, none is added.
   * @throws ConcurrentModificationException if `c` is this deque, and is not empty
   */
  override addAll(c: Iterable<E>): boolean {
    if (c === this && this.$ring.size > 0) failRingChanged();
    const size = this.size();
    const items = elementsToAdd(c);
    this.$ring.reserve(items.length);
    for (const item of items) this.addLast(item);
    return this.size() > size;
  }

  poll(): E | null {
    return this.pollFirst();
  }

  pollFirst(): E | null {
    return this.$ring.pollFirst();
  }

  pollLast(): E | null {
    return this.$ring.pollLast();
  }

  peek(): E | null {
    return this.peekFirst();
  }

  peekFirst(): E | null {
    return this.$ring.peekFirst();
  }

  peekLast(): E | null {
    return this.$ring.peekLast();
  }

  getFirst(): E {
    return this.$ring.peekFirst() ?? failEmpty(this);
  }

  getLast(): E {
    return this.$ring.peekLast() ?? failEmpty(this);
  }

  override contains(o: unknown): boolean {
    return findCell(this.$ring, o, 1) >= 0;
  }

  removeFirstOccurrence(o: unknown): boolean {
    return removeEqual(this.$ring, o, 1);
  }

  removeLastOccurrence(o: unknown): boolean {
    return removeEqual(this.$ring, o, -1);
  }

  override clear(): void {
    this.$ring.clear();
  }

  iterator(): Iterator<E> {
    return new RingIterator(this.$ring, 1, this.size());
  }

  descendingIterator(): Iterator<E> {
    return new RingIterator(this.$ring, -1, this.size());
  }

  override [Symbol.iterator](): IterableIterator<E> {
    if (this.iterator !== ArrayDeque.prototype.iterator) return super[Symbol.iterator]();
    return new RingForOf(this.$ring, this.size());
  }

  override forEach(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const { head, tail, size } = this.$ring;
    forEachCell(this.$ring, head, size, 1, action);
    if (this.$ring.tail !== tail) failRingChanged();
  }

  override spliterator(): Spliterator<E> {
    return new RingSpliterator(this.$ring);
  }

  reversed(): Deque<E> {
    const own = ArrayDeque.prototype;
    const iteratesItself = this.descendingIterator === own.descendingIterator && this.size === own.size;
    return iteratesItself ? new ReversedRing(this, this.$ring) : new ReversedDeque(this);
  }

  /** A shallow copy, of the same class. */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$ring = this.$ring.clone();
    return copy;
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$ring.toArray();
  }

  /** @internal */
  override $membership(): Membership {
    return linearMembership(this, ArrayDeque.prototype);
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return removeWhere(this.$ring, test, 1);
  }
}

/** A checked copy of `c`. A Java collection is read through its `forEach`, as on the JVM. */
function elementsToAdd<E>(c: Iterable<E>): E[] {
  if (!isCollection<E>(c)) return requireNoNulls(elementsOf(c), "an element");
  const items: E[] = [];
  c.forEach((item) => items.push(requireNonNull(item, "an element")));
  return items;
}
