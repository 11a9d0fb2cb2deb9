import type { Pair } from "../../java/util/Entry.js";
import type { Collection, MutableCollection } from "./Collection.js";
import type { Contents } from "./Contents.js";
import type { Iterator, MutableIterator } from "./Iterator.js";
import type { List } from "./List.js";
import type { MutableSet, Set } from "./Set.js";

/**
 * Kotlin's `Map.Entry`. It is also a read-only pair, and destructures as `[key, value]`.
 * @group Collection types
 */
export interface Entry<K, V> extends Pair<K, V> {
  /** The key. */
  readonly key: K;
  /** The value. */
  readonly value: V;
  /** Whether `other` is an entry, Kotlin's or Java's, with an equal key and an equal value. */
  equals(other: unknown): boolean;
  /** The JVM's hash code of an entry. */
  hashCode(): number;
  /** The text that the JVM gives, such as `a=1`. */
  toString(): string;
}

/**
 * Kotlin's `MutableMap.MutableEntry`: an entry of a draft.
 * @group Collection types
 */
export interface MutableEntry<K, V> extends Entry<K, V> {
  /** Replaces the value in the draft, and returns the old one. */
  setValue(value: V): V;
}

/**
 * Kotlin's read-only map, with its standard library. Absence is `null`, never `undefined`. In `for…of` a map yields
 * `[key, value]`. A list or map that a method returns is a new, read-only one in this map's order, and outlives a
 * draft.
 *
 * An argument that Kotlin's types would not allow to be null, such as a function, throws `NullPointerException` if it
 * is.
 * @group Collection types
 */
export interface Map<out K, out V> extends Contents<[K, V]> {
  /** The keys. Those of a container are a snapshot. */
  readonly keys: Set<K>;
  /** The values. Those of a container are a snapshot. */
  readonly values: Collection<V>;
  /** The mappings. Those of a container are a snapshot. */
  readonly entries: Set<Entry<K, V>>;
  /** The value of `key`, or `null`: Kotlin's `map[key]`. */
  get(key: K): V | null;
  /**
   * The value of `key`.
   * @throws NoSuchElementException if the key is absent
   */
  getValue(key: K): V;
  /** The value of `key`, or `defaultValue` if the key is absent. */
  getOrDefault(key: K, defaultValue: V): V;
  /** The value of `key`; if that is absent or null, what `defaultValue` gives. */
  getOrElse<R = V>(key: K, defaultValue: () => R): NonNullable<V> | R;
  /** Whether the key is there. */
  containsKey(key: K): boolean;
  /** Whether some key has this value. */
  containsValue(value: V): boolean;
  /** Calls `action` on each key and its value: Kotlin's `forEach { key, value -> … }`. */
  forEach(action: (key: K, value: V) => unknown): void;
  /** An iterator over the entries. */
  iterator(): Iterator<Entry<K, V>>;

  /** Whether there is a mapping. */
  isNotEmpty(): boolean;
  /** Whether `predicate` is true of at least one entry. Without `predicate`, whether there is any entry. */
  any(predicate?: (entry: Entry<K, V>) => boolean): boolean;
  /** Whether `predicate` is true of every entry. It is true for an empty map. */
  all(predicate: (entry: Entry<K, V>) => boolean): boolean;
  /** Whether `predicate` is true of no entry. Without `predicate`, whether the map is empty. */
  none(predicate?: (entry: Entry<K, V>) => boolean): boolean;
  /** The number of entries of which `predicate` is true, or without it the size. */
  count(predicate?: (entry: Entry<K, V>) => boolean): number;

  /** The mappings whose entry passes the test. */
  filter(predicate: (entry: Entry<K, V>) => boolean): Map<K, V>;
  /** The mappings whose key passes the test. */
  filterKeys(predicate: (key: K) => boolean): Map<K, V>;
  /** The mappings whose value passes the test. */
  filterValues(predicate: (value: V) => boolean): Map<K, V>;
  /** A list of the results of calling `transform` on each entry. */
  map<R>(transform: (entry: Entry<K, V>) => R): List<R>;
  /**
   * A map of the same values, each under the key that `transform` returns for its entry. If a key comes again, the last
   * value counts.
   */
  mapKeys<R>(transform: (entry: Entry<K, V>) => R): Map<R, V>;
  /** A map of the same keys, each with the value that `transform` returns for its entry. */
  mapValues<R>(transform: (entry: Entry<K, V>) => R): Map<K, R>;

