import type { BaseOptional } from "./Optional.js";
import { LONG } from "./stream/impl/elementTypes.js";
import { optionalStatics } from "./stream/impl/factories.js";
import type { LongStream } from "./stream/LongStream.js";

/**
 * A Java `long`, or nothing.
 * @group java.util
 */
export interface OptionalLong extends BaseOptional<bigint> {
  /**
   * The `long`.
   * @throws {@link NoSuchElementException} if there is none
   */
  getAsLong(): bigint;
  /** The `long`, or else `other`. */
  orElse(other: number | bigint): bigint;
  /** The `long`, or else what `supplier` returns. */
  orElseGet(supplier: () => number | bigint): bigint;
  /** A stream of the `long`, or an empty one. */
  stream(): LongStream;
}

/**
 * The static methods of {@link OptionalLong:interface | OptionalLong}.
 * @group java.util
 */
export const OptionalLong: {
  /** Makes `x instanceof OptionalLong` work. */
  [Symbol.hasInstance](value: unknown): value is OptionalLong;
  /** The optional with no `long`. */
  empty(): OptionalLong;
  /** An optional of the `long`. */
  of(value: number | bigint): OptionalLong;
} = optionalStatics(LONG);
