import { isPlainArray } from "../../core/long.js";
import type { ComparatorLike } from "./Comparator.js";
import type { Entry } from "./Entry.js";
import { ArrayAsList } from "./impl/immutable/ArrayAsList.js";
import { compare, compareUnsigned, equals, mismatch } from "./impl/arrays/comparing.js";
import { copyOf, copyOfRange } from "./impl/arrays/copying.js";
import { fill, parallelPrefix, setAll } from "./impl/arrays/filling.js";
import { binarySearch, sort } from "./impl/arrays/sorting.js";
import { spliterator, stream } from "./impl/arrays/streaming.js";
import { deepEquals, deepHashCode, deepToString, hashCode, toString } from "./impl/arrays/summarizing.js";
import type { List } from "./List.js";
import type { PrimitiveArray, PrimitiveElement } from "./PrimitiveArray.js";
import type { Spliterator } from "./Spliterator.js";
import type { DoubleStream } from "./stream/DoubleStream.js";
import type { IntStream } from "./stream/IntStream.js";
import type { LongStream } from "./stream/LongStream.js";
import type { Stream } from "./stream/Stream.js";

/**
 * Java's methods for arrays. A plain array stands for `Object[]`, in which a hole or `undefined` is null. A typed array
 * stands for a primitive array, as {@link PrimitiveArray} tells.
 *
 * A range runs from `fromIndex` up to but without `toIndex`. A null array throws `NullPointerException`, unless the
 * method says otherwise. A value that is no array, a value that a typed array cannot hold, and two arrays of different
 * element types throw `IllegalArgumentException`.
 *
 * @example
 * ```ts
 * const sizes = [10, 9, 100];
 * Arrays.sort(sizes);
 * Arrays.toString(sizes); // "[9, 10, 100]"
 * Arrays.asList(sizes).indexOf(10); // 1
 * Arrays.toString(Arrays.copyOf(Float64Array.of(1.5), 2)); // "[1.5, 0.0]"
 * Arrays.stream(Int32Array.of(1, 2, 3)).sum(); // 6
 * ```
 * @group java.util
 */
