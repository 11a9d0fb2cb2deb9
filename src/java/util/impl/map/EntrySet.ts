import { declareClass } from "../../../../core/classes.js";
import { AbstractSet } from "../../AbstractSet.js";
import type { Entry } from "../../Entry.js";
import type { Iterator } from "../../Iterator.js";
import type { Spliterator } from "../../Spliterator.js";
import { CollectionSpliterator } from "../collection/CollectionSpliterator.js";
import { isEntry } from "../collection/inputs.js";
import { byKey, compareWith, makeComparator } from "../comparators.js";
import type { StoredMap } from "./StoredMap.js";

/** The mappings of a stored map. */
export class EntrySet<K, V, M extends StoredMap<K, V> = StoredMap<K, V>> extends AbstractSet<Entry<K, V>> {
  static {
    declareClass(this, "EntrySet");
  }

  constructor(protected readonly $map: M) {
    super();
  }

  size(): number {
    return this.$map.size();
  }

  override isEmpty(): boolean {
    return this.$map.isEmpty();
  }

  override contains(o: unknown): boolean {
    return isEntry(o) && this.$map.$maps(o.getKey(), o.getValue());
  }

  override remove(o: unknown): boolean {
    return isEntry(o) && this.$map.$removeMapping(o.getKey(), o.getValue());
  }

  override clear(): void {
    this.$map.clear();
  }

  iterator(): Iterator<Entry<K, V>> {
    return this.$map.$iterator("entries") as Iterator<Entry<K, V>>;
  }

  override forEach(action: (element: Entry<K, V>) => unknown): void {
    this.$forEach(action, this.$map.$checksAfterLast());
  }

  override spliterator(): Spliterator<Entry<K, V>> {
    const order = byKey((entry: Entry<K, V>) => entry.getKey(), compareWith(this.$map.$keyOrder()));
    return new CollectionSpliterator(this, this.$characteristics(), makeComparator(order));
  }

  override $removeWhere(test: (element: Entry<K, V>) => boolean): boolean {
    return this.$map.$removeMappingsWhere(test);
  }

  override $version(): number {
    return this.$map.$version();
  }

  override $characteristics(): number {
    return this.$map.$characteristics("entries");
  }
}
