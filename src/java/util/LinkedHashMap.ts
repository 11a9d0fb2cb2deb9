import { verdict } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { Kind } from "../../core/kinds.js";
import { LinkCursor } from "../../storage/hash/linkCursors.js";
import { capacityToHold } from "../../storage/hash/PlainTable.js";
import { Links } from "../../storage/linked/Links.js";
import type { Cursor, Part } from "../../storage/mapProtocol.js";
import type { Collection } from "./Collection.js";
import type { Entry } from "./Entry.js";
import { HashMap } from "./HashMap.js";
import { DISTINCT, FULLY_SIZED, ORDERED } from "./impl/collection/characteristics.js";
import { SequencedEntrySet, SequencedKeySet, SequencedValues } from "./impl/map/sequencedViews.js";
import { SlotEntry } from "./impl/map/SlotEntry.js";
import type { MapSource } from "./Map.js";
import type { SequencedCollection } from "./SequencedCollection.js";
import type { SequencedMap } from "./SequencedMap.js";
import type { SequencedSet } from "./SequencedSet.js";
import type { Set } from "./Set.js";
import { SimpleImmutableEntry } from "./SimpleImmutableEntry.js";

/**
 * A hash map in order of insertion, or of latest access. Putting a key again does not count as an insertion.
 *
 * - **Consistency:** fail-fast. In access order, `get` is a structural change.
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

  /** For a reversed view, the map that it shows. The two share the table. */
  private $forward: LinkedHashMap<K, V> | null = null;

  /** An empty map; with `accessOrder`, reading or writing a key makes it the last. */
  constructor(initialCapacity?: number, loadFactor?: number, accessOrder?: boolean);
  /** A copy of the mappings, in their order. */
  constructor(m: MapSource<K, V>);
  constructor(...args: unknown[]) {
    super(...(args as []));
    this.$table.accessOrder = Boolean(args[2]);
  }

  /** An empty map that holds `numMappings` without growing. */
  static newLinkedHashMap<K, V>(numMappings: number): LinkedHashMap<K, V> {
    return new LinkedHashMap(capacityToHold(numMappings));
  }

  /** @internal */
  static override $newLinks(): Links {
    return new Links();
  }

  /**
   * Asked after each new key is put; if it returns true, the first mapping is removed. Override it to bound a cache.
   * By default it returns false.
   */
  protected removeEldestEntry(_eldest: Entry<K, V>): boolean {
    return false;
  }

  override get(key: unknown): V | null {
    return this.$access(key) ?? null;
  }

  firstEntry(): Entry<K, V> | null {
    return this.$endEntry(false, false);
  }

  lastEntry(): Entry<K, V> | null {
    return this.$endEntry(true, false);
  }

  pollFirstEntry(): Entry<K, V> | null {
    return this.$endEntry(false, true);
  }

  pollLastEntry(): Entry<K, V> | null {
    return this.$endEntry(true, true);
  }

  putFirst(key: K, value: V): V | null {
    return this.$putAtEnd(key, value, false);
  }

  putLast(key: K, value: V): V | null {
    return this.$putAtEnd(key, value, true);
  }

  reversed(): SequencedMap<K, V> {
    return this.$forward ?? Object.assign(new LinkedHashMap<K, V>(), { $table: this.$table, $forward: this });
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
    return new SequencedKeySet<K>(this);
  }

  sequencedValues(): SequencedCollection<V> {
    return new SequencedValues<V>(this);
  }

  sequencedEntrySet(): SequencedSet<Entry<K, V>> {
    return new SequencedEntrySet<K, V>(this, this.$forward === null);
  }

  override clone(): this {
    const copy = super.clone();
    copy.$forward = null;
    return copy;
  }

  /** Whether this map's last or first end is the table's last. */
  private $isTableEnd(last: boolean): boolean {
    return last === (this.$forward === null);
  }

  private $endEntry(last: boolean, remove: boolean): Entry<K, V> | null {
    const table = this.$table;
    const slot = (table.links as Links).step(0, this.$isTableEnd(last));
    if (slot === 0) return null;
    const entry = new SimpleImmutableEntry(table.keyAt(slot), table.valueAt(slot));
    if (remove) table.remove(slot);
    return entry;
  }

  /** @internal */
  $putAtEnd(key: K, value: V, last: boolean): V | null {
    const old = super.$put(key, value, true);
    const slot = old === undefined ? (this.$table.links as Links).previous[0] : this.$find(key);
    if (slot > 0) this.$table.move(slot, !this.$isTableEnd(last));
    if (old === undefined) this.$inserted();
    return old ?? null;
  }

  /** @internal */
  override $put(key: K, value: V, overwrite: boolean): V | undefined {
    const old = super.$put(key, value, overwrite);
    if (old === undefined) this.$inserted();
    return old;
  }

  /** @internal */
  override $inserted(): void {
    const owner = this.$forward ?? this;
    if (owner.removeEldestEntry === LinkedHashMap.prototype.removeEldestEntry) return;
    const table = this.$table;
    const slot = (table.links as Links).next[0];
    const key = table.keyAt(slot);
    const evict = verdict(owner.removeEldestEntry(new SlotEntry(table, slot, key, table.valueAt(slot))));
    if (evict && table.holds(slot, key)) table.remove(slot);
  }

  /** @internal */
  override $access(key: unknown): V | undefined {
    const slot = this.$find(key);
    if (slot <= 0) return undefined;
    this.$table.touch(slot);
    return this.$table.valueAt(slot);
  }

  /** @internal */
  override $cursor(): Cursor<K, V> {
    return new LinkCursor(this.$table, this.$forward !== null);
  }

  /** @internal */
  override $characteristics(part: Part): number {
    return ORDERED | FULLY_SIZED | (part === "values" ? 0 : DISTINCT);
  }
}
