import type { Widened } from "../../../../core/long.js";
import type { Entry } from "../../Entry.js";
import { foldOf, forEachOf, ofPair, reduceOf, searchOf } from "./bulk.js";
import { ConcurrentHashedMap } from "./ConcurrentHashedMap.js";

/** The `forEach`, `search` and `reduce` families of `ConcurrentHashMap`. */
export abstract class BulkMap<K, V> extends ConcurrentHashedMap<K, V> {
  /** Calls `action` on each mapping. The key comes first, unlike in the built-in `Map`. */
  override forEach(action: (key: K, value: V) => unknown): void;
  /** Calls `action` on each mapping. */
  override forEach(parallelismThreshold: number | bigint, action: (key: K, value: V) => unknown): void;
  /** Calls `action` on what `transformer` makes of each mapping, unless that is null. */
  override forEach<U>(
    parallelismThreshold: number | bigint,
    transformer: (key: K, value: V) => U | null | undefined,
    action: (item: U) => unknown,
  ): void;
  override forEach(first: unknown, ...callbacks: unknown[]): void {
    type Action = (key: K, value: V) => unknown;
    if (callbacks.length === 0) super.forEach(first as Action);
    else forEachOf(this, first, [ofPair(callbacks[0] as Action), ...callbacks.slice(1)]);
  }

  /** The first result of `searchFunction` on the mappings that is not null, or `null`. */
  search<U>(
    parallelismThreshold: number | bigint,
    searchFunction: (key: K, value: V) => U | null | undefined,
  ): U | null {
    return searchOf(this, parallelismThreshold, ofPair(searchFunction));
  }

  /** Combines what `transformer` makes of the mappings, skipping nulls; `null` if nothing is left. */
  reduce<U>(
    parallelismThreshold: number | bigint,
    transformer: (key: K, value: V) => U | null | undefined,
    reducer: (a: U, b: U) => U | null,
  ): U | null {
    return reduceOf(this, parallelismThreshold, [ofPair(transformer), reducer]) as U | null;
  }

  /** Calls `action` on each key. */
  forEachKey(parallelismThreshold: number | bigint, action: (key: K) => unknown): void;
  /** Calls `action` on what `transformer` makes of each key, unless that is null. */
  forEachKey<U>(
    parallelismThreshold: number | bigint,
    transformer: (key: K) => U | null | undefined,
    action: (item: U) => unknown,
  ): void;
  forEachKey(parallelismThreshold: number | bigint, ...callbacks: unknown[]): void {
    forEachOf(this.keySet(), parallelismThreshold, callbacks);
  }

  /** The first result of `searchFunction` on the keys that is not null, or `null`. */
  searchKeys<U>(parallelismThreshold: number | bigint, searchFunction: (key: K) => U | null | undefined): U | null {
    return searchOf(this.keySet(), parallelismThreshold, searchFunction);
  }

  /** Combines the keys; `null` if there are none. */
  reduceKeys(parallelismThreshold: number | bigint, reducer: (a: K, b: K) => K | null): K | null;
  /** Combines what `transformer` makes of the keys, skipping nulls; `null` if nothing is left. */
  reduceKeys<U>(
    parallelismThreshold: number | bigint,
    transformer: (key: K) => U | null | undefined,
    reducer: (a: U, b: U) => U | null,
  ): U | null;
  reduceKeys(parallelismThreshold: number | bigint, ...callbacks: unknown[]): unknown {
    return reduceOf(this.keySet(), parallelismThreshold, callbacks);
  }

  /** Calls `action` on each value. */
  forEachValue(parallelismThreshold: number | bigint, action: (value: V) => unknown): void;
  /** Calls `action` on what `transformer` makes of each value, unless that is null. */
  forEachValue<U>(
    parallelismThreshold: number | bigint,
    transformer: (value: V) => U | null | undefined,
    action: (item: U) => unknown,
  ): void;
  forEachValue(parallelismThreshold: number | bigint, ...callbacks: unknown[]): void {
    forEachOf(this.values(), parallelismThreshold, callbacks);
  }

  /** The first result of `searchFunction` on the values that is not null, or `null`. */
  searchValues<U>(parallelismThreshold: number | bigint, searchFunction: (value: V) => U | null | undefined): U | null {
    return searchOf(this.values(), parallelismThreshold, searchFunction);
  }

  /** Combines the values; `null` if there are none. */
  reduceValues(parallelismThreshold: number | bigint, reducer: (a: V, b: V) => V | null): V | null;
  /** Combines what `transformer` makes of the values, skipping nulls; `null` if nothing is left. */
  reduceValues<U>(
    parallelismThreshold: number | bigint,
    transformer: (value: V) => U | null | undefined,
    reducer: (a: U, b: U) => U | null,
  ): U | null;
  reduceValues(parallelismThreshold: number | bigint, ...callbacks: unknown[]): unknown {
    return reduceOf(this.values(), parallelismThreshold, callbacks);
  }

  /** Calls `action` on each entry. */
  forEachEntry(parallelismThreshold: number | bigint, action: (entry: Entry<K, V>) => unknown): void;
  /** Calls `action` on what `transformer` makes of each entry, unless that is null. */
  forEachEntry<U>(
    parallelismThreshold: number | bigint,
    transformer: (entry: Entry<K, V>) => U | null | undefined,
    action: (item: U) => unknown,
  ): void;
  forEachEntry(parallelismThreshold: number | bigint, ...callbacks: unknown[]): void {
    forEachOf(this.entrySet(), parallelismThreshold, callbacks);
  }

