/* Checks of an array, of a length and of a range in an array, with the exceptions that the JVM has for each. */
import { failExpecting, requireInteger, requireNonNull } from "../../../../core/checks.js";
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from "../../../../core/exceptions.js";
import { isPlainArray } from "../../../../core/long.js";
import { NegativeArraySizeException } from "../../../lang/exceptions.js";

/** Whether the value is a plain or a typed array. */
export function isArray(value: unknown): value is ArrayLike<unknown> {
  return ArrayBuffer.isView(value) ? "length" in value : isPlainArray(value);
}

export function requireArray<A>(array: A): A & ArrayLike<unknown> {
  return isArray(array) ? array : failExpecting("an array", requireNonNull(array, "the array"));
}

/** The length of an array that is to be made. */
export function requireLength(length: number): number {
  if (requireInteger(length, "the length") >= 0) return length;
  throw new NegativeArraySizeException(`the length must not be negative, but is ${length}`);
}

/** `0 <= from <= to <= length`. The JDK's methods differ in what they throw when `from > to`. */
export function checkArrayRange(from: number, to: number, length: number, Backwards = IllegalArgumentException): void {
  if (requireInteger(from, "fromIndex") > requireInteger(to, "toIndex")) {
    throw new Backwards(`range ${from} to ${to} is the wrong way round`);
  }
  if (from < 0 || to > length) {
    throw new ArrayIndexOutOfBoundsException(`range ${from} to ${to} is out of bounds for length ${length}`);
  }
}
