import { checkAttempts, requireFunction } from "../../../core/checks.js";
import { borrowMethods, declareClass } from "../../../core/classes.js";
import { equal } from "../../../core/equality.js";
import { isKind, Kind } from "../../../core/kinds.js";
import { shallowCopy } from "../../../core/shallowCopy.js";
import { type Remapping, skipsRemapping, type When } from "../../../storage/remapping.js";
import { RemovalLog } from "../../../storage/RemovalLog.js";
import { BPlusTree } from "../../../storage/tree/BPlusTree.js";
import { ConcurrentTreeCursor } from "../../../storage/tree/ConcurrentTreeCursor.js";
import type { Bound } from "../../../storage/tree/Range.js";
import { type Span, WHOLE } from "../../../storage/tree/Span.js";
import { TreeCursor } from "../../../storage/tree/TreeCursor.js";
import { AbstractMap } from "../AbstractMap.js";
import type { Collection } from "../Collection.js";
import type { ComparatorLike } from "../Comparator.js";
import type { Entry } from "../Entry.js";
import { sortedSource } from "../impl/collection/sortedSource.js";
import { equalsMap, hasMappings } from "../impl/map/mapAlgorithms.js";
import { NavigableMapMethods } from "../impl/sorted/NavigableMapMethods.js";
import { RangeMethods } from "../impl/sorted/RangeMethods.js";
import { copyTree, fillTree, orderOf, replaceIn } from "../impl/sorted/TreeBacked.js";
import type { MapSource } from "../Map.js";
import type { NavigableMap } from "../NavigableMap.js";
import type { NavigableSet } from "../NavigableSet.js";
import type { Set } from "../Set.js";
import type { SortedMap } from "../SortedMap.js";
import type { ConcurrentNavigableMap } from "./ConcurrentNavigableMap.js";
import { nonNullMappingsOf, replaceEachValue, requireKey, requireValue } from "./impl/concurrentMaps.js";
import { SkipListRangeMethods } from "./impl/SkipListRangeMethods.js";
import { SkipListTraversal } from "./impl/SkipListTraversal.js";
import { SkipListEntries, SkipListKeys, SkipListValues } from "./impl/skipListViews.js";

export interface ConcurrentSkipListMap<K, V> extends ConcurrentNavigableMap<K, V> {
  reversed(): ConcurrentNavigableMap<K, V>;
}

/**
 * A sorted map that may be changed freely while it is being iterated. Every entry that it returns is a copy, whose
 * `setValue` throws.
 *
 * - **Consistency:** weakly consistent. An iterator never throws, keeps the order, and returns exactly once each
 *   mapping that is there from start to end. If a `compute` function changes its own key, it is called again.
 * - **Nulls:** neither keys nor values.
 * - **Costs:** `get`, `put`, `remove` and navigation are O(log n), in any order of insertion. `size()` is O(1), but
 *   O(n) on a range. Building from sorted input is O(n).
 *
 * @throws ConcurrentModificationException if `fn` changes its own key every time it is called [in compute,
 *   computeIfPresent, merge, replaceAll]
 * @example
 * ```ts
 * const asks = new ConcurrentSkipListMap<number, number>();
 * asks.merge(101, 5, (a, b) => a + b);
 * asks.merge(99, 2, (a, b) => a + b);
 * for (const [price] of asks.headMap(100)) asks.remove(price);
 * asks.toString(); // "{101=5}"
 * ```
 * @group java.util.concurrent
 */
export class ConcurrentSkipListMap<K, V> extends AbstractMap<K, V> implements ConcurrentNavigableMap<K, V> {
  static {
    declareClass(this, "ConcurrentSkipListMap", Kind.ConcurrentNavigableMap);
    borrowMethods(this, NavigableMapMethods);
  }

  /** @internal */
  $tree: BPlusTree<K, V>;
  /** @internal */
  $span: Span<K> = WHOLE;

