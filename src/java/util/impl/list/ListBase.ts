/*
 * Every changeable list, in terms of `get`, `set`, `add(index, e)` and `removeAt`; and the two views, sub-list and
 * reversed, that serve them all. The views share this file because they extend the class that creates them.
 *
 * An all-or-nothing method reads a range out (`$slice`), works on the copy, and writes it back in one step (`$splice`), so a
 * callback that throws changes nothing. A list with better storage overrides those two.
 */
import {
  checkIndex,
  checkPosition,
  checkRange,
  checkUnchanged,
  type ExceptionClass,
  failEmpty,
  requireFunction,
  unsupported,
} from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { IllegalArgumentException, IndexOutOfBoundsException } from "../../../../core/exceptions.js";
import { hashOfSequence } from "../../../../core/hashing.js";
import { Kind } from "../../../../core/kinds.js";
import { AbstractCollection } from "../../AbstractCollection.js";
import type { ComparatorLike } from "../../Comparator.js";
import type { Iterator } from "../../Iterator.js";
import type { List } from "../../List.js";
import type { ListIterator } from "../../ListIterator.js";
import type { Spliterator } from "../../Spliterator.js";
import { FULLY_SIZED, ORDERED } from "../collection/characteristics.js";
import { bound, CollectionSpliterator } from "../collection/CollectionSpliterator.js";
import { elementsOf } from "../collection/inputs.js";
import { reverseOf, sortArray } from "../comparators.js";
import { IndexIterator } from "./IndexIterator.js";
import { firstIndexOf, lastIndexOf, listEquals } from "./listAlgorithms.js";
import { ReversedListIterator, SubListIterator } from "./viewIterators.js";

/** How a list, and so each view of it, behaves where the JDK's lists differ. */
export interface ListStyle {
  /** Bulk removal decides on all elements first, and then writes once. */
  readonly removesAtOnce: boolean;
  /** Iterators and spliterators are snapshots. */
  readonly snapshots: boolean;
  /** What `get`, `set` and `removeAt` throw for a bad index. */
  readonly BadIndex: ExceptionClass;
}

const PLAIN_STYLE: ListStyle = { removesAtOnce: false, snapshots: false, BadIndex: IndexOutOfBoundsException };

export abstract class ListBase<E> extends AbstractCollection<E> implements List<E> {
  static {
    declareClass(this, "List", Kind.List);
  }

  abstract get(index: number): E;

  set(_index: number, _element: E): E {
    return unsupported(this, "set");
  }

  override add(element: E): boolean;
  override add(index: number, element: E): void;
  override add(first: E | number, element?: E): boolean | void {
    if (arguments.length > 1) return this.$insert(first as number, element ?? (null as E));
    this.$append((first ?? null) as E);
    return true;
  }

  override addAll(c: Iterable<E>): boolean;
  override addAll(index: number, c: Iterable<E>): boolean;
  override addAll(...args: [Iterable<E>] | [number, Iterable<E>]): boolean {
    if (args.length === 2) checkPosition(args[0], this.size());
    const items = elementsOf(args.length === 2 ? args[1] : args[0]);
    const index = args.length === 2 ? args[0] : this.size();
    const changed = items.length > 0;
    checkPosition(index, this.size());
    this.$insertAll(index, items);
    return changed;
  }

  addFirst(element: E): void {
    this.add(0, element);
  }

  addLast(element: E): void {
    this.add(element);
  }

  getFirst(): E {
    return this.isEmpty() ? failEmpty(this) : this.get(0);
  }

  getLast(): E {
    return this.isEmpty() ? failEmpty(this) : this.get(this.size() - 1);
  }

  /**
   * Removes and returns the element at `index`.
   * @deprecated On a list of numbers this is easily misread. Say `removeAt(index)` or `removeElement(value)`.
   */
  override remove(this: Iterable<number | null>, index: number): E;
  /** Removes and returns the element at `index`. */
  override remove(index: number): E;
  /** Removes the first element that equals `o`, and says whether there was one. A number is always an index. */
  override remove(o: unknown): boolean;
  override remove(o: unknown): E | boolean {
    return typeof o === "number" ? this.$removeIndex(o) : this.removeElement(o);
  }

  abstract removeAt(index: number): E;

