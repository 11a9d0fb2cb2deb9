/* The functional interfaces that make one value of others. `f.apply(x)` and `f.applyAsInt(x)` become `f(x)`. */

/**
 * A function that computes a result from a value. It is also exported as `JavaFunction`, for files that need the
 * built-in `Function`.
 *
 * @example
 * ```ts
 * const length: Function<string, number> = (word) => word.length;
 * Stream.of("fig").collect(Collectors.toMap(Function.identity(), length)).toString(); // "{fig=3}"
 * ```
 * @group java.util.function
 */
export type Function<T, R> = (value: T) => R;

/**
 * The static methods of {@link Function}.
 * @group java.util.function
 */
export const Function: {
  /** The function that returns its argument. */
  identity<T>(): Function<T, T>;
} = { identity: () => itself };

function itself<T>(value: T): T {
  return value;
}

/**
 * A function that computes a result from two values.
 * @group java.util.function
 */
export type BiFunction<T, U, R> = (first: T, second: U) => R;

/**
 * A function that computes a result from an `int`.
 * @group java.util.function
 */
export type IntFunction<R> = (value: number) => R;

/**
 * A function that computes a result from a `long`.
 * @group java.util.function
 */
export type LongFunction<R> = (value: bigint) => R;

/**
 * A function that computes a result from a `double`.
 * @group java.util.function
 */
export type DoubleFunction<R> = (value: number) => R;

/**
 * A function that computes an `int` from a value.
 * @group java.util.function
 */
export type ToIntFunction<T> = (value: T) => number;

/**
 * A function that computes a `long` from a value.
 * @group java.util.function
 */
export type ToLongFunction<T> = (value: T) => bigint;

/**
 * A function that computes a `double` from a value.
 * @group java.util.function
 */
export type ToDoubleFunction<T> = (value: T) => number;

/**
 * A function that computes an `int` from two values.
 * @group java.util.function
 */
export type ToIntBiFunction<T, U> = (first: T, second: U) => number;

/**
 * A function that computes a `long` from two values.
 * @group java.util.function
 */
export type ToLongBiFunction<T, U> = (first: T, second: U) => bigint;

/**
 * A function that computes a `double` from two values.
 * @group java.util.function
 */
export type ToDoubleBiFunction<T, U> = (first: T, second: U) => number;

/**
 * A function that computes a `long` from an `int`.
 * @group java.util.function
 */
export type IntToLongFunction = (value: number) => bigint;

/**
 * A function that computes a `double` from an `int`.
 * @group java.util.function
 */
export type IntToDoubleFunction = (value: number) => number;

/**
 * A function that computes an `int` from a `long`.
 * @group java.util.function
 */
export type LongToIntFunction = (value: bigint) => number;

/**
 * A function that computes a `double` from a `long`.
 * @group java.util.function
 */
export type LongToDoubleFunction = (value: bigint) => number;

/**
 * A function that computes an `int` from a `double`.
 * @group java.util.function
 */
export type DoubleToIntFunction = (value: number) => number;

/**
 * A function that computes a `long` from a `double`.
 * @group java.util.function
 */
export type DoubleToLongFunction = (value: number) => bigint;
