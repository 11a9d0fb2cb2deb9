/* Read-only maps and their drafts, with what the standard library has for maps. */
import { requireFunction } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { NoSuchElementException } from "../../core/exceptions.js";
import { describe } from "../../core/text.js";
import { LinkedHashMap } from "../../java/util/LinkedHashMap.js";
import type { Map as JavaMap } from "../../java/util/Map.js";
import type { Collection, MutableCollection } from "../collections/Collection.js";
import type { Iterator, MutableIterator } from "../collections/Iterator.js";
import type { List } from "../collections/List.js";
import type { Entry, Map, MutableEntry, MutableMap } from "../collections/Map.js";
import type { MutableSet, Set } from "../collections/Set.js";
import { associate, listOf } from "../library/CollectionLibrary.js";
import { allWhere, elementsFor, type Predicate } from "../library/lambdas.js";
import { Entries } from "./entries.js";
import { leasedJavaView } from "./javaViews.js";
import { FOR_EVER } from "./Lease.js";
import type { DirectMap } from "./storage.js";
import { View } from "./View.js";

const keyOf = <K>(entry: Entry<K, unknown>): K => entry.key;
const valueOf = <V>(entry: Entry<unknown, V>): V => entry.value;

/** The pairs of `map` whose key, or whose value, passes the test. */
function pairsWhere<K, V, Part extends 0 | 1>(
  map: Iterable<[K, V]>,
  part: Part,
  predicate: Predicate<[K, V][Part]>,
): [K, V][] {
  return allWhere(elementsFor(map, predicate), (pair) => predicate(pair[part]));
}

export class MapView<K, V> extends View<[K, V], JavaMap<K, V>, DirectMap<K, V>> implements Map<K, V> {
  static {
    declareClass(this, "Map");
  }

  get keys(): Set<K> {
    return this.$views.set(this.$contents().keySet());
  }

  get values(): Collection<V> {
    return this.$views.collection(this.$contents().values());
  }

  get entries(): Set<Entry<K, V>> {
    return this.$views.set(new Entries(this.$contents().entrySet()));
  }

  get(key: K): V | null {
    return this.$direct().get(key);
  }

  getValue(key: K): V {
    const value = this.$direct().get(key);
    if (value !== null || this.$direct().containsKey(key)) return value as V;
    throw new NoSuchElementException(`the map has no key ${describe(key)}`);
  }

  getOrDefault(key: K, defaultValue: V): V {
    return this.$direct().getOrDefault(key, defaultValue);
  }

  getOrElse<R>(key: K, defaultValue: () => R): NonNullable<V> | R {
    const value = this.$direct().get(key);
    requireFunction(defaultValue, "the lambda");
    return value ?? defaultValue() ?? (null as R);
  }

  containsKey(key: K): boolean {
    return this.$direct().containsKey(key);
  }

  containsValue(value: V): boolean {
    return this.$contents().containsValue(value);
  }

  iterator(): Iterator<Entry<K, V>> {
    return this.entries.iterator();
  }

  forEach(action: (key: K, value: V) => unknown): void {
    this.$contents().forEach(action);
  }

  isNotEmpty(): boolean {
    return !this.$direct().isEmpty();
  }

  any(predicate?: Predicate<Entry<K, V>>): boolean {
    return predicate === undefined ? !this.$direct().isEmpty() : this.entries.any(predicate);
  }

  all(predicate: Predicate<Entry<K, V>>): boolean {
    return this.entries.all(predicate);
  }

  none(predicate?: Predicate<Entry<K, V>>): boolean {
    return predicate === undefined ? this.$direct().isEmpty() : this.entries.none(predicate);
  }

  count(predicate?: Predicate<Entry<K, V>>): number {
    return predicate === undefined ? this.$direct().size() : this.entries.count(predicate);
  }

  filter(predicate: Predicate<Entry<K, V>>): Map<K, V> {
    return this.$views.map(new LinkedHashMap(allWhere(this.entries, predicate)));
  }

