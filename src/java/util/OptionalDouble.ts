import type { BaseOptional } from "./Optional.js";
import type { DoubleStream } from "./stream/DoubleStream.js";
import { DOUBLE } from "./stream/impl/ElementType.js";
import { OptionalOfDouble } from "./stream/impl/optionals.js";

/**
 * A Java `double`, or nothing.
 * @group java.util
 */
export interface OptionalDouble extends BaseOptional<number> {
  /**
   * The `double`.
   * @throws NoSuchElementException if there is none
   */
  getAsDouble(): number;
  /** The `double`, or else `other`. */
  orElse(other: number): number;
  /** The `double`, or else what `supplier` returns. */
  orElseGet(supplier: () => number): number;
  /** A stream of the `double`, or an empty one. */
  stream(): DoubleStream;
}

/**
 * The static methods of {@link OptionalDouble}.
 * @group java.util
 */
export const OptionalDouble: {
  /** True for any `OptionalDouble`. */
  [Symbol.hasInstance](value: unknown): value is OptionalDouble;
  /** The optional with no `double`. */
  empty(): OptionalDouble;
  /** An optional of the `double`. */
  of(value: number): OptionalDouble;
} = {
  [Symbol.hasInstance]: (value): value is OptionalDouble => value instanceof OptionalOfDouble,
  empty: () => OptionalOfDouble.of(null),
  of: (value) => OptionalOfDouble.of(DOUBLE(value)),
};
