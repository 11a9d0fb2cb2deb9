import { requireAtLeast, requireNonNull } from "../../../core/checks.js";
import { borrowMethods, declareClass } from "../../../core/classes.js";
import { Kind } from "../../../core/kinds.js";
import type { LongLike, Widened } from "../../../core/long.js";
import { ConcurrentCursor } from "../../../storage/hash/ConcurrentCursor.js";
import { ConcurrentTable } from "../../../storage/hash/ConcurrentTable.js";
import type { Cursor } from "../../../storage/hash/Cursor.js";
import { AbstractMap } from "../AbstractMap.js";
import type { Entry } from "../Entry.js";
import type { Enumeration } from "../Enumeration.js";
import type { MapSource } from "../Map.js";
import type { Set } from "../Set.js";
import type { ConcurrentMap } from "./ConcurrentMap.js";
import { foldOf, forEachOf, ofPair, reduceOf, searchOf } from "./impl/bulk.js";
import { ConcurrentHashMethods, forEachMapping, setUpTable } from "./impl/ConcurrentHashMethods.js";
import { ConcurrentEntries } from "./impl/concurrentHashViews.js";
import { requireKey, requireValue } from "./impl/concurrentMaps.js";
import { ConcurrentTraversal } from "./impl/ConcurrentTraversal.js";
import { stepwise } from "./impl/CursorIterator.js";
import { bulkEntriesOf } from "./impl/PutThroughEntry.js";
import { KeySetView as View } from "./KeySetView.js";

export interface ConcurrentHashMap<K, V> {
  /** Whether some key has this **value**. It is an older name of `containsValue`, and does not look at keys. */
  contains(value: unknown): boolean;
  /** The keys as an {@link Enumeration}, the forerunner of an iterator. */
  keys(): Enumeration<K>;
  /** The values as an {@link Enumeration}, the forerunner of an iterator. */
  elements(): Enumeration<V>;
}

/**
 * A hash map that may be changed freely while it is being iterated. After the same calls it iterates in the order that
 * JDK 25's does, except inside a bucket so crowded that the JVM makes it a tree. The bulk methods (`forEach*`,
 * `search*` and `reduce*`) accept Java's `parallelismThreshold`, but always run on the calling thread.
 *
 * - **Consistency:** weakly consistent. A `compute` or `merge` function may change other keys; changing its own throws
 *   {@link IllegalStateException}.
 * - **Nulls:** neither keys nor values.
 * - **Costs:** those of {@link HashMap}.
 *
 * @throws IllegalStateException if `fn` changes the mapping of the key that it was called for [in compute*, merge]
 * @throws NullPointerException if `transformer`, `reducer`, `searchFunction` or `mappedValue` is null
 * @throws ConcurrentModificationException if `fn` changes the value of its own key every time it is called [in
 *   replaceAll]
 * @example
 * ```ts
 * const hits = new ConcurrentHashMap<string, number>();
 * for (const page of ["home", "help", "home"]) hits.merge(page, 1, (a, b) => a + b);
 * hits.reduceValues(1, (a, b) => a + b); // 3
 * ```
 * @group java.util.concurrent
 */
export class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V> {
  static {
    declareClass(this, "ConcurrentHashMap", Kind.ConcurrentMap);
    borrowMethods(this, ConcurrentHashMethods);
  }

  /** The class `KeySetView`, under its Java name. */
  static readonly KeySetView = View;

  /** @internal */
  readonly $table = new ConcurrentTable<K, V>();

  /**
   * An empty map. The arguments set the first size of the table, and so affect the iteration order as on the JVM.
   * @throws IllegalArgumentException if `initialCapacity` is negative, or `loadFactor` or `concurrencyLevel` is not
   *   positive
   */
  constructor(initialCapacity?: number, loadFactor?: number, concurrencyLevel?: number);
  /**
   * A copy of the mappings.
   * @throws NullPointerException if `m` is null
   */
  constructor(m: MapSource<K, V> | undefined);
  constructor(source?: number | MapSource<K, V>, loadFactor?: number, concurrencyLevel?: number) {
    super();
    setUpTable(this.$table, source, loadFactor, concurrencyLevel);
  }

  /**
   * A new, empty concurrent hash set: the key set of a map of its own.
   * @throws IllegalArgumentException if `initialCapacity` is negative
   */
  static newKeySet<K>(initialCapacity?: number): View<K, boolean> {
    if (initialCapacity !== undefined) requireAtLeast(initialCapacity, 0, "initialCapacity");
    return new ConcurrentHashMap<K, boolean>(initialCapacity).keySet(true);
  }

  override get(key: unknown): V | null {
    return this.$table.get(requireKey(key));
  }

