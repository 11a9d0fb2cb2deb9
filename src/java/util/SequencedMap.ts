import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Entry } from "./Entry.js";
import type { Map } from "./Map.js";
import type { SequencedCollection } from "./SequencedCollection.js";
import type { SequencedSet } from "./SequencedSet.js";

/**
 * A map with a first and a last mapping. The entries that these methods return are snapshots without `setValue`.
 * @group java.util
 */
export interface SequencedMap<K, V> extends Map<K, V> {
  /** A live view in the opposite order. */
  reversed(): SequencedMap<K, V>;
  /** The first mapping, or `null`. */
  firstEntry(): Entry<K, V> | null;
  /** The last mapping, or `null`. */
  lastEntry(): Entry<K, V> | null;
  /** Removes and returns the first mapping; `null` if there is none. */
  pollFirstEntry(): Entry<K, V> | null;
  /** Removes and returns the last mapping; `null` if there is none. */
  pollLastEntry(): Entry<K, V> | null;
  /**
   * As `put`, and makes the mapping the first.
   * @throws UnsupportedOperationException if the map is sorted
   */
  putFirst(key: K, value: V): V | null;
  /**
   * As `put`, and makes the mapping the last.
   * @throws UnsupportedOperationException if the map is sorted
   */
  putLast(key: K, value: V): V | null;
  /** A live view of the keys, with its ends. */
  sequencedKeySet(): SequencedSet<K>;
  /** A live view of the values, with its ends. */
  sequencedValues(): SequencedCollection<V>;
  /** A live view of the mappings, with its ends. */
  sequencedEntrySet(): SequencedSet<Entry<K, V>>;
}

/**
 * The run-time side of {@link SequencedMap:interface | SequencedMap}.
 * @group java.util
 */
export const SequencedMap: {
  /** Makes `x instanceof SequencedMap` work. */
  [Symbol.hasInstance]<K, V>(value: Candidate<[K, V]>): value is SequencedMap<K, V>;
} = /* @__PURE__ */ interfaceValue(Kind.SequencedMap);
