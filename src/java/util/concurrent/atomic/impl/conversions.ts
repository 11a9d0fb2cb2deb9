/* The methods that the numeric atomics, adders and accumulators have from `java.lang.Number`. */
import { borrowMethods } from "../../../../../core/classes.js";

/**
 * The value of a numeric atomic, adder or accumulator, converted as a Java cast converts it.
 * @group java.util.concurrent.atomic
 */
export interface NumberConversions {
  /** The low 8 bits of `intValue()`, signed. */
  byteValue(): number;
  /** The low 16 bits of `intValue()`, signed. */
  shortValue(): number;
  /** The value as an `int`. A `long` gives its low 32 bits. A `double` is truncated, and stops at the limits. */
  intValue(): number;
  /** The value as a `long`. A `double` is truncated, and stops at the limits. */
  longValue(): bigint;
  /** The nearest `float`. */
  floatValue(): number;
  /** The nearest `double`. */
  doubleValue(): number;
}

function castToInt(value: number | bigint): number {
  if (typeof value === "bigint") return Number(BigInt.asIntN(32, value));
  return Math.max(-(2 ** 31), Math.min(value, 2 ** 31 - 1)) | 0;
}

function castToLong(value: number | bigint): bigint {
  if (typeof value === "bigint") return value;
  if (value >= 2 ** 63) return 2n ** 63n - 1n;
  return BigInt(Math.trunc(Math.max(value, -(2 ** 63))) || 0);
}

function castToFloat(value: number | bigint): number {
  if (typeof value === "number" || Number.isSafeInteger(Number(value))) return Math.fround(Number(value));
  // Rounding to a double first could make a tie where there is none. So the bits that a double lacks become one bit.
  const lost = value & 0x7ffn;
  return Math.fround(Number((value - lost) | (lost === 0n ? 0n : 0x800n)));
}

/** Gives a class the methods of {@link NumberConversions}. */
export function addNumberConversions<T extends NumberConversions>(
  type: { readonly prototype: T },
  valueOf: (self: T) => number | bigint,
): void {
  class Conversions implements NumberConversions {
    byteValue(this: T): number {
      return (this.intValue() << 24) >> 24;
    }

    shortValue(this: T): number {
      return (this.intValue() << 16) >> 16;
    }

    intValue(this: T): number {
      return castToInt(valueOf(this));
    }

    longValue(this: T): bigint {
      return castToLong(valueOf(this));
    }

    floatValue(this: T): number {
      return castToFloat(valueOf(this));
    }

    doubleValue(this: T): number {
      return Number(valueOf(this));
    }
  }
  borrowMethods(type, Conversions);
}
