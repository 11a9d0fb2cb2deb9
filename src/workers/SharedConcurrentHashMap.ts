import { requireFunction, requireNonNull } from "../core/checks.js";
import { borrowMethods, declareClass } from "../core/classes.js";
import { Kind } from "../core/kinds.js";
import type { LongLike } from "../core/long.js";
import { AbstractMap } from "../java/util/AbstractMap.js";
import type { Collection } from "../java/util/Collection.js";
import type { ConcurrentMap } from "../java/util/concurrent/ConcurrentMap.js";
import { forEachOf, ofPair } from "../java/util/concurrent/impl/bulk.js";
import { ConcurrentHashMethods, forEachMapping } from "../java/util/concurrent/impl/ConcurrentHashMethods.js";
import { nonNullMappingsOf, requireKey } from "../java/util/concurrent/impl/concurrentMaps.js";
import { ConcurrentTraversal } from "../java/util/concurrent/impl/ConcurrentTraversal.js";
import { stepwise } from "../java/util/concurrent/impl/CursorIterator.js";
import type { Entry } from "../java/util/Entry.js";
import type { Enumeration } from "../java/util/Enumeration.js";
import type { MapSource } from "../java/util/Map.js";
import type { Set } from "../java/util/Set.js";
import type { Cursor } from "../storage/hash/Cursor.js";
import { SharedEntries, SharedKeys, SharedValues } from "./impl/hash/sharedHashViews.js";
import { DecodingCursor, SharedTable } from "./impl/hash/SharedTable.js";
import { equalsStored, hashOfStored, hasStoredValue, type StoredMappings } from "./impl/storedMappings.js";
import { checkWritable } from "./memory/computing.js";
import { itemOf, keyOf, soughtKey, valueOf } from "./memory/items.js";
import { Region } from "./memory/Region.js";
import type { SharedHandle } from "./SharedHandle.js";
import type { SharedKeySetView } from "./SharedKeySetView.js";
import type { AttachOptions, SharedOptions } from "./SharedOptions.js";
import { ROOT_WORDS } from "./storage/hash/segment.js";
import { SegmentedTable } from "./storage/hash/SegmentedTable.js";

const NAME = "SharedConcurrentHashMap";

export interface SharedConcurrentHashMap<K, V> {
  /** Whether some key has this **value**. It is an older name of `containsValue`, and does not look at keys. */
  contains(value: unknown): boolean;
  /** The keys as an {@link Enumeration}, the forerunner of an iterator. */
  keys(): Enumeration<K>;
  /** The values as an {@link Enumeration}, the forerunner of an iterator. */
  elements(): Enumeration<V>;
}

/**
 * A hash map in shared memory, which several workers read and write at once. It answers as {@link ConcurrentHashMap}
 * does, but iterates in an order of its own, and has no bulk `search*` or `reduce*`. Every call is synchronous.
 *
 * - **Keys:** strings, numbers, booleans, and bigints within 64 bits. A JSBI comes back as a bigint.
 * - **Values:** those, `Uint8Array`s, and whatever a {@link Codec} encodes. They are equal if what is stored is equal.
 *   They are copied in and out, so changing a value that the map returned does not change the map: in place of
 *   `computeIfAbsent(key, () => []).push(x)`, write `merge(key, [x], (a, b) => [...a, ...b])`.
 * - **Consistency:** each call on one key is atomic across all workers. `compute*` and `merge` call their function at
 *   most once, and other writers of a 64th of the keys wait for it. It may read shared collections, but not change one.
 *   Iterators are weakly consistent and hold no lock. Calls on many keys, such as `size` and `clear`, are not atomic.
 * - **Nulls:** neither keys nor values.
 * - **Costs:** O(1) on average for a call on one key. Reads do not wait for each other. The hash is not seeded, so keys
 *   that an adversary has chosen to collide cost O(n).
 *
 * @throws IllegalArgumentException if a key to store is of another type, or is a bigint beyond 64 bits [in put*, merge,
 *   compute*]
 * @throws IllegalArgumentException if a value to store needs a codec and the map has none [in put*, merge, compute*,
 *   replace*]
 * @throws OutOfMemoryError if a mapping does not fit within `maxBytes`; its key then stays as it was [in put*, merge,
 *   compute*, replace*]
 * @throws IllegalStateException if called from within a `compute` or `merge` function of a shared hash map [in put*,
 *   merge, compute*, replace*, remove, clear]
 * @throws IllegalStateException if an internal lock stays held for `lockTimeout`, as after a worker was terminated in a
 *   write [in get, getOrDefault, contains*, put*, merge, compute*, replace*, remove, clear, forEach*]
 * @throws NullPointerException if `transformer` or `mappedValue` is null
 * @example
 * ```ts
 * const counts = new SharedConcurrentHashMap<string, number>();
 * const handle = counts.handle; // send this with postMessage or as workerData
 *
 * // In a worker:
 * const same = SharedConcurrentHashMap.attach<string, number>(handle);
 * for (const word of ["to", "be", "or", "not", "to", "be"]) same.merge(word, 1, (a, b) => a + b);
 *
 * counts.get("be"); // 2
 * ```
 * @group java.util.concurrent
 */
export class SharedConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V> {
  static {
    declareClass(this, NAME, Kind.ConcurrentMap);
    borrowMethods(this, ConcurrentHashMethods);
  }