  /** An empty map in the given order, by default the natural one. */
  constructor(comparator?: ComparatorLike<K> | null);
  /**
   * A copy of the mappings: in the order of `m` if that is a sorted map, or else in natural order.
   * @throws ClassCastException if the keys cannot be compared
   */
  constructor(m: MapSource<K, V> | undefined);
  /** @internal A map on this very tree. */
  constructor(tree: BPlusTree<K, V>);
  constructor(source?: unknown) {
    super();
    if (source instanceof BPlusTree) {
      this.$tree = source;
      return;
    }
    const { order, contents, sorted } = sortedSource<K>(source, Kind.SortedMap);
    this.$tree = withRemovalLog(new BPlusTree(order));
    if (contents !== undefined) fillTree(this.$tree, nonNullMappingsOf<K, V>(contents), sorted);
  }

  override size(): number {
    return this.$span.size(this.$tree);
  }

  override isEmpty(): boolean {
    return this.$span.isBounded ? this.$span.end(this.$tree, false) === null : this.$tree.size === 0;
  }

  override containsKey(key: unknown): boolean {
    return this.$tree.get(this.$searchKey(key)) !== undefined;
  }

  override containsValue(value: unknown): boolean {
    requireValue(value);
    for (const cursor = this.$cursor(); cursor.advance();) if (equal(value, cursor.value)) return true;
    return false;
  }

  override get(key: unknown): V | null {
    return this.$tree.get(this.$searchKey(key)) ?? null;
  }

  override getOrDefault(key: unknown, defaultValue: V): V;
  override getOrDefault(key: unknown, defaultValue: V | null): V | null;
  override getOrDefault(key: unknown, defaultValue: V | null): V | null {
    return this.$tree.get(this.$searchKey(key)) ?? defaultValue ?? null;
  }

  override put(key: K, value: V): V | null {
    return this.$tree.put(requireKey(key), requireValue(value), true);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.$tree.put(requireKey(key), requireValue(value), false);
  }

  override putAll(m: MapSource<K, V>): void {
    const { keys, values } = nonNullMappingsOf<K, V>(m);
    for (const key of keys) this.$admitKey(key);
    keys.forEach((key, i) => this.put(key, values[i]));
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | null | boolean {
    const sought = this.$searchKey(key);
    if (arguments.length < 2) return this.$tree.removeKey(sought) ?? null;
    const place = value == null ? null : this.$tree.locateMapping(sought, value);
    if (place !== null) this.$tree.remove(place);
    return place !== null;
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, oldValue: V, newValue: V): boolean;
  override replace(key: K, ...values: V[]): V | null | boolean {
    return replaceIn(this.$tree, requireKey(key), values.map(requireValue));
  }

  override replaceAll(fn: (key: K, value: V) => V): void {
    requireFunction(fn, "the function");
    for (const cursor = this.$cursor() as ConcurrentTreeCursor<K, V>; cursor.advance();) {
      // The function is asked again if it has just replaced the value itself.
      for (let attempts = 0; cursor.refresh(); checkAttempts(++attempts)) {
        const { key, value } = cursor;
        if (cursor.replaceValue(value, requireValue(fn(key, value)))) break;
      }
    }
  }

  override clear(): void {
    this.$span.clear(this.$tree);
  }

  override keySet(): NavigableSet<K> {
    return new SkipListKeys<K>(this);
  }

  navigableKeySet(): NavigableSet<K> {
    return new SkipListKeys<K>(this);
  }

  override values(): Collection<V> {
    return new SkipListValues<K, V>(this);
  }

  entrySet(): Set<Entry<K, V>> {
    return new SkipListEntries<K, V>(this);
  }

  override forEach(action: (key: K, value: V) => unknown): void {
    requireFunction(action, "the action");
    this.$walk(action);
  }

  override [Symbol.iterator](): IterableIterator<[K, V]> {
    if (this.entrySet !== ConcurrentSkipListMap.prototype.entrySet) return super[Symbol.iterator]();
    return new SkipListTraversal(this, "pairs")[Symbol.iterator]();
  }

  override equals(o: unknown): boolean {
    return equalsMap(this, o, (other) => {
      const isInSameOrder = isKind(other, Kind.SortedMap) && (other as SortedMap<K, V>).comparator() === orderOf(this);
      if (isInSameOrder) return hasSameSequence(this, other as SortedMap<K, V>);
      return hasMappings(this, other) && hasMappings(other, new SkipListTraversal(this, "pairs"));
    });
  }

  /** A shallow copy, of the same class and with the same comparator. It takes O(n). */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$tree = withRemovalLog(copyTree(this));
    return copy;
  }

