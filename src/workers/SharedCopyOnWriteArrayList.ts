import {
  checkIndex,
  checkPosition,
  checkRange,
  checkUnchanged,
  failEmpty,
  requireFunction,
  requireInteger,
} from "../core/checks.js";
import { borrowMethods, declareClass } from "../core/classes.js";
import { isObject } from "../core/equality.js";
import { ArrayIndexOutOfBoundsException } from "../core/exceptions.js";
import { Kind } from "../core/kinds.js";
import { shallowCopy } from "../core/shallowCopy.js";
import { AbstractCollection } from "../java/util/AbstractCollection.js";
import type { ComparatorLike } from "../java/util/Comparator.js";
import { FULLY_SIZED, IMMUTABLE, ORDERED } from "../java/util/impl/collection/characteristics.js";
import { elementsOf } from "../java/util/impl/collection/inputs.js";
import { SnapshotIterator } from "../java/util/impl/collection/SnapshotIterator.js";
import { ArraySpliterator } from "../java/util/impl/collection/spliterators.js";
import { sortArray } from "../java/util/impl/comparators.js";
import type { Iterator } from "../java/util/Iterator.js";
import type { List } from "../java/util/List.js";
import type { ListIterator } from "../java/util/ListIterator.js";
import type { Spliterator } from "../java/util/Spliterator.js";
import { standInFor } from "./impl/itemMembership.js";
import { ListElements } from "./impl/ListElements.js";
import { ReversedSharedList, SharedListMethods, SharedSubList } from "./impl/listViews.js";
import { sameItem } from "./memory/items.js";
import { Region } from "./memory/Region.js";
import type { SharedHandle } from "./SharedHandle.js";
import type { AttachOptions, SharedOptions } from "./SharedOptions.js";
import { CellArray, type Slot } from "./storage/CellArray.js";

/** The place after the last element, wherever that is once the writer has its turn. */
const END: unique symbol = /* @__PURE__ */ Symbol();

/**
 * A list that several workers read often and write seldom, and that may be changed while it is being iterated.
 *
 * - **Consistency:** snapshot. An iterator, `forEach`, spliterator or stream sees the list as it was at its start, and
 *   cannot change it. Every write is atomic across workers, a bulk write too. Its callback runs once, while the other
 *   writers wait and readers go on. If that callback itself changes the list, its change stays and the bulk write
 *   throws `ConcurrentModificationException`. So does a sub-list once any worker has changed the size by another way.
 *   A call on a sub-list or on the reversed view waits as a writer does, even if it only reads.
 * - **Elements:** null, strings, numbers, booleans, bigints within 64 bits and `Uint8Array`s, and with a codec
 *   anything. All are copied in and out. Bytes are equal if their contents are, and coded values if their encodings
 *   are.
 * - **Costs:** those of an array. A worker's first traversal after a write copies the list; the next ones share that
 *   copy, and make only bytes and coded values anew.
 *
 * @throws IllegalArgumentException if an element to store needs a codec and the list has none [in add*, set,
 *   replaceAll]
 * @throws OutOfMemoryError if the result does not fit within `maxBytes`; the list then stays as it was [in add*, set,
 *   replaceAll, sort]
 * @throws IllegalStateException if called from within a `compute` or `merge` function of a shared hash map [in add*,
 *   set, remove*, retainAll, replaceAll, sort, clear]
 * @throws IllegalStateException if an internal lock stays held for `lockTimeout`, as after a worker was terminated in a
 *   call [in add*, set, remove*, retainAll, replaceAll, sort, clear, size, isEmpty, get*, contains*, indexOf,
 *   lastIndexOf, iterator, listIterator, spliterator, forEach, subList, to*, equals, hashCode, clone]
 * @throws ArrayIndexOutOfBoundsException if `index` is negative, or is the size or more [in get, set, remove(index),
 *   removeAt]
 * @throws IndexOutOfBoundsException if `fromIndex` is greater than `toIndex` [in subList]
 * @throws ConcurrentModificationException if `predicate`, `operator` or `comparator` changes the list
 * @example
 * ```ts
 * const blocked = new SharedCopyOnWriteArrayList<string>();
 * const inWorker = SharedCopyOnWriteArrayList.attach<string>(blocked.handle);
 * blocked.addAll(["a.example", "b.example"]);
 * const snapshot = inWorker.iterator();
 * blocked.clear();
 * [...snapshot]; // ["a.example", "b.example"]
 * inWorker.size(); // 0
 * ```
 * @group java.util.concurrent
 */
export class SharedCopyOnWriteArrayList<E> extends AbstractCollection<E> implements List<E> {
  static {
    declareClass(this, "SharedCopyOnWriteArrayList", Kind.List);
    borrowMethods(this, SharedListMethods);
  }

