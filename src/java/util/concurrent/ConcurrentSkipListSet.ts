import { borrowMethods, declareClass } from "../../../core/classes.js";
import { Kind } from "../../../core/kinds.js";
import { shallowCopy } from "../../../core/shallowCopy.js";
import { AbstractSet } from "../AbstractSet.js";
import type { ComparatorLike } from "../Comparator.js";
import { equalsSetBothWays, removeEach } from "../impl/collection/membership.js";
import { sortedSource } from "../impl/collection/sortedSource.js";
import { fillKeys, KeysOf, NavigableSetMethods } from "../impl/sorted/NavigableSetMethods.js";
import type { Iterator } from "../Iterator.js";
import type { NavigableSet } from "../NavigableSet.js";
import type { Spliterator } from "../Spliterator.js";
import { ConcurrentSkipListMap } from "./ConcurrentSkipListMap.js";
import { SkipListIterator } from "./impl/SkipListIterator.js";
import { SkipListTraversal } from "./impl/SkipListTraversal.js";

export interface ConcurrentSkipListSet<E> extends NavigableSet<E> {}

/**
 * A sorted set that may be changed freely while it is being iterated.
 *
 * - **Consistency:** weakly consistent, as {@link ConcurrentSkipListMap}.
 * - **Nulls:** refused.
 * - **Costs:** those of {@link ConcurrentSkipListMap}.
 *
 * @throws NullPointerException if `element`, `o`, `fromElement` or `toElement` is null [not in equals]
 * @throws NullPointerException if an element of `c` is null [in constructor(c), addAll, containsAll, removeAll]
 * @example
 * ```ts
 * const deadlines = new ConcurrentSkipListSet([30, 10, 20]);
 * deadlines.headSet(20, true).clear();
 * deadlines.first(); // 30
 * ```
 * @group java.util.concurrent
 */
export class ConcurrentSkipListSet<E> extends AbstractSet<E> implements NavigableSet<E> {
  static {
    declareClass(this, "ConcurrentSkipListSet", Kind.NavigableSet);
    borrowMethods(this, NavigableSetMethods);
  }

  /** @internal */
  $map: ConcurrentSkipListMap<E, true>;

  /** An empty set in the given order, by default the natural one. */
  constructor(comparator?: ComparatorLike<E> | null);
  /**
   * A copy of the elements: in the order of `c` if that is a sorted set, or else in natural order.
   * @throws ClassCastException if the elements cannot be compared
   */
  constructor(c: Iterable<E> | undefined);
  /** @internal */
  constructor(keys: KeysOf<ConcurrentSkipListMap<E, true>>);
  constructor(source?: unknown) {
    super();
    if (source instanceof KeysOf) {
      this.$map = source.map;
      return;
    }
    const { order, contents, sorted } = sortedSource<E>(source, Kind.SortedSet);
    this.$map = new ConcurrentSkipListMap<E, true>(order.source as ComparatorLike<E> | null);
    if (contents !== undefined) fillKeys(this.$map, contents as Iterable<E>, sorted);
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

  override add(element: E): boolean {
    return this.$map.putIfAbsent(element, true) === null;
  }

  override remove(o: unknown): boolean {
    return this.$map.remove(o) !== null;
  }

  /** Removes each element that ties, in this set's order, with an element of `c`. */
  override removeAll(c: Iterable<unknown>): boolean {
    return removeEach(this, c);
  }

  override clear(): void {
    this.$map.clear();
  }

  iterator(): Iterator<E> {
    return new SkipListIterator(this.$map, "keys");
  }

  override spliterator(): Spliterator<E> {
    return new SkipListTraversal(this.$map, "keys").spliterator();
  }

  override equals(o: unknown): boolean {
    return equalsSetBothWays(this, o);
  }

  /** A shallow copy, of the same class and with the same comparator. It takes O(n). */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$map = this.$map.clone();
    return copy;
  }

  /** @internal */
  override $admit(element: E): E {
    return this.$map.$admitKey(element);
  }

  /** @internal */
  $keysOf(view: ConcurrentSkipListMap<E, true>): NavigableSet<E> {
    return new ConcurrentSkipListSet(new KeysOf(view));
  }
}