  override removeElement(o: unknown): boolean {
    const revision = this.$revision();
    const index = this.indexOf(o);
    checkUnchanged(this.$revision(), revision);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  removeFirst(): E {
    return this.isEmpty() ? failEmpty(this) : this.removeAt(0);
  }

  removeLast(): E {
    return this.isEmpty() ? failEmpty(this) : this.removeAt(this.size() - 1);
  }

  override clear(): void {
    this.$removeRange(0, this.size());
  }

  indexOf(o: unknown): number {
    return firstIndexOf(this, o);
  }

  lastIndexOf(o: unknown): number {
    return lastIndexOf(this, o);
  }

  replaceAll(operator: (element: E) => E): void {
    requireFunction(operator, "the operator");
    if (this.$style().snapshots) {
      this.$rewrite((items) => items.forEach((item, i) => (items[i] = operator(item) ?? (null as E))));
    } else {
      for (const it = this.listIterator(); it.hasNext();) it.set(operator(it.next()));
    }
  }

  sort(comparator: ComparatorLike<E> | null): void {
    this.$rewrite((items) => sortArray(items, comparator));
  }

  iterator(): Iterator<E> {
    return this.listIterator();
  }

  listIterator(index = 0): ListIterator<E> {
    checkPosition(index, this.size());
    return this.$listIterator(index);
  }

  override spliterator(): Spliterator<E> {
    if (!this.$style().snapshots) return super.spliterator();
    const frozen = { iterator: () => this.iterator(), size: () => this.size(), $version: () => 0 };
    return bound(new CollectionSpliterator(frozen, this.$characteristics()));
  }

  subList(fromIndex: number, toIndex: number): List<E> {
    checkRange(fromIndex, toIndex, this.size(), this.$backwardsRange());
    return new SubList(this, fromIndex, toIndex - fromIndex);
  }

  reversed(): List<E> {
    return new ReversedList(this);
  }

  override equals(o: unknown): boolean {
    return listEquals(this, o);
  }

  override hashCode(): number {
    return hashOfSequence(this);
  }

  /** @internal */
  $style(): ListStyle {
    return PLAIN_STYLE;
  }

  /** @internal Whether a subclass overrides `iterator`, which `for…of` must then use, as Java's loop does. */
  $hasOwnIterator(): boolean {
    return this.iterator !== ListBase.prototype.iterator;
  }

  /** @internal What `subList` throws when its indexes are the wrong way round. */
  $backwardsRange(): ExceptionClass {
    return this.$style().snapshots ? IndexOutOfBoundsException : IllegalArgumentException;
  }

  /** @internal Moves whenever a bulk method's copy of the elements goes out of date, as far as the list can tell. */
  $revision(): number {
    return this.$version();
  }

  /** @internal */
  override $characteristics(): number {
    return ORDERED | FULLY_SIZED;
  }

  /** @internal */
  $append(element: E): void {
    this.add(this.size(), element);
  }

  /** @internal */
  $insert(_index: number, _element: E): void {
    unsupported(this, "add");
  }

  /** @internal */
  $insertAll(index: number, items: E[]): void {
    for (const item of items) this.add(index++, item);
  }

  /** @internal */
  $removeIndex(index: number): E {
    return this.removeAt(index);
  }

  /** @internal */
  $removeRange(from: number, to: number): void {
    const it = this.listIterator(from);
    for (let i = from; i < to; i++) {
      it.next();
      it.remove();
    }
  }

  /** @internal */
  $listIterator(index: number): ListIterator<E> {
    return new IndexIterator(this, index);
  }

  /** @internal A fresh array of a range. */
  $slice(from: number, to: number): E[] {
    const it = this.listIterator(from);
    return Array.from({ length: to - from }, () => it.next());
  }

  /**
   * @internal Replaces a range with `items`, which the list may keep. They are as many as the range holds, or, if the
   * list `removesAtOnce`, any number.
   */
  $splice(from: number, _to: number, items: E[]): void {
    const it = this.listIterator(from);
    for (const item of items) {
      it.next();
      it.set(item);
    }
  }

  /** @internal Lets `edit` work on a copy, which becomes the contents unless `edit` throws. */
  $rewrite(edit: (items: E[]) => unknown): void {
    const revision = this.$revision();
    const items = this.$toArray();
    const size = items.length;
    edit(items);
    checkUnchanged(this.$revision(), revision);
    this.$splice(0, size, items);
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    if (!this.$style().removesAtOnce) return super.$removeWhere(test);
    const revision = this.$revision();
    const doomed = Array.from(this, (element) => test(element));
    checkUnchanged(this.$revision(), revision);
    if (!doomed.includes(true)) return false;
    this.$rewrite((items) => {
      let kept = 0;
      for (let i = 0; i < items.length; i++) if (!doomed[i]) items[kept++] = items[i];
      items.length = kept;
    });
    return true;
  }
}

/** A list whose elements are those of another. */
abstract class ListView<E> extends ListBase<E> {
  constructor(protected readonly $base: ListBase<E>) {
    super();
  }

