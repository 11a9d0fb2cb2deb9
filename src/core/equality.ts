import { longValue } from "./long.js";

function hasEquals(value: object): value is { equals(other: unknown): unknown } {
  return typeof (value as { equals?: unknown }).equals === "function";
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** Java's `Objects.equals`. When `a` has an `equals` method, that method decides. */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a == null) return b == null;
  if (isObject(a)) {
    if (hasEquals(a)) return Boolean(a.equals(b ?? null));
    if (a instanceof Date) return b instanceof Date && Object.is(a.getTime(), b.getTime());
  } else if (typeof a !== "bigint") {
    return a !== a && b !== b;
  }
  const long = longValue(a);
  return long !== null && long === longValue(b);
}

/**
 * A stand-in for `value` under which a built-in `Map` or `Set` agrees with {@link equal}, or undefined if there is
 * none because the value has an equality of its own.
 */
export function builtInKey(value: unknown): unknown {
  if (!isObject(value)) return value ?? null;
  return hasEquals(value) || value instanceof Date ? undefined : (longValue(value) ?? value);
}

/** Whether `===` finds exactly the values equal to `value`, so that a search can be left to the engine. */
export function isStrictlyComparable(value: unknown): boolean {
  return typeof value === "string" || (typeof value === "number" && value === value);
}
