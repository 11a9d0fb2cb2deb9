import { checkIndex, checkPosition, failEmpty } from "../../core/checks.js";
import { borrowMethods, declareClass } from "../../core/classes.js";
import { Kind } from "../../core/kinds.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import { Chain } from "../../storage/linked/Chain.js";
import { AbstractSequentialList } from "./AbstractSequentialList.js";
import type { Deque } from "./Deque.js";
import { elementsOf } from "./impl/collection/inputs.js";
import type { Membership } from "./impl/collection/membership.js";
import { remainingOf, removeFirstMatch } from "./impl/collection/traversal.js";
import { ChainForOf, ChainListIterator, ChainSpliterator } from "./impl/list/chainTraversals.js";
import { listMembership, removeObject, searchBackwards, searchForwards } from "./impl/list/listAlgorithms.js";
import { ListDefaults } from "./impl/list/ListDefaults.js";
import { ReversedLinkedListMethods } from "./impl/list/ReversedLinkedListMethods.js";
import { ReversedList } from "./impl/list/ReversedList.js";
import { ReversedListIterator } from "./impl/list/ReversedListIterator.js";
import type { Iterator } from "./Iterator.js";
import type { List } from "./List.js";
import type { ListIterator } from "./ListIterator.js";
import type { Spliterator } from "./Spliterator.js";

/**
 * A list that is also a deque, and that an iterator edits in O(1) anywhere.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** allowed.
 * - **Costs:** O(1) at both ends and at an iterator; reaching an index, and searching, are O(n).
 *
 * @throws IndexOutOfBoundsException if `index` is negative, or is the size or more [in get, set, remove(index),
 *   removeAt]
 * @throws IllegalArgumentException if `fromIndex` is greater than `toIndex` [in subList]
 * @throws ConcurrentModificationException if `action`, `predicate` or `operator` adds or removes an element
 * @throws ConcurrentModificationException if `comparator` adds or removes an element
 * @example
 * ```ts
 * const route = new LinkedList(["a", "c"]);
 * route.listIterator(1).add("b");
 * route.poll(); // "a"
 * route.toString(); // "[b, c]"
 * ```
 * @group java.util
 */
export class LinkedList<E> extends AbstractSequentialList<E> implements List<E>, Deque<E> {
  static {
    declareClass(this, "LinkedList", Kind.Deque);
  }

  /** @internal */
  $chain = new Chain<E>();

  /**
   * A list of the given elements, or an empty one.
   * @throws NullPointerException if `c` is null
   */
  constructor(c?: Iterable<E>) {
    super();
    if (c !== undefined) this.$insert(0, elementsOf(c));
  }

  size(): number {
    return this.$chain.size;
  }

  /** @internal The inherited method again, with a call of `size` that the engine can inline. */
  override isEmpty(): boolean {
    return this.size() === 0;
  }

  override get(index: number): E {
    return this.$chain.items[this.$slotOf(index)] as E;
  }

  override set(index: number, element: E): E {
    const slot = this.$slotOf(index);
    const old = this.$chain.items[slot] as E;
    this.$chain.items[slot] = element ?? (null as E);
    return old;
  }

  override contains(o: unknown): boolean {
    return this.indexOf(o) >= 0;
  }

  override indexOf(o: unknown): number {
    return searchForwards(new ChainListIterator(this, 0), o);
  }

  override lastIndexOf(o: unknown): number {
    return searchBackwards(new ChainListIterator(this, this.$chain.size), o);
  }

  peekFirst(): E | null {
    return this.$chain.peek(true);
  }

  peekLast(): E | null {
    return this.$chain.peek(false);
  }

  peek(): E | null {
    return this.$chain.peek(true);
  }

  override getFirst(): E {
    return this.$chain.size > 0 ? (this.$chain.peek(true) as E) : failEmpty(this);
  }

  override getLast(): E {
    return this.$chain.size > 0 ? (this.$chain.peek(false) as E) : failEmpty(this);
  }

  element(): E {
    return this.getFirst();
  }

  override add(index: number, element: E): void;
  override add(element: E): boolean;
  override add(first: E | number, element?: E): boolean | void {
    if (arguments.length > 1) return this.$insert(first as number, [element ?? (null as E)]);
    this.modCount++;
    this.$chain.addLast((first ?? null) as E);
    return true;
  }

  override addAll(index: number, c: Iterable<E>): boolean;
  override addAll(c: Iterable<E>): boolean;
  override addAll(...args: [number, Iterable<E>] | [Iterable<E>]): boolean {
    if (args.length !== 2) return this.addAll(this.$chain.size, args[0]);
    checkPosition(args[0], this.$chain.size);
    const items = elementsOf(args[1]);
    this.$insert(args[0], items);
    return items.length > 0;
  }

