import { declareClass } from "../../../core/classes.js";
import type { ComparatorLike } from "../Comparator.js";
import { OrderedSet } from "../impl/sorted/OrderedSet.js";
import type { OrderedView } from "../impl/sorted/OrderedView.js";
import type { NavigableSet } from "../NavigableSet.js";
import type { Set } from "../Set.js";
import { ConcurrentSkipListMap } from "./ConcurrentSkipListMap.js";

/**
 * A sorted set that may be changed freely while it is being iterated.
 *
 * - **Consistency:** weakly consistent, as {@link ConcurrentSkipListMap}.
 * - **Nulls:** refused.
 * - **Costs:** those of {@link ConcurrentSkipListMap}.
 *
 * @example
 * ```ts
 * const deadlines = new ConcurrentSkipListSet([30, 10, 20]);
 * deadlines.headSet(20, true).clear();
 * deadlines.first(); // 30
 * ```
 * @group java.util.concurrent
 */
export class ConcurrentSkipListSet<E> extends OrderedSet<E> implements NavigableSet<E> {
  static {
    declareClass(this, "ConcurrentSkipListSet");
  }

  /** An empty set in the given order, by default the natural one. */
  constructor(comparator?: ComparatorLike<E> | null);
  /** A copy of the elements: in the order of `c` if that is a sorted set, or else in natural order. */
  constructor(c: Iterable<E>);
  /** @internal */
  constructor(view: OrderedView<E, unknown>);
  constructor(source?: unknown) {
    super(source, (view) => new ConcurrentSkipListMap(view));
  }

  /** Removes each of the given values, as this set's order finds it, and says whether there was one. */
  override removeAll(c: Iterable<unknown>): boolean {
    return this.$removeEach(c);
  }

  /** A shallow copy, of the same class and with the same comparator. It takes O(n). */
  clone(): this {
    return this.$copyOver(this.$map.clone());
  }

  /** @internal */
  override $view(view: OrderedView<E, unknown>): NavigableSet<E> {
    return new ConcurrentSkipListSet(view);
  }

  /** @internal */
  override $sameMembers(other: Set<unknown>): boolean {
    return this.containsAll(other) && other.containsAll(this);
  }
}
