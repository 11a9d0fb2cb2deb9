import { failExpecting, requireInteger, requireNonNull } from "../../core/checks.js";
import { ArrayIndexOutOfBoundsException } from "../../core/exceptions.js";
import type { Entry } from "./Entry.js";
import { ArrayAsList } from "./impl/immutable/ArrayAsList.js";
import type { List } from "./List.js";
import type { DoubleStream } from "./stream/DoubleStream.js";
import { DOUBLE, type ElementType, INT, LONG, OBJECT } from "./stream/impl/elementTypes.js";
import type { Advance } from "./stream/impl/Pipeline.js";
import { streamFrom } from "./stream/impl/streams.js";
import type { IntStream } from "./stream/IntStream.js";
import type { LongStream } from "./stream/LongStream.js";
import type { Stream } from "./stream/Stream.js";

function elementTypeOf(array: unknown): ElementType<unknown> {
  if (Array.isArray(requireNonNull(array, "the array"))) return OBJECT;
  // The tag, unlike the class, is the same in every realm.
  const tag = (array as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  if (tag === "Int32Array") return INT;
  if (tag === "BigInt64Array") return LONG;
  if (tag === "Float64Array") return DOUBLE;
  failExpecting("an array, Int32Array, BigInt64Array or Float64Array", array);
}

function stream(array: ArrayLike<unknown>, from = 0, to?: number): never {
  const type = elementTypeOf(array);
  const end = to === undefined ? array.length : to;
  if (requireInteger(from, "fromIndex") < 0 || from > requireInteger(end, "toIndex") || end > array.length) {
    throw new ArrayIndexOutOfBoundsException(`range ${from} to ${end} is out of bounds for length ${array.length}`);
  }
  const advance: Advance = (action) => from < end && (action(array[from++]), true);
  return streamFrom(type, advance, () => end - from) as never;
}

/**
 * The bridges from an array to a list and to a stream.
 *
 * @example
 * ```ts
 * const array = ["b", "c", "a"];
 * Arrays.asList(array).sort(null);
 * array.join(""); // "abc"
 * Arrays.stream(Int32Array.of(1, 2, 3)).sum(); // 6
 * ```
 * @group java.util
 */
export const Arrays: {
  /** A list of one entry. An entry is typed as a pair, but is no array. */
  asList<E extends Entry<unknown, unknown>>(entry: E): List<E>;
  /** A list that reads and writes the array. Elements can be replaced, but not added or removed. */
  asList<E>(array: readonly E[]): List<E>;
  /** A list of the arguments. Elements can be replaced, but not added or removed. */
  asList<E>(...elements: E[]): List<E>;
  /** The values of Java's `int[]`, or those from `fromIndex` up to but without `toIndex`. */
  stream(array: Int32Array, fromIndex?: number, toIndex?: number): IntStream;
  /** The values of Java's `long[]`, or those from `fromIndex` up to but without `toIndex`. */
  stream(array: BigInt64Array, fromIndex?: number, toIndex?: number): LongStream;
  /** The values of Java's `double[]`, or those from `fromIndex` up to but without `toIndex`. */
  stream(array: Float64Array, fromIndex?: number, toIndex?: number): DoubleStream;
  /**
   * The elements of the array, or those from `fromIndex` up to but without `toIndex`.
   * @throws {@link ArrayIndexOutOfBoundsException} if that range is not in the array
   */
  stream<T>(array: readonly T[], fromIndex?: number, toIndex?: number): Stream<T>;
} = {
  asList: (...args: unknown[]) => new ArrayAsList(args.length === 1 && Array.isArray(args[0]) ? args[0] : args),
  stream,
};
