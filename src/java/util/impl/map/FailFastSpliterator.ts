import { checkUnchanged } from "../../../../core/checks.js";
import type { Comparator } from "../../Comparator.js";
import { IteratorSpliterator, type Traversable } from "../collection/spliterators.js";

/** Reads through an iterator, and also reports a change that the action makes at the very last element. */
export class FailFastSpliterator<E> extends IteratorSpliterator<E> {
  /** `changes` reads the source's count of structural changes. */
  constructor(
    source: Traversable<E>,
    private readonly changes: () => number,
    traits: number,
    order: Comparator<E> | null = null,
  ) {
    super(source, traits, order);
  }

  override tryAdvance(action: (element: E) => unknown): boolean {
    const before = this.changes();
    const advanced = super.tryAdvance(action);
    checkUnchanged(this.changes(), before);
    return advanced;
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    const before = this.changes();
    super.forEachRemaining(action);
    checkUnchanged(this.changes(), before);
  }
}