  override put(key: K, value: V): V | null {
    return this.$table.put(requireKey(key), requireValue(value), true);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.$table.put(requireKey(key), requireValue(value), false);
  }

  entrySet(): Set<Entry<K, V>> {
    return new ConcurrentEntries(this, new ConcurrentTraversal(this, "entries", false));
  }

  override keySet(): View<K, V>;
  /**
   * A view of the keys that can also add keys to the map.
   * @param mappedValue - the value that the view's `add` gives to a new key
   */
  override keySet(mappedValue: V): View<K, V>;
  override keySet(...args: V[]): View<K, V> {
    return new View<K, V>(this, args.length === 0 ? null : requireNonNull(args[0], "the mapped value"));
  }

  /** The number of keys. It is the same as `size()`. */
  mappingCount(): number {
    return this.$table.size;
  }

  override forEach(action: (key: K, value: V) => unknown): void;
  /**
   * Calls `action` with each key and its value.
   * @param parallelismThreshold - has no effect here
   */
  override forEach(parallelismThreshold: LongLike, action: (key: K, value: V) => unknown): void;
  /**
   * Calls `transformer` with each key and its value, and then `action` on each result that is not null.
   * @param parallelismThreshold - has no effect here
   */
  override forEach<U>(
    parallelismThreshold: LongLike,
    transformer: (key: K, value: V) => U | null | undefined,
    action: (item: U) => unknown,
  ): void;
  override forEach(first: unknown, ...callbacks: unknown[]): void {
    type Action = (key: K, value: V) => unknown;
    if (callbacks.length === 0) forEachMapping(this, first as Action);
    else forEachOf(stepwise(this, "pairs"), first, [ofPair(callbacks[0] as Action), ...callbacks.slice(1)]);
  }

  /**
   * Calls `searchFunction` with each key and its value, until a result is not null.
   * @param parallelismThreshold - has no effect here
   * @returns that result, or `null` if there is none
   */
  search<U>(parallelismThreshold: LongLike, searchFunction: (key: K, value: V) => U | null | undefined): U | null {
    return searchOf(stepwise(this, "pairs"), parallelismThreshold, ofPair(searchFunction));
  }

  /**
   * Calls `transformer` with each key and its value, and combines the results that are not null with `reducer`.
   * @param parallelismThreshold - has no effect here
   * @returns the combined result, or `null` if there was nothing to combine
   */
  reduce<U>(
    parallelismThreshold: LongLike,
    transformer: (key: K, value: V) => U | null | undefined,
    reducer: (a: U, b: U) => U | null,
  ): U | null {
    return reduceOf(stepwise(this, "pairs"), parallelismThreshold, [ofPair(transformer), reducer]) as U | null;
  }

  /**
   * Calls `action` on each key.
   * @param parallelismThreshold - has no effect here
   */
  forEachKey(parallelismThreshold: LongLike, action: (key: K) => unknown): void;
  /**
   * Calls `transformer` on each key, and then `action` on each result that is not null.
   * @param parallelismThreshold - has no effect here
   */
  forEachKey<U>(
    parallelismThreshold: LongLike,
    transformer: (key: K) => U | null | undefined,
    action: (item: U) => unknown,
  ): void;
  forEachKey(parallelismThreshold: LongLike, ...callbacks: unknown[]): void {
    forEachOf(stepwise(this, "keys"), parallelismThreshold, callbacks);
  }

  /**
   * Calls `searchFunction` on each key, until a result is not null.
   * @param parallelismThreshold - has no effect here
   * @returns that result, or `null` if there is none
   */
  searchKeys<U>(parallelismThreshold: LongLike, searchFunction: (key: K) => U | null | undefined): U | null {
    return searchOf(stepwise(this, "keys"), parallelismThreshold, searchFunction);
  }

  /**
   * Combines all keys into one with `reducer`, or returns `null` if the map is empty.
   * @param parallelismThreshold - has no effect here
   */
  reduceKeys(parallelismThreshold: LongLike, reducer: (a: K, b: K) => K | null): K | null;
  /**
   * Calls `transformer` on each key, and combines the results that are not null with `reducer`.
   * @param parallelismThreshold - has no effect here
   * @returns the combined result, or `null` if there was nothing to combine
   */
  reduceKeys<U>(
    parallelismThreshold: LongLike,
    transformer: (key: K) => U | null | undefined,
    reducer: (a: U, b: U) => U | null,
  ): U | null;
  reduceKeys(parallelismThreshold: LongLike, ...callbacks: unknown[]): unknown {
    return reduceOf(stepwise(this, "keys"), parallelismThreshold, callbacks);
  }

