import {
  checkIndex,
  checkPosition,
  checkRange,
  checkUnchanged,
  failEmpty,
  requireFunction,
  requireInteger,
} from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { ArrayIndexOutOfBoundsException } from "../../../core/exceptions.js";
import { hashOfSequence } from "../../../core/hashing.js";
import { Kind } from "../../../core/kinds.js";
import { shallowCopy } from "../../../core/shallowCopy.js";
import { insertIntoArray, removeFromArray } from "../../../storage/arrays.js";
import { indexIn, lastIndexIn } from "../../../storage/arraySearch.js";
import { SharedArray } from "../../../storage/SharedArray.js";
import { AbstractCollection } from "../AbstractCollection.js";
import type { ComparatorLike } from "../Comparator.js";
import { FULLY_SIZED, IMMUTABLE, ORDERED } from "../impl/collection/characteristics.js";
import { elementsOf } from "../impl/collection/inputs.js";
import { absentFrom, indexedMembership, type Membership, rereadable } from "../impl/collection/membership.js";
import { SnapshotIterator } from "../impl/collection/SnapshotIterator.js";
import { ArraySpliterator } from "../impl/collection/spliterators.js";
import { textOfElements } from "../impl/collection/textOfElements.js";
import { sortArray } from "../impl/comparators.js";
import { CopyOnWriteSubList, ReversedCopyOnWriteList } from "../impl/list/copyOnWriteViews.js";
import { listEquals, listMembership, sameElements } from "../impl/list/listAlgorithms.js";
import type { Iterator } from "../Iterator.js";
import type { List } from "../List.js";
import type { ListIterator } from "../ListIterator.js";
import type { Spliterator } from "../Spliterator.js";

/**
 * A list that may be changed freely while it is being iterated: the usual home of listeners.
 *
 * - **Consistency:** snapshot. An iterator, `forEach`, spliterator or stream sees the list as it was at its start, and
 *   cannot change it. A bulk write is all or nothing; if its own callback changes the list, that change stays and the
 *   bulk write throws {@link ConcurrentModificationException}.
 * - **Nulls:** allowed.
 * - **Costs:** those of an array, plus one O(n) copy at the first write after a snapshot was taken. So a run of `add`
 *   calls is O(1) each.
 *
 * @throws ArrayIndexOutOfBoundsException if `index` is negative, or is the size or more [in get, set, remove(index),
 *   removeAt]
 * @throws IndexOutOfBoundsException if `fromIndex` is greater than `toIndex` [in subList]
 * @throws ConcurrentModificationException if `predicate`, `operator` or `comparator` changes the list
 * @example
 * ```ts
 * const listeners = new CopyOnWriteArrayList<() => void>();
 * const once = () => void listeners.remove(once);
 * listeners.add(once);
 * for (const listener of listeners) listener();
 * listeners.size(); // 0
 * ```
 * @group java.util.concurrent
 */
export class CopyOnWriteArrayList<E> extends AbstractCollection<E> implements List<E> {
  static {
    declareClass(this, "CopyOnWriteArrayList", Kind.List);
  }

  /** @internal */
  $array: SharedArray<E>;

  /**
   * A list of the given elements, or an empty one.
   * @throws NullPointerException if `c` is null
   */
  constructor(c?: Iterable<E>) {
    super();
    this.$array = new SharedArray(c === undefined ? [] : elementsOf(c));
  }

  size(): number {
    return this.$array.items.length;
  }

  get(index: number): E {
    const { items } = this.$array;
    checkIndex(index, items.length, ArrayIndexOutOfBoundsException);
    return items[index];
  }

  getFirst(): E {
    const { items } = this.$array;
    return items.length > 0 ? items[0] : failEmpty(this);
  }

  getLast(): E {
    const { items } = this.$array;
    return items.length > 0 ? items[items.length - 1] : failEmpty(this);
  }

  override contains(o: unknown): boolean {
    return this.indexOf(o) >= 0;
  }

  override containsAll(c: Iterable<unknown>): boolean {
    const items = this.$array.snapshot();
    const contains = indexedMembership(
      () => items,
      (value) => indexIn(items, value) >= 0,
    );
    for (const value of rereadable(c)) if (!contains(value)) return false;
    return true;
  }

  /**
   * The index of the first element that equals `o`, or -1 if there is none.
   * @param index - where the search starts; 0 by default
   * @throws ArrayIndexOutOfBoundsException if `index` is negative
   */
  indexOf(o: unknown, index = 0): number {
    const items = this.$array.searchable(o);
    if (requireInteger(index, "index") < 0) checkIndex(index, items.length, ArrayIndexOutOfBoundsException);
    return indexIn(items, o, index);
  }

  /**
   * The index of the last element that equals `o`, or -1 if there is none.
   * @param index - the greatest index that is searched; that of the last element by default
   * @throws ArrayIndexOutOfBoundsException if `index` is the size or more
   */
  lastIndexOf(o: unknown, index: number = this.$array.items.length - 1): number {
    const items = this.$array.searchable(o);
    if (requireInteger(index, "index") >= 0) checkIndex(index, items.length, ArrayIndexOutOfBoundsException);
    return lastIndexIn(items, o, 0, index + 1);
  }

  set(index: number, element: E): E {
    checkIndex(index, this.$array.items.length, ArrayIndexOutOfBoundsException);
    const old = this.$array.items[index];
    // Putting back the same element is no write, so it copies nothing and fails no bulk write that is under way.
    if (!Object.is(old, element ?? null)) this.$array.writable(0)[index] = element ?? (null as E);
    return old;
  }

