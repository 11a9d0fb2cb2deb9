import { declareClass } from "../../../../core/classes.js";
import { identityHash } from "../../../../core/hashing.js";
import { AbstractCollection } from "../../AbstractCollection.js";
import type { AbstractMap } from "../../AbstractMap.js";
import type { Iterator } from "../../Iterator.js";

/** The values of a map. */
export class Values<V, M extends AbstractMap<unknown, V> = AbstractMap<unknown, V>> extends AbstractCollection<V> {
  static {
    declareClass(this, "Values");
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

  override clear(): void {
    this.$map.clear();
  }

  iterator(): Iterator<V> {
    return this.$map.$iterator("values") as Iterator<V>;
  }

  override forEach(action: (element: V) => unknown): void {
    this.$forEach(action, this.$map.$checksAfterLast());
  }

  /** The JVM hands out one such view a map, and compares by identity. */
  override equals(o: unknown): boolean {
    return o instanceof Values && o.$map === this.$map;
  }

  override hashCode(): number {
    return identityHash(this.$map);
  }

  override $scan(o: unknown): boolean {
    return this.$map.containsValue(o);
  }

  override $removeWhere(test: (element: V) => boolean): boolean {
    return this.$map.$removeMappingsWhere?.((entry) => test(entry.getValue())) ?? super.$removeWhere(test);
  }

  override $version(): number {
    return this.$map.$version();
  }

  override $characteristics(): number {
    return this.$map.$characteristics("values");
  }
}
