/* The functional interfaces that make one value of others. `f.apply(x)` and `f.applyAsInt(x)` become `f(x)`. */

/**
 * Makes a result of a value. It is also exported as `JavaFunction`, for files that need the built-in `Function`.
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
 * The static methods of {@link Function:type | Function}.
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
 * Makes a result of two values.
 * @group java.util.function
 */
export type BiFunction<T, U, R> = (first: T, second: U) => R;

/**
 * Makes a result of an `int`.
 * @group java.util.function
 */
export type IntFunction<R> = (value: number) => R;

/**
 * Makes a result of a `long`.
 * @group java.util.function
 */
export type LongFunction<R> = (value: bigint) => R;

/**
 * Makes a result of a `double`.
 * @group java.util.function
 */
export type DoubleFunction<R> = (value: number) => R;

/**
 * Makes an `int` of a value.
 * @group java.util.function
 */
export type ToIntFunction<T> = (value: T) => number;

/**
 * Makes a `long` of a value.
 * @group java.util.function
 */
export type ToLongFunction<T> = (value: T) => bigint;

/**
 * Makes a `double` of a value.
 * @group java.util.function
 */
export type ToDoubleFunction<T> = (value: T) => number;

/**
 * Makes an `int` of two values.
 * @group java.util.function
 */
export type ToIntBiFunction<T, U> = (first: T, second: U) => number;

/**
 * Makes a `long` of two values.
 * @group java.util.function
 */
export type ToLongBiFunction<T, U> = (first: T, second: U) => bigint;

/**
 * Makes a `double` of two values.
 * @group java.util.function
 */
export type ToDoubleBiFunction<T, U> = (first: T, second: U) => number;

/**
 * Makes a `long` of an `int`.
 * @group java.util.function
 */
export type IntToLongFunction = (value: number) => bigint;

/**
 * Makes a `double` of an `int`.
 * @group java.util.function
 */
export type IntToDoubleFunction = (value: number) => number;

/**
 * Makes an `int` of a `long`.
 * @group java.util.function
 */
export type LongToIntFunction = (value: bigint) => number;

/**
 * Makes a `double` of a `long`.
 * @group java.util.function
 */
export type LongToDoubleFunction = (value: bigint) => number;

/**
 * Makes an `int` of a `double`.
 * @group java.util.function
 */
export type DoubleToIntFunction = (value: number) => number;

/**
 * Makes a `long` of a `double`.
 * @group java.util.function
 */
export type DoubleToLongFunction = (value: number) => bigint;