  filterKeys(predicate: Predicate<K>): Map<K, V> {
    return this.$views.map(new LinkedHashMap(pairsWhere(this, 0, predicate)));
  }

  filterValues(predicate: Predicate<V>): Map<K, V> {
    return this.$views.map(new LinkedHashMap(pairsWhere(this, 1, predicate)));
  }

  map<R>(transform: (entry: Entry<K, V>) => R): List<R> {
    return this.entries.map(transform);
  }

  mapKeys<R>(transform: (entry: Entry<K, V>) => R): Map<R, V> {
    return this.$views.map(associate<Entry<K, V>, R, V>(this.entries, transform, valueOf));
  }

  mapValues<R>(transform: (entry: Entry<K, V>) => R): Map<K, R> {
    return this.$views.map(associate<Entry<K, V>, K, R>(this.entries, keyOf, transform));
  }

  toList(): List<[K, V]> {
    return listOf(this.$views, [...this]);
  }

  toMap(): Map<K, V> {
    return this.$views.map(new LinkedHashMap(this.$contents()));
  }

  toMutableMap(): MutableMap<K, V> {
    return this.$views.mutableMap(new LinkedHashMap(this.$contents()), FOR_EVER);
  }
}

export class MutableMapView<K, V> extends MapView<K, V> implements MutableMap<K, V> {
  static {
    declareClass(this, "MutableMap");
  }

  override $javaView(): JavaMap<K, V> {
    return leasedJavaView(() => this.$contents(), this.$lease);
  }

  override get keys(): MutableSet<K> {
    return this.$views.mutableSet(this.$contents().keySet(), this.$lease);
  }

  override get values(): MutableCollection<V> {
    return this.$views.mutableCollection(this.$contents().values(), this.$lease);
  }

  override get entries(): MutableSet<MutableEntry<K, V>> {
    return this.$views.mutableSet(new Entries(this.$contents().entrySet(), this.$lease), this.$lease);
  }

  override iterator(): MutableIterator<MutableEntry<K, V>> {
    return this.entries.iterator();
  }

  put(key: K, value: V): V | null {
    return this.$direct().put(key, value);
  }

  set(key: K, value: V): void {
    this.put(key, value);
  }

  putAll(from: Iterable<readonly [K, V]>): void {
    this.$direct().putAll(from);
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.$direct().putIfAbsent(key, value);
  }

  getOrPut(key: K, defaultValue: () => V): V {
    const present = this.get(key);
    requireFunction(defaultValue, "defaultValue");
    if (present !== null) return present;
    const value = defaultValue() ?? (null as V);
    this.put(key, value);
    return value;
  }

  compute(key: K, remap: (key: K, value: V | null) => V | null | undefined): V | null {
    return this.$direct().compute(key, remap);
  }

  computeIfAbsent(key: K, create: (key: K) => NonNullable<V>): NonNullable<V>;
  computeIfAbsent(key: K, create: (key: K) => V | null | undefined): V | null;
  computeIfAbsent(key: K, create: (key: K) => V | null | undefined): V | null {
    return this.$direct().computeIfAbsent(key, create);
  }

  computeIfPresent(key: K, remap: (key: K, value: NonNullable<V>) => V | null | undefined): V | null {
    return this.$direct().computeIfPresent(key, remap);
  }

  merge(key: K, value: V, combine: (old: NonNullable<V>, value: NonNullable<V>) => V | null | undefined): V | null {
    return this.$direct().merge(key, value, combine);
  }

  replaceAll(operator: (key: K, value: V) => V): void {
    this.$contents().replaceAll(operator);
  }

  remove(key: K): V | null;
  remove(key: K, value: V): boolean;
  remove(...args: [K] | [K, V]): V | null | boolean {
    return args.length === 2 ? this.$direct().remove(...args) : this.$direct().remove(...args);
  }

  clear(): void {
    this.$contents().clear();
  }
}
