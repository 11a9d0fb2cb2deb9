import { requireFunction } from "../core/checks.js";
import { borrowMethods, declareClass } from "../core/classes.js";
import { UnsupportedOperationException } from "../core/exceptions.js";
import { Kind } from "../core/kinds.js";
import { shallowCopy } from "../core/shallowCopy.js";
import { AbstractMap } from "../java/util/AbstractMap.js";
import type { Collection } from "../java/util/Collection.js";
import type { ConcurrentNavigableMap } from "../java/util/concurrent/ConcurrentNavigableMap.js";
import { nonNullMappingsOf, requireValue } from "../java/util/concurrent/impl/concurrentMaps.js";
import type { SkipListCursor } from "../java/util/concurrent/impl/SkipListIterator.js";
import { SkipListRangeMethods } from "../java/util/concurrent/impl/SkipListRangeMethods.js";
import { SkipListTraversal } from "../java/util/concurrent/impl/SkipListTraversal.js";
import type { Entry } from "../java/util/Entry.js";
import type { Part } from "../java/util/impl/map/Traversal.js";
import { NavigableMapMethods } from "../java/util/impl/sorted/NavigableMapMethods.js";
import { RangeMethods, requireInRange, showsKey } from "../java/util/impl/sorted/RangeMethods.js";
import type { MapSource } from "../java/util/Map.js";
import type { NavigableMap } from "../java/util/NavigableMap.js";
import type { NavigableSet } from "../java/util/NavigableSet.js";
import type { Set } from "../java/util/Set.js";
import { type Remapping, skipsRemapping, type When } from "../storage/remapping.js";
import type { Bound } from "../storage/tree/Range.js";
import { type Span, WHOLE } from "../storage/tree/Span.js";
import { equalsStored, hashOfStored, hasStoredValue, type StoredMappings } from "./impl/storedMappings.js";
import { SharedNavigationMethods } from "./impl/tree/SharedNavigationMethods.js";
import {
  DecodingTreeCursor,
  itemCursorOn,
  rangeOf,
  searchable,
  searchKeyOf,
  TreeMappings,
  walkItems,
} from "./impl/tree/SharedTreeBacked.js";
import { SharedTreeEntries, SharedTreeKeys, SharedTreeValues } from "./impl/tree/sharedTreeViews.js";
import { checkWritable } from "./memory/computing.js";
import { copyOf, type Item, itemOf, type Key, keyOf, sameItem, soughtItem, valueOf } from "./memory/items.js";
import { Region } from "./memory/Region.js";
import type { SharedHandle } from "./SharedHandle.js";
import type { AttachOptions, SharedOptions } from "./SharedOptions.js";
import { ANY, type Expected, Fetch, PRESENT, SharedTree } from "./storage/tree/SharedTree.js";

const NAME = "SharedConcurrentSkipListMap";

export interface SharedConcurrentSkipListMap<K, V> extends ConcurrentNavigableMap<K, V> {
  reversed(): ConcurrentNavigableMap<K, V>;
}

