import { declareClass } from "../../../core/classes.js";
import { SortedArray } from "../../../storage/tree/SortedArray.js";
import type { NaturallyOrdered } from "../../lang/Comparable.js";
import type { ComparatorLike } from "../Comparator.js";
import { FULLY_SIZED, NONNULL, SORTED_SET } from "../impl/collection/characteristics.js";
import { bound, CollectionSpliterator } from "../impl/collection/CollectionSpliterator.js";
import { elementsOf, isIterable } from "../impl/collection/inputs.js";
import { ReadOnlyIterator } from "../impl/collection/ReadOnlyIterator.js";
import { OrderedSet } from "../impl/sorted/OrderedSet.js";
import type { OrderedView } from "../impl/sorted/OrderedView.js";
import type { Iterator } from "../Iterator.js";
import type { NavigableSet } from "../NavigableSet.js";
import type { Set } from "../Set.js";
import type { Spliterator } from "../Spliterator.js";
import { ConcurrentSkipListMap } from "./ConcurrentSkipListMap.js";

/**
 * A sorted set on a copy-on-write array, as proposed for Java 9. It answers as {@link ConcurrentSkipListSet} does, but
 * its iterators are snapshots without `remove`.
 *
 * - **Consistency:** snapshot, in its views too. A bulk write is all or nothing.
 * - **Nulls:** refused, whatever the comparator.
 * - **Costs:** searching is O(log n), `add` and `remove` are O(n), and `addAll` is O(n + m log m).
 *
 * @example
 * ```ts
 * const levels = CopyOnWriteArrayNavigableSet.create([3, 1, 2]);
 * for (const level of levels) levels.add(level + 10);
 * levels.tailSet(3).toString(); // "[3, 11, 12, 13]"
 * ```
 * @group java.util.concurrent
 */
export class CopyOnWriteArrayNavigableSet<E> extends OrderedSet<E> implements NavigableSet<E> {
  static {
    declareClass(this, "CopyOnWriteArrayNavigableSet");
  }

  /** An empty set in the given order, by default the natural one. */
  constructor(comparator?: ComparatorLike<E> | null);
  /** A copy of the elements: in the order of `c` if that is a sorted set, or else in natural order. */
  constructor(c: Iterable<E>);
  /** @internal */
  constructor(view: OrderedView<E, unknown>);
  constructor(source?: unknown) {
    super(source, (view) => new ConcurrentSkipListMap(view), SortedArray);
  }

  /** An empty set in natural order. A type that has none does not compile. */
  static create<E extends NaturallyOrdered>(): CopyOnWriteArrayNavigableSet<E>;
  /** A set of the elements in natural order, whatever order they came in. A type that has none does not compile. */
  static create<E>(elements: Iterable<E> & Iterable<NaturallyOrdered>): CopyOnWriteArrayNavigableSet<E>;
  /** An empty set in the given order. */
  static create<E>(comparator: ComparatorLike<E> | null): CopyOnWriteArrayNavigableSet<E>;
  static create<E>(source?: Iterable<E> | ComparatorLike<E> | null): CopyOnWriteArrayNavigableSet<E> {
    return isIterable(source)
      ? new CopyOnWriteArrayNavigableSet(elementsOf(source as Iterable<E>))
      : new CopyOnWriteArrayNavigableSet(source as ComparatorLike<E>);
  }

  override addAll(c: Iterable<E>): boolean {
    return this.$fill(this.$admitAll(c));
  }

  /** Removes each of the given values, as this set's order finds it, and says whether there was one. */
  override removeAll(c: Iterable<unknown>): boolean {
    return this.$removeKeys(
      elementsOf(c).flatMap((value) => {
        const place = this.$map.$find(value);
        return place === null ? [] : [place.key];
      }),
    );
  }

  override iterator(): Iterator<E> {
    return new ReadOnlyIterator(super.iterator());
  }

  override spliterator(): Spliterator<E> {
    return bound(new CollectionSpliterator(this, SORTED_SET | NONNULL | FULLY_SIZED, this.comparator()));
  }

  private $removeKeys(keys: E[]): boolean {
    if (keys.length > 0) (this.$map.$list as SortedArray<E>).removeAll(keys);
    return keys.length > 0;
  }

  /** @internal */
  override $fill(keys: E[]): boolean {
    return (this.$map.$list as SortedArray<E>).addAll(keys);
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$removeKeys(this.$toArray().filter((element) => test(element)));
  }

  /** @internal */
  override $view(view: OrderedView<E, unknown>): NavigableSet<E> {
    return new CopyOnWriteArrayNavigableSet(view);
  }

  /** @internal */
  override $sameMembers(other: Set<unknown>): boolean {
    return this.containsAll(other) && other.containsAll(this);
  }
}
