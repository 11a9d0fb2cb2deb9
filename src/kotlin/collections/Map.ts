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
  /** The JVM's form: `a=1`. */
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
 * `[key, value]`. A list or map that a method returns is a new, read-only one in this map's order, and outlives a draft.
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
  /** Whether some entry passes the test; without one, whether there is an entry. */
  any(predicate?: (entry: Entry<K, V>) => boolean): boolean;
  /** Whether every entry passes the test, which is so if there is none. */
  all(predicate: (entry: Entry<K, V>) => boolean): boolean;
  /** Whether no entry passes the test; without one, whether the map is empty. */
  none(predicate?: (entry: Entry<K, V>) => boolean): boolean;
  /** How many entries pass the test; without one, the size. */
  count(predicate?: (entry: Entry<K, V>) => boolean): number;

  /** The mappings whose entry passes the test. */
  filter(predicate: (entry: Entry<K, V>) => boolean): Map<K, V>;
  /** The mappings whose key passes the test. */
  filterKeys(predicate: (key: K) => boolean): Map<K, V>;
  /** The mappings whose value passes the test. */
  filterValues(predicate: (value: V) => boolean): Map<K, V>;
  /** A list of what `transform` makes of each entry. */
  map<R>(transform: (entry: Entry<K, V>) => R): List<R>;
  /** The same values, under the keys that `transform` makes of the entries. Among equal keys the last value stays. */
  mapKeys<R>(transform: (entry: Entry<K, V>) => R): Map<R, V>;
  /** The same keys, with the values that `transform` makes of the entries. */
  mapValues<R>(transform: (entry: Entry<K, V>) => R): Map<K, R>;

  /** The mappings as a list of `[key, value]` pairs. */
  toList(): List<[K, V]>;
  /** A read-only copy. */
  toMap(): Map<K, V>;
  /** A copy that can be changed at any time. */
  toMutableMap(): MutableMap<K, V>;
}

/**
 * A draft of a map. Once its block has ended, it and all that was taken from it throw `IllegalStateException`.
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
  /** Gives the key a value, and returns the one it had, or `null`. */
  put(key: K, value: V): V | null;
  /** Kotlin's `map[key] = value`. */
  set(key: K, value: V): void;
  /** Puts each mapping of a map, or of an iterable of pairs. */
  putAll(from: Iterable<readonly [K, V]>): void;
  /** Puts the value unless the key has one that is not null. Returns the one it had, or `null`. */
  putIfAbsent(key: K, value: V): V | null;
  /** The value of `key`. If that is absent or null, the result of `defaultValue` is put, and returned. */
  getOrPut(key: K, defaultValue: () => V): V;
  /** Sets the key to what `remap` makes of its value, or of `null`, and returns that. A null result removes the key. */
  compute(key: K, remap: (key: K, value: V | null) => V | null | undefined): V | null;
  /** The value of `key`. If that is absent or null, what `create` makes of the key is put, and returned. */
  computeIfAbsent(key: K, create: (key: K) => NonNullable<V>): NonNullable<V>;
  /** The same, for a function that may give null, in which case nothing is put. */
  computeIfAbsent(key: K, create: (key: K) => V | null | undefined): V | null;
  /** As `compute`, but only for a key whose value is not null. For any other it returns `null`. */
  computeIfPresent(key: K, remap: (key: K, value: NonNullable<V>) => V | null | undefined): V | null;
  /** Puts `value`, or what `combine` makes of the old value and it, and returns that. A null result removes the key. */
  merge(key: K, value: V, combine: (old: NonNullable<V>, value: NonNullable<V>) => V | null | undefined): V | null;
  /** Replaces each value with what `operator` makes of it and its key. */
  replaceAll(operator: (key: K, value: V) => V): void;
  /** Removes the key, and returns the value it had, or `null`. */
  remove(key: K): V | null;
  /** Removes the key if it has this value, and says whether it did. */
  remove(key: K, value: V): boolean;
  /** Removes all mappings. */
  clear(): void;
}
