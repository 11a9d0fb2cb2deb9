import {
  checkIndex,
  checkPosition,
  checkRange,
  checkUnchanged,
  failEmpty,
  requireAtLeast,
  requireInteger,
} from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { IllegalArgumentException } from "../../core/exceptions.js";
import { hashOfSequence } from "../../core/hashing.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import {
  asArrayOfAny,
  emptyArrayOfAny,
  insertIntoArray,
  removeFromArray,
  restoreBehindProxy,
  spliceArray,
} from "../../storage/arrays.js";
import { indexIn, lastIndexIn } from "../../storage/arraySearch.js";
import { AbstractList } from "./AbstractList.js";
import type { ComparatorLike } from "./Comparator.js";
import { elementsOf } from "./impl/collection/inputs.js";
import type { Membership } from "./impl/collection/membership.js";
import { forEachItem, removeItems, replaceItems, sortItems } from "./impl/list/arrayBacked.js";
import { ArraySubList } from "./impl/list/ArraySubList.js";
import { ArrayListForOf, ArrayListIterator, ArrayListSpliterator } from "./impl/list/arrayTraversals.js";
import { listEquals, listMembership, sameElements } from "./impl/list/listAlgorithms.js";
import type { Iterator } from "./Iterator.js";
import type { List } from "./List.js";
import type { ListIterator } from "./ListIterator.js";
import type { Spliterator } from "./Spliterator.js";

/**
 * A list on a growing array.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** allowed.
 * - **Costs:** `get`, `set` and appending are O(1); inserting, removing and searching are O(n).
 *
 * @throws IndexOutOfBoundsException if `index` is negative, or is the size or more [in get, set, remove(index),
 *   removeAt]
 * @throws IllegalArgumentException if `fromIndex` is greater than `toIndex` [in subList]
 * @throws ConcurrentModificationException if `action`, `predicate` or `operator` adds or removes an element
 * @throws ConcurrentModificationException if `comparator` adds or removes an element
 * @example
 * ```ts
 * const fruit = new ArrayList(["pear", "fig"]);
 * fruit.add(0, "kiwi");
 * fruit.sort(null);
 * fruit.toString(); // "[fig, kiwi, pear]"
 * ```
 * @group java.util
 */
export class ArrayList<E> extends AbstractList<E> implements List<E> {
  static {
    declareClass(this, "ArrayList");
  }

  /** @internal */
  $items: E[];

  /**
   * An empty list. The capacity is checked, but nothing is allocated for it.
   * @throws IllegalArgumentException if `initialCapacity` is negative
   */
  constructor(initialCapacity?: number);
  /**
   * A list of the given elements.
   * @throws NullPointerException if `c` is null
   */
  constructor(c: Iterable<E> | undefined);
  constructor(source?: number | Iterable<E>) {
    super();
    if (typeof source === "number") requireAtLeast(source, 0, "initialCapacity");
    this.$items =
      source === undefined || typeof source === "number" ? emptyArrayOfAny() : asArrayOfAny(elementsOf(source));
  }

  size(): number {
    return this.$items.length;
  }

  override isEmpty(): boolean {
    return this.$items.length === 0;
  }

  get(index: number): E {
    const items = this.$items;
    // The test is written out, because on this path even an inlined call costs as much as the read.
    if (!(typeof index === "number" && index >>> 0 === index && index < items.length)) checkIndex(index, items.length);
    return items[index];
  }

  override getFirst(): E {
    return this.$items.length > 0 ? this.$items[0] : failEmpty(this);
  }

  override getLast(): E {
    return this.$items.length > 0 ? this.$items[this.$items.length - 1] : failEmpty(this);
  }

  override contains(o: unknown): boolean {
    return this.indexOf(o) >= 0;
  }

  override indexOf(o: unknown): number {
    return indexIn(this.$items, o);
  }

  override lastIndexOf(o: unknown): number {
    return lastIndexIn(this.$items, o);
  }

  override set(index: number, element: E): E {
    const items = this.$items;
    checkIndex(index, items.length);
    const old = items[index];
    items[index] = element ?? (null as E);
    return old;
  }

