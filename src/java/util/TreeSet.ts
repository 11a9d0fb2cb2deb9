import { borrowMethods, declareClass } from "../../core/classes.js";
import { Kind } from "../../core/kinds.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import { BPlusTree } from "../../storage/tree/BPlusTree.js";
import { AbstractSet } from "./AbstractSet.js";
import type { ComparatorLike } from "./Comparator.js";
import { sortedSource } from "./impl/collection/sortedSource.js";
import { fillKeys, KeysOf, NavigableSetMethods } from "./impl/sorted/NavigableSetMethods.js";
import { canAppendAll } from "./impl/sorted/TreeBacked.js";
import { TreeIterator } from "./impl/sorted/TreeIterator.js";
import { treeLoop } from "./impl/sorted/treeLoops.js";
import { TreeTraversal } from "./impl/sorted/TreeTraversal.js";
import type { Iterator } from "./Iterator.js";
import type { NavigableSet } from "./NavigableSet.js";
import type { Spliterator } from "./Spliterator.js";
import { TreeMap } from "./TreeMap.js";

export interface TreeSet<E> extends NavigableSet<E> {}

/**
 * A sorted set.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** only if the comparator takes them.
 * - **Costs:** those of {@link TreeMap}.
 *
 * @throws NullPointerException if `element`, `o`, `fromElement` or `toElement` is null and the set is in natural order
 *   [not in equals]
 * @throws NullPointerException if an element of `c` is null and the set is in natural order [in constructor(c), addAll,
 *   containsAll]
 * @throws ConcurrentModificationException if `action` or `predicate` adds or removes an element
 * @example
 * ```ts
 * const primes = new TreeSet([7, 2, 5, 3]);
 * primes.higher(3); // 5
 * primes.descendingSet().toString(); // "[7, 5, 3, 2]"
 * ```
 * @group java.util
 */
export class TreeSet<E> extends AbstractSet<E> implements NavigableSet<E> {
  static {
    declareClass(this, "TreeSet", Kind.NavigableSet);
    borrowMethods(this, NavigableSetMethods);
  }

  /** @internal */
  $map: TreeMap<E, true>;

  /** An empty set in the given order, by default the natural one. */
  constructor(comparator?: ComparatorLike<E> | null);
  /**
   * A copy of the elements: in the order of `c` if that is a sorted set, or else in natural order.
   * @throws ClassCastException if the elements cannot be compared
   */
  constructor(c: Iterable<E> | undefined);
  /** @internal */
  constructor(keys: KeysOf<TreeMap<E, true>>);
  constructor(source?: unknown) {
    super();
    if (source instanceof KeysOf) {
      this.$map = source.map;
      return;
    }
    const { order, contents, sorted } = sortedSource<E>(source, Kind.SortedSet);
    this.$map = new TreeMap(new BPlusTree<E, true>(order));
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

  override addAll(c: Iterable<E>): boolean {
    if (!canAppendAll(this.$map, c, Kind.SortedSet)) return super.addAll(c);
    fillKeys(this.$map, c, true);
    return !this.$map.isEmpty();
  }

  override remove(o: unknown): boolean {
    return this.$map.remove(o) !== null;
  }

  override clear(): void {
    this.$map.clear();
  }

  iterator(): Iterator<E> {
    return new TreeIterator(this.$map.$tree, this.$map.$span, "keys");
  }

  override [Symbol.iterator](): IterableIterator<E> {
    if (this.iterator !== TreeSet.prototype.iterator) return super[Symbol.iterator]();
    return treeLoop(this.$map, "keys");
  }

  override spliterator(): Spliterator<E> {
    return new TreeTraversal(this.$map, "keys").spliterator();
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
  $keysOf(view: TreeMap<E, true>): NavigableSet<E> {
    return new TreeSet(new KeysOf(view));
  }
}
