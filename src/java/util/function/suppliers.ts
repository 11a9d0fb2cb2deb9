/* The functional interfaces that take nothing and give a value. `supplier.get()` becomes `supplier()`. */

/**
 * Gives a value.
 * @group java.util.function
 */
export type Supplier<T> = () => T;

/**
 * Gives a `boolean`.
 * @group java.util.function
 */
export type BooleanSupplier = () => boolean;

/**
 * Gives an `int`.
 * @group java.util.function
 */
export type IntSupplier = () => number;

/**
 * Gives a `long`.
 * @group java.util.function
 */
export type LongSupplier = () => bigint;

/**
 * Gives a `double`.
 * @group java.util.function
 */
export type DoubleSupplier = () => number;
