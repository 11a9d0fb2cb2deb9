import { requireNonNull } from "../../core/checks.js";
import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Collection } from "./Collection.js";
import { Entry as MapEntry } from "./Entry.js";
import { immutableMap, inPairs } from "./impl/immutable/immutableHashed.js";
import type { Set } from "./Set.js";
import { SimpleImmutableEntry } from "./SimpleImmutableEntry.js";

/**
 * What a `Map` parameter takes: one of our maps, a built-in `Map`, or any iterable of pairs or entries.
 * @group java.util
 */
export type MapSource<K, V> = Iterable<readonly [K, V]>;

/**
 * The arguments of `Map.of` after its first mapping: a key, a value, a key, a value, for up to nine more mappings.
 * @group java.util
 */
export type MoreMappings<K, V> =
  | []
  | [K, V]
  | [K, V, K, V]
  | [K, V, K, V, K, V]
  | [K, V, K, V, K, V, K, V]
  | [K, V, K, V, K, V, K, V, K, V]
  | [K, V, K, V, K, V, K, V, K, V, K, V]
  | [K, V, K, V, K, V, K, V, K, V, K, V, K, V]
  | [K, V, K, V, K, V, K, V, K, V, K, V, K, V, K, V]
  | [K, V, K, V, K, V, K, V, K, V, K, V, K, V, K, V, K, V];

/**
 * A table from keys to values, in which each key occurs once. A missing value is always `null`, never `undefined`. In
 * `for…of` a map yields `[key, value]` pairs. It is also exported as `JavaMap`, for files that need the built-in `Map`.
 *
 * @throws NullPointerException if `m` is null [not in constructor]
 * @throws NullPointerException if `fn` or `action` is null
 * @mayThrow NullPointerException if `key`, `value`, `oldValue` or `newValue` is null and the map refuses null [not in
 *   merge]
 * @mayThrow NullPointerException if `value` is null [in merge]
 * @mayThrow NullPointerException if `key` is null and the map refuses null keys [in merge]
 * @mayThrow ConcurrentModificationException if `fn` or `action` adds or removes a key of a fail-fast map
 * @mayThrow UnsupportedOperationException if the map does not allow this change [in put*, remove, replace*, clear,
 *   compute*, merge, poll*]
 * @group java.util
 */
export interface Map<K, V> extends Iterable<[K, V]> {
  /** The number of keys. */
  size(): number;
  /** Whether there are no keys. */
  isEmpty(): boolean;
  /** Whether the map has this key, whatever its value is. */
  containsKey(key: unknown): boolean;
  /** Whether at least one key has this value. It looks at the values one by one. */
  containsValue(value: unknown): boolean;
  /** The value of `key`, or `null` if the map does not have that key. */
  get(key: unknown): V | null;
  /** The value of `key`, or `defaultValue` if the map does not have that key. */
  getOrDefault(key: unknown, defaultValue: V): V;
  /** The value of `key`, or `defaultValue` if the map does not have that key. */
  getOrDefault(key: unknown, defaultValue: V | null): V | null;

  /**
   * Sets the value of `key`, and adds the key if it is new.
   * @returns the previous value, or `null` if the key is new
   */
  put(key: K, value: V): V | null;
  /**
   * Sets the value of `key`, unless the key already has a value other than null.
   * @returns the value that the key already had, or `null` if `value` was put
   * @example
   * ```ts
   * const owners = new HashMap<string, string>();
   * owners.putIfAbsent("desk", "Ada"); // null
   * owners.putIfAbsent("desk", "Bob"); // "Ada"
   * ```
   */
  putIfAbsent(key: K, value: V): V | null;
  /**
   * Puts each mapping of `m`, in its order. If one of them has a null that the map refuses, none is put.
   * @param m - one of this library's maps, a built-in `Map`, or an iterable of pairs or entries
   */
  putAll(m: MapSource<K, V>): void;
  /**
   * Removes the key and its value.
   * @returns the value that it had, or `null` if the map did not have the key
   */
  remove(key: unknown): V | null;
  /**
   * Removes the key, but only if its value equals `value`.
   * @returns whether it was removed
   */
  remove(key: unknown, value: unknown): boolean;
  /**
   * Sets the value of `key`, but only if the map already has that key.
   * @returns the previous value, or `null` if the map does not have the key
   */
  replace(key: K, value: V): V | null;
  /**
   * Sets the value of `key` to `newValue`, but only if its value now equals `oldValue`.
   * @returns whether it was replaced
   */
  replace(key: K, oldValue: V, newValue: V): boolean;
  /** Replaces each value with the result of calling `fn` on its key and itself. */
  replaceAll(fn: (key: K, value: V) => V): void;
  /** Removes all keys and their values. */
  clear(): void;

