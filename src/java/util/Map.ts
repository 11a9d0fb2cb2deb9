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
 * Keys, each with one value. Absence is always `null`, never `undefined`. In `for…of` a map yields `[key, value]`.
 * It is exported as `JavaMap` too.
 *
 * A method that would change a map that does not allow it throws {@link UnsupportedOperationException}. A class that
 * forbids null keys or values throws {@link NullPointerException} when given one.
 * @group java.util
 */
export interface Map<K, V> extends Iterable<[K, V]> {
  /** How many keys there are. */
  size(): number;
  /** Whether there are no keys. */
  isEmpty(): boolean;
  /** Whether the key is there, even with a null value. */
  containsKey(key: unknown): boolean;
  /** Whether some key has this value. */
  containsValue(value: unknown): boolean;
  /** The key's value, or `null` if the key is absent. */
  get(key: unknown): V | null;
  /** The key's value, or `defaultValue` if the key is absent. */
  getOrDefault(key: unknown, defaultValue: V): V;
  /** The key's value, or `defaultValue` if the key is absent. */
  getOrDefault(key: unknown, defaultValue: V | null): V | null;

  /** Gives the key this value, and returns the one it had, or `null`. */
  put(key: K, value: V): V | null;
  /** Puts the value unless the key has one that is not null. Returns the one it had, or `null`. */
  putIfAbsent(key: K, value: V): V | null;
  /** Puts each mapping of `m`, in its order. A forbidden null puts nothing. */
  putAll(m: MapSource<K, V>): void;
  /** Removes the key, and returns the value it had, or `null`. */
  remove(key: unknown): V | null;
  /** Removes the key if it has this value, and says whether it did. */
  remove(key: unknown, value: unknown): boolean;
  /** Gives the key this value if the key is there, and returns the one it had, or `null`. */
  replace(key: K, value: V): V | null;
  /** Gives the key `newValue` if it has `oldValue`, and says whether it did. */
  replace(key: K, oldValue: V, newValue: V): boolean;
  /** Replaces each value with what the function makes of its mapping. */
  replaceAll(fn: (key: K, value: V) => V): void;
  /** Removes all keys. */
  clear(): void;

  /** The key's value; if that is absent or null, the function makes one, which is put. */
  computeIfAbsent(key: K, fn: (key: K) => NonNullable<V>): NonNullable<V>;
  /** The key's value; if that is absent or null, the function is asked for one, which is put unless it is null. */
  computeIfAbsent(key: K, fn: (key: K) => V | null | undefined): V | null;
  /** If the key has a value that is not null, replaces it with the function's result, or removes the key for null. */
  computeIfPresent(key: K, fn: (key: K, value: NonNullable<V>) => V | null | undefined): V | null;
  /** Gives the key the function's result, or removes it for null. The function gets `null` for an absent key. */
  compute(key: K, fn: (key: K, value: V | null) => V | null | undefined): V | null;
  /**
   * Puts `value` if the key has none; or else what the function makes of the old value and `value`, removing the key
   * for null. Returns what the key has afterwards.
   */
  merge(key: K, value: V, fn: (oldValue: NonNullable<V>, value: NonNullable<V>) => V | null | undefined): V | null;

  /** A live view of the keys. Removing from it removes from the map. */
  keySet(): Set<K>;
  /** A live view of the values. Removing from it removes from the map. */
  values(): Collection<V>;
  /** A live view of the mappings. Removing from it removes from the map. */
  entrySet(): Set<MapEntry<K, V>>;
  /** Calls `action` on each mapping. The key comes first, unlike in the built-in `Map`. */
  forEach(action: (key: K, value: V) => unknown): void;
  /** The mappings as `[key, value]` pairs, with the same consistency as the views' iterators. */
  [Symbol.iterator](): IterableIterator<[K, V]>;

  /** The mappings as an array of pairs, which a constructor reads back. `JSON.stringify` calls it. */
  toJSON(): [K, V][];
  /** Whether `o` is a map with the same mappings, in any order. */
  equals(o: unknown): boolean;
  /** The sum of the entries' hash codes, as on the JVM. */
  hashCode(): number;
  /** Java's form: `{a=1, b=2}`. */
  toString(): string;
}

/**
 * The types nested in {@link Map:interface | Map}.
 * @group java.util
 */
export declare namespace Map {
  /** The same type as {@link MapEntry:interface | Entry}. */
  type Entry<K, V> = MapEntry<K, V>;
}

/**
 * The run-time side of {@link Map:interface | Map}.
 * @group java.util
 */
export const Map: {
  /** Makes `x instanceof Map` work. */
  [Symbol.hasInstance]<K, V>(value: Candidate<[K, V]>): value is Map<K, V>;
  /** The run-time side of `Map.Entry`. */
  readonly Entry: typeof MapEntry;
  /** An empty map that cannot be changed. */
  of<K, V>(): Map<K, V>;
  /**
   * A map of alternating keys and values that cannot be changed, in the order given. It refuses null, even in `get`.
   * @throws NullPointerException if a key or a value is null
   * @throws IllegalArgumentException if two keys are equal
   */
  of<K, V>(key: K, value: V, ...more: MoreMappings<K, V>): Map<K, V>;
  /** As `of`, with any number of entries or pairs. */
  ofEntries<K, V>(...entries: (readonly [K, V])[]): Map<K, V>;
  /** As `of`, with the mappings of `m`. A map that `of` made is returned as it is. */
  copyOf<K, V>(m: MapSource<K, V>): Map<K, V>;
  /**
   * An entry that cannot be changed.
   * @throws NullPointerException if the key or the value is null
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
