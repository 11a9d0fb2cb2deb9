import { requireFunction, requireNonNull } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import { unwrap } from "../../core/unwrap.js";
import { PlainTable } from "../../storage/hash/PlainTable.js";
import type { Remapping, When } from "../../storage/remapping.js";
import { AbstractMap } from "./AbstractMap.js";
import type { Collection } from "./Collection.js";
import type { Entry } from "./Entry.js";
import { mappingsOf } from "./impl/collection/inputs.js";
import { seekElement } from "./impl/collection/traversal.js";
import { HashEntries, HashKeys, HashValues } from "./impl/hash/hashViews.js";
import { capacityToHold, initialCapacityOf, loadFactorOf } from "./impl/hash/sizing.js";
import { TableIterator } from "./impl/hash/TableIterator.js";
import { MappingsForOf } from "./impl/hash/tableLoops.js";
import type { Map, MapSource } from "./Map.js";
import type { Set } from "./Set.js";

/**
 * A hash map whose keys are matched by value. After the same calls it iterates in the order that JDK 25's does, except
 * inside a bucket so crowded that the JVM makes it a tree.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** allowed, as key and as value.
 * - **Costs:** `get`, `put` and `remove` are O(1), plus the hashing of the key. Among colliding keys they are O(log n)
 *   at worst, unless the keys have `equals` but no `compareTo`.
 *
 * @throws ConcurrentModificationException if `fn` or `action` adds or removes a key
 * @throws NullPointerException if `value` is null [in merge]
 * @example
 * ```ts
 * const stock = new HashMap<string, number>();
 * for (const fruit of ["pear", "fig", "apple", "kiwi", "lime"]) stock.put(fruit, fruit.length);
 * stock.keySet().toString(); // "[apple, pear, kiwi, fig, lime]"
 * ```
 * @group java.util
 */
export class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V> {
  static {
    declareClass(this, "HashMap");
  }

  /** @internal */
  $table: PlainTable<K, V>;

  /**
   * An empty map. Capacity and load factor, by default 16 and 0.75, affect the iteration order as on the JVM.
   * @param loadFactor - how full the table may get, as a share of its capacity, before it grows
   * @throws IllegalArgumentException if the capacity is negative, or the load factor is not positive
   */
  constructor(initialCapacity?: number, loadFactor?: number);
  /**
   * A copy of the mappings.
   * @throws NullPointerException if `m` is null
   */
  constructor(m: MapSource<K, V> | undefined);
  constructor(source?: number | MapSource<K, V>, loadFactor?: number) {
    super();
    this.$table = new.target.$newTable<K, V>(loadFactorOf(loadFactor));
    if (source === undefined) return;
    if (typeof source === "number" || loadFactor !== undefined) this.$table.threshold = initialCapacityOf(source);
    else fill(this.$table, source);
  }

  /**
   * An empty map that holds `numMappings` without growing.
   * @throws IllegalArgumentException if `numMappings` is negative
   */
  static newHashMap<K, V>(numMappings: number): HashMap<K, V> {
    return new HashMap(capacityToHold(numMappings));
  }

  /** @internal */
  static $newTable<K, V>(loadFactor: number): PlainTable<K, V> {
    return new PlainTable(loadFactor);
  }

  override size(): number {
    return this.$table.size;
  }

  override isEmpty(): boolean {
    return this.$table.size === 0;
  }

  override containsKey(key: unknown): boolean {
    return this.$table.slotOf(key ?? null) > 0;
  }

  override containsValue(value: unknown): boolean {
    return seekElement(new TableIterator(this.$table, "values", false), value);
  }

  override get(key: unknown): V | null {
    return this.$table.get(key ?? null) ?? null;
  }

  override getOrDefault(key: unknown, defaultValue: V): V;
  override getOrDefault(key: unknown, defaultValue: V | null): V | null;
  override getOrDefault(key: unknown, defaultValue: V | null): V | null {
    const value = this.$table.get(key ?? null);
    return value === undefined ? (defaultValue ?? null) : value;
  }

  override put(key: K, value: V): V | null {
    const old = this.$table.put(key ?? (null as K), value ?? (null as V), true);
    if (old === undefined) this.$inserted();
    return old ?? null;
  }

