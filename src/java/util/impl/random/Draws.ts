import { requireFunction } from "../../../../core/checks.js";
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import type { LongLike } from "../../../../core/long.js";
import { asLong } from "../../../../core/primitives.js";
import { FULLY_SIZED, IMMUTABLE, NONNULL } from "../collection/characteristics.js";
import { SourceSpliterator } from "../collection/spliterators.js";

/** The source of a stream of random values. It draws each one when the stream asks for it. */
export class Draws<T> extends SourceSpliterator<T> {
  private constructor(
    private left: number,
    private readonly draw: () => T,
  ) {
    super(FULLY_SIZED | IMMUTABLE | NONNULL);
  }

  /** Without a size there are 2^63 values, as on the JVM, and counting down never changes that number. */
  static of<T>(streamSize: LongLike | undefined, draw: () => T): Draws<T> {
    const size = streamSize === undefined ? 2 ** 63 : Number(asLong(streamSize, "the stream's size"));
    if (size < 0) throw new IllegalArgumentException(`the stream's size must not be negative, but is ${size}`);
    return new Draws(size, draw);
  }

  tryAdvance(action: (element: T) => unknown): boolean {
    requireFunction(action, "the action");
    if (this.left === 0) return false;
    this.left--;
    action(this.draw());
    return true;
  }

  /** Splitting would have to draw half of the values at once. */
  override trySplit(): null {
    return null;
  }

  estimateSize(): number {
    return this.left;
  }
}
