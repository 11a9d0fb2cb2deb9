import { requireNonNull } from "../../core/checks.js";
import { ArrayIndexOutOfBoundsException } from "../../core/exceptions.js";
import { asInt } from "../../core/primitives.js";
import { hashOfSameness } from "../../core/sameness.js";
import { describe } from "../../core/text.js";
import { isArray } from "../util/impl/arrays/arguments.js";
import { copyElements } from "../util/impl/arrays/copying.js";
import { elementTypeOf } from "../util/impl/arrays/elementTypes.js";
import type { PrimitiveArray } from "../util/PrimitiveArray.js";
import { ArrayStoreException } from "./exceptions.js";

/** Browsers, workers and Node all have it. */
declare const performance: { now(): number };

/**
 * The clocks of Java's `System`, its array copy and its identity hash.
 *
 * @example
 * ```ts
 * const digits = [1, 2, 3, 4];
 * System.arraycopy(digits, 0, digits, 1, 3);
 * digits; // [1, 1, 2, 3]
 * ```
 * @group java.lang
 */
export class System {
  private constructor() {}

  /** The milliseconds since the start of 1970, by the wall clock. */
  static currentTimeMillis(): number {
    return Date.now();
  }

  /**
   * Whole nanoseconds since some fixed moment, by a clock that never goes back. Only differences have a meaning.
   * Browsers make this clock coarse.
   */
  static nanoTime(): number {
    return Math.round(performance.now() * 1e6);
  }

  /**
   * Copies `length` elements from one array to another, or within one, where the two ranges may overlap.
   * @param srcPos - the index in `src` of the first element to copy
   * @param destPos - the index in `dest` to which that element is copied
   * @throws ArrayIndexOutOfBoundsException if a range is not in its array
   * @throws ArrayStoreException unless both are plain arrays, or typed arrays that stand for the same Java array
   * @throws NullPointerException if an array is null
   */
  static arraycopy<T>(
    src: readonly T[] | PrimitiveArray,
    srcPos: number,
    dest: T[] | PrimitiveArray,
    destPos: number,
    length: number,
  ): void {
    requireNonNull(src, "the source");
    requireNonNull(dest, "the destination");
    if (!isArray(src) || !isArray(dest) || elementTypeOf(src) !== elementTypeOf(dest)) {
      throw new ArrayStoreException(`cannot copy from ${describe(src)} to ${describe(dest)}`);
    }
    const count = asInt(length, "the length");
    const from = startOfRange(src, asInt(srcPos, "the source position"), count);
    const to = startOfRange(dest, asInt(destPos, "the destination position"), count);
    copyElements(src, from, dest, to, count);
  }

  /**
   * A hash code by identity, whatever the object's `hashCode` says; 0 for null. A string, number, bigint or boolean
   * has no identity, and gives its ordinary hash code.
   */
  static identityHashCode(value: unknown): number {
    return hashOfSameness(value);
  }
}

function startOfRange({ length }: ArrayLike<unknown>, start: number, count: number): number {
  if (start >= 0 && count >= 0 && start + count <= length) return start;
  throw new ArrayIndexOutOfBoundsException(
    `${count} elements from index ${start} are out of bounds for length ${length}`,
  );
}
