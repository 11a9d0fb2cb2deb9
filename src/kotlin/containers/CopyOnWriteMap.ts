import { declareClass } from "../../core/classes.js";
import type { Map as JavaMap } from "../../java/util/Map.js";
import type { Map, MutableMap } from "../collections/Map.js";
import { MapView } from "../views/MapView.js";
import { borrowViewMethods } from "../views/factory.js";
import { CopyOnWriteContainer } from "./CopyOnWriteContainer.js";

export interface CopyOnWriteMap<K, V> extends Map<K, V> {}

/**
 * A copy-on-write map on the Java map of your choice.
 * `Storage` is the class of the copier's result, whose methods the draft has too.
 *
 * - **Consistency:** snapshot; a write is all or nothing.
 * - **Nulls:** as the copier's map has it.
 * - **Costs:** reads are those of that map; a write is one call of the copier, plus the block's own work.
 *
 * @example
 * ```ts
 * const ranks = new CopyOnWriteMap([["b", 2]], (data) => new TreeMap(data));
 * ranks.write((map) => map.set("a", 1));
 * ranks.toString(); // "{a=1, b=2}"
 * ```
 * @group Containers
 */
export class CopyOnWriteMap<K, V, Storage = unknown> extends CopyOnWriteContainer<[K, V], MutableMap<K, V>, Storage> {
  static {
    declareClass(this, "CopyOnWriteMap");
    borrowViewMethods(this, MapView);
  }

  /** @internal */
  static override readonly $storageKind = "Map";

  /** `copier` must return a new Java map with the mappings that it is given. */
  constructor(initialData: Iterable<readonly [K, V]>, copier: (data: Iterable<[K, V]>) => Storage & JavaMap<K, V>) {
    super(initialData as Iterable<[K, V]>, copier);
  }

  /** The value of `key`, or `null`: Kotlin's `map[key]`. */
  get(key: K): V | null {
    return (this.$store.peek() as JavaMap<K, V>).get(key);
  }
}
