import { requireInteger, requireNonNull } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import { Ring } from "../../storage/Ring.js";
import type { Deque } from "./Deque.js";
import { FULLY_SIZED, NONNULL, ORDERED } from "./impl/collection/characteristics.js";
import { DequeBase } from "./impl/queue/DequeBase.js";
import { failRingChanged, RingIterator } from "./impl/queue/RingIterator.js";
import type { Iterator } from "./Iterator.js";

/**
 * A deque on a circular array: the quickest queue or stack.
 *
 * - **Consistency:** fail-fast, as loosely as on the JVM. An iterator throws when the element it expects is gone.
 * - **Nulls:** refused.
 * - **Costs:** O(1) at both ends; searching, and removing from the middle, are O(n).
 *
 * @example
 * ```ts
 * const work = new ArrayDeque([1, 2]);
 * work.push(0);
 * work.pollLast(); // 2
 * work.toString(); // "[0, 1]"
 * ```
 * @group java.util
 */
export class ArrayDeque<E> extends DequeBase<E> implements Deque<E> {
  static {
    declareClass(this, "ArrayDeque");
  }

  private $ring: Ring<E>;

  /** An empty deque with room for about `numElements`. */
  constructor(numElements?: number);
  /** A deque of the given elements. */
  constructor(c: Iterable<E>);
  constructor(...args: [(number | Iterable<E>)?]) {
    super();
    const source = args.length === 0 ? 16 : args[0];
    const items = typeof source === "number" ? [] : this.$admitAll(source as Iterable<E>);
    this.$ring = new Ring(
      typeof source === "number" ? Math.max(0, requireInteger(source, "numElements")) : items.length,
    );
    this.$append(items);
  }

  size(): number {
    return this.$ring.size;
  }

  override addLast(element: E): void {
    this.$ring.addLast(requireNonNull(element, "an element"));
  }

  override addAll(c: Iterable<E>): boolean {
    if (c === this && !this.isEmpty()) failRingChanged();
    const items = this.$admitAll(c);
    this.$append(items);
    return items.length > 0;
  }

  override pollFirst(): E | null {
    return this.$ring.pollFirst();
  }

  override clear(): void {
    this.$ring.clear();
  }

  iterator(): Iterator<E> {
    return new RingIterator(this.$ring, 1);
  }

  descendingIterator(): Iterator<E> {
    return new RingIterator(this.$ring, -1);
  }

  override forEach(action: (element: E) => unknown): void {
    this.$forEach(action, true);
  }

  /** A shallow copy, of the same class. */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$ring = Object.assign(shallowCopy(this.$ring), { cells: this.$ring.cells.slice() });
    return copy;
  }

  private $append(items: E[]): void {
    this.$ring.reserve(items.length);
    for (const item of items) this.$ring.addLast(item);
  }

  /** @internal */
  $offer(element: E, atFront: boolean): boolean {
    if (atFront) this.$ring.addFirst(requireNonNull(element, "an element"));
    else this.addLast(element);
    return true;
  }

  /** @internal */
  $poll(atFront: boolean): E | null {
    return atFront ? this.$ring.pollFirst() : this.$ring.pollLast();
  }

  /** @internal */
  $peek(atFront: boolean): E | null {
    const ring = this.$ring;
    return ring.cells[atFront ? ring.head : ring.offset(ring.tail, -1)] ?? null;
  }

  /** @internal Only a change at the back is sure to be reported. */
  override $version(): number {
    return this.$ring.tail;
  }

  /** @internal */
  override $characteristics(): number {
    return ORDERED | NONNULL | FULLY_SIZED;
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$ring.toArray();
  }

  /** @internal */
  override $scan(o: unknown): boolean {
    return this.$search(() => super.$scan(o));
  }

  /** @internal */
  override $removeMatch(it: Iterator<E>, o: unknown): boolean {
    return this.$search(() => super.$removeMatch(it, o));
  }

  /** A miss means nothing if `equals` made the ring grow under the search. */
  private $search(search: () => boolean): boolean {
    const { length } = this.$ring.cells;
    return search() || (length !== this.$ring.cells.length && failRingChanged());
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    const items = this.$toArray();
    const kept = items.filter((item) => !test(item));
    if (!sameItems(items, this.$toArray())) failRingChanged();
    if (kept.length < items.length) this.$ring.refill(kept);
    return kept.length < items.length;
  }
}

function sameItems(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((item, i) => Object.is(item, b[i]));
}
