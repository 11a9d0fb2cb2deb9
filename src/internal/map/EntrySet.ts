import { equal } from "../../java/lang/equality.js";
import { AbstractSet } from "../../java/util/AbstractSet.js";
import type { Entry } from "../../java/util/Entry.js";
import type { Iterator } from "../../java/util/Iterator.js";
import type { Spliterator } from "../../java/util/Spliterator.js";
import { SORTED } from "../characteristics.js";
import { CollectionSpliterator } from "../CollectionSpliterator.js";
import { byKey, compareWith, makeComparator } from "../comparators.js";
import { isEntry } from "../inputs.js";
import { declareClass } from "../kinds.js";
import type { OrderedMap } from "../ordered/OrderedMap.js";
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
    if (!isEntry(o)) return false;
    const value = this.$map.$lookup(o.getKey());
    return value !== undefined && equal(value, o.getValue());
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
    const traits = this.$characteristics();
    if (!(traits & SORTED)) return super.spliterator();
    const keyOrder = compareWith((this.$map as StoredMap<K, V> as OrderedMap<K, V>).comparator());
    return new CollectionSpliterator(this, traits, makeComparator(byKey((entry) => entry.getKey(), keyOrder)));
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