  /**
   * Calls `action` on each value.
   * @param parallelismThreshold - has no effect here
   */
  forEachValue(parallelismThreshold: LongLike, action: (value: V) => unknown): void;
  /**
   * Calls `transformer` on each value, and then `action` on each result that is not null.
   * @param parallelismThreshold - has no effect here
   */
  forEachValue<U>(
    parallelismThreshold: LongLike,
    transformer: (value: V) => U | null | undefined,
    action: (item: U) => unknown,
  ): void;
  forEachValue(parallelismThreshold: LongLike, ...callbacks: unknown[]): void {
    forEachOf(stepwise(this, "values"), parallelismThreshold, callbacks);
  }

  /**
   * Calls `searchFunction` on each value, until a result is not null.
   * @param parallelismThreshold - has no effect here
   * @returns that result, or `null` if there is none
   */
  searchValues<U>(parallelismThreshold: LongLike, searchFunction: (value: V) => U | null | undefined): U | null {
    return searchOf(stepwise(this, "values"), parallelismThreshold, searchFunction);
  }

  /**
   * Combines all values into one with `reducer`, or returns `null` if the map is empty.
   * @param parallelismThreshold - has no effect here
   */
  reduceValues(parallelismThreshold: LongLike, reducer: (a: V, b: V) => V | null): V | null;
  /**
   * Calls `transformer` on each value, and combines the results that are not null with `reducer`.
   * @param parallelismThreshold - has no effect here
   * @returns the combined result, or `null` if there was nothing to combine
   */
  reduceValues<U>(
    parallelismThreshold: LongLike,
    transformer: (value: V) => U | null | undefined,
    reducer: (a: U, b: U) => U | null,
  ): U | null;
  reduceValues(parallelismThreshold: LongLike, ...callbacks: unknown[]): unknown {
    return reduceOf(stepwise(this, "values"), parallelismThreshold, callbacks);
  }

  /**
   * Calls `action` on each entry.
   * @param parallelismThreshold - has no effect here
   */
  forEachEntry(parallelismThreshold: LongLike, action: (entry: Entry<K, V>) => unknown): void;
  /**
   * Calls `transformer` on each entry, and then `action` on each result that is not null.
   * @param parallelismThreshold - has no effect here
   */
  forEachEntry<U>(
    parallelismThreshold: LongLike,
    transformer: (entry: Entry<K, V>) => U | null | undefined,
    action: (item: U) => unknown,
  ): void;
  forEachEntry(parallelismThreshold: LongLike, ...callbacks: unknown[]): void {
    forEachOf(bulkEntriesOf(this), parallelismThreshold, callbacks);
  }

  /**
   * Calls `searchFunction` on each entry, until a result is not null.
   * @param parallelismThreshold - has no effect here
   * @returns that result, or `null` if there is none
   */
  searchEntries<U>(
    parallelismThreshold: LongLike,
    searchFunction: (entry: Entry<K, V>) => U | null | undefined,
  ): U | null {
    return searchOf(bulkEntriesOf(this), parallelismThreshold, searchFunction);
  }

  /**
   * Combines all entries into one with `reducer`, or returns `null` if the map is empty.
   * @param parallelismThreshold - has no effect here
   */
  reduceEntries(
    parallelismThreshold: LongLike,
    reducer: (a: Entry<K, V>, b: Entry<K, V>) => Entry<K, V> | null,
  ): Entry<K, V> | null;
  /**
   * Calls `transformer` on each entry, and combines the results that are not null with `reducer`.
   * @param parallelismThreshold - has no effect here
   * @returns the combined result, or `null` if there was nothing to combine
   */
  reduceEntries<U>(
    parallelismThreshold: LongLike,
    transformer: (entry: Entry<K, V>) => U | null | undefined,
    reducer: (a: U, b: U) => U | null,
  ): U | null;
  reduceEntries(parallelismThreshold: LongLike, ...callbacks: unknown[]): unknown {
    return reduceOf(bulkEntriesOf(this), parallelismThreshold, callbacks);
  }

  /**
   * Turns each mapping into an `int` with `transformer`, and combines those with `reducer`, starting from `basis`.
   * @param parallelismThreshold - has no effect here
   */
  reduceToInt(
    parallelismThreshold: LongLike,
    transformer: (key: K, value: V) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(stepwise(this, "pairs"), parallelismThreshold, ofPair(transformer), basis, reducer);
  }

  /**
   * Turns each mapping into a `long` with `transformer`, and combines those with `reducer`, starting from `basis`.
   * @param parallelismThreshold - has no effect here
   */
  reduceToLong<N extends number | bigint>(
    parallelismThreshold: LongLike,
    transformer: (key: K, value: V) => Widened<N>,
    basis: N,
    reducer: (a: Widened<N>, b: Widened<N>) => Widened<N>,
  ): Widened<N> {
    return foldOf(stepwise(this, "pairs"), parallelismThreshold, ofPair(transformer), basis as Widened<N>, reducer);
  }

