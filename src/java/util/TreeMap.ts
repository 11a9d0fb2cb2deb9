import { checkUnchanged, requireFunction } from "../../core/checks.js";
import { borrowMethods, declareClass } from "../../core/classes.js";
import { Kind } from "../../core/kinds.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import { type Remapping, skipsRemapping, type When } from "../../storage/remapping.js";
import { BPlusTree } from "../../storage/tree/BPlusTree.js";
import type { Bound } from "../../storage/tree/Range.js";
import { type Span, WHOLE } from "../../storage/tree/Span.js";
import { TreeCursor } from "../../storage/tree/TreeCursor.js";
import { AbstractMap } from "./AbstractMap.js";
import type { Collection } from "./Collection.js";
import type { Comparator, ComparatorLike } from "./Comparator.js";
import type { Entry } from "./Entry.js";
import { mappingsOf } from "./impl/collection/inputs.js";
import { sortedSource } from "./impl/collection/sortedSource.js";
import { seekElement } from "./impl/collection/traversal.js";
import { NavigableMapMethods } from "./impl/sorted/NavigableMapMethods.js";
import { RangeMethods, requireInRange, showsKey } from "./impl/sorted/RangeMethods.js";
import { canAppendAll, copyTree, failOutside, fillTree, replaceIn } from "./impl/sorted/TreeBacked.js";
import { TreeIterator } from "./impl/sorted/TreeIterator.js";
import { treeLoop } from "./impl/sorted/treeLoops.js";
import { lookupKey, TreeEntries, TreeKeys, TreeValues } from "./impl/sorted/treeViews.js";
import type { MapSource } from "./Map.js";
import type { NavigableMap } from "./NavigableMap.js";
import type { NavigableSet } from "./NavigableSet.js";
import type { Set } from "./Set.js";

export interface TreeMap<K, V> extends NavigableMap<K, V> {}

/**
 * A sorted map. `setValue` on an entry from one of its iterators changes the map. The entries from `firstEntry()` and
 * its like are copies.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** values may be null; keys only if the comparator takes them.
 * - **Costs:** `get`, `put`, `remove` and navigation are O(log n). `size()` is O(1), but O(n) on a range. Building
 *   from sorted input is O(n).
 *
 * @throws ConcurrentModificationException if `fn` or `action` adds or removes a key
 * @throws NullPointerException if `key`, `fromKey` or `toKey` is null and the map is in natural order
 * @throws NullPointerException if a key of `m` is null and the map is in natural order
 * @throws NullPointerException if `value` is null [in merge]
 * @example
 * ```ts
 * const grades = new TreeMap([[90, "A"], [80, "B"], [70, "C"]]);
 * grades.floorEntry(85)?.getValue(); // "B"
 * grades.headMap(90).toString(); // "{70=C, 80=B}"
 * ```
 * @group java.util
 */
export class TreeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V> {
  static {
    declareClass(this, "TreeMap", Kind.NavigableMap);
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
    this.$tree = new BPlusTree(order);
    if (contents !== undefined) fillTree(this.$tree, mappingsOf<K, V>(contents), sorted);
  }

  override size(): number {
    return this.$tree.size;
  }

  override containsKey(key: unknown): boolean {
    return this.$tree.get(lookupKey(this.$tree, key)) !== undefined;
  }

  override containsValue(value: unknown): boolean {
    return seekElement(new TreeIterator(this.$tree, this.$span, "values"), value);
  }

  override get(key: unknown): V | null {
    return this.$tree.get(lookupKey(this.$tree, key)) ?? null;
  }

  override put(key: K, value: V): V | null {
    return this.$tree.put(key ?? (null as K), value ?? (null as V), true);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.$tree.put(key ?? (null as K), value ?? (null as V), false);
  }

  override putAll(m: MapSource<K, V>): void {
    const { keys, values } = mappingsOf<K, V>(m);
    for (const key of keys) this.$admitKey(key);
    if (canAppendAll(this, m, Kind.SortedMap)) this.$tree.appendAll(keys, values);
    else keys.forEach((key, i) => this.put(key, values[i]));
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | null | boolean {
    if (arguments.length > 1) return super.remove(key, value);
    return this.$tree.removeKey(lookupKey(this.$tree, key)) ?? null;
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, oldValue: V, newValue: V): boolean;
  override replace(key: K, ...values: V[]): V | null | boolean {
    return replaceIn(this.$tree, lookupKey(this.$tree, key), values);
  }

  override replaceAll(fn: (key: K, value: V) => V): void {
    requireFunction(fn, "the function");
    const { version } = this.$tree;
    for (const entry of treeLoop(this, "entries")) entry.setValue(fn(entry.getKey(), entry.getValue()));
    checkUnchanged(this.$tree.version, version);
  }

  override clear(): void {
    this.$span.clear(this.$tree);
  }

  /** A view of the keys as a navigable set. It is the same as `navigableKeySet()`. */
  override keySet(): NavigableSet<K> {
    return this.navigableKeySet();
  }

  navigableKeySet(): NavigableSet<K> {
    return new TreeKeys<K>(this);
  }

  override values(): Collection<V> {
    return new TreeValues(this);
  }

  entrySet(): Set<Entry<K, V>> {
    return new TreeEntries<K, V>(this);
  }

  override forEach(action: (key: K, value: V) => unknown): void {
    requireFunction(action, "the action");
    const { $tree: tree, $span: span } = this;
    const { version } = tree;
    new TreeCursor(tree, span.range, span.descending).forEach(action, () => checkUnchanged(tree.version, version));
  }

  override [Symbol.iterator](): IterableIterator<[K, V]> {
    if (this.entrySet !== TreeMap.prototype.entrySet) return super[Symbol.iterator]();
    return treeLoop(this, "pairs");
  }

  /** A shallow copy, of the same class and with the same comparator. It takes O(n). */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$tree = copyTree(this);
    return copy;
  }

