/* Where the elements of a stream come from, if not from a collection's spliterator. */
import { FULLY_SIZED, IMMUTABLE, ORDERED } from "../../impl/collection/characteristics.js";
import { ArraySpliterator } from "../../impl/collection/spliterators.js";

/** The part of a spliterator that a stream reads. */
export interface Source<T> {
  tryAdvance(action: (element: T) => unknown): boolean;
  forEachRemaining(action: (element: T) => unknown): void;
  /** How many elements are left, or -1 if that is not known. */
  getExactSizeIfKnown(): number;
}

/** The elements of an array that nobody else holds. */
export function sourceOf<T>(items: readonly T[]): Source<T> {
  return new ArraySpliterator(items, ORDERED | IMMUTABLE | FULLY_SIZED);
}

/** Reads an array that is not made before the first element is asked for. */
export class DeferredSource<T> implements Source<T> {
  private source: Source<T> | null = null;

  constructor(private readonly makeItems: () => T[]) {}

  tryAdvance(action: (element: T) => unknown): boolean {
    return this.items().tryAdvance(action);
  }

  forEachRemaining(action: (element: T) => unknown): void {
    this.items().forEachRemaining(action);
  }

  getExactSizeIfKnown(): number {
    return -1;
  }

  private items(): Source<T> {
    return (this.source ??= sourceOf(this.makeItems()));
  }
}

/** Calls a supplier a given number of times, or without end. */
export class SupplierSource<T> implements Source<T> {
  constructor(
    private readonly supply: () => T,
    private left = Infinity,
  ) {}

  tryAdvance(action: (element: T) => unknown): boolean {
    if (this.left <= 0) return false;
    const { supply } = this;
    this.left--;
    action(supply());
    return true;
  }

  forEachRemaining(action: (element: T) => unknown): void {
    while (this.tryAdvance(action));
  }

  getExactSizeIfKnown(): number {
    return this.left === Infinity ? -1 : this.left;
  }
}
