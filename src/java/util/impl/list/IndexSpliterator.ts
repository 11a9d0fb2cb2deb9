import { requireFunction } from "../../../../core/checks.js";
import { FULLY_SIZED, ORDERED } from "../collection/characteristics.js";
import { SourceSpliterator } from "../collection/spliterators.js";

/** Reads a list with random access by `get`, up to the size that it has at first use. */
export class IndexSpliterator<E> extends SourceSpliterator<E> {
  private index = 0;
  /** -1 until first use. */
  private end = -1;

  constructor(private readonly list: { size(): number; get(index: number): E }) {
    super(ORDERED | FULLY_SIZED);
  }

  tryAdvance(action: (element: E) => unknown): boolean {
    requireFunction(action, "the action");
    if (this.estimateSize() === 0) return false;
    action(this.list.get(this.index++));
    // A sub-list reports here that the action has changed its root.
    this.list.size();
    return true;
  }

  estimateSize(): number {
    if (this.end < 0) this.end = this.list.size();
    return this.end - this.index;
  }
}
