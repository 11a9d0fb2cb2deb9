import { checkUnchanged, MAX_INT, requireAtLeast, requireFunction, requireNonNull } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { equal } from "../../core/equality.js";
import { hashOf } from "../../core/hashing.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import { ChainedTable, type ChainNode } from "../../storage/hash/ChainedTable.js";
import { type Remapping, skipsRemapping, type When } from "../../storage/remapping.js";
import { AbstractMap } from "./AbstractMap.js";
import type { Collection } from "./Collection.js";
import type { Entry } from "./Entry.js";
import type { Enumeration } from "./Enumeration.js";
import { type Mappings, mappingsOf, requireNoNulls } from "./impl/collection/inputs.js";
import { ReadOnlyIterator } from "./impl/collection/ReadOnlyIterator.js";
import { loadFactorOf } from "./impl/hash/sizing.js";
import { ChainIterator } from "./impl/hashtable/ChainIterator.js";
import {
  findMapping,
  hashOfKey,
  HashtableEntries,
  HashtableKeys,
  removeMapping,
} from "./impl/hashtable/hashtableViews.js";
import { IteratorTraversal } from "./impl/map/IteratorTraversal.js";
import { Values } from "./impl/map/Values.js";
import type { Map, MapSource } from "./Map.js";
import type { Set } from "./Set.js";

const DEFAULT_CAPACITY = 11;

/** The tables whose hash code is being worked out. One that holds itself counts as 0 there, as on the JVM. */
const beingHashed = /* @__PURE__ */ new WeakSet<object>();

/**
 * Java's first hash map. After the same calls it iterates in the order that JDK 25's does, which is not that of a
 * {@link HashMap}. As on the JVM, `forEach` and `replaceAll` visit the buckets in the opposite order to the iterators.
 *
 * - **Consistency:** fail-fast, except for the enumerations.
 * - **Nulls:** refused with `NullPointerException`, as key and as value, also in a search.
 * - **Costs:** `get`, `put` and `remove` are O(1), plus the hashing of the key; among colliding keys they are O(n).
 *
 * @throws ConcurrentModificationException if `fn` or `action` adds or removes a key
 * @throws NullPointerException if `key`, `oldValue` or `newValue` is null
 * @throws NullPointerException if `value` is null [not in merge]
 * @throws NullPointerException if a key or a value of `m` is null
 * @throws NullPointerException if `fn` returns null [in replaceAll]
 * @example
 * ```ts
 * const ports = new Hashtable<string, number>();
 * for (const [name, port] of [["ftp", 21], ["ssh", 22], ["http", 80]] as const) ports.put(name, port);
 * ports.toString(); // "{http=80, ssh=22, ftp=21}"
 * ```
 * @group java.util
 */
export class Hashtable<K, V> extends AbstractMap<K, V> implements Map<K, V> {
  static {
    declareClass(this, "Hashtable");
  }

  /** @internal */
  $table: ChainedTable<K, V>;

  /**
   * An empty table. Capacity and load factor, by default 11 and 0.75, affect the iteration order as on the JVM.
   * @param loadFactor - how full the table may get, as a share of its capacity, before it grows
   * @throws IllegalArgumentException if the capacity is negative, or the load factor is not positive
   */
  constructor(initialCapacity?: number, loadFactor?: number);
  /**
   * A copy of the mappings.
   * @throws NullPointerException if `m` is null
   */
  constructor(m: MapSource<K, V>);
  constructor(source: number | MapSource<K, V> = DEFAULT_CAPACITY, loadFactor?: number) {
    super();
    const isCapacity = typeof source === "number" || loadFactor !== undefined;
    const { keys, values } = admitMappings<K, V>(isCapacity ? [] : source);
    const capacity = isCapacity
      ? requireAtLeast(source, 0, "initialCapacity")
      : Math.max(2 * keys.length, DEFAULT_CAPACITY);
    this.$table = new ChainedTable(Math.min(capacity || 1, MAX_INT), loadFactorOf(loadFactor));
    // The capacity holds them all, so this does not reach `rehash`.
    keys.forEach((key, i) => this.$put(key, values[i], true));
  }

  override size(): number {
    return this.$table.size;
  }

  override isEmpty(): boolean {
    return this.$table.size === 0;
  }

  /** The keys, in the order of the iterators. A change does not make it throw, but may make it skip or repeat keys. */
  keys(): Enumeration<K> {
    return new ReadOnlyIterator(new ChainIterator(this.$table, "keys", false));
  }

  /** The values, in the order of `keys()`. */
  elements(): Enumeration<V> {
    return new ReadOnlyIterator(new ChainIterator(this.$table, "values", false));
  }

  /** Whether some key has this **value**. For keys, see `containsKey`. */
  contains(value: unknown): boolean {
    requireNonNull(value, "the value");
    for (const held of new ChainIterator(this.$table, "values", false)) if (equal(held, value)) return true;
    return false;
  }

  override containsValue(value: unknown): boolean {
    return this.contains(value);
  }

  override containsKey(key: unknown): boolean {
    return this.$table.find(key, hashOfKey(key)) !== undefined;
  }