export const Arrays: {
  /** A list of one entry. An entry is typed as a pair, but is no array. */
  asList<E extends Entry<unknown, unknown>>(entry: E): List<E>;
  /** A list of one JSBI, which is no array to Java. */
  asList<E extends Record<"toDebugString", unknown>>(long: E): List<E>;
  /** A list that reads and writes the array. Elements can be replaced, but not added or removed. */
  asList<E>(array: readonly E[]): List<E>;
  /** A list of the arguments. Elements can be replaced, but not added or removed. */
  asList<E>(...elements: E[]): List<E>;

  /**
   * The values of Java's `int[]`, or of a range of it.
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array, or is the wrong way round
   */
  stream(array: Int32Array | Uint32Array, fromIndex?: number, toIndex?: number): IntStream;
  /**
   * The values of Java's `long[]`, or of a range of it.
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array, or is the wrong way round
   */
  stream(array: BigInt64Array | BigUint64Array, fromIndex?: number, toIndex?: number): LongStream;
  /**
   * The values of Java's `double[]`, or of a range of it.
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array, or is the wrong way round
   */
  stream(array: Float64Array, fromIndex?: number, toIndex?: number): DoubleStream;
  /**
   * The elements of the array, or of a range of it.
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array, or is the wrong way round
   */
  stream<T>(array: readonly T[], fromIndex?: number, toIndex?: number): Stream<T>;
  /**
   * A spliterator over the values of a typed array, or of a range of it.
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array, or is the wrong way round
   */
  spliterator<A extends PrimitiveArray>(array: A, fromIndex?: number, toIndex?: number): Spliterator<A[number]>;
  /**
   * A spliterator over the elements of the array, or of a range of it.
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array, or is the wrong way round
   */
  spliterator<T>(array: readonly T[], fromIndex?: number, toIndex?: number): Spliterator<T>;

  /** Sets every element to `value`. */
  fill<T>(array: T[], value: T): void;
  /** Sets every element of a typed array to `value`. */
  fill<A extends PrimitiveArray>(array: A, value: PrimitiveElement<A>): void;
  /**
   * Sets every element of the range to `value`.
   * @throws IllegalArgumentException if `fromIndex > toIndex`
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array
   */
  fill<T>(array: T[], fromIndex: number, toIndex: number, value: T): void;
  /**
   * Sets every element of a typed array's range to `value`.
   * @throws IllegalArgumentException if `fromIndex > toIndex`
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array
   */
  fill<A extends PrimitiveArray>(array: A, fromIndex: number, toIndex: number, value: PrimitiveElement<A>): void;
  /** Sets each element to what `generator` makes of its index. */
  setAll<T>(array: T[], generator: (index: number) => T): void;
  /** Sets each element of a typed array to what `generator` makes of its index. */
  setAll<A extends PrimitiveArray>(array: A, generator: (index: number) => PrimitiveElement<A>): void;
  /** The same as `setAll`. */
  parallelSetAll: (typeof Arrays)["setAll"];
  /** Replaces each element by `operator(previous, element)`, from left to right: a sum gives running totals. */
  parallelPrefix<T>(array: T[], operator: (left: T, right: T) => T): void;
  /** Replaces each element of a typed array by `operator(previous, element)`, from left to right. */
  parallelPrefix<A extends PrimitiveArray>(
    array: A,
    operator: (left: A[number], right: A[number]) => PrimitiveElement<A>,
  ): void;
  /**
   * Replaces each element of the range but the first by `operator(previous, element)`.
   * @throws IllegalArgumentException if `fromIndex > toIndex`
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array
   */
  parallelPrefix<T>(array: T[], fromIndex: number, toIndex: number, operator: (left: T, right: T) => T): void;
  /**
   * Replaces each element of a typed array's range but the first by `operator(previous, element)`.
   * @throws IllegalArgumentException if `fromIndex > toIndex`
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array
   */
  parallelPrefix<A extends PrimitiveArray>(
    array: A,
    fromIndex: number,
    toIndex: number,
    operator: (left: A[number], right: A[number]) => PrimitiveElement<A>,
  ): void;

  /**
   * A copy of a typed array, cut to `newLength` or padded with zeros.
   * @throws NegativeArraySizeException if `newLength` is negative
   */
  copyOf<A extends PrimitiveArray>(original: A, newLength: number): A;
  /**
   * A copy, cut to `newLength` or padded with nulls. Plain arrays have no element type, so `newType` is not used.
   * @throws NegativeArraySizeException if `newLength` is negative
   */
  copyOf<T>(original: readonly T[], newLength: number, newType?: ArrayConstructor): T[];
  /**
   * A copy of a typed array's range. What lies beyond the array's end is zeros.
   * @throws IllegalArgumentException if `fromIndex > toIndex`
   * @throws ArrayIndexOutOfBoundsException if `fromIndex` is negative or beyond the length
   */
  copyOfRange<A extends PrimitiveArray>(original: A, fromIndex: number, toIndex: number): A;
  /**
   * A copy of the range. What lies beyond the array's end is nulls. `newType` is not used.
   * @throws IllegalArgumentException if `fromIndex > toIndex`
   * @throws ArrayIndexOutOfBoundsException if `fromIndex` is negative or beyond the length
   */
  copyOfRange<T>(original: readonly T[], fromIndex: number, toIndex: number, newType?: ArrayConstructor): T[];

  /** Sorts a typed array. `-0` comes before `0`, and `NaN` last. */
  sort(array: PrimitiveArray): void;
  /**
   * Sorts a range of a typed array.
   * @throws IllegalArgumentException if `fromIndex > toIndex`
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array
   */
  sort(array: PrimitiveArray, fromIndex: number, toIndex: number): void;
  /**
   * Sorts the range stably, by the comparator or else in natural order.
   * @throws IllegalArgumentException if `fromIndex > toIndex`
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array
   * @throws ClassCastException if two elements cannot be compared
   */
  sort<T>(array: T[], fromIndex: number, toIndex: number, comparator?: ComparatorLike<T> | null): void;
  /**
   * Sorts stably, by the comparator or else in natural order, so numbers by value. If a comparison throws, the array
   * is left as it was.
   * @throws ClassCastException if two elements cannot be compared
   */
  sort<T>(array: T[], comparator?: ComparatorLike<T> | null): void;
  /** The same as `sort`. */
  parallelSort: (typeof Arrays)["sort"];
  /** The index of `key` in a sorted typed array; or else `-i - 1`, where `i` is the index at which it belongs. */
  binarySearch<A extends PrimitiveArray>(array: A, key: PrimitiveElement<A>): number;
  /**
   * Searches only a range of a typed array. The result is still an index into the whole array.
   * @throws IllegalArgumentException if `fromIndex > toIndex`
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array
   */
  binarySearch<A extends PrimitiveArray>(
    array: A,
    fromIndex: number,
    toIndex: number,
    key: PrimitiveElement<A>,
  ): number;
  /**
   * Searches only the range. The result is still an index into the whole array.
   * @throws IllegalArgumentException if `fromIndex > toIndex`
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array
   * @throws ClassCastException if two elements cannot be compared
   */
  binarySearch<T>(
    array: readonly T[],
    fromIndex: number,
    toIndex: number,
    key: T,
    comparator?: ComparatorLike<T> | null,
  ): number;
  /**
   * The index of `key` in an array that is sorted by the comparator, or else in natural order. If it is not there,
   * `-i - 1`, where `i` is the index at which it belongs.
   * @throws ClassCastException if two elements cannot be compared
   */
  binarySearch<T>(array: readonly T[], key: T, comparator?: ComparatorLike<T> | null): number;

  /** Whether two typed arrays hold the same values, or are both null. `NaN` equals `NaN`, and `-0` differs from `0`. */
  equals(a: PrimitiveArray | null, b: PrimitiveArray | null): boolean;
  /**
   * Whether the elements are equal in a range each of two typed arrays.
   * @throws IllegalArgumentException if a range is the wrong way round
   * @throws ArrayIndexOutOfBoundsException if a range is not in its array
   */
  equals(
    a: PrimitiveArray,
    aFromIndex: number,
    aToIndex: number,
    b: PrimitiveArray,
    bFromIndex: number,
    bToIndex: number,
  ): boolean;
  /**
   * Whether the elements are equal in a range each, by the comparator if one is given.
   * @throws IllegalArgumentException if a range is the wrong way round
   * @throws ArrayIndexOutOfBoundsException if a range is not in its array
   */
  equals<T>(
    a: readonly T[],
    aFromIndex: number,
    aToIndex: number,
    b: readonly T[],
    bFromIndex: number,
    bToIndex: number,
    comparator?: ComparatorLike<T>,
  ): boolean;
  /** Whether the two have equal elements, or elements that tie under the comparator; or are both null. */
  equals<T>(a: readonly T[] | null, b: readonly T[] | null, comparator?: ComparatorLike<T>): boolean;
  /** The first index at which two typed arrays differ, or the shorter length if one starts the other; -1 if they are equal. */
  mismatch(a: PrimitiveArray, b: PrimitiveArray): number;
  /**
   * The offset of the first difference in a range each of two typed arrays.
   * @throws IllegalArgumentException if a range is the wrong way round
   * @throws ArrayIndexOutOfBoundsException if a range is not in its array
   */
  mismatch(
    a: PrimitiveArray,
    aFromIndex: number,
    aToIndex: number,
    b: PrimitiveArray,
    bFromIndex: number,
    bToIndex: number,
  ): number;
  /**
   * The offset of the first difference in a range each, by the comparator if one is given.
   * @throws IllegalArgumentException if a range is the wrong way round
   * @throws ArrayIndexOutOfBoundsException if a range is not in its array
   */
  mismatch<T>(
    a: readonly T[],
    aFromIndex: number,
    aToIndex: number,
    b: readonly T[],
    bFromIndex: number,
    bToIndex: number,
    comparator?: ComparatorLike<T>,
  ): number;
  /**
   * The first index at which the two differ, by the comparator if one is given, or the shorter length if one starts
   * the other; -1 if they are equal.
   */
  mismatch<T>(a: readonly T[], b: readonly T[], comparator?: ComparatorLike<T>): number;
  /** Orders two typed arrays by their first values that differ, or else by length. Null comes first. */
  compare(a: PrimitiveArray | null, b: PrimitiveArray | null): number;
  /**
   * Orders a range each of two typed arrays.
   * @throws IllegalArgumentException if a range is the wrong way round
   * @throws ArrayIndexOutOfBoundsException if a range is not in its array
   */
  compare(
    a: PrimitiveArray,
    aFromIndex: number,
    aToIndex: number,
    b: PrimitiveArray,
    bFromIndex: number,
    bToIndex: number,
  ): number;
  /**
   * Orders a range each, by the comparator if one is given.
   * @throws IllegalArgumentException if a range is the wrong way round
   * @throws ArrayIndexOutOfBoundsException if a range is not in its array
   */
  compare<T>(
    a: readonly T[],
    aFromIndex: number,
    aToIndex: number,
    b: readonly T[],
    bFromIndex: number,
    bToIndex: number,
    comparator?: ComparatorLike<T>,
  ): number;
  /**
   * Orders two arrays by their first elements that differ, or else by length. A null array comes first, and so does a
   * null element if there is no comparator.
   */
  compare<T>(a: readonly T[] | null, b: readonly T[] | null, comparator?: ComparatorLike<T>): number;
  /** As `compare`, with the values of a `byte[]`, `short[]`, `int[]` or `long[]` read as unsigned. */
  compareUnsigned(a: PrimitiveArray | null, b: PrimitiveArray | null): number;
  /**
   * Orders, as unsigned, a range each of two typed arrays.
   * @throws IllegalArgumentException if a range is the wrong way round
   * @throws ArrayIndexOutOfBoundsException if a range is not in its array
   */
  compareUnsigned(
    a: PrimitiveArray,
    aFromIndex: number,
    aToIndex: number,
    b: PrimitiveArray,
    bFromIndex: number,
    bToIndex: number,
  ): number;

  /** The hash code of a list of the elements; 0 for null. A nested array counts by its identity. */
  hashCode(array: readonly unknown[] | PrimitiveArray | null): number;
  /** The elements, as in `[1, 2]`; `"null"` for null. A `Float64Array` or `Float32Array` prints as in Java: `[1.0, 2.5]`. */
  toString(array: readonly unknown[] | PrimitiveArray | null): string;
  /** As `equals`, but nested arrays are compared by their elements too. */
  deepEquals(a: readonly unknown[] | null, b: readonly unknown[] | null): boolean;
  /** As `hashCode`, but nested arrays count by their elements too. */
  deepHashCode(array: readonly unknown[] | null): number;
  /** As `toString`, but nested arrays are printed alike. An array that holds itself shows as `[...]` there. */
  deepToString(array: readonly unknown[] | null): string;
} = {
  asList: (...args: unknown[]) => new ArrayAsList(args.length === 1 && isPlainArray(args[0]) ? args[0] : args),
  stream,
  spliterator,
  fill,
  setAll,
  parallelSetAll: setAll,
  parallelPrefix,
  copyOf,
  copyOfRange,
  sort,
  parallelSort: sort,
  binarySearch,
  equals,
  mismatch,
  compare,
  compareUnsigned,
  hashCode,
  toString,
  deepEquals,
  deepHashCode,
  deepToString,
};
