import { declareClass } from "../../../core/classes.js";
import { AbstractSet } from "../AbstractSet.js";
import { DISTINCT, FULLY_SIZED, IMMUTABLE } from "../impl/collection/characteristics.js";
import { equalsSet, linearMembership, type Membership } from "../impl/collection/membership.js";
import { ArraySpliterator } from "../impl/collection/spliterators.js";
import type { Iterator } from "../Iterator.js";
import type { Set } from "../Set.js";
import type { Spliterator } from "../Spliterator.js";
import { CopyOnWriteArrayList } from "./CopyOnWriteArrayList.js";

/**
 * A small set in insertion order that may be changed freely while it is being iterated. It needs `equals` of its
 * elements, but no `hashCode`.
 *
 * - **Consistency:** snapshot, as {@link CopyOnWriteArrayList}.
 * - **Nulls:** allowed.
 * - **Costs:** `add`, `remove` and `contains` are O(n). Bulk methods are O(n + m), or O(n m) for elements with an
 *   `equals` of their own.
 *
 * @throws ConcurrentModificationException if `predicate` changes the set
 * @example
 * ```ts
 * const topics = new CopyOnWriteArraySet(["news", "sport", "news"]);
 * for (const topic of topics) topics.add(`${topic}!`);
 * topics.toString(); // "[news, sport, news!, sport!]"
 * ```
 * @group java.util.concurrent
 */
export class CopyOnWriteArraySet<E> extends AbstractSet<E> implements Set<E> {
  static {
    declareClass(this, "CopyOnWriteArraySet");
  }

  /** @internal */
  private readonly $list = new CopyOnWriteArrayList<E>();

  /**
   * A set of the elements of `c`, in the order in which each first occurs. Without `c` it is empty.
   * @throws NullPointerException if `c` is null
   */
  constructor(c?: Iterable<E>) {
    super();
    if (c !== undefined) this.$list.addAllAbsent(c);
  }

  size(): number {
    return this.$list.size();
  }

  override isEmpty(): boolean {
    return this.$list.size() === 0;
  }

  override contains(o: unknown): boolean {
    return this.$list.contains(o);
  }

  override containsAll(c: Iterable<unknown>): boolean {
    return this.$list.containsAll(c);
  }

  override add(element: E): boolean {
    return this.$list.addIfAbsent(element);
  }

  override addAll(c: Iterable<E>): boolean {
    return this.$list.addAllAbsent(c) > 0;
  }

  override remove(o: unknown): boolean {
    return this.$list.removeElement(o);
  }

  override removeAll(c: Iterable<unknown>): boolean {
    return this.$list.removeAll(c);
  }

  override clear(): void {
    this.$list.clear();
  }

  /** An iterator over a snapshot of the set. It does not see later changes, and its `remove` throws. */
  iterator(): Iterator<E> {
    return this.$list.iterator();
  }

  override [Symbol.iterator](): IterableIterator<E> {
    const overridden = this.iterator !== CopyOnWriteArraySet.prototype.iterator;
    return overridden ? super[Symbol.iterator]() : this.$list[Symbol.iterator]();
  }

  override forEach(action: (element: E) => unknown): void {
    this.$list.forEach(action);
  }

  override spliterator(): Spliterator<E> {
    return new ArraySpliterator(this.$list.$array.snapshot(), DISTINCT | IMMUTABLE | FULLY_SIZED);
  }

  /** Whether `o` is a set of the same elements. Their own `equals` decides, also if the other set has a comparator. */
  override equals(o: unknown): boolean {
    return equalsSet(this, o, (other) => {
      const members = [...other];
      return members.length === this.$list.size() && this.$list.containsAll(members);
    });
  }

  /** @internal */
  override $membership(): Membership {
    return linearMembership(this, CopyOnWriteArraySet.prototype);
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$list.toArray();
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$list.$removeWhere(test);
  }
}
