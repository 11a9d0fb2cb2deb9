/*
 * The ways of reading `ConcurrentLinkedQueue` and `LinkedTransferQueue`. As on the JVM, an iterator fetches one element
 * ahead, so that `next()` can give what `hasNext()` promised. The others do not, but they end with the element that is
 * the newest when they come to it, and so miss what its own callback adds.
 */
import { requireFunction } from "../../../../../core/checks.js";
import { RingCursor, type RankedRing } from "../../../../../storage/RankedRing.js";
import { CONCURRENT, NONNULL, ORDERED } from "../../../impl/collection/characteristics.js";
import { failExhausted, failNoCurrent } from "../../../impl/collection/iterators.js";
import { SourceSpliterator } from "../../../impl/collection/spliterators.js";
import { Iterator } from "../../../Iterator.js";

/** Calls `action` on each element that the cursor has not come to yet. */
export function forEachAfter<E>(cursor: RingCursor<E>, action: (element: E) => unknown): void {
  for (let more = true; more && cursor.advance();) {
    more = !cursor.atNewest;
    action(cursor.element!);
  }
}

/** Removes each element that passes the test, as it comes to it, and says whether there was one. */
export function removeEachRanked<E>(ring: RankedRing<E>, test: (element: E) => boolean): boolean {
  const cursor = new RingCursor(ring);
  let changed = false;
  forEachAfter(cursor, (element) => {
    if (test(element) && ring.remove(cursor.rank)) changed = true;
  });
  return changed;
}

export class RankIterator<E> extends Iterator<E> {
  /** Stands on the promised element. */
  protected readonly cursor: RingCursor<E>;
  /** The rank of the element returned last, or 0 if there is none to remove. */
  protected current = 0;

  constructor(private readonly ring: RankedRing<E>) {
    super();
    this.cursor = new RingCursor(ring);
    this.cursor.advance();
  }

  hasNext(): boolean {
    return this.cursor.element !== undefined;
  }

  next(): E {
    const { cursor } = this;
    const element = cursor.element ?? failExhausted();
    this.current = cursor.rank;
    cursor.advance();
    return element;
  }

  override remove(): void {
    if (this.current === 0) failNoCurrent();
    this.ring.remove(this.current);
    this.current = 0;
  }
}

/** For `LinkedTransferQueue`, whose `forEachRemaining` fetches the next element only after each callback. */
export class TransferIterator<E> extends RankIterator<E> {
  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const { cursor } = this;
    if (cursor.element === undefined) return;
    do action(cursor.element);
    while (cursor.advance());
    this.current = cursor.rank;
  }
}

export class RankForOf<E> implements IterableIterator<E> {
  private readonly cursor: RingCursor<E>;

  constructor(ring: RankedRing<E>) {
    this.cursor = new RingCursor(ring);
    this.cursor.advance();
  }

  next(): IteratorResult<E> {
    const value = this.cursor.element;
    if (value !== undefined) this.cursor.advance();
    return { done: value === undefined, value } as IteratorResult<E>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export class RankSpliterator<E> extends SourceSpliterator<E> {
  private readonly cursor: RingCursor<E>;
  private ended = false;
  private taken = 0;

  constructor(private readonly ring: RankedRing<E>) {
    super(ORDERED | NONNULL | CONCURRENT);
    this.cursor = new RingCursor(ring);
  }

  tryAdvance(action: (element: E) => unknown): boolean {
    requireFunction(action, "the action");
    const { cursor } = this;
    const found = !this.ended && cursor.advance();
    this.ended = !found || cursor.atNewest;
    if (!found) return false;
    this.taken++;
    action(cursor.element!);
    return true;
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    if (this.ended) return;
    this.ended = true;
    forEachAfter(this.cursor, action);
  }

  estimateSize(): number {
    return this.ended ? 0 : Math.max(0, this.ring.size - this.taken);
  }
}
