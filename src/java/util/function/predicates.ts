/* The functional interfaces that say yes or no. `predicate.test(x)` becomes `predicate(x)`. */
import { requireFunction, verdict } from "../../../core/checks.js";
import { equal } from "../../../core/equality.js";

/**
 * A function that tests a value.
 *
 * @example
 * ```ts
 * const isBlank: Predicate<string> = (text) => text.trim() === "";
 * Stream.of("a", " ", "b").filter(Predicate.not(isBlank)).count(); // 2
 * ```
 * @group java.util.function
 */
export type Predicate<T> = (value: T) => boolean;

/**
 * The static methods of {@link Predicate}.
 * @group java.util.function
 */
export const Predicate: {
  /**
   * The opposite test.
   * @throws NullPointerException if `predicate` is null
   */
  not<T>(predicate: Predicate<T>): Predicate<T>;
  /** A test for being equal to `target`, which may be null. */
  isEqual<T>(target: unknown): Predicate<T>;
} = {
  not(predicate) {
    requireFunction(predicate, "the predicate");
    return (value) => !verdict(predicate(value));
  },
  isEqual: (target) => (value) => equal(target, value),
};

/**
 * A function that tests two values.
 * @group java.util.function
 */
export type BiPredicate<T, U> = (first: T, second: U) => boolean;

/**
 * A function that tests an `int`.
 * @group java.util.function
 */
export type IntPredicate = (value: number) => boolean;

/**
 * A function that tests a `long`.
 * @group java.util.function
 */
export type LongPredicate = (value: bigint) => boolean;

/**
 * A function that tests a `double`.
 * @group java.util.function
 */
export type DoublePredicate = (value: number) => boolean;
