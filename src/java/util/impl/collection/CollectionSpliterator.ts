import { checkUnchanged, requireFunction } from "../../../../core/checks.js";
import type { Comparator } from "../../Comparator.js";
import type { Iterator } from "../../Iterator.js";
import { Spliterator } from "../../Spliterator.js";
import { CONCURRENT, FULLY_SIZED, SORTED } from "./characteristics.js";
import { SnapshotIterator } from "./SnapshotIterator.js";

/** What a spliterator needs of a collection. */
export interface Traversable<E> {
  iterator(): Iterator<E>;
  size(): number;
  /** The count of structural changes if the source is fail-fast, or else a constant. */
  $version(): number;
}

/**
 * The spliterator of every collection. It reads through the collection's iterator, and so has the same consistency.
 * The iterator is taken at first use unless it is `bound` sooner. A split copies the first half out.
 */
export class CollectionSpliterator<E> extends Spliterator<E> {
  private iterator: Iterator<E> | null = null;
  private version = 0;
  private total = -1;
  private taken = 0;

  constructor(
    private readonly source: Traversable<E>,
    private readonly traits: number,
    private readonly order: Comparator<E> | null = null,
  ) {
    super();
  }

  private elements(): Iterator<E> {
    if (this.iterator === null) {
      this.iterator = this.source.iterator();
      this.version = this.source.$version();
    }
    return this.iterator;
  }

  tryAdvance(action: (element: E) => unknown): boolean {
    requireFunction(action, "the action");
    const elements = this.elements();
    if (!elements.hasNext()) return false;
    this.taken++;
    action(elements.next());
    checkUnchanged(this.source.$version(), this.version);
    return true;
  }

  trySplit(): Spliterator<E> | null {
    const half = Math.floor(this.estimateSize() / 2);
    const elements = this.elements();
    const prefix: E[] = [];
    while (prefix.length < half && elements.hasNext()) prefix.push(elements.next());
    if (prefix.length === 0) return null;
    this.taken += prefix.length;
    const part: Traversable<E> = {
      iterator: () => new SnapshotIterator(prefix),
      size: () => prefix.length,
      $version: () => 0,
    };
    const traits = this.traits & CONCURRENT ? this.traits : this.traits | FULLY_SIZED;
    return new CollectionSpliterator(part, traits, this.order);
  }

  estimateSize(): number {
    this.elements();
    if (this.total < 0) this.total = this.source.size();
    return Math.max(0, this.total - this.taken);
  }

  characteristics(): number {
    return this.traits;
  }

  override getComparator(): Comparator<E> | null {
    return this.traits & SORTED ? this.order : super.getComparator();
  }
}

/** Fixes a spliterator's contents and their count now, as a snapshot must. */
export function bound<E>(spliterator: Spliterator<E>): Spliterator<E> {
  spliterator.estimateSize();
  return spliterator;
}