  /** @internal */
  readonly $table: SharedTable<K, V>;

  /**
   * An empty map in new shared memory.
   * @throws IllegalArgumentException if an option is unknown or out of range
   * @throws UnsupportedOperationException if the host has no `SharedArrayBuffer`, as a page without the COOP and COEP
   *   headers
   * @throws OutOfMemoryError if the host cannot reserve `maxBytes` of address space
   * @example
   * ```ts
   * const points = new SharedConcurrentHashMap<string, { x: number }>({
   *   codec: jsonCodec,
   *   maxBytes: 2 ** 20,
   * });
   * points.put("origin", { x: 0 });
   * points.containsValue({ x: 0 }); // true
   * ```
   */
  constructor(options?: SharedOptions<V>);
  /** @internal */
  constructor(region: Region);
  constructor(source?: SharedOptions<V> | Region) {
    super();
    const region = source instanceof Region ? source : Region.create(NAME, ROOT_WORDS, source);
    this.$table = new SharedTable(new SegmentedTable(region));
  }

  /**
   * The map that `handle` came from, for use on this side. The types of its keys and values are taken on trust.
   * @throws IllegalArgumentException if `handle` is not that of a shared hash map of this release's layout, if only one
   * of the two sides has a codec, or if an option is unknown or out of range
   */
  static attach<K, V>(handle: SharedHandle, options?: AttachOptions<V>): SharedConcurrentHashMap<K, V> {
    return new SharedConcurrentHashMap<K, V>(Region.attach(NAME, handle, options));
  }

  /**
   * A shared hash set: the keys of a new map, with `true` as the mapped value.
   * @throws IllegalArgumentException if an option is unknown or out of range
   * @throws UnsupportedOperationException if the host has no `SharedArrayBuffer`
   */
  static newKeySet<K>(options?: Omit<SharedOptions, "codec">): SharedKeySetView<K, boolean> {
    return new SharedConcurrentHashMap<K, boolean>(options).keySet(true);
  }

  /** What another worker passes to `attach` in order to use this map. */
  get handle(): SharedHandle {
    return this.$table.items.region.handle();
  }

  /** How many keys there are. While other workers write, it is an estimate. */
  override size(): number {
    return this.$table.items.size();
  }

  /** The same as `size()`. */
  mappingCount(): number {
    return this.$table.items.size();
  }

  override isEmpty(): boolean {
    return this.$table.items.size() === 0;
  }

  override get(key: unknown): V | null {
    const { items, codec } = this.$table;
    const sought = soughtKey(requireKey(key));
    return sought === null ? null : valueOf<V>(items.get(sought), codec);
  }

  override containsKey(key: unknown): boolean {
    const sought = soughtKey(requireKey(key));
    return sought !== null && this.$table.items.has(sought);
  }

  override containsValue(value: unknown): boolean {
    return hasStoredValue(this.$stored(), value);
  }

  override put(key: K, value: V): V | null {
    return this.$table.put(key, value, true);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.$table.put(key, value, false);
  }

  /**
   * Puts each mapping of `m`, in its order. If one is of a kind that the map refuses, none is put. If the memory runs
   * out, those before it stay.
   */
  override putAll(m: MapSource<K, V>): void {
    checkWritable();
    const { items, codec } = this.$table;
    const { keys, values } = nonNullMappingsOf<K, V>(m);
    const newKeys = keys.map((key) => keyOf(key));
    const newItems = values.map((value) => itemOf(value, codec));
    for (let i = 0; i < newKeys.length; i++) items.put(newKeys[i], newItems[i], true);
  }

  /**
   * Replaces each value with the result of calling `fn` on its key and itself. Each replacement is atomic: if the value
   * has changed meanwhile, `fn` is called again. After a few such retries it is called as a `compute` function is, and
   * so must not change a shared collection.
   */
  override replaceAll(fn: (key: K, value: V) => V): void {
    requireFunction(fn, "the function");
    this.$table.replaceAll(fn);
  }

  override keySet(): SharedKeySetView<K, V>;
  /**
   * A view of the keys that can also add keys to the map.
   * @param mappedValue - the value that the view's `add` gives to a new key
   */
  override keySet(mappedValue: V): SharedKeySetView<K, V>;
  override keySet(...args: V[]): SharedKeySetView<K, V> {
    const view: Set<K> = new SharedKeys(this, args.length === 0 ? null : requireNonNull(args[0], "the mapped value"));
    return view as SharedKeySetView<K, V>;
  }

  override values(): Collection<V> {
    return new SharedValues(this, new ConcurrentTraversal(this, "values", false));
  }

  entrySet(): Set<Entry<K, V>> {
    return new SharedEntries(this, new ConcurrentTraversal(this, "entries", false));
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
    forEachOf(stepwise(this, "entries"), parallelismThreshold, callbacks);
  }

  override equals(o: unknown): boolean {
    return equalsStored(this, this.$stored(), o);
  }

  /** The sum of the entries' hash codes, as on the JVM. A value that has none of its own counts by what is stored. */
  override hashCode(): number {
    return hashOfStored(this.$stored());
  }

  /** @internal */
  $stored(): StoredMappings {
    return this.$table;
  }

  /** @internal */
  $cursor(): Cursor<K, V> {
    return new DecodingCursor(this.$table);
  }
}
