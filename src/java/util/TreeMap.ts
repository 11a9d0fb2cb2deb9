import { declareClass } from "../../core/classes.js";
import { requireNaturalOrder } from "../../core/naturalOrder.js";
import type { Part } from "../../storage/mapProtocol.js";
import type { Place } from "../../storage/tree/Node.js";
import type { Bound, Range } from "../../storage/tree/Range.js";
import type { TreeCursor } from "../../storage/tree/TreeCursor.js";
import type { ComparatorLike } from "./Comparator.js";
import type { Entry } from "./Entry.js";
import { DISTINCT, FULLY_SIZED, ORDERED, SIZED, SORTED_SET } from "./impl/collection/characteristics.js";
import { LeafEntry } from "./impl/sorted/LeafEntry.js";
import { OrderedMap } from "./impl/sorted/OrderedMap.js";
import type { OrderedView } from "./impl/sorted/OrderedView.js";
import type { MapSource } from "./Map.js";
import type { NavigableMap } from "./NavigableMap.js";

/**
 * A sorted map. The entries that its iterators give write through; those from `firstEntry()` and the like do not.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** values may be null; keys only if the comparator takes them.
 * - **Costs:** `get`, `put`, `remove` and navigation are O(log n). `size()` is O(1), but O(n) on a range. Building
 *   from sorted input is O(n).
 *
 * @example
 * ```ts
 * const grades = new TreeMap([[90, "A"], [80, "B"], [70, "C"]]);
 * grades.floorEntry(85)?.getValue(); // "B"
 * grades.headMap(90).toString(); // "{70=C, 80=B}"
 * ```
 * @group java.util
 */
export class TreeMap<K, V> extends OrderedMap<K, V> implements NavigableMap<K, V> {
  static {
    declareClass(this, "TreeMap");
  }

  /** An empty map in the given order, by default the natural one. */
  constructor(comparator?: ComparatorLike<K> | null);
  /** A copy of the mappings: in the order of `m` if that is a sorted map, or else in natural order. */
  constructor(m: MapSource<K, V>);
  /** @internal */
  constructor(view: OrderedView<K, V>);
  constructor(source?: unknown) {
    super(source);
  }

  /** @internal */
  $view(view: OrderedView<K, V>): TreeMap<K, V> {
    return new TreeMap(view);
  }

  /** @internal A bound must be comparable and within both ends; one that is left out may also sit on an open end. */
  $allowsBound(range: Range<K>, bound: Bound<K>): boolean {
    if (this.$range === null) this.$list.compare(bound.key, bound.key);
    return range.includes(this.$list, bound.key, !bound.inclusive);
  }

  /** @internal Only the order knows whether null is forbidden. */
  override $admitKey(key: K): K {
    if (key == null) this.$list.compare(null as K, null as K);
    return super.$admitKey(key);
  }

  /** @internal An empty map refuses a key without natural order although it has nothing to compare it with. */
  override $find(key: unknown): Place<K, V> | null {
    if (this.$list.size === 0 && this.$list.order.source === null) requireNaturalOrder(key);
    return super.$find(key);
  }

  /** @internal */
  $entryAt(cursor: TreeCursor<K, V>): Entry<K, V> {
    return new LeafEntry(cursor);
  }

  /** @internal */
  override $version(): number {
    return this.$list.version;
  }

  /** @internal As the JVM reports them. */
  override $characteristics(part: Part): number {
    if (this.$range === null && !this.$descending) return (part === "values" ? ORDERED : SORTED_SET) | SIZED;
    if (part !== "keys") return part === "values" ? FULLY_SIZED : DISTINCT | FULLY_SIZED;
    if (!this.$descending) return SORTED_SET;
    return ORDERED | DISTINCT | (this.$range === null ? SIZED : 0);
  }
}
