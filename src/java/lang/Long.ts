import { countOnes, countTrailingZeros, highWord, lowWord } from "../../core/bits.js";
import { hashOfLong } from "../../core/hashing.js";
import type { LongLike } from "../../core/long.js";
import { compareNaturally } from "../../core/naturalOrder.js";
import { asInt, asLong } from "../../core/primitives.js";
import { type IntegerRange, parseInteger, printingRadix } from "./impl/parsing.js";

const SIGNED: IntegerRange = { name: "a long", min: -0x8000000000000000n, max: 0x7fffffffffffffffn };
const UNSIGNED: IntegerRange = { name: "an unsigned long", min: 0n, max: 0xffffffffffffffffn };

const long = (value: LongLike): bigint => asLong(value, "the value");
const unsigned = (value: LongLike): bigint => BigInt.asUintN(64, long(value));

/**
 * The static members of Java's `Long`. A `long` goes in as a bigint, a JSBI or a whole number, and comes out as a
 * bigint. One that does not fit in 64 bits wraps around; a fraction throws `IllegalArgumentException`, and null
 * `NullPointerException`.
 *
 * @example
 * ```ts
 * Long.parseLong("9007199254740993"); // 9007199254740993n
 * Long.sum(Long.MAX_VALUE, 1); // -9223372036854775808n
 * Long.hashCode(-1); // 0
 * ```
 * @group java.lang
 */
export class Long {
  /** The least `long`, -2^63. */
  static readonly MIN_VALUE: bigint = SIGNED.min;
  /** The greatest `long`, 2^63 - 1. */
  static readonly MAX_VALUE: bigint = SIGNED.max;
  /** The bits in a `long`. */
  static readonly SIZE: number = 64;
  /** The bytes in a `long`. */
  static readonly BYTES: number = 8;

  private constructor() {}

  /** -1, 0 or 1, as `a` is less than, equal to or greater than `b`. */
  static compare(a: LongLike, b: LongLike): number {
    return compareNaturally(long(a), long(b));
  }

  /** -1, 0 or 1, as `a` is less than, equal to or greater than `b`, when both are read as unsigned. */
  static compareUnsigned(a: LongLike, b: LongLike): number {
    return compareNaturally(unsigned(a), unsigned(b));
  }

  /** The hash code of a `long`, also for a number that would fit in an `int`. */
  static hashCode(value: LongLike): number {
    return hashOfLong(long(value));
  }

  /** The sum, which wraps around on overflow. */
  static sum(a: LongLike, b: LongLike): bigint {
    return BigInt.asIntN(64, long(a) + long(b));
  }

  /** The lesser of the two. */
  static min(a: LongLike, b: LongLike): bigint {
    return long(Long.compare(a, b) <= 0 ? a : b);
  }

  /** The greater of the two. */
  static max(a: LongLike, b: LongLike): bigint {
    return long(Long.compare(a, b) >= 0 ? a : b);
  }

  /** -1, 0 or 1, as the value is negative, zero or positive. */
  static signum(value: LongLike): number {
    return compareNaturally(long(value), 0n);
  }

  /**
   * Parses a text that consists of an optional sign and digits, with nothing before or after them.
   * @param radix - the base of the digits; 10 by default
   * @throws NumberFormatException if the text is null or not a `long`, or the radix is not from 2 to 36
   */
  static parseLong(text: string, radix = 10): bigint {
    return parseInteger(text, radix, SIGNED);
  }

  /**
   * Reads a value from 0 to 2^64 - 1, and gives the `long` with the same bits.
   * @param radix - the base of the digits; 10 by default
   * @throws NumberFormatException if the text is null or not such a value, or the radix is not from 2 to 36
   */
  static parseUnsignedLong(text: string, radix = 10): bigint {
    return long(parseInteger(text, radix, UNSIGNED));
  }

  /**
   * The same as `parseLong`. It takes no number, since nothing is boxed.
   * @param radix - the base of the digits; 10 by default
   * @throws NumberFormatException if the text is null or not a `long`, or the radix is not from 2 to 36
   */
  static valueOf(text: string, radix = 10): bigint {
    return Long.parseLong(text, radix);
  }

  /**
   * The digits, after a minus sign if the value is negative. A radix that is not from 2 to 36 counts as 10.
   * @param radix - the base of the digits; 10 by default
   */
  static toString(value: LongLike, radix = 10): string {
    return long(value).toString(printingRadix(radix));
  }

  /**
   * The digits of the value read as unsigned. A radix that is not from 2 to 36 counts as 10.
   * @param radix - the base of the digits; 10 by default
   */
  static toUnsignedString(value: LongLike, radix = 10): string {
    return unsigned(value).toString(printingRadix(radix));
  }

  /** The 64 bits in hexadecimal, without leading zeros. */
  static toHexString(value: LongLike): string {
    return unsigned(value).toString(16);
  }

  /** The 64 bits in octal, without leading zeros. */
  static toOctalString(value: LongLike): string {
    return unsigned(value).toString(8);
  }

  /** The 64 bits in binary, without leading zeros. */
  static toBinaryString(value: LongLike): string {
    return unsigned(value).toString(2);
  }

  /** How many of the 64 bits are ones. */
  static bitCount(value: LongLike): number {
    const bits = long(value);
    return countOnes(highWord(bits)) + countOnes(lowWord(bits));
  }

  /** The number of zero bits above the highest one bit; 64 for 0. */
  static numberOfLeadingZeros(value: LongLike): number {
    const bits = long(value);
    return highWord(bits) === 0 ? 32 + Math.clz32(lowWord(bits)) : Math.clz32(highWord(bits));
  }

  /** The number of zero bits below the lowest one bit; 64 for 0. */
  static numberOfTrailingZeros(value: LongLike): number {
    const bits = long(value);
    return lowWord(bits) === 0 ? 32 + countTrailingZeros(highWord(bits)) : countTrailingZeros(lowWord(bits));
  }

  /** The value with only its highest one bit kept, or 0 for 0. */
  static highestOneBit(value: LongLike): bigint {
    return long(0x8000000000000000n >> BigInt(Long.numberOfLeadingZeros(value)));
  }

  /** The value with only its lowest one bit kept, or 0 for 0. */
  static lowestOneBit(value: LongLike): bigint {
    const bits = long(value);
    return long(bits & -bits);
  }

  /** Shifts left; the bits that leave at the top come back at the bottom. */
  static rotateLeft(value: LongLike, distance: number): bigint {
    const shifted = unsigned(value) << BigInt(asInt(distance, "the distance") & 63);
    return long(shifted | (shifted >> 64n));
  }

  /** Shifts right; the bits that leave at the bottom come back at the top. */
  static rotateRight(value: LongLike, distance: number): bigint {
    return Long.rotateLeft(value, -asInt(distance, "the distance"));
  }
}
