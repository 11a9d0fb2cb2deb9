/* The functional interfaces that give nothing. `consumer.accept(x)` becomes `consumer(x)`. */

/**
 * Acts on a value.
 * @group java.util.function
 */
export type Consumer<T> = (value: T) => void;

/**
 * Acts on two values.
 * @group java.util.function
 */
export type BiConsumer<T, U> = (first: T, second: U) => void;

/**
 * Acts on an `int`.
 * @group java.util.function
 */
export type IntConsumer = (value: number) => void;

/**
 * Acts on a `long`.
 * @group java.util.function
 */
export type LongConsumer = (value: bigint) => void;

/**
 * Acts on a `double`.
 * @group java.util.function
 */
export type DoubleConsumer = (value: number) => void;

/**
 * Acts on an object and an `int`.
 * @group java.util.function
 */
export type ObjIntConsumer<T> = (object: T, value: number) => void;

/**
 * Acts on an object and a `long`.
 * @group java.util.function
 */
export type ObjLongConsumer<T> = (object: T, value: bigint) => void;

/**
 * Acts on an object and a `double`.
 * @group java.util.function
 */
export type ObjDoubleConsumer<T> = (object: T, value: number) => void;
