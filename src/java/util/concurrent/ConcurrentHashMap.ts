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
  /** The same as `containsValue`: it does not look at keys. */
  contains(value: unknown): boolean;
  /** The keys, in the form that predates iterators. */
  keys(): Enumeration<K>;
  /** The values, in the form that predates iterators. */
  elements(): Enumeration<V>;
}

/**
 * A hash map that may be changed freely while it is being iterated. After the same calls it iterates in the order that
 * JDK 25's does, except inside a bucket so crowded that the JVM makes it a tree. The bulk methods accept a parallelism
 * threshold, and work sequentially.
 *
 * - **Consistency:** weakly consistent. A `compute` or `merge` function may change other keys; changing its own throws
 *   {@link IllegalStateException}.
 * - **Nulls:** neither keys nor values.
 * - **Costs:** those of {@link HashMap}.
 *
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

  /** An empty map. The arguments set the first size of the table, and so affect the iteration order as on the JVM. */
  constructor(initialCapacity?: number, loadFactor?: number, concurrencyLevel?: number);
  /** A copy of the mappings. */
  constructor(m: MapSource<K, V> | undefined);
  constructor(source?: number | MapSource<K, V>, loadFactor?: number, concurrencyLevel?: number) {
    super();
    setUpTable(this.$table, source, loadFactor, concurrencyLevel);
  }

  /** A concurrent hash set. */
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

  /** A live view of the keys. Removing from it removes from the map. */
  override keySet(): View<K, V>;
  /** A live view of the keys that can also add one, with `mappedValue` as its value. */
  override keySet(mappedValue: V): View<K, V>;
  override keySet(...args: V[]): View<K, V> {
    return new View<K, V>(this, args.length === 0 ? null : requireNonNull(args[0], "the mapped value"));
  }

  /** The same as `size()`. */
  mappingCount(): number {
    return this.$table.size;
  }

  /** Calls `action` on each mapping. The key comes first, unlike in the built-in `Map`. */
  override forEach(action: (key: K, value: V) => unknown): void;
  /** Calls `action` on each mapping. */
  override forEach(parallelismThreshold: LongLike, action: (key: K, value: V) => unknown): void;
  /** Calls `action` on what `transformer` makes of each mapping, unless that is null. */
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

  /** The first result of `searchFunction` on the mappings that is not null, or `null`. */
  search<U>(parallelismThreshold: LongLike, searchFunction: (key: K, value: V) => U | null | undefined): U | null {
    return searchOf(stepwise(this, "pairs"), parallelismThreshold, ofPair(searchFunction));
  }

  /** Combines what `transformer` makes of the mappings, skipping nulls; `null` if nothing is left. */
  reduce<U>(
    parallelismThreshold: LongLike,
    transformer: (key: K, value: V) => U | null | undefined,
    reducer: (a: U, b: U) => U | null,
  ): U | null {
    return reduceOf(stepwise(this, "pairs"), parallelismThreshold, [ofPair(transformer), reducer]) as U | null;
  }

  /** Calls `action` on each key. */
  forEachKey(parallelismThreshold: LongLike, action: (key: K) => unknown): void;
  /** Calls `action` on what `transformer` makes of each key, unless that is null. */
  forEachKey<U>(
    parallelismThreshold: LongLike,
    transformer: (key: K) => U | null | undefined,
    action: (item: U) => unknown,
  ): void;
  forEachKey(parallelismThreshold: LongLike, ...callbacks: unknown[]): void {
    forEachOf(stepwise(this, "keys"), parallelismThreshold, callbacks);
  }

  /** The first result of `searchFunction` on the keys that is not null, or `null`. */
  searchKeys<U>(parallelismThreshold: LongLike, searchFunction: (key: K) => U | null | undefined): U | null {
    return searchOf(stepwise(this, "keys"), parallelismThreshold, searchFunction);
  }

  /** Combines the keys; `null` if there are none. */
  reduceKeys(parallelismThreshold: LongLike, reducer: (a: K, b: K) => K | null): K | null;
  /** Combines what `transformer` makes of the keys, skipping nulls; `null` if nothing is left. */
  reduceKeys<U>(
    parallelismThreshold: LongLike,
    transformer: (key: K) => U | null | undefined,
    reducer: (a: U, b: U) => U | null,
  ): U | null;
  reduceKeys(parallelismThreshold: LongLike, ...callbacks: unknown[]): unknown {
    return reduceOf(stepwise(this, "keys"), parallelismThreshold, callbacks);
  }

  /** Calls `action` on each value. */
  forEachValue(parallelismThreshold: LongLike, action: (value: V) => unknown): void;
  /** Calls `action` on what `transformer` makes of each value, unless that is null. */
  forEachValue<U>(
    parallelismThreshold: LongLike,
    transformer: (value: V) => U | null | undefined,
    action: (item: U) => unknown,
  ): void;
  forEachValue(parallelismThreshold: LongLike, ...callbacks: unknown[]): void {
    forEachOf(stepwise(this, "values"), parallelismThreshold, callbacks);
  }

  /** The first result of `searchFunction` on the values that is not null, or `null`. */
  searchValues<U>(parallelismThreshold: LongLike, searchFunction: (value: V) => U | null | undefined): U | null {
    return searchOf(stepwise(this, "values"), parallelismThreshold, searchFunction);
  }

  /** Combines the values; `null` if there are none. */
  reduceValues(parallelismThreshold: LongLike, reducer: (a: V, b: V) => V | null): V | null;
  /** Combines what `transformer` makes of the values, skipping nulls; `null` if nothing is left. */
  reduceValues<U>(
    parallelismThreshold: LongLike,
    transformer: (value: V) => U | null | undefined,
    reducer: (a: U, b: U) => U | null,
  ): U | null;
  reduceValues(parallelismThreshold: LongLike, ...callbacks: unknown[]): unknown {
    return reduceOf(stepwise(this, "values"), parallelismThreshold, callbacks);
  }

  /** Calls `action` on each entry. */
  forEachEntry(parallelismThreshold: LongLike, action: (entry: Entry<K, V>) => unknown): void;
  /** Calls `action` on what `transformer` makes of each entry, unless that is null. */
  forEachEntry<U>(
    parallelismThreshold: LongLike,
    transformer: (entry: Entry<K, V>) => U | null | undefined,
    action: (item: U) => unknown,
  ): void;
  forEachEntry(parallelismThreshold: LongLike, ...callbacks: unknown[]): void {
    forEachOf(bulkEntriesOf(this), parallelismThreshold, callbacks);
  }

  /** The first result of `searchFunction` on the entries that is not null, or `null`. */
  searchEntries<U>(
    parallelismThreshold: LongLike,
    searchFunction: (entry: Entry<K, V>) => U | null | undefined,
  ): U | null {
    return searchOf(bulkEntriesOf(this), parallelismThreshold, searchFunction);
  }

  /** Combines the entries; `null` if there are none. */
  reduceEntries(
    parallelismThreshold: LongLike,
    reducer: (a: Entry<K, V>, b: Entry<K, V>) => Entry<K, V> | null,
  ): Entry<K, V> | null;
  /** Combines what `transformer` makes of the entries, skipping nulls; `null` if nothing is left. */
  reduceEntries<U>(
    parallelismThreshold: LongLike,
    transformer: (entry: Entry<K, V>) => U | null | undefined,
    reducer: (a: U, b: U) => U | null,
  ): U | null;
  reduceEntries(parallelismThreshold: LongLike, ...callbacks: unknown[]): unknown {
    return reduceOf(bulkEntriesOf(this), parallelismThreshold, callbacks);
  }

  /** Combines `basis` with an `int` made of each mapping. */
  reduceToInt(
    parallelismThreshold: LongLike,
    transformer: (key: K, value: V) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(stepwise(this, "pairs"), parallelismThreshold, ofPair(transformer), basis, reducer);
  }

  /** Combines `basis` with a `long` made of each mapping. */
  reduceToLong<N extends number | bigint>(
    parallelismThreshold: LongLike,
    transformer: (key: K, value: V) => Widened<N>,
    basis: N,
    reducer: (a: Widened<N>, b: Widened<N>) => Widened<N>,
  ): Widened<N> {
    return foldOf(stepwise(this, "pairs"), parallelismThreshold, ofPair(transformer), basis as Widened<N>, reducer);
  }

  /** Combines `basis` with a `double` made of each mapping. */
  reduceToDouble(
    parallelismThreshold: LongLike,
    transformer: (key: K, value: V) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(stepwise(this, "pairs"), parallelismThreshold, ofPair(transformer), basis, reducer);
  }

  /** Combines `basis` with an `int` made of each key. */
  reduceKeysToInt(
    parallelismThreshold: LongLike,
    transformer: (key: K) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(stepwise(this, "keys"), parallelismThreshold, transformer, basis, reducer);
  }

  /** Combines `basis` with a `long` made of each key. */
  reduceKeysToLong<N extends number | bigint>(
    parallelismThreshold: LongLike,
    transformer: (key: K) => Widened<N>,
    basis: N,
    reducer: (a: Widened<N>, b: Widened<N>) => Widened<N>,
  ): Widened<N> {
    return foldOf(stepwise(this, "keys"), parallelismThreshold, transformer, basis as Widened<N>, reducer);
  }

  /** Combines `basis` with a `double` made of each key. */
  reduceKeysToDouble(
    parallelismThreshold: LongLike,
    transformer: (key: K) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(stepwise(this, "keys"), parallelismThreshold, transformer, basis, reducer);
  }

  /** Combines `basis` with an `int` made of each value. */
  reduceValuesToInt(
    parallelismThreshold: LongLike,
    transformer: (value: V) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(stepwise(this, "values"), parallelismThreshold, transformer, basis, reducer);
  }

  /** Combines `basis` with a `long` made of each value. */
  reduceValuesToLong<N extends number | bigint>(
    parallelismThreshold: LongLike,
    transformer: (value: V) => Widened<N>,
    basis: N,
    reducer: (a: Widened<N>, b: Widened<N>) => Widened<N>,
  ): Widened<N> {
    return foldOf(stepwise(this, "values"), parallelismThreshold, transformer, basis as Widened<N>, reducer);
  }

  /** Combines `basis` with a `double` made of each value. */
  reduceValuesToDouble(
    parallelismThreshold: LongLike,
    transformer: (value: V) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(stepwise(this, "values"), parallelismThreshold, transformer, basis, reducer);
  }

  /** Combines `basis` with an `int` made of each entry. */
  reduceEntriesToInt(
    parallelismThreshold: LongLike,
    transformer: (entry: Entry<K, V>) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(bulkEntriesOf(this), parallelismThreshold, transformer, basis, reducer);
  }

  /** Combines `basis` with a `long` made of each entry. */
  reduceEntriesToLong<N extends number | bigint>(
    parallelismThreshold: LongLike,
    transformer: (entry: Entry<K, V>) => Widened<N>,
    basis: N,
    reducer: (a: Widened<N>, b: Widened<N>) => Widened<N>,
  ): Widened<N> {
    return foldOf(bulkEntriesOf(this), parallelismThreshold, transformer, basis as Widened<N>, reducer);
  }

  /** Combines `basis` with a `double` made of each entry. */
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
 * The types nested in {@link ConcurrentHashMap:class | ConcurrentHashMap}.
 * @group java.util.concurrent
 */
export declare namespace ConcurrentHashMap {
  /** The type of `keySet()` and `newKeySet()`. */
  type KeySetView<K, V> = View<K, V>;
}
