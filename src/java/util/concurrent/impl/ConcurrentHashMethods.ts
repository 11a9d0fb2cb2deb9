/* What `ConcurrentHashMap` and `ConcurrentLinkedHashMap` have word for word, for them to borrow. */
import { requireAtLeast, requireFunction } from "../../../../core/checks.js";
import { capacityFor } from "../../../../storage/hash/buckets.js";
import type { ConcurrentTable } from "../../../../storage/hash/ConcurrentTable.js";
import type { Cursor } from "../../../../storage/hash/Cursor.js";
import type { Remapping, When } from "../../../../storage/remapping.js";
import type { Collection } from "../../Collection.js";
import type { Enumeration } from "../../Enumeration.js";
import type { Mappings } from "../../impl/collection/inputs.js";
import { ReadOnlyIterator } from "../../impl/collection/ReadOnlyIterator.js";
import { seekElement } from "../../impl/collection/traversal.js";
import { loadFactorOf } from "../../impl/hash/sizing.js";
import { equalsMap, hashOfMappings, hasMappings, textOfMappings } from "../../impl/map/mapAlgorithms.js";
import type { Map, MapSource } from "../../Map.js";
import { ConcurrentValues } from "./concurrentHashViews.js";
import { nonNullMappingsOf, replaceEachValue, requireKey, requireValue } from "./concurrentMaps.js";
import { ConcurrentTraversal } from "./ConcurrentTraversal.js";
import { stepwise } from "./CursorIterator.js";

/** What the views and iterators ask of a table. The map that workers share has one of its own. */
export type Table<K, V> = Pick<
  ConcurrentTable<K, V>,
  "links" | "size" | "capacity" | "put" | "replace" | "removeFound" | "remap" | "clear"
>;

/** What the common code asks of a map. */
export interface TableBacked<K, V, T = Table<K, V>> extends Map<K, V> {
  readonly $table: T;
  /** A cursor in the map's order. Only the linked map can go backwards. */
  $cursor(backwards: boolean): Cursor<K, V>;
}

/** Sizes and fills a new table from a constructor's arguments. */
export function setUpTable<K, V>(
  table: ConcurrentTable<K, V>,
  source: number | MapSource<K, V> | undefined,
  loadFactor: number | undefined,
  concurrencyLevel: number | undefined,
): void {
  const hasTuning = loadFactor !== undefined || concurrencyLevel !== undefined;
  if (source === undefined && !hasTuning) return;
  const mappings = typeof source === "number" || hasTuning ? null : nonNullMappingsOf<K, V>(source);
  const expected = Math.max(
    mappings?.keys.length ?? requireAtLeast(source === undefined ? 0 : source, 0, "initialCapacity"),
    requireAtLeast(concurrencyLevel === undefined ? 1 : concurrencyLevel, 1, "concurrencyLevel"),
  );
  // The JVM divides in single precision.
  const capacity = capacityFor(Math.floor(1 + Math.fround(Math.fround(expected) / loadFactorOf(loadFactor))));
  if (source !== undefined) table.threshold = capacity;
  if (mappings !== null) putAllInto(table, mappings);
}

function putAllInto<K, V>(table: ConcurrentTable<K, V>, { keys, values }: Mappings<K, V>): void {
  table.reserve(keys.length);
  keys.forEach((key, i) => table.put(key, values[i], true));
}

export function forEachMapping<K, V>(map: TableBacked<K, V>, action: (key: K, value: V) => unknown): void {
  requireFunction(action, "the action");
  for (const cursor = map.$cursor(false); cursor.advance();) action(cursor.key, cursor.value);
}

export interface ConcurrentHashMethods<K, V> extends TableBacked<K, V, ConcurrentTable<K, V>> {}

export class ConcurrentHashMethods<K, V> {
  size(): number {
    return this.$table.size;
  }

  isEmpty(): boolean {
    return this.$table.size === 0;
  }

  containsKey(key: unknown): boolean {
    return this.get(key) != null;
  }

  containsValue(value: unknown): boolean {
    return seekElement(stepwise(this, "values"), requireValue(value));
  }

  contains(value: unknown): boolean {
    return this.containsValue(value);
  }

  getOrDefault(key: unknown, defaultValue: V): V;
  getOrDefault(key: unknown, defaultValue: V | null): V | null;
  getOrDefault(key: unknown, defaultValue: V | null): V | null {
    return this.get(key) ?? defaultValue ?? null;
  }

  putAll(m: MapSource<K, V>): void {
    putAllInto(this.$table, nonNullMappingsOf<K, V>(m));
  }

  remove(key: unknown): V | null;
  remove(key: unknown, value: unknown): boolean;
  remove(key: unknown, value?: unknown): V | null | boolean {
    requireKey(key);
    if (arguments.length < 2) return this.$table.replace(key, null);
    return value != null && this.$table.replace(key, null, value) !== null;
  }

  replace(key: K, value: V): V | null;
  replace(key: K, oldValue: V, newValue: V): boolean;
  replace(key: K, ...values: V[]): V | null | boolean {
    if (values.length < 2) return this.$table.replace(requireKey(key), requireValue(values[0]));
    return this.$table.replace(requireKey(key), requireValue(values[1]), requireValue(values[0])) !== null;
  }

  replaceAll(fn: (key: K, value: V) => V): void {
    replaceEachValue(fn, {
      forEach: (action) => forEachMapping(this, action),
      get: (key) => this.get(key),
      replace: (key, old, value) => this.$table.replace(key, requireValue(value), old) !== null,
    });
  }

  clear(): void {
    this.$table.clear();
  }

  values(): Collection<V> {
    return new ConcurrentValues(this, new ConcurrentTraversal(this, "values", false));
  }

  keys(): Enumeration<K> {
    return new ReadOnlyIterator(new ConcurrentTraversal(this, "keys", false).iterator());
  }

  elements(): Enumeration<V> {
    return new ReadOnlyIterator(new ConcurrentTraversal(this, "values", false).iterator());
  }

  forEach(action: (key: K, value: V) => unknown): void {
    forEachMapping(this, action);
  }

  equals(o: unknown): boolean {
    return equalsMap(this, o, (other) => hasMappings(other, stepwise(this, "pairs")) && hasMappings(this, other));
  }

  hashCode(): number {
    return hashOfMappings(stepwise(this, "pairs"));
  }

  toString(): string {
    return textOfMappings(this, stepwise(this, "pairs"));
  }

  $remap(key: K, when: When, fn: Remapping<V>): V | null {
    return this.$table.remap(requireKey(key), when, fn);
  }
}
