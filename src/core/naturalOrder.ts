import { isDate } from "./builtIns.js";
import { isObject } from "./equality.js";
import { ClassCastException, IllegalArgumentException, NullPointerException } from "./exceptions.js";
import { longValue } from "./long.js";
import { describe } from "./text.js";
import { unitAt } from "./unitAt.js";

interface HasCompareTo {
  compareTo(other: unknown): unknown;
}

const badComparisons = /* @__PURE__ */ new WeakSet<object>();

function hasCompareTo(value: unknown): value is HasCompareTo {
  return isObject(value) && typeof (value as Partial<HasCompareTo>).compareTo === "function";
}

export function hasNaturalOrder(value: unknown): boolean {
  if (!isObject(value)) return value != null && typeof value !== "symbol";
  return hasCompareTo(value) || isDate(value) || longValue(value) !== null;
}

/** Numeric order, with `NaN` last. */
function compareNumbers(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : Number(a !== a) - Number(b !== b);
}

/** As `String.compareTo`, whose result is a distance and not only a sign. */
function compareStrings(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const difference = unitAt(a, i) - unitAt(b, i);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

/** Checks what a user's comparator or `compareTo` returned. */
export function comparisonResult(result: unknown): number {
  return typeof result === "number" && result === result ? result : unusualResult(result);
}

function unusualResult(result: unknown): number {
  const long = longValue(result);
  if (long !== null) return Number(long);
  const error = new IllegalArgumentException(
    `a comparator or compareTo must return a number, but returned ${result === undefined ? "nothing" : describe(result)}`,
  );
  badComparisons.add(error);
  throw error;
}

/**
 * Whether an error says that a value is of a type the collection cannot hold. Where Java's cast would fail, a
 * JavaScript comparator throws a TypeError or returns `NaN`.
 */
export function isTypeMismatch(error: unknown): boolean {
  return (
    error instanceof ClassCastException ||
    error instanceof NullPointerException ||
    error instanceof TypeError ||
    badComparisons.has(error as object)
  );
}

/** Java's `a.compareTo(b)`. It is kept short, so that the engine inlines it into a sort or a search. */
export function compareNaturally(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return compareNumbers(a, b);
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b);
  return compareOthers(a, b);
}

function compareOthers(a: unknown, b: unknown): number {
  if (hasCompareTo(a) && hasCompareTo(b)) return comparisonResult(a.compareTo(b));
  if (typeof a === "boolean" && typeof b === "boolean") return Number(a) - Number(b);
  if (isDate(a) && isDate(b)) return compareNumbers(a.getTime(), b.getTime());
  const longA = longValue(a);
  const longB = longValue(b);
  if (longA !== null && longB !== null) return longA < longB ? -1 : longA > longB ? 1 : 0;
  requireNaturalOrder(a);
  requireNaturalOrder(b);
  throw new ClassCastException(`${describe(a)} cannot be compared with ${describe(b)}`);
}

/** The order of two `long` keys. Unlike natural order, it lets one be a number and the other a bigint or a JSBI. */
export function compareLongs(a: unknown, b: unknown): number {
  if (typeof a === typeof b) return compareNaturally(a, b);
  const asLong = (key: unknown): unknown => (typeof key === "number" && Number.isInteger(key) ? BigInt(key) : key);
  return compareNaturally(asLong(a), asLong(b));
}

export function requireNaturalOrder(value: unknown): void {
  if (hasNaturalOrder(value)) return;
  if (value == null) throw new NullPointerException("null has no natural order");
  throw new ClassCastException(`${describe(value)} has no natural order: give it compareTo, or pass a comparator`);
}
