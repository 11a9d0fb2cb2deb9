import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Entry } from "./Entry.js";
import type { NavigableSet } from "./NavigableSet.js";
import type { SortedMap } from "./SortedMap.js";

/**
 * A sorted map that finds the neighbours of a key, and has ranges with either kind of end. The entries that these
 * methods return are snapshots without `setValue`.
 * @group java.util
 */
export interface NavigableMap<K, V> extends SortedMap<K, V> {
  /** The greatest key below `key`, or `null`. */
  lowerKey(key: K): K | null;
  /** The greatest key that is at most `key`, or `null`. */
  floorKey(key: K): K | null;
  /** The least key that is at least `key`, or `null`. */
  ceilingKey(key: K): K | null;
  /** The least key above `key`, or `null`. */
  higherKey(key: K): K | null;
  /** The mapping of `lowerKey(key)`, or `null`. */
  lowerEntry(key: K): Entry<K, V> | null;
  /** The mapping of `floorKey(key)`, or `null`. */
  floorEntry(key: K): Entry<K, V> | null;
  /** The mapping of `ceilingKey(key)`, or `null`. */
  ceilingEntry(key: K): Entry<K, V> | null;
  /** The mapping of `higherKey(key)`, or `null`. */
  higherEntry(key: K): Entry<K, V> | null;
  /** A live view of the keys, which navigates as the map does. */
  navigableKeySet(): NavigableSet<K>;
  /** A live view of the keys, from the greatest down. */
  descendingKeySet(): NavigableSet<K>;
  /** A live view in the opposite order. */
  descendingMap(): NavigableMap<K, V>;
  /** The same as `descendingMap()`. */
  reversed(): NavigableMap<K, V>;
  /** The range from `fromKey` up to but without `toKey`. */
  subMap(fromKey: K, toKey: K): NavigableMap<K, V>;
  /** The range between the two keys, with or without each. */
  subMap(fromKey: K, fromInclusive: boolean, toKey: K, toInclusive: boolean): NavigableMap<K, V>;
  /** The range up to `toKey`, by default without it. */
  headMap(toKey: K, inclusive?: boolean): NavigableMap<K, V>;
  /** The range from `fromKey` on, by default with it. */
  tailMap(fromKey: K, inclusive?: boolean): NavigableMap<K, V>;
}

/**
 * The run-time side of {@link NavigableMap:interface | NavigableMap}.
 * @group java.util
 */
export const NavigableMap: {
  /** Makes `x instanceof NavigableMap` work. */
  [Symbol.hasInstance]<K, V>(value: Candidate<[K, V]>): value is NavigableMap<K, V>;
} = /* @__PURE__ */ interfaceValue(Kind.NavigableMap);