  override get(key: unknown): V | null {
    return this.$table.find(key, hashOfKey(key))?.value ?? null;
  }

  override getOrDefault(key: unknown, defaultValue: V): V;
  override getOrDefault(key: unknown, defaultValue: V | null): V | null;
  override getOrDefault(key: unknown, defaultValue: V | null): V | null {
    return this.get(key) ?? defaultValue ?? null;
  }

  override put(key: K, value: V): V | null {
    return this.$put(key, value, true);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.$put(key, value, false);
  }

  override putAll(m: MapSource<K, V>): void {
    const { keys, values } = admitMappings<K, V>(m);
    keys.forEach((key, i) => this.put(key, values[i]));
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | null | boolean {
    if (arguments.length > 1) return removeMapping(this.$table, key, requireNonNull(value, "the value"));
    const node = this.$table.find(key, hashOfKey(key));
    if (node !== undefined) this.$table.remove(node);
    return node?.value ?? null;
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, oldValue: V, newValue: V): boolean;
  override replace(key: K, ...values: V[]): V | null | boolean {
    const isConditional = values.length > 1;
    const value = requireNonNull(values[isConditional ? 1 : 0], "the value");
    const node = isConditional
      ? findMapping(this.$table, key, requireNonNull(values[0], "the old value"))
      : this.$table.find(key, hashOfKey(key));
    if (node === undefined) return isConditional ? false : null;
    const old = node.value;
    node.value = value;
    return isConditional || old;
  }

  override replaceAll(fn: (key: K, value: V) => V): void {
    requireFunction(fn, "the function");
    forEachNode(this.$table, (node) => (node.value = requireNonNull(fn(node.key, node.value), "the new value")));
  }

  override merge(
    key: K,
    value: V,
    fn: (oldValue: NonNullable<V>, value: NonNullable<V>) => V | null | undefined,
  ): V | null {
    requireFunction(fn, "the function");
    // Unlike the other maps, the JVM's lets a null value through.
    const given = (value ?? null) as NonNullable<V>;
    return this.$remap(key, "always", (old) => (old == null ? given : fn(old, given)));
  }

  override clear(): void {
    this.$table.clear();
  }

  override keySet(): Set<K> {
    return new HashtableKeys(this, new IteratorTraversal(ChainIterator<K, V, "keys">, this.$table, "keys"));
  }

  override values(): Collection<V> {
    return new Values(this, new IteratorTraversal(ChainIterator<K, V, "values">, this.$table, "values"));
  }

  entrySet(): Set<Entry<K, V>> {
    return new HashtableEntries(this, new IteratorTraversal(ChainIterator<K, V, "entries">, this.$table, "entries"));
  }

  override forEach(action: (key: K, value: V) => unknown): void {
    requireFunction(action, "the action");
    forEachNode(this.$table, (node) => action(node.key, node.value));
  }

  override hashCode(): number {
    const table = this.$table;
    if (beingHashed.has(table)) return 0;
    beingHashed.add(table);
    try {
      return table.nodes().reduce((hash, node) => (hash + (hashOf(node.key) ^ hashOf(node.value))) | 0, 0);
    } finally {
      beingHashed.delete(table);
    }
  }

  /** A shallow copy, of the same class and in the same order. */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$table = this.$table.copy();
    return copy;
  }

  /** Makes the table about twice as large. It is called before a key is added to a full one. */
  protected rehash(): void {
    this.$table.grow();
  }

  /** @internal */
  override $remap(key: K, when: When, fn: Remapping<V>): V | null {
    const table = this.$table;
    const hash = hashOfKey(key);
    const node = table.find(key, hash);
    const old = node?.value ?? null;
    if (skipsRemapping(when, old)) return old;
    const { changes } = table;
    const value = fn(old) ?? null;
    checkUnchanged(table.changes, changes);
    if (node === undefined) {
      if (value !== null) this.$insert(key, hash, value);
    } else if (value === null) table.remove(node);
    else node.value = value;
    return value;
  }

  /** @internal */
  private $put(key: K, value: V, replaces: boolean): V | null {
    requireNonNull(value, "the value");
    const hash = hashOfKey(key);
    const node = this.$table.find(key, hash);
    const old = node?.value ?? null;
    if (node === undefined) this.$insert(key, hash, value);
    else if (replaces) node.value = value;
    return old;
  }

  /** @internal */
  private $insert(key: K, hash: number, value: V): void {
    if (this.$table.isFull()) this.rehash();
    this.$table.insert(key, hash, value);
  }
}

function admitMappings<K, V>(source: unknown): Mappings<K, V> {
  const { keys, values } = mappingsOf<K, V>(source);
  return { keys: requireNoNulls(keys, "a key"), values: requireNoNulls(values, "a value") };
}

function forEachNode<K, V>(table: ChainedTable<K, V>, action: (node: ChainNode<K, V>) => unknown): void {
  const { changes } = table;
  for (const node of table.nodes()) {
    action(node);
    checkUnchanged(table.changes, changes);
  }
}