  override putIfAbsent(key: K, value: V): V | null {
    const old = this.$table.put(key ?? (null as K), value ?? (null as V), false);
    if (old === undefined) this.$inserted();
    return old ?? null;
  }

  override putAll(m: MapSource<K, V>): void {
    const { keys, values } = mappingsOf<K, V>(m);
    this.$table.reserve(keys.length);
    for (let i = 0; i < keys.length; i++) if (this.$table.put(keys[i], values[i], true) === undefined) this.$inserted();
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | null | boolean {
    if (arguments.length > 1) return this.$table.removeMapping(key ?? null, value);
    return this.$table.removeKey(key ?? null) ?? null;
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, oldValue: V, newValue: V): boolean;
  override replace(key: K, ...values: V[]): V | null | boolean {
    const table = this.$table;
    const isConditional = values.length > 1;
    const slot = isConditional ? table.slotOfMapping(key ?? null, values[0]) : table.slotOf(key ?? null);
    if (slot <= 0) return isConditional ? false : null;
    const old = table.valueAt(slot);
    table.setValue(slot, values[isConditional ? 1 : 0] ?? (null as V));
    table.touch(slot);
    return isConditional || old;
  }

  override computeIfAbsent(key: K, fn: (key: K) => NonNullable<V>): NonNullable<V>;
  override computeIfAbsent(key: K, fn: (key: K) => V | null | undefined): V | null;
  override computeIfAbsent(key: K, fn: (key: K) => V | null | undefined): V | null {
    requireFunction(fn, "the function");
    const { size } = this.$table;
    const value = this.$table.computeIfAbsent(key ?? (null as K), fn);
    if (this.$table.size > size) this.$inserted();
    return value;
  }

  override merge(
    key: K,
    value: V,
    fn: (oldValue: NonNullable<V>, value: NonNullable<V>) => V | null | undefined,
  ): V | null {
    const given = requireNonNull(value, "the value");
    requireFunction(fn, "the function");
    const { size } = this.$table;
    const merged = this.$table.merge(key ?? (null as K), given, fn);
    if (this.$table.size > size) this.$inserted();
    return merged;
  }

  override replaceAll(fn: (key: K, value: V) => V): void {
    requireFunction(fn, "the function");
    this.$table.replaceValues(fn, false);
  }

  override clear(): void {
    this.$table.clear();
  }

  override keySet(): Set<K> {
    return new HashKeys(this, false);
  }

  override values(): Collection<V> {
    return new HashValues(this, false);
  }

  entrySet(): Set<Entry<K, V>> {
    return new HashEntries(this, false);
  }

  override forEach(action: (key: K, value: V) => unknown): void {
    requireFunction(action, "the action");
    this.$table.forEach(action, false);
  }

  override [Symbol.iterator](): IterableIterator<[K, V]> {
    if (!this.$showsItsTable()) return super[Symbol.iterator]();
    return new MappingsForOf(this.$table, "pairs", false);
  }

  /**
   * A shallow copy, of the same class. As on the JVM, its table is sized for what it holds now, so it may iterate in
   * another order.
   */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$table = (this.constructor as typeof HashMap).$newTable(this.$table.loadFactor);
    fill(copy.$table, this);
    return copy;
  }

  /** @internal */
  override $remap(key: K, when: When, fn: Remapping<V>): V | null {
    const table = this.$table;
    const { size } = table;
    const value = table.remap(key, when, fn);
    if (table.size > size) this.$inserted();
    return value;
  }

  /** @internal Whether `entrySet()` is not overridden, so that a loop over the map may go straight to the table. */
  $showsItsTable(): boolean {
    return this.entrySet === HashMap.prototype.entrySet;
  }

  /** @internal Runs after a new key is put. */
  $inserted(): void {}
}

/** Fills a new table. Another hash map is copied table to table, unless it shows something other than its table. */
function fill<K, V>(table: PlainTable<K, V>, source: MapSource<K, V>): void {
  const map = unwrap(source);
  if (map instanceof HashMap && map.$showsItsTable()) {
    table.reserve(map.$table.size);
    table.fillFrom(map.$table);
    return;
  }
  const { keys, values } = mappingsOf<K, V>(source);
  table.reserve(keys.length);
  keys.forEach((key, i) => table.put(key, values[i], true));
}
