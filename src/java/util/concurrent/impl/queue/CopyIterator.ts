import { failExhausted, failNoCurrent } from "../../../impl/collection/iterators.js";
import { Iterator } from "../../../Iterator.js";

/** Reads a copy of a queue's elements. `remove` takes that very element out of the queue, if it is still there. */
export class CopyIterator<E> extends Iterator<E> {
  private index = 0;
  /** The element returned last, or null if there is none to remove. */
  private current: E | null = null;

  constructor(
    private readonly copy: readonly E[],
    private readonly removeSame: (element: E) => void,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.index < this.copy.length;
  }

  next(): E {
    if (!this.hasNext()) failExhausted();
    return (this.current = this.copy[this.index++]);
  }

  override remove(): void {
    this.removeSame(this.current ?? failNoCurrent());
    this.current = null;
  }
}