  /** The mappings as a list of `[key, value]` pairs. */
  toList(): List<[K, V]>;
  /** A read-only copy. */
  toMap(): Map<K, V>;
  /** A copy that can be changed at any time. */
  toMutableMap(): MutableMap<K, V>;
}

/**
 * A map that can be changed, such as the draft that `write` gives to its block. Once the block has ended, a draft and
 * all its views and iterators throw `IllegalStateException`.
 * @group Collection types
 */
export interface MutableMap<K, V> extends Map<K, V> {
  /** The keys. Removing one removes its mapping. */
  readonly keys: MutableSet<K>;
  /** The values. Removing one removes its mapping. */
  readonly values: MutableCollection<V>;
  /** The mappings, which can be removed and given new values. */
  readonly entries: MutableSet<MutableEntry<K, V>>;
  /** An iterator over the entries, which can remove them and give them new values. */
  iterator(): MutableIterator<MutableEntry<K, V>>;
  /**
   * Sets the value of `key`.
   * @returns the previous value, or `null` if the key is new
   */
  put(key: K, value: V): V | null;
  /** Sets the value of `key`. This is Kotlin's `map[key] = value`. */
  set(key: K, value: V): void;
  /** Puts each mapping of a map, or of an iterable of pairs. */
  putAll(from: Iterable<readonly [K, V]>): void;
  /**
   * Sets the value of `key`, unless the key already has a value other than null.
   * @returns the value that the key already had, or `null` if `value` was put
   */
  putIfAbsent(key: K, value: V): V | null;
  /**
   * Returns the value of `key`. If the key is absent or its value is null, it first calls `defaultValue` and puts the
   * result.
   * @example
   * ```ts
   * const ids = new CopyOnWriteHashMap<string, number>();
   * ids.write((draft) => draft.getOrPut("ada", () => 1)); // 1
   * ids.write((draft) => draft.getOrPut("ada", () => 2)); // 1
   * ```
   */
  getOrPut(key: K, defaultValue: () => V): V;
  /**
   * Sets the value of `key` to the result of `remap`, whether the map has that key or not.
   * @param remap - takes the key and its value, which is `null` for an absent key, and returns the new value, or null
   *   to remove the key
   * @returns the value that the key has afterwards, or `null` if it has none
   */
  compute(key: K, remap: (key: K, value: V | null) => V | null | undefined): V | null;
  /**
   * Returns the value of `key`. If the key is absent or its value is null, it first calls `create` and puts the result.
   */
  computeIfAbsent(key: K, create: (key: K) => NonNullable<V>): NonNullable<V>;
  /**
   * Returns the value of `key`. If the key is absent or its value is null, it first calls `create`, and puts the result
   * unless that is null.
   * @returns the value that the key has afterwards, or `null` if it has none
   */
  computeIfAbsent(key: K, create: (key: K) => V | null | undefined): V | null;
  /**
   * If `key` has a value other than null, replaces that value with the result of `remap`. Otherwise it does nothing.
   * @param remap - takes the key and its value, and returns the new value, or null to remove the key
   * @returns the value that the key has afterwards, or `null` if it has none
   */
  computeIfPresent(key: K, remap: (key: K, value: NonNullable<V>) => V | null | undefined): V | null;
  /**
   * Puts `value` if `key` is absent or its value is null. Otherwise it combines the old value with `value`.
   * @param combine - takes the old value and `value`, and returns the new value, or null to remove the key
   * @returns the value that the key has afterwards, or `null` if it has none
   * @example
   * ```ts
   * const counts = new CopyOnWriteHashMap<string, number>([["a", 1]]);
   * counts.write((draft) => draft.merge("a", 1, (old, one) => old + one)); // 2
   * ```
   */
  merge(key: K, value: V, combine: (old: NonNullable<V>, value: NonNullable<V>) => V | null | undefined): V | null;
  /** Replaces each value with the result of calling `operator` on its key and itself. */
  replaceAll(operator: (key: K, value: V) => V): void;
  /** Removes the key, and returns the value it had, or `null`. */
  remove(key: K): V | null;
  /** Removes the key if it has this value, and returns whether it did. */
  remove(key: K, value: V): boolean;
  /** Removes all mappings. */
  clear(): void;
}
