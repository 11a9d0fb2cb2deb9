import {
  checkIndex,
  checkPosition,
  checkRange,
  checkUnchanged,
  failEmpty,
  failExpecting,
  requireAtLeast,
  requireInteger,
  requireNonNull,
} from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { ArrayIndexOutOfBoundsException } from "../../core/exceptions.js";
import { isPlainArray } from "../../core/long.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import { asArrayOfAny, emptyArrayOfAny, insertIntoArray, removeFromArray, spliceArray } from "../../storage/arrays.js";
import { indexIn, lastIndexIn } from "../../storage/arraySearch.js";
import { AbstractList } from "./AbstractList.js";
import type { ComparatorLike } from "./Comparator.js";
import type { Enumeration } from "./Enumeration.js";
import { elementsOf } from "./impl/collection/inputs.js";
import type { Membership } from "./impl/collection/membership.js";
import { ReadOnlyIterator } from "./impl/collection/ReadOnlyIterator.js";
import { forEachItem, removeItems, replaceItems, sortItems } from "./impl/list/arrayBacked.js";
import { ArrayListForOf, ArrayListIterator, ArrayListSpliterator } from "./impl/list/arrayTraversals.js";
import { listMembership } from "./impl/list/listAlgorithms.js";
import { LiveArrayIterator } from "./impl/list/LiveArrayIterator.js";
import type { Iterator } from "./Iterator.js";
import type { List } from "./List.js";
import type { ListIterator } from "./ListIterator.js";
import type { Spliterator } from "./Spliterator.js";

const DEFAULT_CAPACITY = 10;

/**
 * The forerunner of {@link ArrayList}, with older names for many methods. Its capacity is only a number, which grows as
 * the JVM's does: nothing is allocated for it.
 *
 * - **Consistency:** fail-fast, except for `elements()`.
 * - **Nulls:** allowed.
 * - **Costs:** `get`, `set` and appending are O(1); inserting, removing and searching are O(n).
 *
 * @throws IllegalArgumentException if `fromIndex` is greater than `toIndex` [in subList]
 * @throws ConcurrentModificationException if `action`, `predicate` or `operator` adds or removes an element
 * @throws ConcurrentModificationException if `comparator` adds or removes an element
 * @throws ArrayIndexOutOfBoundsException if `index` is negative, or is the size or more [in get, set, remove(index),
 *   removeAt, elementAt, setElementAt, removeElementAt]
 * @example
 * ```ts
 * const row = new Vector<string>();
 * row.addElement("b");
 * row.insertElementAt("a", 0);
 * row.setSize(3);
 * row.toString(); // "[a, b, null]"
 * ```
 * @group java.util
 */
export class Vector<E> extends AbstractList<E> implements List<E> {
  static {
    declareClass(this, "Vector");
  }

  /** @internal */
  $items: E[];
  /** @internal */
  private $capacity: number;
  /** @internal */
  private readonly $capacityIncrement: number;

  /**
   * An empty vector, by default of capacity 10. When it is full, the capacity grows by the increment if that is
   * positive, and otherwise doubles.
   * @throws IllegalArgumentException if the capacity is negative
   */
  constructor(initialCapacity?: number, capacityIncrement?: number);
  /**
   * A vector of the given elements, with no spare capacity.
   * @throws NullPointerException if `c` is null
   */
  constructor(c: Iterable<E> | undefined);
  constructor(source: number | Iterable<E> = DEFAULT_CAPACITY, capacityIncrement = 0) {
    super();
    this.$items = typeof source === "number" ? emptyArrayOfAny() : asArrayOfAny(elementsOf(source));
    this.$capacity = typeof source === "number" ? requireAtLeast(source, 0, "initialCapacity") : this.$items.length;
    this.$capacityIncrement = requireInteger(capacityIncrement, "capacityIncrement");
  }

  size(): number {
    return this.$items.length;
  }

  override isEmpty(): boolean {
    return this.$items.length === 0;
  }

  get(index: number): E {
    return this.$items[this.$checked(index)];
  }

