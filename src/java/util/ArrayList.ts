import {
  checkIndex,
  checkPosition,
  checkRange,
  checkUnchanged,
  requireAtLeast,
  requireFunction,
  requireInteger,
} from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { IndexOutOfBoundsException } from "../../core/exceptions.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import { insertIntoArray, removeFromArray, spliceArray } from "../../storage/arrays.js";
import { indexIn, lastIndexIn } from "../../storage/arraySearch.js";
import { AbstractList } from "./AbstractList.js";
import type { ComparatorLike } from "./Comparator.js";
import { elementsOf } from "./impl/collection/inputs.js";
import { ArrayForOf } from "./impl/list/ArrayForOf.js";
import type { ListStyle } from "./impl/list/ListBase.js";
import type { List } from "./List.js";

const STYLE: ListStyle = { removesAtOnce: true, snapshots: false, BadIndex: IndexOutOfBoundsException };

/**
 * A list on a growing array.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** allowed.
 * - **Costs:** `get`, `set` and appending are O(1); inserting, removing and searching are O(n).
 *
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

  /** An empty list. A capacity is checked, but allocates nothing. */
  constructor(initialCapacity?: number);
  /** A list of the given elements. */
  constructor(c: Iterable<E>);
  constructor(...args: [(number | Iterable<E>)?]) {
    super();
    const [source] = args;
    if (typeof source === "number") requireAtLeast(source, 0, "initialCapacity");
    this.$items = args.length === 0 || typeof source === "number" ? [] : elementsOf(source as Iterable<E>);
  }

  size(): number {
    return this.$items.length;
  }

  get(index: number): E {
    checkIndex(index, this.$items.length);
    return this.$items[index];
  }

  override set(index: number, element: E): E {
    checkIndex(index, this.$items.length);
    const old = this.$items[index];
    this.$items[index] = element ?? (null as E);
    return old;
  }

  override removeAt(index: number): E {
    checkIndex(index, this.$items.length);
    this.modCount++;
    return removeFromArray(this.$items, index);
  }

  override indexOf(o: unknown): number {
    return indexIn(this.$items, o);
  }

  override lastIndexOf(o: unknown): number {
    return lastIndexIn(this.$items, o);
  }

  override replaceAll(operator: (element: E) => E): void {
    super.replaceAll(operator);
    this.modCount++;
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    super.sort(comparator);
    this.modCount++;
  }

  override [Symbol.iterator](): IterableIterator<E> {
    return this.$hasOwnIterator() ? super[Symbol.iterator]() : new ArrayForOf(this);
  }

  override forEach(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const expected = this.modCount;
    for (let i = 0; i < this.$items.length; i++) {
      action(this.$items[i]);
      checkUnchanged(this.modCount, expected);
    }
  }

  /** Checks its argument and does no more: the engine manages the array's capacity. */
  ensureCapacity(minCapacity: number): void {
    requireInteger(minCapacity, "minCapacity");
  }

  /** Gives back spare capacity. As in Java, this counts as a structural change. */
  trimToSize(): void {
    this.modCount++;
    this.$items = this.$items.slice();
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
    this.$splice(fromIndex, toIndex, []);
  }

  /** @internal */
  override $style(): ListStyle {
    return STYLE;
  }

  /** @internal */
  override $scan(o: unknown): boolean {
    return this.indexOf(o) >= 0;
  }

  /** @internal */
  override $append(element: E): void {
    this.modCount++;
    this.$items.push(element);
  }

  /** @internal */
  override $insert(index: number, element: E): void {
    checkPosition(index, this.$items.length);
    this.modCount++;
    insertIntoArray(this.$items, index, element);
  }

  /** @internal */
  override $insertAll(index: number, items: E[]): void {
    this.modCount++;
    this.$splice(index, index, items);
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$items.slice();
  }

  /** @internal */
  override $slice(from: number, to: number): E[] {
    return this.$items.slice(from, to);
  }

  /** @internal */
  override $splice(from: number, to: number, items: E[]): void {
    if (items.length !== to - from) this.modCount++;
    if (to - from === this.$items.length) this.$items = items;
    else spliceArray(this.$items, from, to, items);
  }
}