/**
 * A sorted map in shared memory, which several workers read and write at once. It answers as
 * {@link ConcurrentSkipListMap} does, ranges and descending views included, but only in natural order, since a
 * comparator cannot cross between workers. Every call is synchronous.
 *
 * - **Keys:** strings, numbers, booleans, or bigints within 64 bits, all of one of these types. A JSBI comes back as a
 *   bigint.
 * - **Values:** any of those, `Uint8Array`s, and whatever a {@link Codec} encodes. They are copied in and out, so
 *   changing a value that `get` returned does not change the map. They are equal if what is stored is equal.
 * - **Consistency:** each call that finds or changes one mapping is atomic across all workers, on a view too. So no two
 *   workers get the same entry from `pollFirstEntry`. `compute*`, `merge` and `replaceAll` call their function with no
 *   lock held, and call it again for as long as the key's value changes meanwhile. Iterators are weakly consistent,
 *   keep the order and hold no lock. Calls on many keys, such as `putAll` and `clear`, are not atomic.
 * - **Nulls:** neither keys nor values.
 * - **Costs:** `get`, `put`, `remove` and navigation are O(log n). `size()` is O(1), but O(n) on a range. Reads do not
 *   wait for each other, and writers meet only on neighbouring keys.
 *
 * @throws IllegalArgumentException if a key to store is an object, or a bigint beyond 64 bits [in put, putIfAbsent,
 *   putAll, merge, compute*]
 * @throws IllegalArgumentException if a value to store needs a codec and the map has none [in put, putIfAbsent, putAll,
 *   merge, compute*, replace*]
 * @throws OutOfMemoryError if a mapping does not fit within `maxBytes`; its key then stays as it was [in put,
 *   putIfAbsent, putAll, merge, compute*, replace*]
 * @throws IllegalStateException if called from within a `compute` or `merge` function of a shared hash map [in put,
 *   putIfAbsent, putAll, merge, compute*, replace*, remove, poll*, clear]
 * @throws IllegalStateException if an internal lock stays held for `lockTimeout`, as after a worker was terminated in a
 *   write [in get, getOrDefault, contains*, isEmpty, put, putIfAbsent, putAll, merge, compute*, replace*, remove,
 *   poll*, clear, forEach, first*, last*, lower*, floor*, ceiling*, higher*]
 * @example
 * ```ts
 * const jobs = new SharedConcurrentSkipListMap<number, string>();
 * jobs.put(30, "report");
 * jobs.put(10, "backup");
 * const handle = jobs.handle; // send this with postMessage or as workerData
 *
 * // In a worker, which takes the first job that is due by time 20:
 * const same = SharedConcurrentSkipListMap.attach<number, string>(handle);
 * same.headMap(20, true).pollFirstEntry()?.getValue(); // "backup"
 *
 * jobs.toString(); // "{30=report}"
 * ```
 * @group java.util.concurrent
 */
export class SharedConcurrentSkipListMap<K, V> extends AbstractMap<K, V> implements ConcurrentNavigableMap<K, V> {
  static {
    declareClass(this, NAME, Kind.ConcurrentNavigableMap);
    borrowMethods(this, SharedNavigationMethods);
    borrowMethods(this, NavigableMapMethods);
  }

  /** @internal */
  $tree: SharedTree;
  /** @internal */
  $span: Span<K> = WHOLE;

  /**
   * An empty map in new shared memory.
   * @throws IllegalArgumentException if an option is unknown or out of range, or the argument is a comparator or a map
   * @throws UnsupportedOperationException if the host has no `SharedArrayBuffer`, as a page without the COOP and COEP
   *   headers
   * @throws OutOfMemoryError if the host cannot reserve `maxBytes` of address space
   * @example
   * ```ts
   * const orders = new SharedConcurrentSkipListMap<bigint, { size: number }>({
   *   codec: jsonCodec,
   *   maxBytes: 2 ** 20,
   * });
   * orders.put(7n, { size: 3 });
   * orders.floorEntry(9n)?.getValue().size; // 3
   * ```
   */
  constructor(options?: SharedOptions<V>);
  /** @internal A map on this very tree. */
  constructor(tree: SharedTree);
  constructor(source?: SharedOptions<V> | SharedTree) {
    super();
    this.$tree = source instanceof SharedTree ? source : SharedTree.create(NAME, source);
  }

  /**
   * The map that `handle` came from, for use on this side. The types of its keys and values are taken on trust.
   * @throws IllegalArgumentException if `handle` is not that of a shared sorted map of this release's layout, if only
   *   one of the two sides has a codec, or if an option is unknown or out of range
   */
  static attach<K, V>(handle: SharedHandle, options?: AttachOptions<V>): SharedConcurrentSkipListMap<K, V> {
    return new SharedConcurrentSkipListMap<K, V>(new SharedTree(Region.attach(NAME, handle, options)));
  }

  /**
   * What another worker passes to `attach` in order to use this map. A view has none: each side takes its own views.
   */
  get handle(): SharedHandle {
    return this.$tree.region.handle();
  }

  /** How many keys there are. On a range, it is an estimate while other workers write. */
  override size(): number {
    if (!this.$span.isBounded) return this.$tree.count();
    let count = 0;
    for (const cursor = itemCursorOn(this, Fetch.Key); cursor.advance();) count++;
    return count;
  }

  override containsKey(key: unknown): boolean {
    return this.$tree.has(searchKeyOf(key));
  }

  override containsValue(value: unknown): boolean {
    return hasStoredValue(this.$stored(), value);
  }

