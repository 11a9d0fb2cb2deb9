/** The part of JSBI's static API by which its values are known, whichever installed copy made them. */
interface JsbiClass {
  BigInt?: unknown;
  toNumber?: unknown;
  lessThan?: unknown;
}

function isJsbi(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const type = value.constructor as JsbiClass | undefined;
  return (
    typeof type?.BigInt === "function" && typeof type.toNumber === "function" && typeof type.lessThan === "function"
  );
}

/** The value of a bigint or a JSBI, or null for anything else. */
export function longValue(value: unknown): bigint | null {
  if (typeof value === "bigint") return value;
  return isJsbi(value) ? BigInt(String(value)) : null;
}

/** A `long` is a number or a bigint, as the caller chose. This is that choice, without a literal type. */
export type Widened<T> = T extends bigint ? bigint : number;

/**
 * What a `long` parameter takes: a whole number, a bigint or a JSBI. The last member is the shape of a JSBI.
 * @group java.lang
 */
export type LongLike = number | bigint | Record<"toDebugString", () => string>;
