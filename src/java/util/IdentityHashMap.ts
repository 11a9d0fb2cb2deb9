import { checkUnchanged, requireAtLeast, requireFunction } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { hashOfSameness, orNull } from "../../core/sameness.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import { IdentityTable } from "../../storage/hash/IdentityTable.js";
import { AbstractMap } from "./AbstractMap.js";
import type { Collection } from "./Collection.js";
import type { Entry } from "./Entry.js";
import { SIZED } from "./impl/collection/characteristics.js";
import { mappingsOf } from "./impl/collection/inputs.js";
import { IdentityIterator } from "./impl/identity/IdentityIterator.js";
import { IdentityEntries, IdentityKeys, IdentityValues } from "./impl/identity/identityViews.js";
import { IteratorTraversal } from "./impl/map/IteratorTraversal.js";
import { equalsMap } from "./impl/map/mapAlgorithms.js";
import type { Part, Parts, Traversal } from "./impl/map/Traversal.js";
import type { Map, MapSource } from "./Map.js";
import type { Set } from "./Set.js";

/**
 * A map that matches keys **and values** by identity, and never calls their `equals` or `hashCode`. A string, number,
 * bigint or boolean has no identity, so equal ones are the same. It iterates in the order of insertion; the JVM's order
 * changes from run to run.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** allowed, as key and as value.
 * - **Costs:** `get`, `put` and `remove` are O(1). It holds as many keys as a built-in `Map`: 2^24 in V8.
 *
 * @throws ConcurrentModificationException if `fn` or `action` adds or removes a key [in forEach, replaceAll]
 * @throws NullPointerException if `value` is null [in merge]
 * @example
 * ```ts
 * const seen = new IdentityHashMap<Date, string>();
 * const start = new Date(0);
 * seen.put(start, "start");
 * seen.get(start); // "start"
 * seen.get(new Date(0)); // null
 * ```
 * @group java.util
 */
export class IdentityHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V> {
  static {
    declareClass(this, "IdentityHashMap");
  }

  /** @internal */
  $table = new IdentityTable<K, V>();

  /**
   * An empty map. The expected size has no effect.
   * @throws IllegalArgumentException if it is negative
   */
  constructor(expectedMaxSize?: number);
  /**
   * A copy of the mappings.
   * @throws NullPointerException if `m` is null
   */
  constructor(m: MapSource<K, V>);
  constructor(source: number | MapSource<K, V> = 0) {
    super();
    if (typeof source === "number") {
      requireAtLeast(source, 0, "expectedMaxSize");
      return;
    }
    const { keys, values } = mappingsOf<K, V>(source);
    keys.forEach((key, i) => this.$table.put(key, values[i]));
  }

  override size(): number {
    return this.$table.size;
  }

  override isEmpty(): boolean {
    return this.$table.size === 0;
  }

  override containsKey(key: unknown): boolean {
    return this.$table.get(key ?? null) !== undefined;
  }

  override containsValue(value: unknown): boolean {
    return this.$table.keyOf(value) !== undefined;
  }

  override get(key: unknown): V | null {
    return this.$table.get(key ?? null) ?? null;
  }

  override put(key: K, value: V): V | null {
    return this.$table.put(orNull(key), orNull(value)) ?? null;
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | null | boolean {
    if (arguments.length > 1) return this.$table.removeMapping(key ?? null, value);
    return this.$table.remove(key ?? null) ?? null;
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, oldValue: V, newValue: V): boolean;
  override replace(key: K, ...values: V[]): V | null | boolean {
    if (values.length < 2) return super.replace(key, values[0]);
    if (!this.$table.hasMapping(key ?? null, values[0])) return false;
    this.$table.put(orNull(key), orNull(values[1]));
    return true;
  }

  override replaceAll(fn: (key: K, value: V) => V): void {
    requireFunction(fn, "the function");
    const table = this.$table;
    forEachMapping(table, (key, value) => {
      const replacement = orNull(fn(key, value));
      if (table.get(key) !== undefined) table.put(key, replacement);
    });
  }

  override clear(): void {
    this.$table.clear();
  }

  override keySet(): Set<K> {
    return new IdentityKeys(this, traversalOf(this.$table, "keys"));
  }

  override values(): Collection<V> {
    return new IdentityValues(this, traversalOf(this.$table, "values"));
  }

  entrySet(): Set<Entry<K, V>> {
    return new IdentityEntries(this, traversalOf(this.$table, "entries"));
  }

  override forEach(action: (key: K, value: V) => unknown): void {
    requireFunction(action, "the action");
    forEachMapping(this.$table, action);
  }

  /**
   * Whether `o` is a map with the very same keys and values. Another kind of map compares with `equals`, so its own
   * `equals` may give a different answer for the same two maps.
   */
  override equals(o: unknown): boolean {
    return equalsMap(this, o, (other) => {
      if (!(other instanceof IdentityHashMap)) return this.entrySet().equals(other.entrySet());
      const table = this.$table;
      return (
        other.size() === table.size && [...other.$table.mappings].every(([key, value]) => table.hasMapping(key, value))
      );
    });
  }

  /** A hash code of the identities of the keys and values. */
  override hashCode(): number {
    let hash = 0;
    for (const [key, value] of this.$table.mappings) hash = (hash + (hashOfSameness(key) ^ hashOfSameness(value))) | 0;
    return hash;
  }

  /** A shallow copy, of the same class. */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$table = new IdentityTable(new globalThis.Map(this.$table.mappings));
    return copy;
  }
}

function traversalOf<K, V, P extends Part>(table: IdentityTable<K, V>, part: P): Traversal<Parts<K, V>[P]> {
  return new IteratorTraversal(IdentityIterator<K, V, P>, table, part, SIZED);
}

function forEachMapping<K, V>(table: IdentityTable<K, V>, action: (key: K, value: V) => unknown): void {
  const { changes } = table;
  for (const [key, value] of table.mappings) {
    action(key, value);
    checkUnchanged(table.changes, changes);
  }
}
