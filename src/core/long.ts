/** The part of JSBI's static API by which its values are known, whichever installed copy made them. */
interface JsbiClass {
  BigInt?: unknown;
  toNumber?: unknown;
  lessThan?: unknown;
}

/** A JSBI is an array of its digits. Asking that first is quick, and rules out almost every other value. */
export function isJsbi(value: unknown): boolean {
  if (!Array.isArray(value) || value.constructor === Array) return false;
  const type = value.constructor as JsbiClass | undefined;
  return (
    typeof type?.BigInt === "function" && typeof type.toNumber === "function" && typeof type.lessThan === "function"
  );
}

/** `Array.isArray`, but false for a JSBI. */
export function isPlainArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && !isJsbi(value);
}

/** The value of a bigint or a JSBI, or null for anything else. */
export function longValue(value: unknown): bigint | null {
  if (typeof value === "bigint") return value;
  return isJsbi(value) ? BigInt(String(value)) : null;
}

/** A `long` that is a count or a time, as the nearest number. Any other value comes back as it is, for the caller to check. */
export function longAsNumber(value: unknown): unknown {
  const long = longValue(value);
  return long === null ? value : Number(long);
}

/** The type in which a `long` comes back: a number for a number, and a bigint for a bigint or a JSBI. */
export type Widened<T> = T extends number ? number : bigint;

/**
 * What a `long` parameter takes: a whole number, a bigint or a JSBI. The last member is the shape of a JSBI.
 * @group java.lang
 */
export type LongLike = number | bigint | Record<"toDebugString", () => string>;