  /** The first result of `searchFunction` on the entries that is not null, or `null`. */
  searchEntries<U>(
    parallelismThreshold: number | bigint,
    searchFunction: (entry: Entry<K, V>) => U | null | undefined,
  ): U | null {
    return searchOf(this.entrySet(), parallelismThreshold, searchFunction);
  }

  /** Combines the entries; `null` if there are none. */
  reduceEntries(
    parallelismThreshold: number | bigint,
    reducer: (a: Entry<K, V>, b: Entry<K, V>) => Entry<K, V> | null,
  ): Entry<K, V> | null;
  /** Combines what `transformer` makes of the entries, skipping nulls; `null` if nothing is left. */
  reduceEntries<U>(
    parallelismThreshold: number | bigint,
    transformer: (entry: Entry<K, V>) => U | null | undefined,
    reducer: (a: U, b: U) => U | null,
  ): U | null;
  reduceEntries(parallelismThreshold: number | bigint, ...callbacks: unknown[]): unknown {
    return reduceOf(this.entrySet(), parallelismThreshold, callbacks);
  }

  /** Combines `basis` with an `int` made of each mapping. */
  reduceToInt(
    parallelismThreshold: number | bigint,
    transformer: (key: K, value: V) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(this, parallelismThreshold, ofPair(transformer), basis, reducer);
  }

  /** Combines `basis` with a `long` made of each mapping. */
  reduceToLong<N extends number | bigint>(
    parallelismThreshold: number | bigint,
    transformer: (key: K, value: V) => Widened<N>,
    basis: N,
    reducer: (a: Widened<N>, b: Widened<N>) => Widened<N>,
  ): Widened<N> {
    return foldOf(this, parallelismThreshold, ofPair(transformer), basis as Widened<N>, reducer);
  }

  /** Combines `basis` with a `double` made of each mapping. */
  reduceToDouble(
    parallelismThreshold: number | bigint,
    transformer: (key: K, value: V) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(this, parallelismThreshold, ofPair(transformer), basis, reducer);
  }

  /** Combines `basis` with an `int` made of each key. */
  reduceKeysToInt(
    parallelismThreshold: number | bigint,
    transformer: (key: K) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(this.keySet(), parallelismThreshold, transformer, basis, reducer);
  }

  /** Combines `basis` with a `long` made of each key. */
  reduceKeysToLong<N extends number | bigint>(
    parallelismThreshold: number | bigint,
    transformer: (key: K) => Widened<N>,
    basis: N,
    reducer: (a: Widened<N>, b: Widened<N>) => Widened<N>,
  ): Widened<N> {
    return foldOf(this.keySet(), parallelismThreshold, transformer, basis as Widened<N>, reducer);
  }

  /** Combines `basis` with a `double` made of each key. */
  reduceKeysToDouble(
    parallelismThreshold: number | bigint,
    transformer: (key: K) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(this.keySet(), parallelismThreshold, transformer, basis, reducer);
  }

  /** Combines `basis` with an `int` made of each value. */
  reduceValuesToInt(
    parallelismThreshold: number | bigint,
    transformer: (value: V) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(this.values(), parallelismThreshold, transformer, basis, reducer);
  }

  /** Combines `basis` with a `long` made of each value. */
  reduceValuesToLong<N extends number | bigint>(
    parallelismThreshold: number | bigint,
    transformer: (value: V) => Widened<N>,
    basis: N,
    reducer: (a: Widened<N>, b: Widened<N>) => Widened<N>,
  ): Widened<N> {
    return foldOf(this.values(), parallelismThreshold, transformer, basis as Widened<N>, reducer);
  }

  /** Combines `basis` with a `double` made of each value. */
  reduceValuesToDouble(
    parallelismThreshold: number | bigint,
    transformer: (value: V) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(this.values(), parallelismThreshold, transformer, basis, reducer);
  }

  /** Combines `basis` with an `int` made of each entry. */
  reduceEntriesToInt(
    parallelismThreshold: number | bigint,
    transformer: (entry: Entry<K, V>) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(this.entrySet(), parallelismThreshold, transformer, basis, reducer);
  }

  /** Combines `basis` with a `long` made of each entry. */
  reduceEntriesToLong<N extends number | bigint>(
    parallelismThreshold: number | bigint,
    transformer: (entry: Entry<K, V>) => Widened<N>,
    basis: N,
    reducer: (a: Widened<N>, b: Widened<N>) => Widened<N>,
  ): Widened<N> {
    return foldOf(this.entrySet(), parallelismThreshold, transformer, basis as Widened<N>, reducer);
  }

  /** Combines `basis` with a `double` made of each entry. */
  reduceEntriesToDouble(
    parallelismThreshold: number | bigint,
    transformer: (entry: Entry<K, V>) => number,
    basis: number,
    reducer: (a: number, b: number) => number,
  ): number {
    return foldOf(this.entrySet(), parallelismThreshold, transformer, basis, reducer);
  }
}
