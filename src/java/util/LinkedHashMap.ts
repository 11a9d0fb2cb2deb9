import { requireFunction, verdict } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { Kind } from "../../core/kinds.js";
import { LinkedTable } from "../../storage/hash/LinkedTable.js";
import type { PlainTable } from "../../storage/hash/PlainTable.js";
import type { Collection } from "./Collection.js";
import type { Entry } from "./Entry.js";
import { HashMap } from "./HashMap.js";
import { LinkedEntries, LinkedKeys, LinkedValues } from "./impl/hash/linkedViews.js";
import { capacityToHold } from "./impl/hash/sizing.js";
import { SlotEntry } from "./impl/hash/SlotEntry.js";
import { forward } from "./impl/immutable/forwarding.js";
import { SequencedEntrySet, SequencedKeySet, SequencedValues } from "./impl/map/sequencedViews.js";
import type { Map, MapSource } from "./Map.js";
import type { SequencedCollection } from "./SequencedCollection.js";
import type { SequencedMap } from "./SequencedMap.js";
import type { SequencedSet } from "./SequencedSet.js";
import type { Set } from "./Set.js";
import { SimpleImmutableEntry } from "./SimpleImmutableEntry.js";

/**
 * A hash map in order of insertion, or of latest access. Putting a key again does not count as an insertion.
 *
 * - **Consistency:** fail-fast. In access order, even a `get` makes the iterators that are in use fail.
 * - **Nulls:** allowed, as key and as value.
 * - **Costs:** those of {@link HashMap}; both ends are O(1).
 *
 * @example
 * ```ts
 * class Cache extends LinkedHashMap<string, number> {
 *   protected override removeEldestEntry() { return this.size() > 2; }
 * }
 * const cache = new Cache(16, 0.75, true);
 * for (const key of ["a", "b", "a", "c"]) cache.put(key, 1);
 * cache.toString(); // "{a=1, c=1}"
 * ```
 * @group java.util
 */
export class LinkedHashMap<K, V> extends HashMap<K, V> implements SequencedMap<K, V> {
  static {
    declareClass(this, "LinkedHashMap", Kind.SequencedMap);
  }

  /** @internal */
  declare $table: LinkedTable<K, V>;

  /**
   * An empty map.
   * @param loadFactor - how full the table may get, as a share of its capacity, before it grows
   * @param accessOrder - if true, reading or writing a key moves it to the back, as a cache of recently used keys
   *   needs; by default the order is that of insertion
   * @throws IllegalArgumentException if the capacity is negative, or the load factor is not positive
   */
  constructor(initialCapacity?: number, loadFactor?: number, accessOrder?: boolean);
  /**
   * A copy of the mappings, in their order.
   * @throws NullPointerException if `m` is null
   */
  constructor(m: MapSource<K, V> | undefined);
  constructor(source?: number | MapSource<K, V>, loadFactor?: number, accessOrder?: boolean) {
    super(source as number | undefined, loadFactor);
    if (accessOrder) this.$table.reachedGoes = "last";
  }

  /**
   * An empty map that holds `numMappings` without growing.
   * @throws IllegalArgumentException if `numMappings` is negative
   */
  static newLinkedHashMap<K, V>(numMappings: number): LinkedHashMap<K, V> {
    return new LinkedHashMap(capacityToHold(numMappings));
  }

  /** @internal */
  static override $newTable<K, V>(loadFactor: number): PlainTable<K, V> {
    return new LinkedTable(loadFactor);
  }

  /**
   * Decides, after each new key is put, whether to remove the first mapping. By default it returns false. Override it
   * to limit the size of a cache.
   * @param eldest - the first mapping: the one inserted, or in access order used, longest ago
   */
  protected removeEldestEntry(_eldest: Entry<K, V>): boolean {
    return false;
  }

  firstEntry(): Entry<K, V> | null {
    return peekEntry(this);
  }

  lastEntry(): Entry<K, V> | null {
    return peekEntry(this.reversed());
  }

  pollFirstEntry(): Entry<K, V> | null {
    return pollEntry(this);
  }

  pollLastEntry(): Entry<K, V> | null {
    return pollEntry(this.reversed());
  }

  putFirst(key: K, value: V): V | null {
    return this.$table.placingAt("first", () => this.put(key, value));
  }

  putLast(key: K, value: V): V | null {
    return this.$table.placingAt("last", () => this.put(key, value));
  }