  /** The element at `index`. */
  elementAt(index: number): E {
    return this.$items[this.$checked(index)];
  }

  /**
   * The first element.
   * @throws NoSuchElementException if the vector is empty
   */
  firstElement(): E {
    return this.$items.length > 0 ? this.$items[0] : failEmpty(this);
  }

  /**
   * The last element.
   * @throws NoSuchElementException if the vector is empty
   */
  lastElement(): E {
    return this.$items.length > 0 ? this.$items[this.$items.length - 1] : failEmpty(this);
  }

  override contains(o: unknown): boolean {
    return this.indexOf(o, 0) >= 0;
  }

  /**
   * The index of the first element that equals `o`, or -1 if there is none.
   * @param index - where the search starts; 0 by default
   * @throws ArrayIndexOutOfBoundsException if `index` is negative
   */
  override indexOf(o: unknown, index?: number): number {
    if (index === undefined) return this.indexOf(o, 0);
    if (requireInteger(index, "index") < 0) this.$checked(index);
    return indexIn(this.$items, o, index);
  }

  /**
   * The index of the last element that equals `o`, or -1 if there is none.
   * @param index - the greatest index that is searched; that of the last element by default
   * @throws IndexOutOfBoundsException if `index` is the size or more
   */
  override lastIndexOf(o: unknown, index?: number): number {
    if (index === undefined) return this.lastIndexOf(o, this.$items.length - 1);
    if (requireInteger(index, "index") >= 0) checkIndex(index, this.$items.length);
    return lastIndexIn(this.$items, o, 0, index + 1);
  }

  override set(index: number, element: E): E {
    const old = this.$items[this.$checked(index)];
    this.$items[index] = element ?? (null as E);
    return old;
  }

  /** Replaces the element at `index`. The index comes second, unlike in `set`. */
  setElementAt(element: E, index: number): void {
    this.$items[this.$checked(index)] = element ?? (null as E);
  }

  /**
   * @throws IndexOutOfBoundsException never
   * @throws ArrayIndexOutOfBoundsException if `index` is negative or greater than the size
   */
  override add(index: number, element: E): void;
  override add(element: E): boolean;
  override add(first: E | number, element?: E): boolean | void {
    if (arguments.length > 1) return this.insertElementAt(element as E, first as number);
    this.$insert(this.$items.length, first as E);
    return true;
  }

  /** Appends an element. */
  addElement(element: E): void {
    this.$insert(this.$items.length, element);
  }

  /**
   * Inserts an element, so that it has the given index. The index comes second, unlike in `add`.
   * @throws ArrayIndexOutOfBoundsException if `index` is negative or greater than the size
   */
  insertElementAt(element: E, index: number): void {
    if (index !== this.$items.length) this.$checked(index);
    this.$insert(index, element);
  }

  /**
   * @throws IndexOutOfBoundsException never
   * @throws ArrayIndexOutOfBoundsException if `index` is negative or greater than the size
   */
  override addAll(index: number, c: Iterable<E>): boolean;
  override addAll(c: Iterable<E>): boolean;
  override addAll(...args: [number, Iterable<E>] | [Iterable<E>]): boolean {
    const items = elementsOf(args.length === 2 ? args[1] : args[0]);
    const index = args.length === 2 ? args[0] : this.$items.length;
    if (index !== this.$items.length) this.$checked(index);
    this.$makeRoom(this.$items.length + items.length);
    spliceArray(this.$items, index, index, items);
    return items.length > 0;
  }

  override removeAt(index: number): E {
    return this.$take(index);
  }

  /** Removes the element at `index`. */
  removeElementAt(index: number): void {
    this.$take(index);
  }

  /**
   * Removes the first element that equals `o`. As on the JVM, iterators that are in use fail afterwards, even if
   * nothing was removed.
   */
  override removeElement(o: unknown): boolean {
    const expected = ++this.modCount;
    const index = this.indexOf(o);
    checkUnchanged(this.modCount, expected);
    if (index >= 0) this.removeElementAt(index);
    return index >= 0;
  }

  override clear(): void {
    this.removeAllElements();
  }

