import { checkIndex, requireFunction, requireInteger, requireNonNull } from "../../core/checks.js";
import { equal } from "../../core/equality.js";
import { IndexOutOfBoundsException, NullPointerException } from "../../core/exceptions.js";
import { hashOf, hashOfSequence } from "../../core/hashing.js";
import { type LongLike, longValue } from "../../core/long.js";
import { textOf } from "../../core/text.js";
import type { ComparatorLike } from "./Comparator.js";
import { deepEqual } from "./impl/arrays/summarizing.js";
import { compareWith } from "./impl/comparators.js";

/**
 * Equality, hash codes and text of any value, by the rules that the collections use. `undefined` counts as `null`.
 *
 * @example
 * ```ts
 * Objects.equals(new Date(0), new Date(0)); // true
 * Objects.hash("a", 1); // 3969
 * ```
 * @group java.util
 */
export class Objects {
  private constructor() {}

  /** Whether the two are equal. If `a` has an `equals` method, that method decides. */
  static equals(a: unknown, b: unknown): boolean {
    return equal(a, b);
  }

  /**
   * Whether the two are equal, where two arrays, or typed arrays of one type, are compared element by element, to any
   * depth.
   */
  static deepEquals(a: unknown, b: unknown): boolean {
    return deepEqual(a, b);
  }

  /** The hash code that the JVM gives the matching Java value; 0 for null. */
  static hashCode(value: unknown): number {
    return hashOf(value);
  }

  /** One hash code for several values: that of a list of them. */
  static hash(...values: unknown[]): number {
    return hashOfSequence(values);
  }

  /** `String(value)`, or `nullDefault` for null. */
  static toString(value: unknown, nullDefault = "null"): string {
    return value == null ? nullDefault : textOf(value);
  }

  /** 0 if the two are the same value, or else what the comparator says. */
  static compare<T>(a: T, b: T, comparator: ComparatorLike<T> | null): number {
    return a === b ? 0 : compareWith(comparator)(a, b);
  }

  /** Whether the value is null or undefined. */
  static isNull(value: unknown): value is null | undefined {
    return value == null;
  }

  /** Whether the value is neither null nor undefined. */
  static nonNull<T>(value: T): value is NonNullable<T> {
    return value != null;
  }

  /**
   * Checks that the value is not null, and returns it.
   * @throws NullPointerException with the given message, if it is null
   */
  static requireNonNull<T>(value: T, message: string | (() => string) = "the value must not be null"): NonNullable<T> {
    if (value == null) throw new NullPointerException(typeof message === "function" ? message() : message);
    return value;
  }

  /**
   * The value, or `fallback` in place of null.
   * @throws NullPointerException if both are null
   */
  static requireNonNullElse<T>(value: T | null | undefined, fallback: T): NonNullable<T> {
    return value ?? requireNonNull(fallback, "the fallback");
  }

  /**
   * The value, or what `supplier` gives in place of null.
   * @throws NullPointerException if both are null
   */
  static requireNonNullElseGet<T>(value: T | null | undefined, supplier: () => T): NonNullable<T> {
    if (value != null) return value;
    requireFunction(supplier, "the supplier");
    return requireNonNull(supplier(), "the supplied value");
  }

  /**
   * Checks that `index` lies within `length`, and returns it.
   * @throws IndexOutOfBoundsException unless `0 <= index < length`
   */
  static checkIndex(index: number, length: number): number;
  /**
   * Checks that the `long` value `index` lies within `length`, and returns it as it was given.
   * @throws IndexOutOfBoundsException unless `0 <= index < length`
   */
  static checkIndex<N extends LongLike>(index: N, length: LongLike): N;
  static checkIndex(index: LongLike, length: LongLike): LongLike {
    if (typeof index === "number" && typeof length === "number") checkIndex(index, requireInteger(length, "length"));
    else checkSpan(exactly(index, "index"), exactly(index, "index") + 1n, length);
    return index;
  }

  /**
   * Checks that the range from `fromIndex` up to `toIndex` lies within `length`, and returns `fromIndex`.
   * @throws IndexOutOfBoundsException unless `0 <= fromIndex <= toIndex <= length`
   */
  static checkFromToIndex(fromIndex: number, toIndex: number, length: number): number;
  /**
   * Checks that a range of `long` values lies within `length`, and returns `fromIndex` as it was given.
   * @throws IndexOutOfBoundsException unless `0 <= fromIndex <= toIndex <= length`
   */
  static checkFromToIndex<N extends LongLike>(fromIndex: N, toIndex: LongLike, length: LongLike): N;
  static checkFromToIndex(fromIndex: LongLike, toIndex: LongLike, length: LongLike): LongLike {
    checkSpan(exactly(fromIndex, "fromIndex"), exactly(toIndex, "toIndex"), length);
    return fromIndex;
  }

  /**
   * Checks that `size` elements from `fromIndex` on lie within `length`, and returns `fromIndex`.
   * @throws IndexOutOfBoundsException unless `size` elements from `fromIndex` on lie within `length`
   */
  static checkFromIndexSize(fromIndex: number, size: number, length: number): number;
  /**
   * Checks, for `long` values, that `size` elements from `fromIndex` on lie within `length`, and returns `fromIndex` as
   * it was given.
   * @throws IndexOutOfBoundsException unless `size` elements from `fromIndex` on lie within `length`
   */
  static checkFromIndexSize<N extends LongLike>(fromIndex: N, size: LongLike, length: LongLike): N;
  static checkFromIndexSize(fromIndex: LongLike, size: LongLike, length: LongLike): LongLike {
    const from = exactly(fromIndex, "fromIndex");
    checkSpan(from, from + exactly(size, "size"), length);
    return fromIndex;
  }
}

function exactly(value: LongLike, name: string): bigint {
  return longValue(value) ?? BigInt(requireInteger(value, name));
}

function checkSpan(from: bigint, to: bigint, length: LongLike): void {
  const end = exactly(length, "length");
  if (from >= 0n && from <= to && to <= end) return;
  throw new IndexOutOfBoundsException(`range ${from} to ${to} is out of bounds for length ${end}`);
}
