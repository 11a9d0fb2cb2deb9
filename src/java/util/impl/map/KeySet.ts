import { declareClass } from "../../../../core/classes.js";
import { shallowCopy } from "../../../../core/shallowCopy.js";
import type { AbstractMap } from "../../AbstractMap.js";
import { AbstractSet } from "../../AbstractSet.js";
import type { Iterator } from "../../Iterator.js";
import type { Spliterator } from "../../Spliterator.js";
import { CollectionSpliterator } from "../collection/CollectionSpliterator.js";

/** The keys of a map. With an `add` it is also each of the sets that Java builds on a map. */
export class KeySet<K, M extends AbstractMap<K, unknown> = AbstractMap<K, unknown>> extends AbstractSet<K> {
  static {
    declareClass(this, "KeySet");
  }

  /** @internal */
  $map: M;

  /** @internal */
  constructor(map: M) {
    super();
    this.$map = map;
  }

  size(): number {
    return this.$map.size();
  }

  override isEmpty(): boolean {
    return this.$map.isEmpty();
  }

  override contains(o: unknown): boolean {
    return this.$map.containsKey(o);
  }

  override remove(o: unknown): boolean {
    return this.$map.$remove(o) !== undefined;
  }

  override clear(): void {
    this.$map.clear();
  }

  iterator(): Iterator<K> {
    return this.$map.$iterator("keys") as Iterator<K>;
  }

  override forEach(action: (element: K) => unknown): void {
    this.$forEach(action, this.$map.$checksAfterLast());
  }

  override spliterator(): Spliterator<K> {
    return new CollectionSpliterator(this, this.$characteristics(), this.$map.$keyOrder());
  }

  /** @internal A copy of this set, of the same class, on another map. */
  $copyOver(map: M): this {
    return Object.assign(shallowCopy(this), { $map: map });
  }

  /** @internal */
  override $version(): number {
    return this.$map.$version();
  }

  /** @internal */
  override $characteristics(): number {
    return this.$map.$characteristics("keys");
  }
}