  /** Removes all elements. The capacity stays. */
  removeAllElements(): void {
    this.modCount++;
    this.$items = emptyArrayOfAny();
  }

  /**
   * Cuts elements off the end, or appends nulls, until there are `newSize`.
   * @throws ArrayIndexOutOfBoundsException if `newSize` is negative
   */
  setSize(newSize: number): void {
    if (requireInteger(newSize, "newSize") < 0) {
      throw new ArrayIndexOutOfBoundsException(`newSize must be at least 0, but is ${newSize}`);
    }
    this.$makeRoom(newSize);
    const items = this.$items;
    if (newSize < items.length) items.length = newSize;
    while (items.length < newSize) items.push(null as E);
  }

  override replaceAll(operator: (element: E) => E): void {
    replaceItems(this, 0, this.$items.length, operator);
    this.modCount++;
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    sortItems(this, 0, this.$items.length, comparator);
    this.modCount++;
  }

  /** The elements in order. It does not fail fast: each step reads whatever is at the next index by then. */
  elements(): Enumeration<E> {
    return new ReadOnlyIterator(new LiveArrayIterator(this));
  }

  override iterator(): Iterator<E> {
    return new ArrayListIterator(this, 0);
  }

  override listIterator(index = 0): ListIterator<E> {
    checkPosition(index, this.$items.length);
    return new ArrayListIterator(this, index);
  }

  override [Symbol.iterator](): IterableIterator<E> {
    return this.iterator === Vector.prototype.iterator ? new ArrayListForOf(this) : super[Symbol.iterator]();
  }

  override forEach(action: (element: E) => unknown): void {
    forEachItem(this, action);
  }

  override spliterator(): Spliterator<E> {
    return new ArrayListSpliterator(this);
  }

  /**
   * Overwrites the start of the array with the elements.
   * @throws ArrayIndexOutOfBoundsException if the array is shorter than this vector
   * @throws NullPointerException if `array` is null
   */
  copyInto(array: unknown[]): void {
    if (!isPlainArray(requireNonNull(array, "the array"))) failExpecting("an array", array);
    const size = this.$items.length;
    if (array.length < size) {
      throw new ArrayIndexOutOfBoundsException(`${size} elements do not fit in an array of length ${array.length}`);
    }
    spliceArray(array, 0, size, this.$items);
  }

  /** How many elements the JVM's vector could hold before it had to grow. */
  capacity(): number {
    return this.$capacity;
  }

  /**
   * Lets the capacity grow to at least `minCapacity`. If that is positive, iterators that are in use fail afterwards.
   */
  ensureCapacity(minCapacity: number): void {
    if (requireInteger(minCapacity, "minCapacity") > 0) this.$makeRoom(minCapacity);
  }

  /** Makes the capacity equal to the size. Iterators that are in use fail afterwards. */
  trimToSize(): void {
    this.modCount++;
    this.$capacity = this.$items.length;
  }

  /** A shallow copy, of the same class, with no spare capacity. */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$items = this.$items.slice();
    copy.$capacity = this.$items.length;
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
    return listMembership(this, Vector.prototype);
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$items.slice();
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return removeItems(this, 0, this.$items.length, test) > 0;
  }

  /** @internal The index, if an element has it. */
  private $checked(index: number): number {
    checkIndex(index, this.$items.length, ArrayIndexOutOfBoundsException);
    return index;
  }

  /** @internal Counts a structural change that needs a capacity of `needed`. */
  private $makeRoom(needed: number): void {
    this.modCount++;
    if (needed <= this.$capacity) return;
    const step = this.$capacityIncrement > 0 ? this.$capacityIncrement : this.$capacity;
    this.$capacity = Math.max(needed, this.$capacity + step);
  }

  /** @internal */
  private $insert(index: number, element: E): void {
    this.$makeRoom(this.$items.length + 1);
    insertIntoArray(this.$items, index, element ?? (null as E));
  }

  /** @internal */
  private $take(index: number): E {
    const element = removeFromArray(this.$items, this.$checked(index));
    this.modCount++;
    return element;
  }
}
