import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Comparator } from "./Comparator.js";
import type { SequencedMap } from "./SequencedMap.js";

/**
 * A map whose keys are kept in the order of a comparator, or in natural order. Keys that tie count as the same key.
 *
 * Ranges are live and writable. Putting outside a range, or asking a range for a wider one, throws
 * {@link IllegalArgumentException}.
 * @group java.util
 */
export interface SortedMap<K, V> extends SequencedMap<K, V> {
  /** The order of the keys, or `null` for natural order. */
  comparator(): Comparator<K> | null;
  /**
   * The least key.
   * @throws NoSuchElementException if there is none
   */
  firstKey(): K;
  /**
   * The greatest key.
   * @throws NoSuchElementException if there is none
   */
  lastKey(): K;
  /** The range from `fromKey` up to but without `toKey`. */
  subMap(fromKey: K, toKey: K): SortedMap<K, V>;
  /** The range below `toKey`. */
  headMap(toKey: K): SortedMap<K, V>;
  /** The range from `fromKey` on. */
  tailMap(fromKey: K): SortedMap<K, V>;
  /** A live view in the opposite order. */
  reversed(): SortedMap<K, V>;
}

/**
 * The run-time side of {@link SortedMap:interface | SortedMap}.
 * @group java.util
 */
export const SortedMap: {
  /** Makes `x instanceof SortedMap` work. */
  [Symbol.hasInstance]<K, V>(value: Candidate<[K, V]>): value is SortedMap<K, V>;
} = /* @__PURE__ */ interfaceValue(Kind.SortedMap);
