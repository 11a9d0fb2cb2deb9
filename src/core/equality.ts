import { isDate } from "./builtIns.js";
import { isJsbi, longValue } from "./long.js";

function hasEquals(value: object): value is { equals(other: unknown): unknown } {
  return typeof (value as { equals?: unknown }).equals === "function";
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/**
 * Java's `Objects.equals`. When `a` has an `equals` method, that method decides. It is kept short, so that the engine
 * inlines it into a search.
 */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === "number") return a !== a && b !== b;
  return typeof a !== "string" && equalOthers(a, b);
}

/** For two values that are not the same, of which the first is no number and no string. */
function equalOthers(a: unknown, b: unknown): boolean {
  if (a == null) return b == null;
  if (isObject(a) && hasEquals(a)) return Boolean(a.equals(b ?? null));
  if (isDate(a)) return isDate(b) && Object.is(a.getTime(), b.getTime());
  const long = longValue(a);
  return long !== null && long === longValue(b);
}

/**
 * A stand-in for `value` under which a built-in `Map` or `Set` agrees with {@link equal}, or undefined if there is
 * none because the value has an equality of its own.
 */
export function builtInKey(value: unknown): unknown {
  if (!isObject(value)) return value ?? null;
  return hasEquals(value) || isDate(value) ? undefined : (longValue(value) ?? value);
}

/** Whether `===` finds exactly the values equal to `value`, so that a search can be left to the engine. */
export function isStrictlyComparable(value: unknown): boolean {
  if (isObject(value)) return !hasEquals(value) && !isDate(value) && !isJsbi(value);
  return typeof value === "string" || (typeof value === "number" && value === value);
}