  /** @internal */
  $array: ListElements<E>;

  /**
   * An empty list.
   * @throws IllegalArgumentException if an option is unknown or out of range
   * @throws UnsupportedOperationException if the host has no `SharedArrayBuffer`, as a page without the COOP and COEP
   *   headers
   * @throws OutOfMemoryError if the host cannot reserve `maxBytes` of address space
   */
  constructor(options?: SharedOptions<NonNullable<E>>);
  /** @internal */
  constructor(region: Region);
  constructor(source?: SharedOptions<NonNullable<E>> | Region) {
    super();
    this.$array = new ListElements(source instanceof Region ? new CellArray(source) : CellArray.create(source));
  }

  /**
   * The list that `handle` came from, for use on this side. The type of its elements is taken on trust.
   * @throws IllegalArgumentException if `handle` is not that of a shared list of this release's layout, if only one of
   * the two sides has a codec, or if an option is unknown or out of range
   */
  static attach<E>(handle: SharedHandle, options?: AttachOptions<NonNullable<E>>): SharedCopyOnWriteArrayList<E> {
    return new SharedCopyOnWriteArrayList<E>(Region.attach("SharedCopyOnWriteArrayList", handle, options));
  }

  /** What another worker passes to `attach` in order to use this list. */
  get handle(): SharedHandle {
    return this.$array.cells.region.handle();
  }

  size(): number {
    return this.$array.cells.size();
  }

  get(index: number): E {
    const { size, slot } = this.$array.cells.at(requireInteger(index, "index"));
    checkIndex(index, size, ArrayIndexOutOfBoundsException);
    return this.$array.elementOf(slot);
  }

  getFirst(): E {
    const { size, slot } = this.$array.cells.at(0);
    return size > 0 ? this.$array.elementOf(slot) : failEmpty(this);
  }

  getLast(): E {
    const { size, slot } = this.$array.cells.at(-1);
    return size > 0 ? this.$array.elementOf(slot) : failEmpty(this);
  }

  override contains(o: unknown): boolean {
    return this.indexOf(o) >= 0;
  }

  override containsAll(c: Iterable<unknown>): boolean {
    const sought = elementsOf(c).map((value) => this.$array.soughtSlot(value));
    const present = new Set(this.$slots().map(standInFor));
    return sought.every((slot) => slot !== undefined && present.has(standInFor(slot)));
  }

  /**
   * The index of the first element that equals `o`, or -1 if there is none.
   * @param index - where the search starts; 0 by default
   * @throws ArrayIndexOutOfBoundsException if `index` is negative
   */
  indexOf(o: unknown, index = 0): number {
    if (requireInteger(index, "index") < 0) checkIndex(index, this.size(), ArrayIndexOutOfBoundsException);
    return this.$array.indexOf(o, index, Infinity);
  }

  /**
   * The index of the last element that equals `o`, or -1 if there is none.
   * @param index - the greatest index that is searched; that of the last element by default
   * @throws ArrayIndexOutOfBoundsException if `index` is the size or more
   */
  lastIndexOf(o: unknown, index?: number): number {
    const found = this.$array.find(o, 0, index === undefined ? Infinity : requireInteger(index, "index") + 1, true);
    if (index !== undefined && index >= 0) checkIndex(index, found.size, ArrayIndexOutOfBoundsException);
    return found.index;
  }

  set(index: number, element: E): E {
    return this.$replace(index, [this.$array.slotOf(element)]);
  }

  override add(index: number, element: E): void;
  override add(element: E): boolean;
  override add(...args: [number, E] | [E]): boolean | void {
    if (args.length === 2) this.$insert(args[0], [args[1]]);
    else return this.$insert(END, [args[0]]);
  }

  addFirst(element: E): void {
    this.add(0, element);
  }

  addLast(element: E): void {
    this.add(element);
  }

  /**
   * Appends the element, unless the list already has an equal one.
   * @returns whether it was appended
   */
  addIfAbsent(element: E): boolean {
    const array = this.$array;
    const slot = array.slotOf(element);
    return array.write((size) => {
      const isAbsent = array.cells.find(slot, 0, size, false).index < 0;
      if (isAbsent) array.spliceSlots(size, size, [slot]);
      return isAbsent;
    });
  }

  override addAll(index: number, c: Iterable<E>): boolean;
  override addAll(c: Iterable<E>): boolean;
  override addAll(...args: [number, Iterable<E>] | [Iterable<E>]): boolean {
    return args.length === 2 ? this.$insert(args[0], elementsOf(args[1])) : this.$insert(END, elementsOf(args[0]));
  }