  /** @internal */
  override $remap(key: K, when: When, fn: Remapping<V>): V | null {
    const tree = this.$tree;
    const place = tree.locate(lookupKey(tree, key));
    const old = place.found ? place.value : null;
    if (skipsRemapping(when, old)) return old;
    const { version } = tree;
    const value = fn(old) ?? null;
    checkUnchanged(tree.version, version);
    if (value !== null) tree.putAt(place, key, value);
    else if (place.found && when !== "absent") tree.remove(place);
    return value;
  }

  /** @internal Only the order knows whether null is forbidden. */
  $searchKey(key: unknown): K {
    return (key ?? null) as K;
  }

  /** @internal */
  $admitKey(key: K): K {
    if (key == null) this.$tree.compare(null as K, null as K);
    return this.$searchKey(key);
  }

  /** @internal A bound must be comparable, and within both ends of the range. An exclusive one may also sit on an open end. */
  $allowsBound(bound: Bound<K>): boolean {
    if (!this.$span.isBounded) this.$tree.compare(bound.key, bound.key);
    return this.$span.range.includes(this.$tree, bound.key, !bound.inclusive);
  }

  /** @internal */
  $view(span: Span<K>): NavigableMap<K, V> {
    return new TreeMapView(this, span);
  }
}

/** A range of a map, or its reverse. It shares this file because it extends the class that creates it. */
class TreeMapView<K, V> extends TreeMap<K, V> {
  static {
    declareClass(this, "TreeMap");
    borrowMethods(this, RangeMethods);
  }

  constructor(
    readonly $base: TreeMap<K, V>,
    span: Span<K>,
  ) {
    super($base.$tree);
    this.$span = span;
  }

  override comparator(): Comparator<K> | null {
    return this.$span.descending ? super.comparator() : this.$base.comparator();
  }

  override size(): number {
    return this.$span.isBounded ? this.$span.size(this.$tree) : this.$base.size();
  }

  override isEmpty(): boolean {
    return this.$span.isBounded ? this.$span.end(this.$tree, false) === null : this.$base.isEmpty();
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | null | boolean {
    if (arguments.length > 1) return super.remove(key, value);
    return showsKey(this, key) ? this.$base.remove(key) : null;
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, oldValue: V, newValue: V): boolean;
  override replace(...args: [K, V] | [K, V, V]): V | null | boolean {
    return Reflect.apply(AbstractMap.prototype.replace, this, args);
  }

  override computeIfAbsent(key: K, fn: (key: K) => NonNullable<V>): NonNullable<V>;
  override computeIfAbsent(key: K, fn: (key: K) => V | null | undefined): V | null;
  override computeIfAbsent(key: K, fn: (key: K) => V | null | undefined): V | null {
    return showsKey(this, key) ? this.$base.computeIfAbsent(key, fn) : super.computeIfAbsent(key, fn);
  }

  override computeIfPresent(key: K, fn: (key: K, value: NonNullable<V>) => V | null | undefined): V | null {
    return showsKey(this, key) ? this.$base.computeIfPresent(key, fn) : super.computeIfPresent(key, fn);
  }

  override compute(key: K, fn: (key: K, value: V | null) => V | null | undefined): V | null {
    return showsKey(this, key) ? this.$base.compute(key, fn) : super.compute(key, fn);
  }

  override merge(
    key: K,
    value: V,
    fn: (oldValue: NonNullable<V>, value: NonNullable<V>) => V | null | undefined,
  ): V | null {
    return this.$base.merge(requireInRange(this, key), value, fn);
  }

  override clone(): this {
    return new TreeMap(copyTree(this)) as this;
  }

  /** Only keys outside the range come here. The function is asked all the same, and may decline to give a value. */
  override $remap(key: K, when: When, fn: Remapping<V>): V | null {
    return skipsRemapping(when, null) || fn(null) == null ? null : failOutside(key);
  }
}