  /** @internal If the function changes its own key, the step starts over, as it does on the JVM. */
  override $remap(key: K, when: When, fn: Remapping<V>): V | null {
    const tree = this.$tree;
    for (let attempts = 0; ; checkAttempts(++attempts)) {
      let place = tree.locate(requireKey(key));
      const old = place.found ? place.value : null;
      if (skipsRemapping(when, old)) return old;
      const { version } = tree;
      const value = fn(old) ?? null;
      if (version !== tree.version) place = tree.locate(key);
      if (!Object.is(place.found ? place.value : null, old)) continue;
      if (value !== null) tree.putAt(place, key, value);
      else if (place.found) tree.remove(place);
      return value;
    }
  }

  /**
   * @internal Going down, the JVM searches for each next key, as the plain cursor does. The map beneath a copy-on-write
   * set keeps no log of removals.
   */
  $cursor(): TreeCursor<K, V> {
    const { $tree, $span } = this;
    if (!$span.descending && $tree.removals !== null)
      return new ConcurrentTreeCursor($tree, $span.range, $tree.removals);
    return new TreeCursor($tree.readable(), $span.range, $span.descending);
  }

  /** @internal */
  $walk(action: (key: K, value: V) => unknown): void {
    this.$cursor().forEach(action);
  }

  /** @internal */
  $overridesRemove(): boolean {
    return this.remove !== ConcurrentSkipListMap.prototype.remove;
  }

  /** @internal */
  $searchKey(key: unknown): K {
    return requireKey(key) as K;
  }

  /** @internal */
  $admitKey(key: K): K {
    return requireKey(key);
  }

  /** @internal A new lower bound is checked against the old lower bound only, as the JVM does; likewise the upper. */
  $allowsBound(bound: Bound<K>, high: boolean): boolean {
    return !this.$span.range.isBeyond(this.$tree, bound.key, high, !bound.inclusive);
  }

  /** @internal */
  $view(span: Span<K>): NavigableMap<K, V> {
    return new SkipListMapView(this, span);
  }
}

function hasSameSequence<K, V>(map: ConcurrentSkipListMap<K, V>, other: SortedMap<K, V>): boolean {
  const cursor = map.$cursor();
  for (const [key, value] of other) {
    if (!cursor.advance() || map.$tree.compare(cursor.key, key) !== 0 || !equal(cursor.value, value)) return false;
  }
  return !cursor.advance();
}

function withRemovalLog<K, V>(tree: BPlusTree<K, V>): BPlusTree<K, V> {
  tree.removals = new RemovalLog();
  return tree;
}

/** A range of a map, or its reverse. It shares this file because it extends the class that creates it. */
class SkipListMapView<K, V> extends ConcurrentSkipListMap<K, V> {
  static {
    declareClass(this, "ConcurrentSkipListMap");
    borrowMethods(this, RangeMethods);
    borrowMethods(this, SkipListRangeMethods);
  }

  constructor(
    readonly $base: ConcurrentSkipListMap<K, V>,
    span: Span<K>,
  ) {
    super($base.$tree);
    this.$span = span;
  }

  override replaceAll(fn: (key: K, value: V) => V): void {
    replaceEachValue(fn, this);
  }

  override clear(): void {
    if (!this.$overridesRemove()) return super.clear();
    for (const cursor = new TreeCursor(this.$tree, this.$span.range, false); cursor.advance();)
      this.$base.remove(cursor.key);
  }

  override clone(): this {
    return new ConcurrentSkipListMap(withRemovalLog(copyTree(this))) as this;
  }

  /** The JVM's views have no step of their own: they read, call the function, and try to write until that succeeds. */
  override $remap(key: K, when: When, fn: Remapping<V>): V | null {
    for (let attempts = 0; ; checkAttempts(++attempts)) {
      const old = this.get(key);
      if (skipsRemapping(when, old)) return old;
      const value = fn(old) ?? null;
      if (old === null && (value === null || this.putIfAbsent(key, value) === null)) return value;
      if (old !== null && (value === null ? this.remove(key, old) : this.replace(key, old, value))) return value;
    }
  }
}