  override $style(): ListStyle {
    return this.$base.$style();
  }

  override $version(): number {
    return this.$base.$version();
  }

  override $revision(): number {
    return this.$base.$revision();
  }

  override $toArray(): E[] {
    return this.$slice(0, this.size());
  }
}

/** A window on a list. Writes pass through each enclosing window, which so keeps its size up to date. */
class SubList<E> extends ListView<E> {
  static {
    declareClass(this, "SubList");
  }

  private $expected: number;

  constructor(
    base: ListBase<E>,
    private readonly $offset: number,
    private $size: number,
  ) {
    super(base);
    this.$expected = base.$version();
  }

  size(): number {
    checkUnchanged(this.$base.$version(), this.$expected);
    return this.$size;
  }

  /** Takes note of a change made through this window. */
  $grew(by: number): void {
    this.$size += by;
    this.$expected = this.$base.$version();
  }

  private $at(index: number): number {
    checkIndex(index, this.$size);
    this.size();
    return this.$offset + index;
  }

  get(index: number): E {
    return this.$base.get(this.$at(index));
  }

  override set(index: number, element: E): E {
    return this.$base.set(this.$at(index), element);
  }

  removeAt(index: number): E {
    const element = this.$base.removeAt(this.$at(index));
    this.$grew(-1);
    return element;
  }

  override $insert(index: number, element: E): void {
    checkPosition(index, this.size());
    this.$base.add(this.$offset + index, element);
    this.$grew(1);
  }

  override $insertAll(index: number, items: E[]): void {
    const count = items.length;
    if (count === 0) return;
    this.$base.addAll(this.$offset + index, items);
    this.$grew(count);
  }

  override $removeRange(from: number, to: number): void {
    this.size();
    this.$base.$removeRange(this.$offset + from, this.$offset + to);
    this.$grew(from - to);
  }

  override $slice(from: number, to: number): E[] {
    this.size();
    return this.$base.$slice(this.$offset + from, this.$offset + to);
  }

  override $splice(from: number, to: number, items: E[]): void {
    const growth = items.length - (to - from);
    this.$base.$splice(this.$offset + from, this.$offset + to, items);
    this.$grew(growth);
  }

  override $listIterator(index: number): ListIterator<E> {
    const start = this.$offset;
    const size = this.$size;
    const limit = this.$style().snapshots ? () => size : () => this.$size;
    return new SubListIterator(this.$base.listIterator(start + index), start, limit, (by) => this.$grew(by));
  }

  override $backwardsRange(): ExceptionClass {
    return this.$base.$backwardsRange();
  }

  override $characteristics(): number {
    return this.$base.$characteristics();
  }
}

/** A list back to front. */
class ReversedList<E> extends ListView<E> {
  static {
    declareClass(this, "ReversedList");
  }

  size(): number {
    return this.$base.size();
  }

  private $at(index: number): number {
    const size = this.size();
    checkIndex(index, size, this.$base instanceof SubList ? IndexOutOfBoundsException : this.$style().BadIndex);
    return size - 1 - index;
  }

  get(index: number): E {
    return this.$base.get(this.$at(index));
  }

  override set(index: number, element: E): E {
    return this.$base.set(this.$at(index), element);
  }

  removeAt(index: number): E {
    return this.$base.removeAt(this.$at(index));
  }

  override reversed(): List<E> {
    return this.$base;
  }

  override replaceAll(operator: (element: E) => E): void {
    this.$base.replaceAll(operator);
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    this.$base.sort(reverseOf(comparator ?? null));
  }

  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$base.$removeWhere(test);
  }

  override $insert(index: number, element: E): void {
    checkPosition(index, this.size());
    this.$base.add(this.size() - index, element);
  }

  override $insertAll(index: number, items: E[]): void {
    if (items.length > 0) this.$base.addAll(this.size() - index, items.reverse());
  }

  override $removeRange(from: number, to: number): void {
    this.$base.$removeRange(this.size() - to, this.size() - from);
  }

  override $slice(from: number, to: number): E[] {
    return this.$base.$slice(this.size() - to, this.size() - from).reverse();
  }

  override $splice(from: number, to: number, items: E[]): void {
    this.$base.$splice(this.size() - to, this.size() - from, items.reverse());
  }

  override $listIterator(index: number): ListIterator<E> {
    return new ReversedListIterator(this.$base.listIterator(this.size() - index), index);
  }

  override $backwardsRange(): ExceptionClass {
    return IndexOutOfBoundsException;
  }
}
