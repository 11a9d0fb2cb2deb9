import { borrowMethods, declareClass } from "../../core/classes.js";
import type { Map as JavaMap } from "../../java/util/Map.js";
import type { Map, MutableMap } from "../collections/Map.js";
import { MapView } from "../views/MapView.js";
import { CopyOnWriteContainer } from "./CopyOnWriteContainer.js";

export interface CopyOnWriteMap<K, V> extends Map<K, V> {}

/**
 * A copy-on-write map on the Java map of your choice, with an awaitable `write`.
 *
 * - **Consistency:** snapshot; a write is all or nothing.
 * - **Nulls:** as the copier's map has it.
 * - **Costs:** reads are those of that map; a write is one call of the copier, plus the block's own work.
 *
 * @example
 * ```ts
 * const ranks = new CopyOnWriteMap([["b", 2]], (data) => new TreeMap(data));
 * await ranks.write((map) => map.set("a", 1));
 * ranks.toString(); // "{a=1, b=2}"
 * ```
 * @group Containers
 */
export class CopyOnWriteMap<K, V> extends CopyOnWriteContainer<[K, V], MutableMap<K, V>> {
  static {
    declareClass(this, "CopyOnWriteMap");
    borrowMethods(this, MapView);
  }

  /** @internal */
  static override readonly $storageKind = "Map";

  /** `copier` must return a new Java map with the mappings that it is given. */
  constructor(initialData: Iterable<readonly [K, V]>, copier: (data: Iterable<[K, V]>) => JavaMap<K, V>) {
    super(initialData as Iterable<[K, V]>, copier);
  }
}
