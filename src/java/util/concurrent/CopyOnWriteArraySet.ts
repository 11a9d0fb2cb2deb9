import { declareClass } from "../../../core/classes.js";
import { AbstractSet } from "../AbstractSet.js";
import { DISTINCT, FULLY_SIZED, IMMUTABLE } from "../impl/collection/characteristics.js";
import { bound, CollectionSpliterator } from "../impl/collection/CollectionSpliterator.js";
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

  private readonly $list = new CopyOnWriteArrayList<E>();

  /** An empty set. */
  constructor();
  /** A set of the given elements, each at its first place. */
  constructor(c: Iterable<E>);
  constructor(...args: Iterable<E>[]) {
    super();
    if (args.length > 0) this.$list.addAllAbsent(args[0]);
  }

  size(): number {
    return this.$list.size();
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

  /** Removes every element that `c` contains, and says whether there was one. */
  override removeAll(c: Iterable<unknown>): boolean {
    return this.$list.removeAll(c);
  }

  override clear(): void {
    this.$list.clear();
  }

  iterator(): Iterator<E> {
    return this.$list.iterator();
  }

  override [Symbol.iterator](): IterableIterator<E> {
    const overridden = this.iterator !== CopyOnWriteArraySet.prototype.iterator;
    return overridden ? super[Symbol.iterator]() : this.$list[Symbol.iterator]();
  }

  override spliterator(): Spliterator<E> {
    return bound(new CollectionSpliterator(this, DISTINCT | IMMUTABLE | FULLY_SIZED));
  }

  /** @internal */
  override $scan(o: unknown): boolean {
    return this.$list.contains(o);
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
