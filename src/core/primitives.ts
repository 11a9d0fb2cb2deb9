/*
 * Arguments that Java declares as `int`, `long`, `double` or `boolean`. An integer that is too large wraps round, as
 * the Java arithmetic that made it would have. Null, a fraction and a value of another type throw.
 */
import { requireInteger, requireNonNull } from "./checks.js";
import { IllegalArgumentException } from "./exceptions.js";
import { longValue } from "./long.js";
import { describe } from "./text.js";

function failType(value: unknown, name: string, expected: string): never {
  throw new IllegalArgumentException(`${name} must be ${expected}, but is ${describe(requireNonNull(value, name))}`);
}

export function asInt(value: unknown, name: string): number {
  if (typeof value === "number" && (value | 0) === value) return value | 0;
  return requireInteger(requireNonNull(value, name), name) | 0;
}

export function asLong(value: unknown, name: string): bigint {
  return BigInt.asIntN(64, longValue(value) ?? BigInt(requireInteger(requireNonNull(value, name), name)));
}

/** A `long` serves too, since Java widens it. */
export function asDouble(value: unknown, name: string): number {
  return typeof value === "number" ? value : Number(longValue(value) ?? failType(value, name, "a number"));
}

export function asBoolean(value: unknown, name: string): boolean {
  return typeof value === "boolean" ? value : failType(value, name, "a boolean");
}

export function asString(value: unknown, name: string): string {
  return typeof value === "string" ? value : failType(value, name, "a string");
}
