import { checkIndex, checkPosition, checkUnchanged, requireFunction, requireInteger } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { ArrayIndexOutOfBoundsException } from "../../../core/exceptions.js";
import { shallowCopy } from "../../../core/shallowCopy.js";
import { insertIntoArray, removeFromArray } from "../../../storage/arrays.js";
import { indexIn, lastIndexIn } from "../../../storage/arraySearch.js";
import { SharedArray } from "../../../storage/SharedArray.js";
import { FULLY_SIZED, IMMUTABLE, ORDERED } from "../impl/collection/characteristics.js";
import { elementsOf } from "../impl/collection/inputs.js";
import { absentFrom } from "../impl/collection/membership.js";
import { SnapshotIterator } from "../impl/collection/SnapshotIterator.js";
import { ListBase, type ListStyle } from "../impl/list/ListBase.js";
import type { List } from "../List.js";
import type { ListIterator } from "../ListIterator.js";

const STYLE: ListStyle = { removesAtOnce: true, snapshots: true, BadIndex: ArrayIndexOutOfBoundsException };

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
export class CopyOnWriteArrayList<E> extends ListBase<E> implements List<E> {
  static {
    declareClass(this, "CopyOnWriteArrayList");
  }

  private $array: SharedArray<E>;

  /** An empty list. */
  constructor();
  /** A list of the given elements. */
  constructor(c: Iterable<E>);
  constructor(...args: Iterable<E>[]) {
    super();
    this.$array = new SharedArray(args.length === 0 ? [] : elementsOf(args[0]));
  }

  size(): number {
    return this.$array.items.length;
  }

  get(index: number): E {
    const { items } = this.$array;
    checkIndex(index, items.length, ArrayIndexOutOfBoundsException);
    return items[index];
  }

  override set(index: number, element: E): E {
    checkIndex(index, this.$array.items.length, ArrayIndexOutOfBoundsException);
    const items = this.$array.writable(0);
    const old = items[index];
    items[index] = element ?? (null as E);
    return old;
  }

  /** Appends the element unless an equal one is there, and says whether it did. */
  addIfAbsent(element: E): boolean {
    if (this.$settledIndexOf(element) >= 0) return false;
    this.$append(element ?? (null as E));
    return true;
  }

  /** Appends, once each, those elements that are not there yet, and returns how many that was. */
  addAllAbsent(c: Iterable<E>): number {
    const candidates = elementsOf(c);
    const { revision } = this.$array;
    const absent = absentFrom(this.$array.snapshot(), candidates);
    const count = absent.length;
    checkUnchanged(this.$array.revision, revision);
    this.$insertAll(this.$array.items.length, absent);
    return count;
  }

  removeAt(index: number): E {
    checkIndex(index, this.$array.items.length, ArrayIndexOutOfBoundsException);
    return removeFromArray(this.$array.writable(-1), index);
  }

  override removeElement(o: unknown): boolean {
    const index = this.$settledIndexOf(o);
    if (index >= 0) removeFromArray(this.$array.writable(-1), index);
    return index >= 0;
  }

  /**
   * The index of the first element from `index` on that equals `o`, or -1.
   * @throws {@link IndexOutOfBoundsException} if `index` is negative
   */
  override indexOf(o: unknown, index = 0): number {
    const items = this.$array.searchable(o);
    if (requireInteger(index, "index") < 0) checkIndex(index, items.length, ArrayIndexOutOfBoundsException);
    return indexIn(items, o, index);
  }

  /**
   * The index of the last element up to and including `index` that equals `o`, or -1.
   * @throws {@link IndexOutOfBoundsException} if `index` is the size or more
   */
  override lastIndexOf(o: unknown, index = this.size() - 1): number {
    const items = this.$array.searchable(o);
    if (requireInteger(index, "index") >= items.length) checkIndex(index, items.length, ArrayIndexOutOfBoundsException);
    return lastIndexIn(items, o, index);
  }

  override [Symbol.iterator](): IterableIterator<E> {
    return this.$hasOwnIterator() ? super[Symbol.iterator]() : this.$array.snapshot().values();
  }

  override forEach(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    for (const element of this.$array.snapshot()) action(element);
  }

  /** A shallow copy, of the same class. It shares the array until one of the two is written. */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$array = this.$array.clone();
    return copy;
  }

  /** An index that still holds when it is returned. If `equals` changes the list, it gets one more try. */
  private $settledIndexOf(o: unknown, mayRetry = true): number {
    const { revision } = this.$array;
    const index = indexIn(this.$array.searchable(o), o);
    if (mayRetry && revision !== this.$array.revision) return this.$settledIndexOf(o, false);
    checkUnchanged(this.$array.revision, revision);
    return index;
  }

  /** @internal */
  override $style(): ListStyle {
    return STYLE;
  }

  /** @internal */
  override $version(): number {
    return this.$array.version;
  }

  /** @internal */
  override $revision(): number {
    return this.$array.revision;
  }

  /** @internal */
  override $characteristics(): number {
    return ORDERED | IMMUTABLE | FULLY_SIZED;
  }

  /** @internal */
  override $scan(o: unknown): boolean {
    return indexIn(this.$array.searchable(o), o) >= 0;
  }

  /** @internal */
  override $append(element: E): void {
    this.$array.writable(1).push(element);
  }

  /** @internal */
  override $insert(index: number, element: E): void {
    checkPosition(index, this.$array.items.length);
    insertIntoArray(this.$array.writable(1), index, element);
  }

  /** @internal */
  override $insertAll(index: number, items: E[]): void {
    this.$array.splice(index, index, items);
  }

  /** @internal */
  override $removeRange(from: number, to: number): void {
    this.$array.splice(from, to, []);
  }

  /** @internal */
  override $listIterator(index: number): ListIterator<E> {
    return new SnapshotIterator(this.$array.snapshot(), index);
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$array.items.slice();
  }

  /** @internal */
  override $slice(from: number, to: number): E[] {
    return this.$array.items.slice(from, to);
  }

  /** @internal */
  override $splice(from: number, to: number, items: E[]): void {
    this.$array.splice(from, to, items);
  }
}
