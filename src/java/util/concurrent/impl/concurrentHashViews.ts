/* The views of the concurrent hash maps, but for `KeySetView`, which is public. */
import { requireFunction, verdict } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { equal } from "../../../../core/equality.js";
import { isKind, Kind } from "../../../../core/kinds.js";
import type { AbstractCollection } from "../../AbstractCollection.js";
import type { Entry } from "../../Entry.js";
import { isEntry, iterateAll, pairOf } from "../../impl/collection/inputs.js";
import { equalsSetBothWays, membershipOf, removeEach } from "../../impl/collection/membership.js";
import { EntrySet } from "../../impl/map/EntrySet.js";
import { KeySet } from "../../impl/map/KeySet.js";
import { Values } from "../../impl/map/Values.js";
import type { Set } from "../../Set.js";
import { SimpleImmutableEntry } from "../../SimpleImmutableEntry.js";
import type { TableBacked } from "./ConcurrentHashMethods.js";
import { nonNullMappingsOf, requireKey, requireValue } from "./concurrentMaps.js";
import type { ConcurrentTraversal } from "./ConcurrentTraversal.js";

export class ConcurrentKeys<K, V> extends KeySet<K, TableBacked<K, V>> {
  static {
    declareClass(this, "KeySet");
  }

  override remove(o: unknown): boolean {
    return this.$map.remove(o) != null;
  }
}

export class ConcurrentValues<K, V> extends Values<V, TableBacked<K, V>> {
  static {
    declareClass(this, "Values");
  }

  declare readonly $traversal: ConcurrentTraversal<K, V, "values">;

  override containsAll(c: Iterable<unknown>): boolean {
    return containsAllWithoutNull(this, c);
  }

  override removeIf(predicate: (value: V) => boolean): boolean {
    return removeMappingsIf(this.$map, this.$traversal.backwards, predicate, (_, value) => value);
  }

  override equals(o: unknown): boolean {
    return super.equals(o) && (o as this).$traversal.backwards === this.$traversal.backwards;
  }
}

export class ConcurrentEntries<K, V> extends EntrySet<K, V, TableBacked<K, V>> {
  static {
    declareClass(this, "EntrySet");
  }

  declare readonly $traversal: ConcurrentTraversal<K, V, "entries">;

  override contains(o: unknown): boolean {
    if (!isEntry(o) || o.getKey() == null) return false;
    const value = this.$map.get(o.getKey());
    return value != null && equal(o.getValue(), value);
  }

  /** Puts the mapping, and says whether its key was new. */
  override add(entry: Entry<K, V>): boolean {
    const { $table: table } = this.$map;
    if (table.links !== null) return super.add(entry);
    const [key, value] = pairOf(entry) as [K, V];
    return table.put(requireKey(key), requireValue(value), true) === null;
  }

  override remove(o: unknown): boolean {
    return isEntry(o) && o.getKey() != null && o.getValue() != null && this.$map.remove(o.getKey(), o.getValue());
  }

  override removeAll(c: Iterable<unknown>): boolean {
    return removeAllFromView(this, this.$map.$table, c);
  }

  override removeIf(predicate: (entry: Entry<K, V>) => boolean): boolean {
    return removeMappingsIf(
      this.$map,
      this.$traversal.backwards,
      predicate,
      (key, value) => new SimpleImmutableEntry(key, value),
    );
  }

  override equals(o: unknown): boolean {
    return equalsSetBothWays(this, o);
  }

  override $admit(entry: Entry<K, V>): Entry<K, V> {
    if (this.$map.$table.links === null) nonNullMappingsOf([entry]);
    return entry;
  }
}

/** Unlike `contains`, `containsAll` on these views answers false for null. */
export function containsAllWithoutNull(view: AbstractCollection<unknown>, c: Iterable<unknown>): boolean {
  const contains = view.$membership();
  return iterateAll(c).every((value) => value !== null && contains(value));
}

/** As on the JVM, the view walks itself only if `c` is a set with more members than the table has buckets. */
export function removeAllFromView(
  view: AbstractCollection<unknown>,
  table: { capacity: number },
  c: Iterable<unknown>,
): boolean {
  const walksItself = isKind(c, Kind.Set) && (c as Set<unknown>).size() > table.capacity;
  return walksItself ? view.$removeWhere(membershipOf(c)) : removeEach(view, c);
}

/** A mapping whose value the predicate has just replaced stays. */
function removeMappingsIf<K, V, E>(
  map: TableBacked<K, V>,
  backwards: boolean,
  predicate: (element: E) => boolean,
  elementOf: (key: K, value: V) => E,
): boolean {
  requireFunction(predicate, "the predicate");
  let changed = false;
  for (const cursor = map.$cursor(backwards); cursor.advance();) {
    const { key, value } = cursor;
    if (verdict(predicate(elementOf(key, value))) && map.$table.removeFound(cursor.slot, key, value)) changed = true;
  }
  return changed;
}
