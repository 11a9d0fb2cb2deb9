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
 * A range runs from `fromIndex` up to but not including `toIndex`. A value that is not an array, a value that a typed
 * array cannot hold, and two arrays of different element types throw `IllegalArgumentException`.
 *
 * @throws NullPointerException if `array`, `original`, `generator` or `operator` is null [not in asList, hashCode,
 *   toString, deep*]
 * @throws NullPointerException if `a` or `b` is null [in mismatch, *(*FromIndex*)]
 * @throws NullPointerException if `comparator` is null [not in sort, binarySearch]
 * @throws NullPointerException if the order is the natural one, and an element is null [in sort(*comparator),
 *   binarySearch(*comparator)]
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
  /** A list whose one element is the entry. An entry is typed as a pair, but is not taken for an array. */
  asList<E extends Entry<unknown, unknown>>(entry: E): List<E>;
  /** A list whose one element is the JSBI value, which is not taken for an array. */
  asList<E extends Record<"toDebugString", unknown>>(long: E): List<E>;
  /** A list that reads and writes the array. Elements can be replaced, but not added or removed. */
  asList<E>(array: readonly E[]): List<E>;
  /** A list of the arguments. Elements can be replaced, but not added or removed. */
  asList<E>(...elements: E[]): List<E>;

  /**
   * A stream of the values of an `Int32Array`, which stands for Java's `int[]`, or of a range of it.
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array, or is the wrong way round
   */
  stream(array: Int32Array | Uint32Array, fromIndex?: number, toIndex?: number): IntStream;
  /**
   * A stream of the values of a `BigInt64Array`, which stands for Java's `long[]`, or of a range of it.
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array, or is the wrong way round
   */
  stream(array: BigInt64Array | BigUint64Array, fromIndex?: number, toIndex?: number): LongStream;
  /**
   * A stream of the values of a `Float64Array`, which stands for Java's `double[]`, or of a range of it.
   * @throws ArrayIndexOutOfBoundsException if the range is not in the array, or is the wrong way round
   */
  stream(array: Float64Array, fromIndex?: number, toIndex?: number): DoubleStream;
  /**
   * A stream of the elements of the array, or of a range of it.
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
  /** Sets each element to the result of calling `generator` with its index. */
  setAll<T>(array: T[], generator: (index: number) => T): void;
  /** Sets each element of a typed array to the result of calling `generator` with its index. */
  setAll<A extends PrimitiveArray>(array: A, generator: (index: number) => PrimitiveElement<A>): void;
  /**
   * The same as `setAll`: it runs on the calling thread.
   * @throws NullPointerException if `array` or `generator` is null
   */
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
  /**
   * The same as `sort`: it runs on the calling thread.
   * @throws NullPointerException if `array` is null, or an element is null in natural order
   * @throws IllegalArgumentException if a range is given, and its start is greater than its end
   * @throws ArrayIndexOutOfBoundsException if a range is given, and is not in the array
   * @throws ClassCastException if two elements cannot be compared
   */
  parallelSort: (typeof Arrays)["sort"];
  /**
   * Searches a sorted typed array for `key`.
   * @returns the index of `key` in the array; or, if it is absent, `-i - 1`, where `i` is the index at which it belongs
   */
  binarySearch<A extends PrimitiveArray>(array: A, key: PrimitiveElement<A>): number;
  /**
   * Searches a sorted range of a typed array for `key`.
   * @returns the index of `key` in the array; or, if it is absent, `-i - 1`, where `i` is the index at which it belongs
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
   * Searches a range that is sorted by the comparator, or else in natural order, for `key`.
   * @returns the index of `key` in the array; or, if it is absent, `-i - 1`, where `i` is the index at which it belongs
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
   * Searches an array that is sorted by the comparator, or else in natural order, for `key`.
   * @returns the index of `key` in the array; or, if it is absent, `-i - 1`, where `i` is the index at which it belongs
   * @throws ClassCastException if two elements cannot be compared
   */
  binarySearch<T>(array: readonly T[], key: T, comparator?: ComparatorLike<T> | null): number;

  /** Whether two typed arrays hold the same values, or are both null. `NaN` equals `NaN`, and `-0` differs from `0`. */
  equals(a: PrimitiveArray | null, b: PrimitiveArray | null): boolean;
  /**
   * Whether a range of one typed array has the same values as a range of another.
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
   * Whether a range of `a` has the same elements as a range of `b`, judged by the comparator if one is given.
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
  /**
   * The first index at which two typed arrays differ, or -1 if they are equal. If one is the start of the other, it is
   * the length of the shorter.
   */
  mismatch(a: PrimitiveArray, b: PrimitiveArray): number;
  /**
   * The first offset at which a range of one typed array differs from a range of another, or -1 if they are equal.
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
   * The first offset at which a range of `a` differs from a range of `b`, judged by the comparator if one is given, or
   * -1 if they are equal.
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
   * The first index at which the two arrays differ, judged by the comparator if one is given, or -1 if they are equal.
   * If one is the start of the other, it is the length of the shorter.
   */
  mismatch<T>(a: readonly T[], b: readonly T[], comparator?: ComparatorLike<T>): number;
  /**
   * Orders two typed arrays by their first values that differ, or else by length. Null comes first.
   * @returns a negative number if `a` comes first, 0 if they tie, or a positive number if `b` comes first
   */
  compare(a: PrimitiveArray | null, b: PrimitiveArray | null): number;
  /**
   * Orders a range of one typed array and a range of another, by their first values that differ, or else by length.
   * @returns a negative number if `a` comes first, 0 if they tie, or a positive number if `b` comes first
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
   * Orders a range of `a` and a range of `b` by their first elements that differ, or else by length.
   * @returns a negative number if `a` comes first, 0 if they tie, or a positive number if `b` comes first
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
   * @returns a negative number if `a` comes first, 0 if they tie, or a positive number if `b` comes first
   */
  compare<T>(a: readonly T[] | null, b: readonly T[] | null, comparator?: ComparatorLike<T>): number;
  /**
   * Orders two typed arrays as `compare` does, with the values of a `byte[]`, `short[]`, `int[]` or `long[]` read as
   * unsigned.
   * @returns a negative number if `a` comes first, 0 if they tie, or a positive number if `b` comes first
   */
  compareUnsigned(a: PrimitiveArray | null, b: PrimitiveArray | null): number;
  /**
   * Orders a range of one typed array and a range of another, with their values read as unsigned.
   * @returns a negative number if `a` comes first, 0 if they tie, or a positive number if `b` comes first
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
  /** Whether two arrays have equal elements, where nested arrays are compared by their elements too. */
  deepEquals(a: readonly unknown[] | null, b: readonly unknown[] | null): boolean;
  /** A hash code of the elements, where nested arrays count by their elements too. */
  deepHashCode(array: readonly unknown[] | null): number;
  /**
   * The elements as text, with nested arrays printed in the same way. An array that holds itself shows as `[...]`
   * there.
   */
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
