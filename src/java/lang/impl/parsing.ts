/* Reads numbers from text by Java's rules, which are stricter than JavaScript's `parseInt` and `Number`. */
import { asInt, asString } from "../../../core/primitives.js";
import { describe } from "../../../core/text.js";
import { NumberFormatException } from "../exceptions.js";

/** The values that a text may stand for. */
export interface IntegerRange {
  /** As it stands in "… is not an int". */
  readonly name: string;
  readonly min: bigint;
  readonly max: bigint;
}

const NO_DIGIT = 36;
const isDecimalDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCharCode(code));

/** As `Character.digit`: Latin letters count, also full-width ones, and so do the decimal digits of every script. */
function digitOf(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  for (const letterA of [0x41, 0x61, 0xff21, 0xff41]) {
    if (code >= letterA && code < letterA + 26) return code - letterA + 10;
  }
  if (!isDecimalDigit(code)) return NO_DIGIT;
  // Unicode lists the digits of each script in a row, from zero to nine.
  let zero = code;
  while (isDecimalDigit(zero - 1)) zero--;
  return (code - zero) % 10;
}

/** The value of a sign and digits, or null if the text is something else or the value is out of range. */
function readInteger(text: string, radix: number, { min, max }: IntegerRange): bigint | null {
  const isNegative = text[0] === "-" && min < 0n;
  const start = isNegative || text[0] === "+" ? 1 : 0;
  if (start === text.length) return null;
  const limit = isNegative ? -min : max;
  let size = 0n;
  for (let i = start; i < text.length; i++) {
    const digit = digitOf(text.charCodeAt(i));
    size = size * BigInt(radix) + BigInt(digit);
    if (digit >= radix || size > limit) return null;
  }
  return isNegative ? -size : size;
}

export function parseInteger(text: string, radix: number, range: IntegerRange): bigint {
  if (asInt(radix, "the radix") < 2 || radix > 36) {
    throw new NumberFormatException(`the radix must be from 2 to 36, but is ${radix}`);
  }
  const value = text == null ? null : readInteger(asString(text, "the text"), radix, range);
  if (value !== null) return value;
  throw new NumberFormatException(`${describe(text)} is not ${range.name}${radix === 10 ? "" : ` in radix ${radix}`}`);
}

/** The radix in which to print: Java takes 10 in place of one that is out of range. */
export function printingRadix(radix: number): number {
  return asInt(radix, "the radix") >= 2 && radix <= 36 ? radix : 10;
}

const DECIMAL = /^[+-]?(?:NaN$|Infinity$|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[fd]?$)/i;
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i;

export function parseDouble(text: string): number {
  const trimmed = withoutBlanks(asString(text, "the text"));
  if (DECIMAL.test(trimmed)) {
    const value = Number.parseFloat(trimmed);
    // The pattern ignores case, but Java does not in "NaN" and "Infinity".
    if (!Number.isNaN(value) || trimmed.endsWith("NaN")) return value;
  }
  const [, sign, whole, fraction = "", exponent] = HEXADECIMAL.exec(trimmed) ?? [];
  if (exponent === undefined) throw new NumberFormatException(`${describe(text)} is not a double`);
  const size = scaleByPowerOfTwo(BigInt(`0x${whole}${fraction}`), Number(exponent) - 4 * fraction.length);
  return sign === "-" ? -size : size;
}

/** As Java's `trim`, which drops control characters too, but no blank beyond ASCII. */
function withoutBlanks(text: string): string {
  let [from, to] = [0, text.length];
  while (from < to && text[from] <= " ") from++;
  while (from < to && text[to - 1] <= " ") to--;
  return text.slice(from, to);
}

/** The double nearest to `digits * 2 ** exponent`. The engine rounds, since that product has an exact decimal form. */
function scaleByPowerOfTwo(digits: bigint, exponent: number): number {
  const magnitude = digits.toString(2).length + exponent;
  if (digits === 0n || magnitude < -1075) return 0;
  if (magnitude > 1024) return Infinity;
  return Number(exponent >= 0 ? digits << BigInt(exponent) : `${digits * 5n ** BigInt(-exponent)}e${exponent}`);
}
