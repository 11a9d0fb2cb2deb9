/* The functional interfaces whose arguments and result have one type. `operator.apply(x)` becomes `operator(x)`. */
import type { ComparatorLike } from "../Comparator.js";
import { toComparator } from "../impl/comparators.js";
import { Function } from "./functions.js";

/**
 * A function that computes a value from another of the same type.
 * @group java.util.function
 */
export type UnaryOperator<T> = (value: T) => T;

/**
 * The static methods of {@link UnaryOperator}.
 * @group java.util.function
 */
export const UnaryOperator: {
  /** The operator that returns its argument. */
  identity<T>(): UnaryOperator<T>;
} = { identity: () => Function.identity() };

/**
 * A function that computes a value from two others of the same type.
 * @group java.util.function
 */
export type BinaryOperator<T> = (left: T, right: T) => T;

/**
 * The static methods of {@link BinaryOperator}.
 * @group java.util.function
 */
export const BinaryOperator: {
  /**
   * The operator that gives the lesser of its arguments, and the first of two that tie.
   * @throws NullPointerException if `comparator` is null
   */
  minBy<T>(comparator: ComparatorLike<T>): BinaryOperator<T>;
  /**
   * The operator that gives the greater of its arguments, and the first of two that tie.
   * @throws NullPointerException if `comparator` is null
   */
  maxBy<T>(comparator: ComparatorLike<T>): BinaryOperator<T>;
} = {
  minBy(comparator) {
    const compare = toComparator(comparator);
    return (left, right) => (compare(left, right) <= 0 ? left : right);
  },
  maxBy(comparator) {
    const compare = toComparator(comparator);
    return (left, right) => (compare(left, right) >= 0 ? left : right);
  },
};

/**
 * A function that computes an `int` from another.
 * @group java.util.function
 */
export type IntUnaryOperator = (value: number) => number;

/**
 * The static methods of {@link IntUnaryOperator}.
 * @group java.util.function
 */
export const IntUnaryOperator: {
  /** The operator that returns its argument. */
  identity(): IntUnaryOperator;
} = { identity: () => Function.identity() };

/**
 * A function that computes an `int` from two others.
 * @group java.util.function
 */
export type IntBinaryOperator = (left: number, right: number) => number;

/**
 * A function that computes a `long` from another.
 * @group java.util.function
 */
export type LongUnaryOperator = (value: bigint) => bigint;

/**
 * The static methods of {@link LongUnaryOperator}.
 * @group java.util.function
 */
export const LongUnaryOperator: {
  /** The operator that returns its argument. */
  identity(): LongUnaryOperator;
} = { identity: () => Function.identity() };

/**
 * A function that computes a `long` from two others.
 * @group java.util.function
 */
export type LongBinaryOperator = (left: bigint, right: bigint) => bigint;

/**
 * A function that computes a `double` from another.
 * @group java.util.function
 */
export type DoubleUnaryOperator = (value: number) => number;

/**
 * The static methods of {@link DoubleUnaryOperator}.
 * @group java.util.function
 */
export const DoubleUnaryOperator: {
  /** The operator that returns its argument. */
  identity(): DoubleUnaryOperator;
} = { identity: () => Function.identity() };

/**
 * A function that computes a `double` from two others.
 * @group java.util.function
 */
export type DoubleBinaryOperator = (left: number, right: number) => number;
