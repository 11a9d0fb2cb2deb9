import { borrowMethods, declareClass } from "../../../core/classes.js";
import { Kind } from "../../../core/kinds.js";
import { SortedArray } from "../../../storage/tree/SortedArray.js";
import type { NaturallyOrdered } from "../../lang/Comparable.js";
import { AbstractSet } from "../AbstractSet.js";
import type { ComparatorLike } from "../Comparator.js";
import { FULLY_SIZED, IMMUTABLE, NONNULL, SORTED_SET } from "../impl/collection/characteristics.js";
import { admitAll, elementsOf, isIterable, iterateAll } from "../impl/collection/inputs.js";
import { equalsSetBothWays } from "../impl/collection/membership.js";
import { ReadOnlyIterator } from "../impl/collection/ReadOnlyIterator.js";
import { sortedSource } from "../impl/collection/sortedSource.js";
import { ArraySpliterator } from "../impl/collection/spliterators.js";
import { remainingOf } from "../impl/collection/traversal.js";
import { fillKeys, KeysOf, NavigableSetMethods } from "../impl/sorted/NavigableSetMethods.js";
import { showsKey } from "../impl/sorted/RangeMethods.js";
import { orderOf } from "../impl/sorted/TreeBacked.js";
import type { Iterator } from "../Iterator.js";
import type { NavigableSet } from "../NavigableSet.js";
import type { Spliterator } from "../Spliterator.js";
import { ConcurrentSkipListMap } from "./ConcurrentSkipListMap.js";
import { SkipListIterator } from "./impl/SkipListIterator.js";

export interface CopyOnWriteArrayNavigableSet<E> extends NavigableSet<E> {}

/**
 * A sorted set on a copy-on-write array, as proposed for Java 9. It answers as {@link ConcurrentSkipListSet} does, but
 * its iterators are snapshots without `remove`.
 *
 * - **Consistency:** snapshot, in its views too. A bulk write is all or nothing.
 * - **Nulls:** refused, whatever the comparator.
 * - **Costs:** searching is O(log n), `add` and `remove` are O(n), and `addAll` is O(n + m log m).
 *
 * @throws NullPointerException if `element`, `o`, `fromElement` or `toElement` is null [not in equals]
 * @throws NullPointerException if an element of `c` is null [in constructor(c), addAll, containsAll, removeAll]
 * @example
 * ```ts
 * const levels = CopyOnWriteArrayNavigableSet.create([3, 1, 2]);
 * for (const level of levels) levels.add(level + 10);
 * levels.tailSet(3).toString(); // "[3, 11, 12, 13]"
 * ```
 * @group java.util.concurrent
 */
export class CopyOnWriteArrayNavigableSet<E> extends AbstractSet<E> implements NavigableSet<E> {
  static {
    declareClass(this, "CopyOnWriteArrayNavigableSet", Kind.NavigableSet);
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
    this.$map = new ConcurrentSkipListMap(new SortedArray(order));
    if (contents === undefined) return;
    if (sorted) fillKeys(this.$map, contents as Iterable<E>, true);
    else this.$array.addAll(admitAll(this, contents as Iterable<E>));
  }

  /** An empty set in natural order. For an element type that has no natural order, the call does not compile. */
  static create<E extends NaturallyOrdered>(): CopyOnWriteArrayNavigableSet<E>;
  /**
   * A set of the given elements in natural order, even if they come from a set that has a comparator. For an element
   * type that has no natural order, the call does not compile.
   * @throws NullPointerException if an element is null
   * @throws ClassCastException if the elements cannot be compared
   */
  static create<E>(elements: Iterable<E> & Iterable<NaturallyOrdered>): CopyOnWriteArrayNavigableSet<E>;
  /** An empty set in the given order. */
  static create<E>(comparator: ComparatorLike<E> | null): CopyOnWriteArrayNavigableSet<E>;
  static create<E>(source?: Iterable<E> | ComparatorLike<E> | null): CopyOnWriteArrayNavigableSet<E> {
    return isIterable(source)
      ? new CopyOnWriteArrayNavigableSet(elementsOf(source as Iterable<E>))
      : new CopyOnWriteArrayNavigableSet(source as ComparatorLike<E>);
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

  override addAll(c: Iterable<E>): boolean {
    return this.$array.addAll(admitAll(this, c));
  }

  override remove(o: unknown): boolean {
    return this.$map.remove(o) !== null;
  }

  /** Removes each element that ties, in this set's order, with an element of `c`. */
  override removeAll(c: Iterable<unknown>): boolean {
    const doomed = iterateAll(c).flatMap((value) => {
      const place = showsKey(this.$map, value) ? this.$array.locate(value as E) : null;
      return place?.found ? [place.key] : [];
    });
    return this.$array.removeAll(doomed);
  }

  override clear(): void {
    this.$map.clear();
  }

  /** An iterator over a snapshot of the set. It does not see later changes, and its `remove` throws. */
  iterator(): Iterator<E> {
    return new ReadOnlyIterator(new SkipListIterator(this.$map, "keys"));
  }

  descendingIterator(): Iterator<E> {
    return this.descendingSet().iterator();
  }

  override spliterator(): Spliterator<E> {
    const snapshot = remainingOf(new SkipListIterator(this.$map, "keys"));
    return new ArraySpliterator(snapshot, SORTED_SET | NONNULL | IMMUTABLE | FULLY_SIZED, orderOf(this.$map));
  }

  override equals(o: unknown): boolean {
    return equalsSetBothWays(this, o);
  }

  /** @internal */
  get $array(): SortedArray<E> {
    return this.$map.$tree as SortedArray<E>;
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$array.removeAll(this.$toArray().filter((element) => test(element)));
  }

  /** @internal */
  override $admit(element: E): E {
    return this.$map.$admitKey(element);
  }

  /** @internal */
  $keysOf(view: ConcurrentSkipListMap<E, true>): NavigableSet<E> {
    return new CopyOnWriteArrayNavigableSet(new KeysOf(view));
  }
}