  /**
   * Appends those elements of `c` that the list does not have yet, each of them once.
   * @returns the number of elements appended
   */
  addAllAbsent(c: Iterable<E>): number {
    const array = this.$array;
    const candidates = elementsOf(c).map((element) => array.slotOf(element));
    return array.write((size) => {
      const seen = new Set(this.$slots().map(standInFor));
      const absent = candidates.filter((slot) => seen.size < seen.add(standInFor(slot)).size);
      array.spliceSlots(size, size, absent);
      return absent.length;
    });
  }

  /** @deprecated On a list of numbers this is easily misread. Say `removeAt(index)` or `removeElement(value)`. */
  override remove(this: Iterable<number | null>, index: number): E;
  override remove(index: number): E;
  override remove(o: unknown): boolean;
  override remove(o: unknown): E | boolean {
    return typeof o === "number" ? this.removeAt(o) : this.removeElement(o);
  }

  removeAt(index: number): E {
    return this.$replace(index, []);
  }

  override removeElement(o: unknown): boolean {
    const array = this.$array;
    const slot = array.soughtSlot(o);
    return array.write((size) => {
      const index = slot === undefined ? -1 : array.cells.find(slot, 0, size, false).index;
      if (index >= 0) array.spliceSlots(index, index + 1, []);
      return index >= 0;
    });
  }

  removeFirst(): E {
    return this.$array.write((size) => (size > 0 ? this.remove(0) : failEmpty(this)));
  }

  removeLast(): E {
    return this.$array.write((size) => (size > 0 ? this.remove(size - 1) : failEmpty(this)));
  }

  override clear(): void {
    this.$array.write((size) => this.$array.spliceSlots(0, size, []));
  }

  replaceAll(operator: (element: E) => E): void {
    requireFunction(operator, "the operator");
    this.$array.write((size) => this.$array.replaceEach(0, size, operator));
  }

  sort(comparator: ComparatorLike<E> | null): void {
    this.$array.write((size) => this.$array.rewrite(0, size, (elements) => sortArray(elements, comparator)));
  }

  iterator(): Iterator<E> {
    return new SnapshotIterator(this.$array.snapshot());
  }

  listIterator(index = 0): ListIterator<E> {
    const snapshot = this.$array.snapshot();
    checkPosition(index, snapshot.length);
    return new SnapshotIterator(snapshot, index);
  }

  override spliterator(): Spliterator<E> {
    return new ArraySpliterator(this.$array.snapshot(), ORDERED | IMMUTABLE | FULLY_SIZED);
  }

  subList(fromIndex: number, toIndex: number): List<E> {
    return this.$array.inTurn(() => {
      checkRange(fromIndex, toIndex, this.size());
      return new SharedSubList(this, null, fromIndex, toIndex - fromIndex);
    });
  }

  reversed(): List<E> {
    return new ReversedSharedList(this, this.$array, ArrayIndexOutOfBoundsException);
  }

  /** A list of the same class, elements and options, in shared memory of its own. */
  clone(): this {
    const { buffer, codec, lockTimeout } = this.$array.cells.region;
    const cells = CellArray.create({ maxBytes: buffer.maxByteLength, codec, lockTimeout });
    cells.inTurn(() => cells.splice(0, 0, this.$slots()));
    const copy = shallowCopy(this);
    copy.$array = new ListElements(cells);
    return copy;
  }

  /** @internal */
  $isRandomAccess(): boolean {
    return true;
  }

  /** @internal */
  $slots(): readonly Slot[] {
    return this.$array.cells.snapshot().slots;
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$array.snapshot().slice();
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$array.write((size) => this.$array.removeWhere(0, size, test) > 0);
  }

  /** @internal Says whether there was anything to insert. */
  private $insert(index: number | typeof END, elements: E[]): boolean {
    const array = this.$array;
    const slots = elements.map((element) => array.slotOf(element));
    array.write((size) => {
      const position = index === END ? size : index;
      checkPosition(position, size);
      array.spliceSlots(position, position, slots);
    });
    return slots.length > 0;
  }

  /** @internal Puts `slots` in the place of one element, and returns that. If it cannot be decoded, it stays. */
  private $replace(index: number, slots: Slot[]): E {
    const array = this.$array;
    return array.write((size) => {
      checkIndex(index, size, ArrayIndexOutOfBoundsException);
      const { revision } = array;
      const [old] = array.cells.slice(index, index + 1);
      // Putting back the same element is no write, so it fails no bulk write that is under way.
      const isWrite = slots.length === 0 || !(isObject(old) ? sameItem(old, slots[0]) : Object.is(old, slots[0]));
      const element = array.elementOf(old);
      checkUnchanged(array.revision, revision);
      if (isWrite) array.spliceSlots(index, index + 1, slots);
      return element;
    });
  }
}
