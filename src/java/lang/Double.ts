import { textOfDouble } from "../../core/floatingText.js";
import { hashOfDouble } from "../../core/hashing.js";
import type { LongLike } from "../../core/long.js";
import { asDouble, asLong } from "../../core/primitives.js";
import { compareDoubles } from "./impl/compareDoubles.js";
import { parseDouble } from "./impl/parsing.js";

const bytes = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

const double = (value: number): number => asDouble(value, "the value");

/**
 * The static members of Java's `Double`. They treat a number as a `double` even if it is whole, which the collections
 * cannot. A value that is not a number throws `IllegalArgumentException`, and null `NullPointerException`.
 *
 * @example
 * ```ts
 * Double.toString(2); // "2.0"
 * Double.toString(19565338); // "1.9565338E7"
 * Double.compare(-0, 0); // -1
 * ```
 * @group java.lang
 */
export class Double {
  /** The least positive `double`, 2^-1074. */
  static readonly MIN_VALUE: number = 5e-324;
  /** The least positive `double` that has full precision, 2^-1022. */
  static readonly MIN_NORMAL: number = 2.2250738585072014e-308;
  /** The greatest finite `double`. */
  static readonly MAX_VALUE: number = 1.7976931348623157e308;
  /** `Infinity`. */
  static readonly POSITIVE_INFINITY: number = Infinity;
  /** `-Infinity`. */
  static readonly NEGATIVE_INFINITY: number = -Infinity;
  /** `NaN`. */
  static readonly NaN: number = NaN;
  /** The binary exponent of `MIN_NORMAL`. */
  static readonly MIN_EXPONENT: number = -1022;
  /** The binary exponent of `MAX_VALUE`. */
  static readonly MAX_EXPONENT: number = 1023;
  /** The bits of precision in a `double`. */
  static readonly PRECISION: number = 53;
  /** The bits in a `double`. */
  static readonly SIZE: number = 64;
  /** The bytes in a `double`. */
  static readonly BYTES: number = 8;

  private constructor() {}

  /** -1, 0 or 1, as `a` comes before, with or after `b`. `-0` comes before `0`, and `NaN` last. */
  static compare(a: number, b: number): number {
    return compareDoubles(double(a), double(b));
  }

  /** The hash code of a `double`, also for a whole one. */
  static hashCode(value: number): number {
    return hashOfDouble(double(value));
  }

  /** The sum. */
  static sum(a: number, b: number): number {
    return double(a) + double(b);
  }

  /** The lesser of the two; `NaN` if either is. */
  static min(a: number, b: number): number {
    return Math.min(double(a), double(b));
  }

  /** The greater of the two; `NaN` if either is. */
  static max(a: number, b: number): number {
    return Math.max(double(a), double(b));
  }

  /** Whether the value is `NaN`. */
  static isNaN(value: number): boolean {
    return Number.isNaN(double(value));
  }

  /** Whether the value is one of the two infinities. */
  static isInfinite(value: number): boolean {
    return Math.abs(double(value)) === Infinity;
  }

  /** Whether the value is neither `NaN` nor infinite. */
  static isFinite(value: number): boolean {
    return Number.isFinite(double(value));
  }

  /**
   * Reads a decimal or hexadecimal `double` as Java source writes it, or `NaN` or `Infinity`. Blanks may surround it.
   * @throws NumberFormatException if the text is anything else, even empty
   * @throws NullPointerException if it is null
   */
  static parseDouble(text: string): number {
    return parseDouble(text);
  }

  /**
   * The same as `parseDouble`. It takes no number, since nothing is boxed.
   * @throws NumberFormatException if the text is not a `double`
   * @throws NullPointerException if it is null
   */
  static valueOf(text: string): number {
    return parseDouble(text);
  }

  /** Java's text: `2.0`, `0.001`, and with an exponent below that or from ten million up, as in `1.0E7`. */
  static toString(value: number): string {
    return textOfDouble(double(value));
  }

  /** The exact value in hexadecimal, with a binary exponent: `0x1.8p1` for 3. */
  static toHexString(value: number): string {
    if (!Double.isFinite(value)) return textOfDouble(value);
    const bits = Double.doubleToLongBits(value);
    const sign = bits < 0n ? "-" : "";
    if (value === 0) return `${sign}0x0.0p0`;
    const exponent = Number((bits >> 52n) & 0x7ffn);
    const fraction = BigInt.asUintN(52, bits)
      .toString(16)
      .padStart(13, "0")
      .replace(/0{1,12}$/, "");
    return exponent === 0 ? `${sign}0x0.${fraction}p-1022` : `${sign}0x1.${fraction}p${exponent - 1023}`;
  }

  /** The 64 bits of the value. Every `NaN` gives the same. */
  static doubleToLongBits(value: number): bigint {
    if (Double.isNaN(value)) return 0x7ff8000000000000n;
    bytes.setFloat64(0, double(value));
    return bytes.getBigInt64(0);
  }

  /** The same as `doubleToLongBits`, since JavaScript does not promise to keep the bits of a `NaN`. */
  static doubleToRawLongBits(value: number): bigint {
    return Double.doubleToLongBits(value);
  }

  /** The `double` that has these 64 bits. */
  static longBitsToDouble(bits: LongLike): number {
    bytes.setBigInt64(0, asLong(bits, "the bits"));
    return bytes.getFloat64(0);
  }
}
