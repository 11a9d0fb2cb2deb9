/* The read methods of a map, and its draft. */
import { requireFunction } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { NoSuchElementException } from "../../core/exceptions.js";
import { describe } from "../../core/text.js";
import type { Map as JavaMap } from "../../java/util/Map.js";
import type { Collection, MutableCollection } from "../collections/Collection.js";
import type { Entry, Map, MutableEntry, MutableMap } from "../collections/Map.js";
import type { MutableSet, Set } from "../collections/Set.js";
import { CollectionView, MutableCollectionView, MutableSetView, SetView } from "./CollectionView.js";
import { Entries } from "./entries.js";
import { View } from "./Facade.js";

export class MapView<K, V> extends View<[K, V], JavaMap<K, V>> implements Map<K, V> {
  get keys(): Set<K> {
    return new SetView(this.$contents().keySet());
  }

  get values(): Collection<V> {
    return new CollectionView(this.$contents().values());
  }

  get entries(): Set<Entry<K, V>> {
    return new SetView(new Entries(this.$contents().entrySet()));
  }

  get(key: K): V | null {
    return this.$contents().get(key);
  }

  getValue(key: K): V {
    const map = this.$contents();
    const value = map.get(key);
    if (value !== null || map.containsKey(key)) return value as V;
    throw new NoSuchElementException(`the map has no key ${describe(key)}`);
  }

  getOrDefault(key: K, defaultValue: V): V {
    return this.$contents().getOrDefault(key, defaultValue);
  }

  containsKey(key: K): boolean {
    return this.$contents().containsKey(key);
  }

  containsValue(value: V): boolean {
    return this.$contents().containsValue(value);
  }

  forEach(action: (key: K, value: V) => unknown): void {
    this.$contents().forEach(action);
  }
}

export class MutableMapView<K, V> extends MapView<K, V> implements MutableMap<K, V> {
  static {
    declareClass(this, "MutableMap");
  }

  override get keys(): MutableSet<K> {
    return new MutableSetView(this.$contents().keySet(), this.$lease);
  }

  override get values(): MutableCollection<V> {
    return new MutableCollectionView(this.$contents().values(), this.$lease);
  }

  override get entries(): MutableSet<MutableEntry<K, V>> {
    return new MutableSetView(new Entries(this.$contents().entrySet(), this.$lease), this.$lease);
  }

  put(key: K, value: V): V | null {
    return this.$contents().put(key, value);
  }

  set(key: K, value: V): void {
    this.put(key, value);
  }

  putAll(from: Iterable<readonly [K, V]>): void {
    this.$contents().putAll(from);
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.$contents().putIfAbsent(key, value);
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
    return this.$contents().compute(key, remap);
  }

  merge(key: K, value: V, combine: (old: NonNullable<V>, value: NonNullable<V>) => V | null | undefined): V | null {
    return this.$contents().merge(key, value, combine);
  }

  replaceAll(operator: (key: K, value: V) => V): void {
    this.$contents().replaceAll(operator);
  }

  remove(key: K): V | null;
  remove(key: K, value: V): boolean;
  remove(...args: [K] | [K, V]): V | null | boolean {
    return this.$contents().remove(...(args as [K]));
  }

  clear(): void {
    this.$contents().clear();
  }
}
