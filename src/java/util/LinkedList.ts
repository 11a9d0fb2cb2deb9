import { checkIndex, checkPosition, type ExceptionClass } from "../../core/checks.js";
import { borrowMethods, declareClass } from "../../core/classes.js";
import { IllegalArgumentException, IndexOutOfBoundsException } from "../../core/exceptions.js";
import { Kind } from "../../core/kinds.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import { Chain } from "../../storage/linked/Chain.js";
import { Links } from "../../storage/linked/Links.js";
import { AbstractList } from "./AbstractList.js";
import type { Deque, DequeMethods } from "./Deque.js";
import { elementsOf } from "./impl/collection/inputs.js";
import { ChainListIterator } from "./impl/list/ChainListIterator.js";
import { ReversedListIterator } from "./impl/list/viewIterators.js";
import { DequeBase } from "./impl/queue/DequeBase.js";
import type { Iterator } from "./Iterator.js";
import type { List } from "./List.js";
import type { ListIterator } from "./ListIterator.js";

export interface LinkedList<E> extends DequeMethods<E> {
  /** Appends the element, and returns true. */
  offer(element: E): boolean;
  /** The same as `pollFirst`. */
  poll(): E | null;
  /** The same as `peekFirst`. */
  peek(): E | null;
  /** The same as `getFirst`. */
  element(): E;
}

/**
 * A list that is also a deque, and that an iterator edits in O(1) anywhere.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** allowed.
 * - **Costs:** O(1) at both ends and at an iterator; reaching an index, and searching, are O(n).
 *
 * @example
 * ```ts
 * const route = new LinkedList(["a", "c"]);
 * route.listIterator(1).add("b");
 * route.poll(); // "a"
 * route.toString(); // "[b, c]"
 * ```
 * @group java.util
 */
export class LinkedList<E> extends AbstractList<E> implements List<E>, Deque<E> {
  static {
    declareClass(this, "LinkedList", Kind.Deque);
    borrowMethods(this, DequeBase);
  }

  private $chain = new Chain<E>(new Links());
  /** For a reversed view, the list that it shows. The two share the chain and the count of changes. */
  private $forward: LinkedList<E> | null = null;

  /** An empty list. */
  constructor();
  /** A list of the given elements. */
  constructor(c: Iterable<E>);
  constructor(...args: Iterable<E>[]) {
    super();
    if (args.length > 0) this.$insertAll(0, elementsOf(args[0]));
  }

  size(): number {
    return this.$chain.size;
  }

  get(index: number): E {
    return this.$chain.items[this.$slotOf(index)] as E;
  }

  override set(index: number, element: E): E {
    const slot = this.$slotOf(index);
    const old = this.$chain.items[slot] as E;
    this.$chain.items[slot] = element ?? (null as E);
    return old;
  }

  /**
   * Removes and returns the first element.
   * @throws {@link NoSuchElementException} if there is none
   */
  override remove(): E;
  /**
   * Removes and returns the element at `index`.
   * @deprecated On a list of numbers this is easily misread. Say `removeAt(index)` or `removeElement(value)`.
   */
  override remove(this: Iterable<number | null>, index: number): E;
  /** Removes and returns the element at `index`. */
  override remove(index: number): E;
  /** Removes the first element that equals `o`, and says whether there was one. A number is always an index. */
  override remove(o: unknown): boolean;
  override remove(...args: unknown[]): E | boolean {
    return args.length === 0 ? this.removeFirst() : super.remove(args[0]);
  }

  override removeAt(index: number): E {
    const slot = this.$slotOf(index);
    this.$changed();
    return this.$chain.remove(slot);
  }

  override removeElement(o: unknown): boolean {
    return this.removeFirstOccurrence(o);
  }

  override clear(): void {
    this.$changed();
    this.$chain.clear();
  }

  /** An iterator from the last element to the first. */
  descendingIterator(): Iterator<E> {
    return this.reversed().iterator();
  }

  /** A live view in the opposite order. */
  override reversed(): LinkedList<E> {
    return this.$forward ?? Object.assign(new LinkedList<E>(), { $chain: this.$chain, $forward: this });
  }

  /** A shallow copy, of the same class. */
  clone(): this {
    const copy = shallowCopy(this);
    Object.assign(copy, { $chain: new Chain(new Links()), $forward: null, modCount: 0 });
    copy.$insertAll(0, this.toArray());
    return copy;
  }

  private $slotOf(index: number): number {
    checkIndex(index, this.size());
    return this.$chain.slotAt(this.$forward === null ? index : this.size() - 1 - index);
  }

  /** Which end of the chain is this list's front or back. */
  private $atChainFront(atFront: boolean): boolean {
    return atFront === (this.$forward === null);
  }

  /** @internal */
  $changed(): void {
    (this.$forward ?? this).modCount++;
  }

  /** @internal */
  override $version(): number {
    return (this.$forward ?? this).modCount;
  }

  /** @internal */
  $offer(element: E, atFront: boolean): boolean {
    this.$changed();
    this.$chain.add(element ?? (null as E), this.$atChainFront(atFront));
    return true;
  }

  /** @internal */
  $poll(atFront: boolean): E | null {
    if (this.$chain.size > 0) this.$changed();
    return this.$chain.poll(this.$atChainFront(atFront));
  }

  /** @internal */
  $peek(atFront: boolean): E | null {
    return this.$chain.peek(this.$atChainFront(atFront));
  }

  /** @internal */
  override $append(element: E): void {
    this.$offer(element, false);
  }

  /** @internal */
  override $insert(index: number, element: E): void {
    checkPosition(index, this.size());
    this.$listIterator(index).add(element);
  }

  /** @internal */
  override $insertAll(index: number, items: E[]): void {
    const it = this.$listIterator(index);
    for (const item of items) it.add(item);
  }

  /** @internal */
  override $listIterator(index: number): ListIterator<E> {
    if (this.$forward === null) return new ChainListIterator(this, this.$chain, index);
    return new ReversedListIterator(this.$forward.$listIterator(this.size() - index), index);
  }

  /** @internal */
  override $backwardsRange(): ExceptionClass {
    return this.$forward === null ? IllegalArgumentException : IndexOutOfBoundsException;
  }
}
