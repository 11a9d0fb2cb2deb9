import { requireFunction } from "../../core/checks.js";
import { IllegalStateException } from "../../core/exceptions.js";
import type { Comparator } from "./Comparator.js";
import * as bits from "./impl/collection/characteristics.js";

/**
 * A traversal that can be cut into parts. Here the parts run one after another, on the one thread.
 *
 * @throws NullPointerException if `action` is null
 * @group java.util
 */
export abstract class Spliterator<E> {
  /** No two elements are equal. */
  static readonly DISTINCT: number = bits.DISTINCT;
  /** The elements come in the order that `getComparator()` tells. */
  static readonly SORTED: number = bits.SORTED;
  /** The elements have a defined order, and `trySplit()` cuts off a prefix. */
  static readonly ORDERED: number = bits.ORDERED;
  /** `estimateSize()` is exact. */
  static readonly SIZED: number = bits.SIZED;
  /** No element is null. */
  static readonly NONNULL: number = bits.NONNULL;
  /** The source of the elements cannot change. */
  static readonly IMMUTABLE: number = bits.IMMUTABLE;
  /** The source may be changed during the traversal. */
  static readonly CONCURRENT: number = bits.CONCURRENT;
  /** Every part is `SIZED` too. */
  static readonly SUBSIZED: number = bits.SUBSIZED;

  /** Calls `action` on the next element, if there is one, and returns whether there was. */
  abstract tryAdvance(action: (element: E) => unknown): boolean;

  /**
   * Moves the first half of the remaining elements to a new spliterator, and returns that. It returns `null` if too few
   * are left to split.
   */
  abstract trySplit(): Spliterator<E> | null;

  /** How many elements are left; exact if the spliterator is `SIZED`. */
  abstract estimateSize(): number;

  /** Those constants of this class, such as `SIZED`, that hold for this spliterator, combined with `|`. */
  abstract characteristics(): number;

  /** Calls `action` on each element that is left. */
  forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    while (this.tryAdvance(action));
  }

  /** How many elements are left if the spliterator is `SIZED`, or else -1. */
  getExactSizeIfKnown(): number {
    return this.hasCharacteristics(bits.SIZED) ? this.estimateSize() : -1;
  }

  /** Whether all the given characteristics hold. */
  hasCharacteristics(characteristics: number): boolean {
    return (this.characteristics() & characteristics) === characteristics;
  }

  /**
   * The order of the elements; `null` for natural order.
   * @throws IllegalStateException if the spliterator is not `SORTED`
   */
  getComparator(): Comparator<E> | null {
    throw new IllegalStateException("the spliterator is not SORTED");
  }
}
