import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Comparator } from "./Comparator.js";
import type { SequencedMap } from "./SequencedMap.js";

/**
 * A map whose keys are kept in the order of a comparator, or in natural order. Keys that tie count as the same key.
 *
 * `subMap`, `headMap` and `tailMap` return views of a range: a change to either the view or the map shows in the other.
 * A view refuses to put a key outside its range, and to give a view of a wider range.
 *
 * @throws ClassCastException if `key`, `fromKey` or `toKey` cannot be compared with the map's keys
 * @throws ClassCastException if a key of `m` cannot be compared with the map's keys [in putAll]
 * @throws IllegalArgumentException if `fromKey` comes after `toKey` [in subMap]
 * @throws UnsupportedOperationException always, because the order decides where a key goes [in putFirst, putLast]
 * @mayThrow NullPointerException if `fromKey` or `toKey` is null and the map refuses null keys
 * @mayThrow IllegalArgumentException if `key`, `fromKey` or `toKey` is outside the range of a view [in put,
 *   putIfAbsent, replace, compute, computeIfAbsent, merge, subMap, headMap, tailMap]
 * @mayThrow IllegalArgumentException if a key of `m` is outside the range of a view [in putAll]
 * @group java.util
 */
export interface SortedMap<K, V> extends SequencedMap<K, V> {
  /** The comparator that orders the keys, or `null` if they are in natural order. */
  comparator(): Comparator<K> | null;
  /**
   * The least key.
   * @throws NoSuchElementException if the map is empty
   */
  firstKey(): K;
  /**
   * The greatest key.
   * @throws NoSuchElementException if the map is empty
   */
  lastKey(): K;
  /**
   * A view of the mappings whose keys run from `fromKey` up to but not including `toKey`.
   * @example
   * ```ts
   * const names = new TreeMap([[1, "one"], [2, "two"], [3, "three"]]);
   * names.subMap(1, 3).toString(); // "{1=one, 2=two}"
   * names.subMap(1, 3).clear();
   * names.toString(); // "{3=three}"
   * ```
   */
  subMap(fromKey: K, toKey: K): SortedMap<K, V>;
  /** A view of the mappings whose keys are less than `toKey`. */
  headMap(toKey: K): SortedMap<K, V>;
  /** A view of the mappings whose keys are greater than or equal to `fromKey`. */
  tailMap(fromKey: K): SortedMap<K, V>;
  reversed(): SortedMap<K, V>;
}

/**
 * The run-time side of {@link SortedMap}.
 * @group java.util
 */
export const SortedMap: {
  /** True for any `SortedMap` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<K, V>(value: Candidate<[K, V]>): value is SortedMap<K, V>;
} = /* @__PURE__ */ interfaceValue(Kind.SortedMap);
