import { countOnes, countTrailingZeros } from "../../core/bits.js";
import { asInt } from "../../core/primitives.js";
import { type IntegerRange, parseInteger, printingRadix } from "./impl/parsing.js";

const SIGNED: IntegerRange = { name: "an int", min: -0x80000000n, max: 0x7fffffffn };
const UNSIGNED: IntegerRange = { name: "an unsigned int", min: 0n, max: 0xffffffffn };

const int = (value: number): number => asInt(value, "the value");

/**
 * The static members of Java's `Integer`. An `int` itself is a number. One that does not fit in 32 bits wraps around; a
 * fraction throws `IllegalArgumentException`, and null `NullPointerException`.
 *
 * @example
 * ```ts
 * Integer.parseInt("-42"); // -42
 * Integer.sum(Integer.MAX_VALUE, 1); // -2147483648
 * Integer.toHexString(-1); // "ffffffff"
 * ```
 * @group java.lang
 */
export class Integer {
  /** The least `int`, -2^31. */
  static readonly MIN_VALUE: number = -0x80000000;
  /** The greatest `int`, 2^31 - 1. */
  static readonly MAX_VALUE: number = 0x7fffffff;
  /** The bits in an `int`. */
  static readonly SIZE: number = 32;
  /** The bytes in an `int`. */
  static readonly BYTES: number = 4;

  private constructor() {}

  /** -1, 0 or 1, as `a` is less than, equal to or greater than `b`. */
  static compare(a: number, b: number): number {
    return Math.sign(int(a) - int(b));
  }

  /** -1, 0 or 1, as `a` is less than, equal to or greater than `b`, when both are read as unsigned. */
  static compareUnsigned(a: number, b: number): number {
    return Math.sign((int(a) >>> 0) - (int(b) >>> 0));
  }

  /** The hash code of an `int`, which is the `int` itself. */
  static hashCode(value: number): number {
    return int(value);
  }

  /** The sum, which wraps around on overflow. */
  static sum(a: number, b: number): number {
    return (int(a) + int(b)) | 0;
  }

  /** The lesser of the two. */
  static min(a: number, b: number): number {
    return Math.min(int(a), int(b));
  }

  /** The greater of the two. */
  static max(a: number, b: number): number {
    return Math.max(int(a), int(b));
  }

  /** -1, 0 or 1, as the value is negative, zero or positive. */
  static signum(value: number): number {
    return Math.sign(int(value));
  }

  /**
   * Parses a text that consists of an optional sign and digits, with nothing before or after them.
   * @param radix - the base of the digits; 10 by default
   * @throws NumberFormatException if the text is null or not an `int`, or the radix is not from 2 to 36
   */
  static parseInt(text: string, radix = 10): number {
    // Nine decimal digits always fit, and the engine reads them faster than the general rule does.
    if (radix === 10 && typeof text === "string" && /^-?\d{1,9}$/.test(text)) return Number(text) | 0;
    return Number(parseInteger(text, radix, SIGNED));
  }

  /**
   * Reads a value from 0 to 2^32 - 1, and gives the `int` with the same bits.
   * @param radix - the base of the digits; 10 by default
   * @throws NumberFormatException if the text is null or not such a value, or the radix is not from 2 to 36
   */
  static parseUnsignedInt(text: string, radix = 10): number {
    return Number(parseInteger(text, radix, UNSIGNED)) | 0;
  }

  /**
   * The same as `parseInt`. It takes no number, since nothing is boxed: `list.remove(Integer.valueOf(x))` becomes
   * `list.removeElement(x)`.
   * @param radix - the base of the digits; 10 by default
   * @throws NumberFormatException if the text is null or not an `int`, or the radix is not from 2 to 36
   */
  static valueOf(text: string, radix = 10): number {
    return Integer.parseInt(text, radix);
  }

  /**
   * The digits, after a minus sign if the value is negative. A radix that is not from 2 to 36 counts as 10.
   * @param radix - the base of the digits; 10 by default
   */
  static toString(value: number, radix = 10): string {
    return int(value).toString(printingRadix(radix));
  }

  /**
   * The digits of the value read as unsigned. A radix that is not from 2 to 36 counts as 10.
   * @param radix - the base of the digits; 10 by default
   */
  static toUnsignedString(value: number, radix = 10): string {
    return (int(value) >>> 0).toString(printingRadix(radix));
  }

  /** The 32 bits in hexadecimal, without leading zeros. */
  static toHexString(value: number): string {
    return Integer.toUnsignedString(value, 16);
  }

  /** The 32 bits in octal, without leading zeros. */
  static toOctalString(value: number): string {
    return Integer.toUnsignedString(value, 8);
  }

  /** The 32 bits in binary, without leading zeros. */
  static toBinaryString(value: number): string {
    return Integer.toUnsignedString(value, 2);
  }

  /** The value read as unsigned. */
  static toUnsignedLong(value: number): bigint {
    return BigInt(int(value) >>> 0);
  }

  /** How many of the 32 bits are ones. */
  static bitCount(value: number): number {
    return countOnes(int(value));
  }

  /** The number of zero bits above the highest one bit; 32 for 0. */
  static numberOfLeadingZeros(value: number): number {
    return Math.clz32(int(value));
  }

  /** The number of zero bits below the lowest one bit; 32 for 0. */
  static numberOfTrailingZeros(value: number): number {
    return countTrailingZeros(int(value));
  }

  /** The value with only its highest one bit kept, or 0 for 0. */
  static highestOneBit(value: number): number {
    return int(value) & (0x80000000 >>> Math.clz32(value));
  }

  /** The value with only its lowest one bit kept, or 0 for 0. */
  static lowestOneBit(value: number): number {
    return int(value) & -value;
  }

  /** Shifts left; the bits that leave at the top come back at the bottom. */
  static rotateLeft(value: number, distance: number): number {
    return (int(value) << asInt(distance, "the distance")) | (value >>> -distance);
  }

  /** Shifts right; the bits that leave at the bottom come back at the top. */
  static rotateRight(value: number, distance: number): number {
    return Integer.rotateLeft(value, -asInt(distance, "the distance"));
  }
}
