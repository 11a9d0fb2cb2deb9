import { requireAtLeast } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import { capacityFor } from "../../storage/hash/HashTable.js";
import { capacityToHold, PlainTable } from "../../storage/hash/PlainTable.js";
import type { SlotCursor } from "../../storage/hash/SlotCursor.js";
import type { Links } from "../../storage/linked/Links.js";
import type { Part, Remapping, When } from "../../storage/mapProtocol.js";
import type { Entry } from "./Entry.js";
import { DISTINCT, SIZED } from "./impl/collection/characteristics.js";
import { mappingsOf } from "./impl/collection/inputs.js";
import { checkLoadFactor, HashedMap } from "./impl/map/HashedMap.js";
import { SlotEntry } from "./impl/map/SlotEntry.js";
import type { Map, MapSource } from "./Map.js";

/**
 * A hash map whose keys are matched by value. After the same calls it iterates in the order that JDK 25's does, except
 * inside a bucket so crowded that the JVM makes it a tree.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** allowed, as key and as value.
 * - **Costs:** `get`, `put` and `remove` are O(1), plus the hashing of the key. Among colliding keys they are O(log n)
 *   at worst, unless the keys have `equals` but no `compareTo`.
 *
 * @example
 * ```ts
 * const stock = new HashMap<string, number>();
 * for (const fruit of ["pear", "fig", "apple", "kiwi", "lime"]) stock.put(fruit, fruit.length);
 * stock.keySet().toString(); // "[apple, pear, kiwi, fig, lime]"
 * ```
 * @group java.util
 */
export class HashMap<K, V> extends HashedMap<K, V, PlainTable<K, V>> implements Map<K, V> {
  static {
    declareClass(this, "HashMap");
  }

  /** An empty map. Capacity and load factor, by default 16 and 0.75, affect the iteration order as on the JVM. */
  constructor(initialCapacity?: number, loadFactor?: number);
  /** A copy of the mappings. */
  constructor(m: MapSource<K, V>);
  constructor(...args: unknown[]) {
    const [source, loadFactor = 0.75] = args;
    const sized = typeof source === "number" || args.length > 1;
    const capacity = sized ? capacityFor(requireAtLeast(source, 0, "initialCapacity")) : 0;
    super(new PlainTable(checkLoadFactor(loadFactor), new.target.$newLinks()));
    this.$table.threshold = capacity;
    if (!sized && args.length > 0) this.$copyFrom(source);
  }

  /** An empty map that holds `numMappings` without growing. */
  static newHashMap<K, V>(numMappings: number): HashMap<K, V> {
    return new HashMap(capacityToHold(numMappings));
  }

  /** @internal The order that a subclass keeps beside the buckets. */
  static $newLinks(): Links | null {
    return null;
  }

  /** A shallow copy, of the same class. As on the JVM it is sized afresh, so its order may differ. */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$table = new PlainTable(this.$table.loadFactor, (this.constructor as typeof HashMap).$newLinks());
    copy.$copyFrom(this);
    copy.$table.accessOrder = this.$table.accessOrder;
    return copy;
  }

  /** Fills the table without calling anything that a subclass may override. */
  private $copyFrom(source: unknown): void {
    const { keys, values } = mappingsOf<K, V>(source);
    this.$table.reserve(keys.length);
    keys.forEach((key, i) => this.$table.put(key, values[i], true));
  }

  /** @internal */
  $entryAt({ slot, key, value }: SlotCursor<K, V>): Entry<K, V> {
    return new SlotEntry(this.$table, slot, key, value);
  }

  /** @internal */
  override $version(): number {
    return this.$table.changes;
  }

  /** @internal */
  override $checksAfterLast(): boolean {
    return true;
  }

  /** @internal */
  override $characteristics(part: Part): number {
    return part === "values" ? SIZED : DISTINCT | SIZED;
  }

  /** @internal */
  override $remap(key: K, when: When, fn: Remapping<V>): V | null {
    return this.$table.remap(key ?? (null as K), when, fn, this);
  }

  /** @internal Runs after a new key is put. */
  $inserted(): void {}
}
