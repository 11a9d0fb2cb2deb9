import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Entry } from "./Entry.js";
import type { NavigableSet } from "./NavigableSet.js";
import type { SortedMap } from "./SortedMap.js";

/**
 * A sorted map that can find the nearest key to any value, and whose ranges may include or exclude each end. "Less" and
 * "greater" are meant in the order of the map. The entries that `floorEntry` and its like return are copies: they do
 * not show later changes, and their `setValue` throws.
 * @group java.util
 */
export interface NavigableMap<K, V> extends SortedMap<K, V> {
  /**
   * The greatest key that is less than `key`, or `null` if there is none.
   * @example
   * ```ts
   * const names = new TreeMap([[10, "ten"], [20, "twenty"]]);
   * names.lowerKey(20); // 10
   * names.lowerKey(10); // null
   * ```
   */
  lowerKey(key: K): K | null;
  /**
   * The greatest key that is less than or equal to `key`, or `null` if there is none.
   * @example
   * ```ts
   * const names = new TreeMap([[10, "ten"], [20, "twenty"]]);
   * names.floorKey(20); // 20
   * names.floorKey(15); // 10
   * names.floorKey(5); // null
   * ```
   */
  floorKey(key: K): K | null;
  /**
   * The least key that is greater than or equal to `key`, or `null` if there is none.
   * @example
   * ```ts
   * const names = new TreeMap([[10, "ten"], [20, "twenty"]]);
   * names.ceilingKey(10); // 10
   * names.ceilingKey(15); // 20
   * names.ceilingKey(25); // null
   * ```
   */
  ceilingKey(key: K): K | null;
  /**
   * The least key that is greater than `key`, or `null` if there is none.
   * @example
   * ```ts
   * const names = new TreeMap([[10, "ten"], [20, "twenty"]]);
   * names.higherKey(10); // 20
   * names.higherKey(20); // null
   * ```
   */
  higherKey(key: K): K | null;
  /**
   * A copy of the mapping with the greatest key that is less than `key`, or `null` if there is none.
   * @example
   * ```ts
   * const versions = new TreeMap([[1, "draft"], [2, "final"]]);
   * versions.lowerEntry(2)?.getValue(); // "draft"
   * ```
   */
  lowerEntry(key: K): Entry<K, V> | null;
  /**
   * A copy of the mapping with the greatest key that is less than or equal to `key`, or `null` if there is none.
   * @example
   * ```ts
   * const gradeFrom = new TreeMap([[0, "fail"], [50, "pass"], [80, "merit"]]);
   * gradeFrom.floorEntry(72)?.getValue(); // "pass"
   * ```
   */
  floorEntry(key: K): Entry<K, V> | null;
  /**
   * A copy of the mapping with the least key that is greater than or equal to `key`, or `null` if there is none.
   * @example
   * ```ts
   * const boxUpTo = new TreeMap([[2, "small"], [10, "large"]]);
   * boxUpTo.ceilingEntry(3)?.getValue(); // "large"
   * ```
   */
  ceilingEntry(key: K): Entry<K, V> | null;
  /**
   * A copy of the mapping with the least key that is greater than `key`, or `null` if there is none.
   * @example
   * ```ts
   * const versions = new TreeMap([[1, "draft"], [2, "final"]]);
   * versions.higherEntry(1)?.getValue(); // "final"
   * ```
   */
  higherEntry(key: K): Entry<K, V> | null;
  /**
   * A view of the keys as a navigable set. It shows later changes to the map, and removing a key from it removes that
   * key from the map.
   */
  navigableKeySet(): NavigableSet<K>;
  /** The view of `navigableKeySet()` in the opposite order, from the greatest key down. */
  descendingKeySet(): NavigableSet<K>;
  /**
   * A view of the map in the opposite order. A change to either shows in the other.
   * @example
   * ```ts
   * const names = new TreeMap([[1, "one"], [2, "two"]]);
   * names.descendingMap().toString(); // "{2=two, 1=one}"
   * ```
   */
  descendingMap(): NavigableMap<K, V>;
  /** The same as `descendingMap()`. */
  reversed(): NavigableMap<K, V>;
  subMap(fromKey: K, toKey: K): NavigableMap<K, V>;
  /**
   * A view of the mappings whose keys lie between `fromKey` and `toKey`.
   * @param fromInclusive - whether `fromKey` itself belongs to the range
   * @param toInclusive - whether `toKey` itself belongs to the range
   * @example
   * ```ts
   * const names = new TreeMap([[1, "one"], [2, "two"], [3, "three"]]);
   * names.subMap(1, false, 3, true).toString(); // "{2=two, 3=three}"
   * ```
   */
  subMap(fromKey: K, fromInclusive: boolean, toKey: K, toInclusive: boolean): NavigableMap<K, V>;
  /**
   * A view of the mappings whose keys are less than `toKey`.
   * @param inclusive - whether `toKey` itself belongs to the range; false by default
   * @example
   * ```ts
   * const names = new TreeMap([[1, "one"], [2, "two"], [3, "three"]]);
   * names.headMap(2).toString(); // "{1=one}"
   * names.headMap(2, true).toString(); // "{1=one, 2=two}"
   * ```
   */
  headMap(toKey: K, inclusive?: boolean): NavigableMap<K, V>;
  /**
   * A view of the mappings from `fromKey` upward.
   * @param inclusive - whether `fromKey` itself belongs to the range; true by default
   * @example
   * ```ts
   * const names = new TreeMap([[1, "one"], [2, "two"], [3, "three"]]);
   * names.tailMap(2).toString(); // "{2=two, 3=three}"
   * names.tailMap(2, false).toString(); // "{3=three}"
   * ```
   */
  tailMap(fromKey: K, inclusive?: boolean): NavigableMap<K, V>;
}

/**
 * The run-time side of {@link NavigableMap}.
 * @group java.util
 */
export const NavigableMap: {
  /** True for any `NavigableMap` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<K, V>(value: Candidate<[K, V]>): value is NavigableMap<K, V>;
} = /* @__PURE__ */ interfaceValue(Kind.NavigableMap);
