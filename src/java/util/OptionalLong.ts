import type { LongLike } from "../../core/long.js";
import type { BaseOptional } from "./Optional.js";
import { LONG } from "./stream/impl/ElementType.js";
import { OptionalOfLong } from "./stream/impl/optionals.js";
import type { LongStream } from "./stream/LongStream.js";

/**
 * A Java `long`, or nothing.
 * @group java.util
 */
export interface OptionalLong extends BaseOptional<bigint> {
  /**
   * The `long`.
   * @throws NoSuchElementException if there is none
   */
  getAsLong(): bigint;
  /** The `long`, or else `other`. */
  orElse(other: LongLike): bigint;
  /** The `long`, or else what `supplier` returns. */
  orElseGet(supplier: () => LongLike): bigint;
  /** A stream of the `long`, or an empty one. */
  stream(): LongStream;
}

/**
 * The static methods of {@link OptionalLong}.
 * @group java.util
 */
export const OptionalLong: {
  /** True for any `OptionalLong`. */
  [Symbol.hasInstance](value: unknown): value is OptionalLong;
  /** The optional with no `long`. */
  empty(): OptionalLong;
  /** An optional of the `long`. */
  of(value: LongLike): OptionalLong;
} = {
  [Symbol.hasInstance]: (value): value is OptionalLong => value instanceof OptionalOfLong,
  empty: () => OptionalOfLong.of(null),
  of: (value) => OptionalOfLong.of(LONG(value)),
};