  reversed(): SequencedMap<K, V> {
    return new ReversedLinkedHashMap(this);
  }

  override keySet(): Set<K> {
    return this.sequencedKeySet();
  }

  override values(): Collection<V> {
    return this.sequencedValues();
  }

  override entrySet(): Set<Entry<K, V>> {
    return this.sequencedEntrySet();
  }

  sequencedKeySet(): SequencedSet<K> {
    return new LinkedKeys(this, false);
  }

  sequencedValues(): SequencedCollection<V> {
    return new LinkedValues(this, false);
  }

  sequencedEntrySet(): SequencedSet<Entry<K, V>> {
    return new LinkedEntries(this, false);
  }

  override clone(): this {
    const copy = super.clone();
    copy.$table.reachedGoes = this.$table.reachedGoes;
    return copy;
  }

  /** @internal */
  override $showsItsTable(): boolean {
    const { entrySet, sequencedEntrySet } = LinkedHashMap.prototype;
    return this.entrySet === entrySet && this.sequencedEntrySet === sequencedEntrySet;
  }

  /** @internal */
  override $inserted(): void {
    if (this.removeEldestEntry === LinkedHashMap.prototype.removeEldestEntry) return;
    const table = this.$table;
    const slot = table.slotAt("first");
    const key = table.keyAt(slot);
    if (verdict(this.removeEldestEntry(new SlotEntry(table, slot))) && table.holds(slot, key)) table.remove(slot);
  }
}

/** A snapshot of the first mapping, or null. */
function peekEntry<K, V>(map: Map<K, V>): Entry<K, V> | null {
  const it = map.entrySet().iterator();
  return it.hasNext() ? new SimpleImmutableEntry(it.next()) : null;
}

function pollEntry<K, V>(map: Map<K, V>): Entry<K, V> | null {
  const it = map.entrySet().iterator();
  if (!it.hasNext()) return null;
  const entry = new SimpleImmutableEntry(it.next());
  it.remove();
  return entry;
}

/** What `reversed()` gives. It shares this file because it extends the class that creates it. */
class ReversedLinkedHashMap<K, V> extends LinkedHashMap<K, V> {
  static {
    declareClass(this, "LinkedHashMap");
    forward(this, ["size", "isEmpty", "containsKey", "containsValue", "get", "getOrDefault", "equals", "hashCode"]);
    forward(this, ["put", "putIfAbsent", "putAll", "remove", "replace", "clear"]);
    forward(this, ["computeIfAbsent", "computeIfPresent", "compute", "merge"]);
  }

  constructor(readonly $base: LinkedHashMap<K, V>) {
    super();
    this.$table = $base.$table;
  }

  override firstEntry(): Entry<K, V> | null {
    return this.$base.lastEntry();
  }

  override lastEntry(): Entry<K, V> | null {
    return this.$base.firstEntry();
  }

  override pollFirstEntry(): Entry<K, V> | null {
    return this.$base.pollLastEntry();
  }

  override pollLastEntry(): Entry<K, V> | null {
    return this.$base.pollFirstEntry();
  }

  override putFirst(key: K, value: V): V | null {
    return this.$base.putLast(key, value);
  }

  override putLast(key: K, value: V): V | null {
    return this.$base.putFirst(key, value);
  }

  override reversed(): SequencedMap<K, V> {
    return this.$base;
  }

  override keySet(): Set<K> {
    return this.$base.sequencedKeySet().reversed();
  }

  override values(): Collection<V> {
    return this.$base.sequencedValues().reversed();
  }

  override entrySet(): Set<Entry<K, V>> {
    return this.$base.sequencedEntrySet().reversed();
  }

  override sequencedKeySet(): SequencedSet<K> {
    return new SequencedKeySet(this);
  }

  override sequencedValues(): SequencedCollection<V> {
    return new SequencedValues(this);
  }

  override sequencedEntrySet(): SequencedSet<Entry<K, V>> {
    return new SequencedEntrySet(this);
  }

  override forEach(action: (key: K, value: V) => unknown): void {
    requireFunction(action, "the action");
    this.$table.forEach(action, true);
  }

  override replaceAll(fn: (key: K, value: V) => V): void {
    requireFunction(fn, "the function");
    this.$table.replaceValues(fn, true);
  }

  override clone(): this {
    const copy = new LinkedHashMap(this);
    copy.$table.reachedGoes = this.$table.reachedGoes;
    return copy as this;
  }
}