  override get(key: unknown): V | null {
    const tree = this.$tree;
    return valueOf<V>(tree.get(searchKeyOf(key)), tree.region.codec);
  }

  override getOrDefault(key: unknown, defaultValue: V): V;
  override getOrDefault(key: unknown, defaultValue: V | null): V | null;
  override getOrDefault(key: unknown, defaultValue: V | null): V | null {
    const tree = this.$tree;
    return valueOf<V>(tree.get(searchKeyOf(key)), tree.region.codec) ?? defaultValue ?? null;
  }

  override put(key: K, value: V): V | null {
    return store(this.$tree, keyOf(key), value, ANY);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return store(this.$tree, keyOf(key), value, null);
  }

  /**
   * Puts each mapping of `m`, in its order. If one is of a kind that shared memory cannot hold, none is put. If the
   * memory runs out, those before it stay.
   */
  override putAll(m: MapSource<K, V>): void {
    checkWritable();
    const { keys, values } = nonNullMappingsOf<K, V>(m);
    for (const key of keys) this.$admitKey(key);
    for (const value of values) itemOf(value, this.$tree.region.codec);
    for (let i = 0; i < keys.length; i++) this.put(keys[i], values[i]);
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | null | boolean {
    checkWritable();
    const tree = this.$tree;
    const sought = searchKeyOf(key);
    if (arguments.length < 2) return valueOf<V>(tree.remove(sought, ANY), tree.region.codec);
    const expected = soughtItem(value, tree.region.codec);
    return expected !== null && sameItem(tree.remove(sought, expected), expected);
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, oldValue: V, newValue: V): boolean;
  override replace(key: K, ...values: V[]): V | null | boolean {
    const tree = this.$tree;
    const sought = searchKeyOf(key);
    if (values.length < 2) return store(tree, sought, values[0], PRESENT);
    checkWritable();
    const expected = soughtItem(requireValue(values[0]), tree.region.codec);
    const item = itemOf(values[1], tree.region.codec);
    return expected !== null && sameItem(tree.put(sought, item, expected), expected);
  }

  /**
   * Replaces each value with the result of calling `fn` on its key and itself. Each replacement is atomic: if the value
   * has changed meanwhile, `fn` is called again.
   */
  override replaceAll(fn: (key: K, value: V) => V): void {
    requireFunction(fn, "the function");
    checkWritable();
    const tree = this.$tree;
    for (const cursor = itemCursorOn(this); cursor.advance();) {
      do {
        const { key, value } = cursor;
        const item = replacementOf(tree, key, value, fn);
        if (cursor.refresh() && sameItem(tree.put(key, item, value), value)) break;
      } while (cursor.refresh());
    }
  }

  /** Removes the mappings one by one, so other workers may see some gone and others not yet. It takes O(n log n). */
  override clear(): void {
    checkWritable();
    this.$tree.clear(rangeOf(this));
  }

  override keySet(): NavigableSet<K> {
    return new SharedTreeKeys<K>(this);
  }

  navigableKeySet(): NavigableSet<K> {
    return new SharedTreeKeys<K>(this);
  }

  override values(): Collection<V> {
    return new SharedTreeValues<K, V>(this);
  }

  entrySet(): Set<Entry<K, V>> {
    return new SharedTreeEntries<K, V>(this);
  }

  override forEach(action: (key: K, value: V) => unknown): void {
    requireFunction(action, "the action");
    this.$walk(action);
  }

  override [Symbol.iterator](): IterableIterator<[K, V]> {
    if (this.entrySet !== SharedConcurrentSkipListMap.prototype.entrySet) return super[Symbol.iterator]();
    return new SkipListTraversal<K, V, "pairs">(this, "pairs")[Symbol.iterator]();
  }

  override equals(o: unknown): boolean {
    return equalsStored(this, this.$stored(), o);
  }

  /** The sum of the entries' hash codes, as on the JVM. A value that has none of its own counts by what is stored. */
  override hashCode(): number {
    return hashOfStored(this.$stored());
  }

  /**
   * A copy in new shared memory, with the same options and a handle of its own. While other workers write, it holds
   * what an iterator would have seen.
   * @throws OutOfMemoryError if the host cannot reserve the memory
   */
  clone(): this {
    const { type, buffer, codec, lockTimeout } = this.$tree.region;
    const copy = shallowCopy(this);
    copy.$tree = SharedTree.create(type, { maxBytes: buffer.maxByteLength, codec, lockTimeout });
    for (const cursor = itemCursorOn(this); cursor.advance();) copy.$tree.put(cursor.key, cursor.value, ANY);
    return copy;
  }

  /** @internal There is no limit on the attempts, because it may be other workers that keep changing the value. */
  override $remap(key: K, when: When, fn: Remapping<V>): V | null {
    checkWritable();
    const tree = this.$tree;
    const { codec } = tree.region;
    const stored = keyOf(key);
    for (let old = showsKey(this, key) ? tree.get(stored) : null; ;) {
      if (skipsRemapping(when, old)) return valueOf<V>(old, codec);
      // The function may change the array that it is shown, and `old` has to stay as it was read.
      const value = fn(valueOf<V>(copyOf(old), codec)) ?? null;
      if (value === null && old === null) return null;
      requireInRange(this, key);
      const held = value === null ? tree.remove(stored, old!) : tree.put(stored, itemOf(value, codec), old);
      if (sameItem(held, old)) return value;
      old = held;
    }
  }

  /** @internal */
  $stored(): StoredMappings {
    return new TreeMappings(this);
  }

  /** @internal */
  $cursor(part?: Part): SkipListCursor<K, V> {
    return new DecodingTreeCursor(this, part === "keys");
  }

  /** @internal */
  $walk(action: (key: K, value: V) => unknown): void {
    const { codec } = this.$tree.region;
    walkItems(this, (key, value) => action(key as K, valueOf<V>(value, codec)));
  }

  /** @internal */
  $overridesRemove(): boolean {
    return this.remove !== SharedConcurrentSkipListMap.prototype.remove;
  }

  /** @internal */
  $searchKey(key: unknown): K {
    return searchKeyOf(key) as K;
  }

  /** @internal */
  $admitKey(key: K): K {
    return keyOf(key) as K;
  }

  /** @internal A new lower bound is checked against the old lower bound only, as the JVM does; likewise the upper. */
  $allowsBound(bound: Bound<K>, high: boolean): boolean {
    return !this.$span.range.isBeyond(this.$tree, bound.key, high, !bound.inclusive);
  }

  /** @internal */
  $view(span: Span<K>): NavigableMap<K, V> {
    return new SharedMapView(this, searchable(span));
  }
}

/** Stores the value if the key has what is expected, and returns what it had. */
function store<V>(tree: SharedTree, key: Key, value: V, expected: Expected): V | null {
  checkWritable();
  const { codec } = tree.region;
  return valueOf<V>(tree.put(key, itemOf(value, codec), expected), codec);
}

function replacementOf<K, V>({ region }: SharedTree, key: Key, old: Item, fn: (key: K, value: V) => V): Item {
  return itemOf(fn(key as K, valueOf<V>(copyOf(old), region.codec)), region.codec);
}

/** A range of a map, or its reverse. It shares this file because it extends the class that creates it. */
class SharedMapView<K, V> extends SharedConcurrentSkipListMap<K, V> {
  static {
    declareClass(this, NAME);
    borrowMethods(this, RangeMethods);
    borrowMethods(this, SkipListRangeMethods, ["equals"]);
  }

  constructor(
    readonly $base: SharedConcurrentSkipListMap<K, V>,
    span: Span<K>,
  ) {
    super($base.$tree);
    this.$span = span;
  }

  override get handle(): SharedHandle {
    throw new UnsupportedOperationException(
      "a view has no handle: send that of the whole collection, and take the view on the other side",
    );
  }

  /** As on the JVM, the function is first shown the value that the walk has read ahead. */
  override replaceAll(fn: (key: K, value: V) => V): void {
    requireFunction(fn, "the function");
    checkWritable();
    const tree = this.$tree;
    walkItems(this, (key, seen) => {
      for (let old: Item | null = seen; old !== null;) {
        const held = tree.put(key, replacementOf(tree, key, old, fn), old);
        old = sameItem(held, old) ? null : held;
      }
    });
  }

  override clear(): void {
    if (!this.$overridesRemove()) return super.clear();
    for (const cursor = itemCursorOn(this, Fetch.Key); cursor.advance();) this.$base.remove(cursor.key);
  }

  override clone(): this {
    return this.$base.clone().$view(this.$span) as this;
  }
}