  /**
   * Turns each mapping into a `double` with `transformer`, and combines those with `reducer`, starting from `basis`.
   * @param parallelismThreshold - has no effect here
   */
  reduceToDouble(
    parallelismThreshold: LongLike,
    transformer: (key: K, value: V) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(stepwise(this, "pairs"), parallelismThreshold, ofPair(transformer), basis, reducer);
  }

  /**
   * Turns each key into an `int` with `transformer`, and combines those with `reducer`, starting from `basis`.
   * @param parallelismThreshold - has no effect here
   */
  reduceKeysToInt(
    parallelismThreshold: LongLike,
    transformer: (key: K) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(stepwise(this, "keys"), parallelismThreshold, transformer, basis, reducer);
  }

  /**
   * Turns each key into a `long` with `transformer`, and combines those with `reducer`, starting from `basis`.
   * @param parallelismThreshold - has no effect here
   */
  reduceKeysToLong<N extends number | bigint>(
    parallelismThreshold: LongLike,
    transformer: (key: K) => Widened<N>,
    basis: N,
    reducer: (a: Widened<N>, b: Widened<N>) => Widened<N>,
  ): Widened<N> {
    return foldOf(stepwise(this, "keys"), parallelismThreshold, transformer, basis as Widened<N>, reducer);
  }

  /**
   * Turns each key into a `double` with `transformer`, and combines those with `reducer`, starting from `basis`.
   * @param parallelismThreshold - has no effect here
   */
  reduceKeysToDouble(
    parallelismThreshold: LongLike,
    transformer: (key: K) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(stepwise(this, "keys"), parallelismThreshold, transformer, basis, reducer);
  }

  /**
   * Turns each value into an `int` with `transformer`, and combines those with `reducer`, starting from `basis`.
   * @param parallelismThreshold - has no effect here
   */
  reduceValuesToInt(
    parallelismThreshold: LongLike,
    transformer: (value: V) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(stepwise(this, "values"), parallelismThreshold, transformer, basis, reducer);
  }

  /**
   * Turns each value into a `long` with `transformer`, and combines those with `reducer`, starting from `basis`.
   * @param parallelismThreshold - has no effect here
   */
  reduceValuesToLong<N extends number | bigint>(
    parallelismThreshold: LongLike,
    transformer: (value: V) => Widened<N>,
    basis: N,
    reducer: (a: Widened<N>, b: Widened<N>) => Widened<N>,
  ): Widened<N> {
    return foldOf(stepwise(this, "values"), parallelismThreshold, transformer, basis as Widened<N>, reducer);
  }

  /**
   * Turns each value into a `double` with `transformer`, and combines those with `reducer`, starting from `basis`.
   * @param parallelismThreshold - has no effect here
   */
  reduceValuesToDouble(
    parallelismThreshold: LongLike,
    transformer: (value: V) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(stepwise(this, "values"), parallelismThreshold, transformer, basis, reducer);
  }

  /**
   * Turns each entry into an `int` with `transformer`, and combines those with `reducer`, starting from `basis`.
   * @param parallelismThreshold - has no effect here
   */
  reduceEntriesToInt(
    parallelismThreshold: LongLike,
    transformer: (entry: Entry<K, V>) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(bulkEntriesOf(this), parallelismThreshold, transformer, basis, reducer);
  }

  /**
   * Turns each entry into a `long` with `transformer`, and combines those with `reducer`, starting from `basis`.
   * @param parallelismThreshold - has no effect here
   */
  reduceEntriesToLong<N extends number | bigint>(
    parallelismThreshold: LongLike,
    transformer: (entry: Entry<K, V>) => Widened<N>,
    basis: N,
    reducer: (a: Widened<N>, b: Widened<N>) => Widened<N>,
  ): Widened<N> {
    return foldOf(bulkEntriesOf(this), parallelismThreshold, transformer, basis as Widened<N>, reducer);
  }

  /**
   * Turns each entry into a `double` with `transformer`, and combines those with `reducer`, starting from `basis`.
   * @param parallelismThreshold - has no effect here
   */
  reduceEntriesToDouble(
    parallelismThreshold: LongLike,
    transformer: (entry: Entry<K, V>) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(bulkEntriesOf(this), parallelismThreshold, transformer, basis, reducer);
  }

  /** @internal */
  $cursor(): Cursor<K, V> {
    return new ConcurrentCursor(this.$table);
  }
}

/**
 * The types nested in {@link ConcurrentHashMap}.
 * @group java.util.concurrent
 */
export declare namespace ConcurrentHashMap {
  /** The type of `keySet()` and `newKeySet()`. */
  type KeySetView<K, V> = View<K, V>;
}