  /**
   * Returns the value of `key`. If the key is absent or its value is null, it first calls `fn` and puts the result.
   * @param fn - makes the value for a key
   * @returns the value that the key has afterwards
   * @example
   * ```ts
   * const byLetter = new HashMap<string, ArrayList<string>>();
   * for (const word of ["ant", "bee", "ape"])
   *   byLetter.computeIfAbsent(word[0], () => new ArrayList()).add(word);
   * byLetter.toString(); // "{a=[ant, ape], b=[bee]}"
   * ```
   */
  computeIfAbsent(key: K, fn: (key: K) => NonNullable<V>): NonNullable<V>;
  /**
   * Returns the value of `key`. If the key is absent or its value is null, it first calls `fn`, and puts the result
   * unless that is null.
   * @param fn - makes the value for a key, or returns null to put nothing
   * @returns the value that the key has afterwards, or `null` if it has none
   */
  computeIfAbsent(key: K, fn: (key: K) => V | null | undefined): V | null;
  /**
   * If `key` has a value other than null, replaces that value with the result of `fn`. Otherwise it does nothing.
   * @param fn - takes the key and its value, and returns the new value, or null to remove the key
   * @returns the value that the key has afterwards, or `null` if it has none
   * @example
   * ```ts
   * const stock = new HashMap([["pen", 2]]);
   * const takeOne = (_: string, count: number) => (count > 1 ? count - 1 : null);
   * stock.computeIfPresent("pen", takeOne); // 1
   * stock.computeIfPresent("pen", takeOne); // null
   * stock.containsKey("pen"); // false
   * ```
   */
  computeIfPresent(key: K, fn: (key: K, value: NonNullable<V>) => V | null | undefined): V | null;
  /**
   * Sets the value of `key` to the result of `fn`, whether the map has that key or not.
   * @param fn - takes the key and its value, which is `null` for an absent key, and returns the new value, or null to
   *   remove the key
   * @returns the value that the key has afterwards, or `null` if it has none
   * @example
   * ```ts
   * const visits = new HashMap<string, number>();
   * visits.compute("home", (_, count) => (count ?? 0) + 1); // 1
   * visits.compute("home", (_, count) => (count ?? 0) + 1); // 2
   * ```
   */
  compute(key: K, fn: (key: K, value: V | null) => V | null | undefined): V | null;
  /**
   * Puts `value` if `key` is absent or its value is null. Otherwise it combines the old value with `value`.
   * @param fn - takes the old value and `value`, and returns the new value, or null to remove the key
   * @returns the value that the key has afterwards, or `null` if it was removed
   * @example
   * ```ts
   * const counts = new HashMap<string, number>();
   * for (const word of ["a", "b", "a"])
   *   counts.merge(word, 1, (old, one) => old + one);
   * counts.toString(); // "{a=2, b=1}"
   * ```
   */
  merge(key: K, value: V, fn: (oldValue: NonNullable<V>, value: NonNullable<V>) => V | null | undefined): V | null;

  /**
   * A view of the keys. It shows later changes to the map, and removing a key from it removes that key from the map.
   */
  keySet(): Set<K>;
  /** A view of the values. It shows later changes to the map, and removing a value from it removes its mapping. */
  values(): Collection<V>;
  /** A view of the mappings. It shows later changes to the map, and removing an entry from it removes that mapping. */
  entrySet(): Set<MapEntry<K, V>>;
  /** Calls `action` with each key and its value. The key comes first, unlike in the built-in `Map`. */
  forEach(action: (key: K, value: V) => unknown): void;
  /**
   * The iterator behind `for…of` and spread, which yields `[key, value]` pairs. It reacts to changes of the map as the
   * iterator of `entrySet()` does.
   */
  [Symbol.iterator](): IterableIterator<[K, V]>;

  /** The mappings as an array of pairs, which `putAll` reads back. `JSON.stringify` calls it. */
  toJSON(): [K, V][];
  /** Whether `o` is a map with the same mappings, in any order. */
  equals(o: unknown): boolean;
  /** The sum of the entries' hash codes, as on the JVM. */
  hashCode(): number;
  /** The mappings as Java prints them: `{a=1, b=2}`. */
  toString(): string;
}

/**
 * The types nested in {@link Map}.
 * @group java.util
 */
export declare namespace Map {
  /** The same type as {@link MapEntry | Entry}. */
  type Entry<K, V> = MapEntry<K, V>;
}

/**
 * The run-time side of {@link Map}.
 * @group java.util
 */
export const Map: {
  /** True for any `Map` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<K, V>(value: Candidate<[K, V]>): value is Map<K, V>;
  /** The run-time side of `Map.Entry`. */
  readonly Entry: typeof MapEntry;
  /** An unmodifiable empty map. */
  of<K, V>(): Map<K, V>;
  /**
   * An unmodifiable map of up to ten mappings, given as a key, its value, the next key, and so on. It iterates in that
   * order. It refuses null, even in `get`.
   * @throws NullPointerException if a key or a value is null
   * @throws IllegalArgumentException if two keys are equal
   */
  of<K, V>(key: K, value: V, ...more: MoreMappings<K, V>): Map<K, V>;
  /**
   * An unmodifiable map, like that of `Map.of`, of any number of entries or `[key, value]` pairs.
   * @throws NullPointerException if an entry, a key or a value is null
   * @throws IllegalArgumentException if two keys are equal
   */
  ofEntries<K, V>(...entries: (readonly [K, V])[]): Map<K, V>;
  /**
   * An unmodifiable map of the mappings of `m`, like that of `Map.of`. If `m` is already such a map, it is returned.
   * @throws NullPointerException if `m` or one of its keys or values is null
   */
  copyOf<K, V>(m: MapSource<K, V>): Map<K, V>;
  /**
   * An unmodifiable entry, as `Map.ofEntries` takes them.
   * @throws NullPointerException if `key` or `value` is null
   */
  entry<K, V>(key: K, value: V): MapEntry<K, V>;
} = {
  ...interfaceValue(Kind.Map),
  Entry: MapEntry,
  of: (...keysAndValues: unknown[]) => immutableMap(inPairs(keysAndValues)),
  ofEntries: (...entries) => immutableMap(entries),
  copyOf: immutableMap,
  entry: (key, value) => new SimpleImmutableEntry(requireNonNull(key, "the key"), requireNonNull(value, "the value")),
};
