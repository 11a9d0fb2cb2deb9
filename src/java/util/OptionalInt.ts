import type { BaseOptional } from "./Optional.js";
import { INT } from "./stream/impl/ElementType.js";
import { OptionalOfInt } from "./stream/impl/optionals.js";
import type { IntStream } from "./stream/IntStream.js";

/**
 * A Java `int`, or nothing.
 * @group java.util
 */
export interface OptionalInt extends BaseOptional<number> {
  /**
   * The `int`.
   * @throws NoSuchElementException if there is none
   */
  getAsInt(): number;
  /** The `int`, or else `other`. */
  orElse(other: number): number;
  /** The `int`, or else what `supplier` returns. */
  orElseGet(supplier: () => number): number;
  /** A stream of the `int`, or an empty one. */
  stream(): IntStream;
}

/**
 * The static methods of {@link OptionalInt}.
 * @group java.util
 */
export const OptionalInt: {
  /** True for any `OptionalInt`. */
  [Symbol.hasInstance](value: unknown): value is OptionalInt;
  /** The optional with no `int`. */
  empty(): OptionalInt;
  /** An optional of the `int`. */
  of(value: number): OptionalInt;
} = {
  [Symbol.hasInstance]: (value): value is OptionalInt => value instanceof OptionalOfInt,
  empty: () => OptionalOfInt.of(null),
  of: (value) => OptionalOfInt.of(INT(value)),
};
