/* What the spliterators of all collections share, and the two that need no storage of their own. */
import { requireFunction } from "../../../../core/checks.js";
import type { Comparator } from "../../Comparator.js";
import type { Iterator } from "../../Iterator.js";
import { Spliterator } from "../../Spliterator.js";
import { CONCURRENT, FULLY_SIZED, SORTED } from "./characteristics.js";

/**
 * A subclass supplies `tryAdvance` and `estimateSize`. It also overrides `forEachRemaining`, which streams run on, if its
 * storage has a quicker loop, or the JVM's reads at other moments than `tryAdvance` does.
 */
export abstract class SourceSpliterator<E> extends Spliterator<E> {
  /** `order` is that of a `SORTED` source, or null for natural order. */
  constructor(
    private readonly traits: number,
    private readonly order: Comparator<E> | null = null,
  ) {
    super();
  }

  /** Copies the first half out. */
  trySplit(): Spliterator<E> | null {
    const half = Math.floor(this.estimateSize() / 2);
    const prefix: E[] = [];
    const take = (element: E): unknown => prefix.push(element);
    while (prefix.length < half && this.tryAdvance(take));
    if (prefix.length === 0) return null;
    return new ArraySpliterator(prefix, this.traits & CONCURRENT ? this.traits : this.traits | FULLY_SIZED, this.order);
  }

  characteristics(): number {
    return this.traits;
  }

  override getComparator(): Comparator<E> | null {
    return this.traits & SORTED ? this.order : super.getComparator();
  }
}

/** Reads an array whose length nobody will change: a snapshot, or a part that was split off. */
export class ArraySpliterator<E> extends SourceSpliterator<E> {
  private index = 0;

  constructor(
    private readonly items: readonly E[],
    traits: number,
    order: Comparator<E> | null = null,
  ) {
    super(traits, order);
  }

  tryAdvance(action: (element: E) => unknown): boolean {
    requireFunction(action, "the action");
    if (this.index === this.items.length) return false;
    action(this.items[this.index++]);
    return true;
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const { items, index } = this;
    this.index = items.length;
    for (let i = index; i < items.length; i++) action(items[i]);
  }

  estimateSize(): number {
    return this.items.length - this.index;
  }
}

/** What an {@link IteratorSpliterator} reads. */
export interface Traversable<E> {
  iterator(): Iterator<E>;
  size(): number;
}

/** Java's default spliterator. At first use it asks its source for an iterator and a size, and reads through those. */
export class IteratorSpliterator<E> extends SourceSpliterator<E> {
  private iterator: Iterator<E> | null = null;
  private left = 0;

  constructor(
    private readonly source: Traversable<E>,
    traits: number,
    order: Comparator<E> | null = null,
  ) {
    super(traits, order);
  }

  tryAdvance(action: (element: E) => unknown): boolean {
    requireFunction(action, "the action");
    const elements = this.elements();
    if (!elements.hasNext()) return false;
    this.left--;
    action(elements.next());
    return true;
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const elements = this.elements();
    this.left = 0;
    // A user's bare `{ hasNext, next }` has no such method.
    if (typeof elements.forEachRemaining === "function") elements.forEachRemaining(action);
    else while (elements.hasNext()) action(elements.next());
  }

  estimateSize(): number {
    this.elements();
    return Math.max(0, this.left);
  }

  private elements(): Iterator<E> {
    if (this.iterator === null) {
      this.iterator = this.source.iterator();
      this.left = this.source.size();
    }
    return this.iterator;
  }
}
