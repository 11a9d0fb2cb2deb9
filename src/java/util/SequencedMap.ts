import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Entry } from "./Entry.js";
import type { Map } from "./Map.js";
import type { SequencedCollection } from "./SequencedCollection.js";
import type { SequencedSet } from "./SequencedSet.js";

/**
 * A map whose mappings have an order, with a first and a last one. The entries that `firstEntry` and its like return
 * are copies: they do not show later changes, and their `setValue` throws.
 * @group java.util
 */
export interface SequencedMap<K, V> extends Map<K, V> {
  /** A view of the map in the opposite order. A change to either shows in the other. */
  reversed(): SequencedMap<K, V>;
  /** A copy of the first mapping, or `null` if the map is empty. */
  firstEntry(): Entry<K, V> | null;
  /** A copy of the last mapping, or `null` if the map is empty. */
  lastEntry(): Entry<K, V> | null;
  /**
   * Removes and returns the first mapping, or returns `null` if the map is empty.
   * @example
   * ```ts
   * const due = new TreeMap([[20, "send"], [10, "pack"]]);
   * due.pollFirstEntry()?.getValue(); // "pack"
   * due.toString(); // "{20=send}"
   * ```
   */
  pollFirstEntry(): Entry<K, V> | null;
  /** Removes and returns the last mapping, or returns `null` if the map is empty. */
  pollLastEntry(): Entry<K, V> | null;
  /**
   * Sets the value of `key`, and moves its mapping to the front.
   * @returns the previous value, or `null` if the key is new
   */
  putFirst(key: K, value: V): V | null;
  /**
   * Sets the value of `key`, and moves its mapping to the back.
   * @returns the previous value, or `null` if the key is new
   */
  putLast(key: K, value: V): V | null;
  /** The view of `keySet()`, with methods for its first and last key. */
  sequencedKeySet(): SequencedSet<K>;
  /** The view of `values()`, with methods for its first and last value. */
  sequencedValues(): SequencedCollection<V>;
  /** The view of `entrySet()`, with methods for its first and last mapping. */
  sequencedEntrySet(): SequencedSet<Entry<K, V>>;
}

/**
 * The run-time side of {@link SequencedMap}.
 * @group java.util
 */
export const SequencedMap: {
  /** True for any `SequencedMap` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<K, V>(value: Candidate<[K, V]>): value is SequencedMap<K, V>;
} = /* @__PURE__ */ interfaceValue(Kind.SequencedMap);
