import { requireFunction } from "../../../../core/checks.js";
import type { Comparator } from "../../Comparator.js";
import { CONCURRENT, DISTINCT, NONNULL, ORDERED, SORTED_SET } from "../../impl/collection/characteristics.js";
import { ForOf } from "../../impl/collection/ForOf.js";
import { IteratorSpliterator, SourceSpliterator } from "../../impl/collection/spliterators.js";
import type { Part, Parts, Traversal } from "../../impl/map/Traversal.js";
import { spliteratorOrder } from "../../impl/sorted/TreeTraversal.js";
import type { Iterator } from "../../Iterator.js";
import type { Spliterator } from "../../Spliterator.js";
import { type SkipListBacked, type SkipListCursor, SkipListIterator, snapshotOf } from "./SkipListIterator.js";

/** Goes through what a `ConcurrentSkipListMap`, or a view of one, shows. */
export class SkipListTraversal<K, V, P extends Part> implements Traversal<Parts<K, V>[P]> {
  constructor(
    private readonly map: SkipListBacked<K, V>,
    private readonly part: P,
  ) {}

  size(): number {
    return this.map.size();
  }

  isEmpty(): boolean {
    return this.map.isEmpty();
  }

  iterator(): Iterator<Parts<K, V>[P]> {
    return new SkipListIterator(this.map, this.part);
  }

  [Symbol.iterator](): IterableIterator<Parts<K, V>[P]> {
    return new ForOf(this.iterator());
  }

  forEach(action: (element: Parts<K, V>[P]) => unknown): void {
    for (const it = this.iterator(); it.hasNext();) action(it.next());
  }

  /** The characteristics are those that the JVM reports. */
  spliterator(): Spliterator<Parts<K, V>[P]> {
    const { map, part } = this;
    if (map.$base === undefined)
      return new WholeMapSpliterator(map.$cursor(part) as WholeMapCursor<K, V>, part, spliteratorOrder(map, part));
    // On the JVM, the spliterator of a view is its iterator, and so starts at once.
    const iterator = this.iterator();
    const traits = part === "keys" ? SORTED_SET : part === "values" ? 0 : DISTINCT;
    return new IteratorSpliterator(
      { iterator: () => iterator, size: () => map.size() },
      traits,
      part === "keys" ? spliteratorOrder(map, part) : null,
    );
  }
}

/** The cursor of a map that is no view. */
export interface WholeMapCursor<K, V> extends SkipListCursor<K, V> {
  readonly tree: { readonly size: number };
  /** Reads `value` again, and says whether the current mapping is still there. */
  refresh(): boolean;
}

/**
 * It stands on the first mapping from its creation. `tryAdvance` moves on before it calls its action, and
 * `forEachRemaining` afterwards. Neither gives a mapping that has been removed since the cursor came to it.
 */
class WholeMapSpliterator<K, V, P extends Part> extends SourceSpliterator<Parts<K, V>[P]> {
  private hasMore: boolean;
  private taken = 0;

  constructor(
    private readonly cursor: WholeMapCursor<K, V>,
    private readonly part: P,
    order: Comparator<Parts<K, V>[P]> | null,
  ) {
    super((part === "values" ? ORDERED : SORTED_SET) | NONNULL | CONCURRENT, order);
    this.hasMore = cursor.advance();
  }

  tryAdvance(action: (element: Parts<K, V>[P]) => unknown): boolean {
    requireFunction(action, "the action");
    if (!this.skipRemoved()) return false;
    const element = snapshotOf(this.part, this.cursor);
    this.hasMore = this.cursor.advance();
    this.taken++;
    action(element);
    return true;
  }

  override forEachRemaining(action: (element: Parts<K, V>[P]) => unknown): void {
    requireFunction(action, "the action");
    if (!this.skipRemoved()) return;
    this.hasMore = false;
    do action(snapshotOf(this.part, this.cursor));
    while (this.cursor.advance());
  }

  estimateSize(): number {
    return this.hasMore ? Math.max(0, this.cursor.tree.size - this.taken) : 0;
  }

  /** Says whether there is a mapping to give. */
  private skipRemoved(): boolean {
    return (this.hasMore &&= this.cursor.refresh() || this.cursor.advance());
  }
}
