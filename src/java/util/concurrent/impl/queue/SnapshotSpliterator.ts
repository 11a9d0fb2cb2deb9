import { requireFunction } from "../../../../../core/checks.js";
import { FULLY_SIZED, NONNULL } from "../../../impl/collection/characteristics.js";
import { ArraySpliterator, SourceSpliterator } from "../../../impl/collection/spliterators.js";

const TRAITS = NONNULL | FULLY_SIZED;

/** Reads a copy of a queue's elements, which it takes at first use. */
export class SnapshotSpliterator<E> extends SourceSpliterator<E> {
  private copy: ArraySpliterator<E> | null = null;

  constructor(private readonly queue: { toArray(): E[] }) {
    super(TRAITS);
  }

  tryAdvance(action: (element: E) => unknown): boolean {
    requireFunction(action, "the action");
    return this.elements().tryAdvance(action);
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    this.elements().forEachRemaining(action);
  }

  estimateSize(): number {
    return this.elements().estimateSize();
  }

  private elements(): ArraySpliterator<E> {
    return (this.copy ??= new ArraySpliterator(this.queue.toArray(), TRAITS));
  }
}
