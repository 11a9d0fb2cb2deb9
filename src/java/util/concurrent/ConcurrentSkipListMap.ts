import { declareClass } from "../../../core/classes.js";
import { Kind } from "../../../core/kinds.js";
import type { Cursor, Part } from "../../../storage/mapProtocol.js";
import type { Bound, Range } from "../../../storage/tree/Range.js";
import type { ComparatorLike } from "../Comparator.js";
import type { Entry } from "../Entry.js";
import { CONCURRENT, DISTINCT, NONNULL, ORDERED, SORTED_SET } from "../impl/collection/characteristics.js";
import { OrderedMap } from "../impl/sorted/OrderedMap.js";
import type { OrderedView } from "../impl/sorted/OrderedView.js";
import type { MapSource } from "../Map.js";
import { SimpleImmutableEntry } from "../SimpleImmutableEntry.js";
import type { ConcurrentNavigableMap } from "./ConcurrentNavigableMap.js";

/**
 * A sorted map that may be changed freely while it is being iterated. All its entries are snapshots without
 * `setValue`.
 *
 * - **Consistency:** weakly consistent. An iterator never throws, keeps the order, and returns once each mapping that
 *   is there throughout. If a `compute` function changes its own key, it is called again.
 * - **Nulls:** neither keys nor values.
 * - **Costs:** `get`, `put`, `remove` and navigation are O(log n), in any order of insertion. `size()` is O(1), but
 *   O(n) on a range. Building from sorted input is O(n).
 *
 * @example
 * ```ts
 * const asks = new ConcurrentSkipListMap<number, number>();
 * asks.merge(101, 5, (a, b) => a + b);
 * asks.merge(99, 2, (a, b) => a + b);
 * for (const [price] of asks.headMap(100)) asks.remove(price);
 * asks.toString(); // "{101=5}"
 * ```
 * @group java.util.concurrent
 */
export class ConcurrentSkipListMap<K, V>
  extends OrderedMap<K, V, ConcurrentNavigableMap<K, V>>
  implements ConcurrentNavigableMap<K, V>
{
  static {
    declareClass(this, "ConcurrentSkipListMap", Kind.ConcurrentNavigableMap);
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
  $view(view: OrderedView<K, V>): ConcurrentSkipListMap<K, V> {
    return new ConcurrentSkipListMap(view);
  }

  /** @internal A bound is held only against the end that it replaces. */
  $allowsBound(range: Range<K>, bound: Bound<K>, high: boolean): boolean {
    return !range.isBeyond(this.$list, bound.key, high, !bound.inclusive);
  }

  /** @internal */
  override $checkReplacing(key: K): void {
    this.$admitKey(key);
  }

  /** @internal */
  $entryAt(cursor: Cursor<K, V>): Entry<K, V> {
    return new SimpleImmutableEntry(cursor.key, cursor.value);
  }

  /** @internal As the JVM reports them. */
  override $characteristics(part: Part): number {
    if (this.$range === null && !this.$descending)
      return (part === "values" ? ORDERED : SORTED_SET) | NONNULL | CONCURRENT;
    return part === "keys" ? SORTED_SET : part === "values" ? 0 : DISTINCT;
  }
}
