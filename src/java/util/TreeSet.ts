import { declareClass } from "../../core/classes.js";
import type { ComparatorLike } from "./Comparator.js";
import { OrderedSet } from "./impl/sorted/OrderedSet.js";
import type { OrderedView } from "./impl/sorted/OrderedView.js";
import type { NavigableSet } from "./NavigableSet.js";
import { TreeMap } from "./TreeMap.js";

/**
 * A sorted set.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** only if the comparator takes them.
 * - **Costs:** those of {@link TreeMap}.
 *
 * @example
 * ```ts
 * const primes = new TreeSet([7, 2, 5, 3]);
 * primes.higher(3); // 5
 * primes.descendingSet().toString(); // "[7, 5, 3, 2]"
 * ```
 * @group java.util
 */
export class TreeSet<E> extends OrderedSet<E> implements NavigableSet<E> {
  static {
    declareClass(this, "TreeSet");
  }

  /** An empty set in the given order, by default the natural one. */
  constructor(comparator?: ComparatorLike<E> | null);
  /** A copy of the elements: in the order of `c` if that is a sorted set, or else in natural order. */
  constructor(c: Iterable<E>);
  /** @internal */
  constructor(view: OrderedView<E, unknown>);
  constructor(source?: unknown) {
    super(source, (view) => new TreeMap(view));
  }

  /** A shallow copy, of the same class and with the same comparator. It takes O(n). */
  clone(): this {
    return this.$copyOver(this.$map.clone());
  }

  /** @internal */
  override $view(view: OrderedView<E, unknown>): NavigableSet<E> {
    return new TreeSet(view);
  }
}