  override addFirst(element: E): void {
    this.modCount++;
    this.$chain.addFirst(element ?? (null as E));
  }

  override addLast(element: E): void {
    this.modCount++;
    this.$chain.addLast(element ?? (null as E));
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  offer(element: E): boolean {
    return this.add(element);
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pollFirst(): E | null {
    return this.$chain.size > 0 ? this.$takeFirst() : null;
  }

  pollLast(): E | null {
    return this.$chain.size > 0 ? this.$takeLast() : null;
  }

  poll(): E | null {
    return this.$chain.size > 0 ? this.$takeFirst() : null;
  }

  override removeFirst(): E {
    return this.$chain.size > 0 ? this.$takeFirst() : failEmpty(this);
  }

  override removeLast(): E {
    return this.$chain.size > 0 ? this.$takeLast() : failEmpty(this);
  }

  pop(): E {
    return this.removeFirst();
  }

  override remove(): E;
  /** @deprecated On a list of numbers this is easily misread. Say `removeAt(index)` or `removeElement(value)`. */
  override remove(this: Iterable<number | null>, index: number): E;
  override remove(index: number): E;
  override remove(o: unknown): boolean;
  override remove(o?: unknown): E | boolean {
    return arguments.length === 0 ? this.removeFirst() : super.remove(o);
  }

  override removeAt(index: number): E {
    const element = this.$chain.remove(this.$slotOf(index));
    this.modCount++;
    this.$chain.trim();
    return element;
  }

  override removeElement(o: unknown): boolean {
    return removeFirstMatch(new ChainListIterator(this, 0), o);
  }

  removeFirstOccurrence(o: unknown): boolean {
    return removeObject(this, o);
  }

  removeLastOccurrence(o: unknown): boolean {
    return removeFirstMatch(backwardsFrom(this, this.$chain.size), o);
  }

  override clear(): void {
    this.modCount++;
    this.$chain.clear();
  }

  listIterator(index = 0): ListIterator<E> {
    checkPosition(index, this.$chain.size);
    return new ChainListIterator(this, index);
  }

  descendingIterator(): Iterator<E> {
    // As on the JVM, it starts where `size()` says, which a subclass may have overridden.
    const size = this.size();
    checkPosition(size, this.$chain.size);
    return backwardsFrom(this, size);
  }

  override [Symbol.iterator](): IterableIterator<E> {
    const plain = LinkedList.prototype;
    const overridden = this.iterator !== plain.iterator || this.listIterator !== plain.listIterator;
    return overridden ? super[Symbol.iterator]() : new ChainForOf(new ChainListIterator(this, 0));
  }

  override spliterator(): Spliterator<E> {
    return new ChainSpliterator(this);
  }

  override reversed(): LinkedList<E> {
    return new ReversedLinkedList(this);
  }

  /** A shallow copy, of the same class. As in Java, it is filled by its own `add`. */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$chain = new Chain();
    copy.modCount = 0;
    for (const element of this.$toArray()) copy.add(element);
    return copy;
  }

  /** @internal */
  override $membership(): Membership {
    return listMembership(this, LinkedList.prototype);
  }

  /** @internal */
  override $toArray(): E[] {
    return remainingOf(new ChainListIterator(this, 0));
  }

  /** @internal */
  private $slotOf(index: number): number {
    checkIndex(index, this.$chain.size);
    return this.$chain.slotAt(index);
  }

  /** @internal */
  private $insert(index: number, items: readonly E[]): void {
    checkPosition(index, this.$chain.size);
    const successor = this.$chain.slotAt(index);
    for (const item of items) this.$chain.insert(item, successor);
    if (items.length > 0) this.modCount++;
  }

  /** @internal */
  private $takeFirst(): E {
    this.modCount++;
    return this.$chain.pollFirst() as E;
  }

  /** @internal */
  private $takeLast(): E {
    this.modCount++;
    return this.$chain.pollLast() as E;
  }
}

function backwardsFrom<E>(list: LinkedList<E>, index: number): Iterator<E> {
  return new ReversedListIterator(new ChainListIterator(list, index), index);
}

/**
 * The view that `reversed()` gives. It stands here because it extends the class that creates it. Its own chain stays
 * empty: every method that would touch it is replaced by one that turns to `$base`.
 */
class ReversedLinkedList<E> extends LinkedList<E> {
  static {
    declareClass(this, "LinkedList");
    borrowMethods(this, ReversedLinkedListMethods);
    borrowMethods(this, ReversedList);
    borrowMethods(this, ListDefaults, ["remove"]);
  }

  constructor(readonly $base: LinkedList<E>) {
    super();
  }

  override clone(): this {
    return new LinkedList(this) as this;
  }
}
