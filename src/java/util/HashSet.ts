import { declareClass } from "../../core/classes.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import { unwrap } from "../../core/unwrap.js";
import { capacityFor } from "../../storage/hash/buckets.js";
import { Cell } from "../../storage/hash/cells.js";
import { PlainTable } from "../../storage/hash/PlainTable.js";
import { AbstractSet } from "./AbstractSet.js";
import { iterateAll } from "./impl/collection/inputs.js";
import { remainingOf } from "./impl/collection/traversal.js";
import { capacityToHold, initialCapacityOf, loadFactorOf } from "./impl/hash/sizing.js";
import { TableIterator } from "./impl/hash/TableIterator.js";
import { BucketsForOf, LinksForOf } from "./impl/hash/tableLoops.js";
import { TableTraversal } from "./impl/hash/TableTraversal.js";
import type { Iterator } from "./Iterator.js";
import type { Set } from "./Set.js";
import type { Spliterator } from "./Spliterator.js";

/**
 * A hash set whose elements are matched by value. It iterates in JDK 25's order, as {@link HashMap} does.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** allowed.
 * - **Costs:** those of {@link HashMap}.
 *
 * @throws ConcurrentModificationException if `action` or `predicate` adds or removes an element
 * @example
 * ```ts
 * const days = new HashSet([new Date(0)]);
 * days.contains(new Date(0)); // true
 * ```
 * @group java.util
 */
export class HashSet<E> extends AbstractSet<E> implements Set<E> {
  static {
    declareClass(this, "HashSet");
  }

  /** @internal */
  $table: PlainTable<E, true>;

  /**
   * An empty set. Capacity and load factor, by default 16 and 0.75, affect the iteration order as on the JVM.
   * @param loadFactor - how full the table may get, as a share of its capacity, before it grows
   * @throws IllegalArgumentException if the capacity is negative, or the load factor is not positive
   */
  constructor(initialCapacity?: number, loadFactor?: number);
  /**
   * A set of the given elements.
   * @throws NullPointerException if `c` is null
   */
  constructor(c: Iterable<E> | undefined);
  constructor(source?: number | Iterable<E>, loadFactor?: number) {
    super();
    this.$table = new.target.$newTable<E>(loadFactorOf(loadFactor));
    if (source === undefined) return;
    if (typeof source === "number" || loadFactor !== undefined) this.$table.threshold = initialCapacityOf(source);
    else fill(this.$table, source);
  }

  /**
   * An empty set that holds `numElements` without growing.
   * @throws IllegalArgumentException if `numElements` is negative
   */
  static newHashSet<E>(numElements: number): HashSet<E> {
    return new HashSet(capacityToHold(numElements));
  }

  /** @internal */
  static $newTable<E>(loadFactor: number): PlainTable<E, true> {
    return new PlainTable(loadFactor);
  }

  size(): number {
    return this.$table.size;
  }

  override isEmpty(): boolean {
    return this.$table.size === 0;
  }

  override contains(o: unknown): boolean {
    return this.$table.slotOf(o ?? null) > 0;
  }

  override add(element: E): boolean {
    return this.$table.put(element ?? (null as E), true, false) === undefined;
  }

  override remove(o: unknown): boolean {
    return this.$table.removeKey(o ?? null) !== undefined;
  }

  override clear(): void {
    this.$table.clear();
  }

  iterator(): Iterator<E> {
    return new TableIterator(this.$table, "keys", false);
  }

  override [Symbol.iterator](): IterableIterator<E> {
    if (this.iterator !== HashSet.prototype.iterator) return super[Symbol.iterator]();
    const table = this.$table;
    return table.links === null ? new BucketsForOf<E>(table, Cell.Key) : new LinksForOf<E>(table, Cell.Key, false);
  }

  override spliterator(): Spliterator<E> {
    return new TableTraversal(this.$table, "keys", false).spliterator();
  }

  /**
   * A shallow copy, of the same class. As on the JVM, its table is sized for what it holds now, so it may iterate in
   * another order.
   */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$table = (this.constructor as typeof HashSet).$newTable(this.$table.loadFactor);
    copy.$table.reserve(this.$table.size);
    copy.$table.fillFrom(this.$table);
    return copy;
  }

  /** @internal */
  override $toArray(): E[] {
    return remainingOf(new TableIterator(this.$table, "keys", false));
  }
}

/** Fills a new table. Another hash set is copied table to table, unless it has an iterator of its own. */
function fill<E>(table: PlainTable<E, true>, source: Iterable<E>): void {
  const makeRoom = (count: number): void => {
    table.threshold = capacityFor(capacityToHold(Math.max(count, 12)));
  };
  const set = unwrap(source);
  if (set instanceof HashSet && set.iterator === HashSet.prototype.iterator) {
    makeRoom(set.$table.size);
    table.fillFrom(set.$table);
    return;
  }
  const items = iterateAll(source);
  makeRoom(items.length);
  for (const item of items) table.put(item, true, false);
}