  override add(index: number, element: E): void;
  override add(element: E): boolean;
  override add(first: E | number, element?: E): boolean | void {
    if (arguments.length > 1) return this.$insert(first as number, element ?? (null as E));
    this.modCount++;
    this.$items.push((first ?? null) as E);
    return true;
  }

  override addAll(index: number, c: Iterable<E>): boolean;
  override addAll(c: Iterable<E>): boolean;
  override addAll(...args: [number, Iterable<E>] | [Iterable<E>]): boolean {
    const items = elementsOf(args.length === 2 ? args[1] : args[0]);
    const index = args.length === 2 ? args[0] : this.$items.length;
    checkPosition(index, this.$items.length);
    this.modCount++;
    spliceArray(this.$items, index, index, items);
    return items.length > 0;
  }

  override removeAt(index: number): E {
    checkIndex(index, this.$items.length);
    return this.$take(index);
  }

  override removeFirst(): E {
    return this.$items.length > 0 ? this.$take(0) : failEmpty(this);
  }

  override removeLast(): E {
    return this.$items.length > 0 ? this.$take(this.$items.length - 1) : failEmpty(this);
  }

  override removeElement(o: unknown): boolean {
    const expected = this.modCount;
    const index = indexIn(this.$items, o);
    checkUnchanged(this.modCount, expected);
    if (index >= 0) this.$take(index);
    return index >= 0;
  }

  override clear(): void {
    this.modCount++;
    this.$items = emptyArrayOfAny();
  }

  override replaceAll(operator: (element: E) => E): void {
    replaceItems(this, 0, this.$items.length, operator);
    this.modCount++;
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    sortItems(this, 0, this.$items.length, comparator);
    this.modCount++;
  }

  override iterator(): Iterator<E> {
    return new ArrayListIterator(this, 0);
  }

  override listIterator(index = 0): ListIterator<E> {
    checkPosition(index, this.$items.length);
    return new ArrayListIterator(this, index);
  }

  override [Symbol.iterator](): IterableIterator<E> {
    return this.iterator === ArrayList.prototype.iterator ? new ArrayListForOf(this) : super[Symbol.iterator]();
  }

  override forEach(action: (element: E) => unknown): void {
    forEachItem(this, action);
  }

  override spliterator(): Spliterator<E> {
    return new ArrayListSpliterator(this);
  }

  override subList(fromIndex: number, toIndex: number): List<E> {
    checkRange(fromIndex, toIndex, this.$items.length, IllegalArgumentException);
    return new ArraySubList(this, null, fromIndex, toIndex - fromIndex);
  }

  override equals(o: unknown): boolean {
    return listEquals(this, o, (other) => sameElements(new ArrayListIterator(this, 0), other.iterator()));
  }

  override hashCode(): number {
    return hashOfSequence(new ArrayListForOf(this));
  }

  /** Does nothing but check its argument, because the JavaScript engine manages the capacity of an array. */
  ensureCapacity(minCapacity: number): void {
    requireInteger(minCapacity, "minCapacity");
  }

  /** Gives back spare capacity. As in Java, iterators and sub-lists that are in use fail afterwards. */
  trimToSize(): void {
    const trimmed = this.$items.slice();
    this.modCount++;
    this.$items = trimmed;
    restoreBehindProxy(this.$items, trimmed);
  }

  /** A shallow copy, of the same class. */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$items = this.$items.slice();
    copy.modCount = 0;
    return copy;
  }

  protected override removeRange(fromIndex: number, toIndex: number): void {
    checkRange(fromIndex, toIndex, this.$items.length);
    this.modCount++;
    spliceArray(this.$items, fromIndex, toIndex, []);
  }

  /** @internal */
  $isRandomAccess(): boolean {
    return true;
  }

  /** @internal */
  override $membership(): Membership {
    return listMembership(this, ArrayList.prototype);
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$items.slice();
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return removeItems(this, 0, this.$items.length, test) > 0;
  }

  /** @internal */
  private $insert(index: number, element: E): void {
    checkPosition(index, this.$items.length);
    this.modCount++;
    insertIntoArray(this.$items, index, element);
  }

  /** @internal */
  private $take(index: number): E {
    this.modCount++;
    return removeFromArray(this.$items, index);
  }
}