  override add(index: number, element: E): void;
  override add(element: E): boolean;
  override add(first: E | number, element?: E): boolean | void {
    if (arguments.length > 1) {
      checkPosition(first as number, this.$array.items.length);
      return insertIntoArray(this.$array.writable(1), first as number, element ?? (null as E));
    }
    this.$array.writable(1).push((first ?? null) as E);
    return true;
  }

  addFirst(element: E): void {
    this.add(0, element);
  }

  addLast(element: E): void {
    this.add(this.$array.items.length, element);
  }

  /**
   * Appends the element, unless the list already has an equal one.
   * @returns whether it was appended
   */
  addIfAbsent(element: E): boolean {
    if (settledIndexOf(this.$array, element) >= 0) return false;
    this.$array.writable(1).push(element ?? (null as E));
    return true;
  }

  override addAll(index: number, c: Iterable<E>): boolean;
  override addAll(c: Iterable<E>): boolean;
  override addAll(...args: [number, Iterable<E>] | [Iterable<E>]): boolean {
    const items = elementsOf(args.length === 2 ? args[1] : args[0]);
    const index = args.length === 2 ? args[0] : this.$array.items.length;
    checkPosition(index, this.$array.items.length);
    if (items.length === 0) return false;
    this.$array.splice(index, index, items);
    return true;
  }

  /**
   * Appends those elements of `c` that the list does not have yet, each of them once.
   * @returns the number of elements appended
   */
  addAllAbsent(c: Iterable<E>): number {
    const candidates = elementsOf(c);
    const { revision } = this.$array;
    const present = this.$array.snapshot();
    const absent = absentFrom(present, candidates);
    checkUnchanged(this.$array.revision, revision);
    this.$array.splice(present.length, present.length, absent);
    return absent.length;
  }

  /** @deprecated On a list of numbers this is easily misread. Say `removeAt(index)` or `removeElement(value)`. */
  override remove(this: Iterable<number | null>, index: number): E;
  override remove(index: number): E;
  override remove(o: unknown): boolean;
  override remove(o: unknown): E | boolean {
    return typeof o === "number" ? this.removeAt(o) : this.removeElement(o);
  }

  removeAt(index: number): E {
    checkIndex(index, this.$array.items.length, ArrayIndexOutOfBoundsException);
    return removeFromArray(this.$array.writable(-1), index);
  }

  override removeElement(o: unknown): boolean {
    const index = settledIndexOf(this.$array, o);
    if (index >= 0) removeFromArray(this.$array.writable(-1), index);
    return index >= 0;
  }

  removeFirst(): E {
    return this.$array.items.length > 0 ? this.remove(0) : failEmpty(this);
  }

  removeLast(): E {
    const { length } = this.$array.items;
    return length > 0 ? this.remove(length - 1) : failEmpty(this);
  }

  override clear(): void {
    this.$array.splice(0, this.$array.items.length, []);
  }

  replaceAll(operator: (element: E) => E): void {
    requireFunction(operator, "the operator");
    this.$array.replaceEach(0, this.$array.items.length, operator);
  }

  sort(comparator: ComparatorLike<E> | null): void {
    this.$array.rewrite(0, this.$array.items.length, (items) => sortArray(items, comparator));
  }

  /** An iterator over a snapshot of the list. It does not see later changes, and its `remove` throws. */
  iterator(): Iterator<E> {
    return new SnapshotIterator(this.$array.snapshot());
  }

  /**
   * An iterator over a snapshot of the list, which can move in both directions. It does not see later changes, and its
   * `remove`, `set` and `add` throw.
   */
  listIterator(index = 0): ListIterator<E> {
    checkPosition(index, this.$array.items.length);
    return new SnapshotIterator(this.$array.snapshot(), index);
  }

  override [Symbol.iterator](): IterableIterator<E> {
    if (this.iterator !== CopyOnWriteArrayList.prototype.iterator) return super[Symbol.iterator]();
    return this.$array.snapshot()[Symbol.iterator]();
  }

  override forEach(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const items = this.$array.snapshot();
    for (let i = 0; i < items.length; i++) action(items[i]);
  }

  override spliterator(): Spliterator<E> {
    return new ArraySpliterator(this.$array.snapshot(), ORDERED | IMMUTABLE | FULLY_SIZED);
  }

  subList(fromIndex: number, toIndex: number): List<E> {
    checkRange(fromIndex, toIndex, this.$array.items.length);
    return new CopyOnWriteSubList(this, null, fromIndex, toIndex - fromIndex);
  }

  reversed(): List<E> {
    return new ReversedCopyOnWriteList(this, this.$array, ArrayIndexOutOfBoundsException);
  }

  override equals(o: unknown): boolean {
    return listEquals(this, o, (other) => sameElements(new SnapshotIterator(this.$array.snapshot()), other.iterator()));
  }

  override hashCode(): number {
    return hashOfSequence(this.$array.snapshot());
  }

  override toString(): string {
    return textOfElements(this.$array.snapshot(), this);
  }

  /** A shallow copy, of the same class. It shares the array until one of the two is written. */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$array = this.$array.clone();
    return copy;
  }

  /** @internal */
  $isRandomAccess(): boolean {
    return true;
  }

  /** @internal */
  override $membership(): Membership {
    return listMembership(this, CopyOnWriteArrayList.prototype);
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$array.items.slice();
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$array.removeWhere(0, this.$array.items.length, test) > 0;
  }
}

/** An index that still holds when it is returned. If `equals` writes to the array, the search gets one more try. */
function settledIndexOf(array: SharedArray<unknown>, o: unknown, mayRetry = true): number {
  const { revision } = array;
  const index = indexIn(array.searchable(o), o);
  if (mayRetry && revision !== array.revision) return settledIndexOf(array, o, false);
  checkUnchanged(array.revision, revision);
  return index;
}
