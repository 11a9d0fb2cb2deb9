/*
 * Recognises built-in values from any realm. `instanceof` alone fails on those made in a `node:vm` context, which is
 * where Jest runs tests, or in another frame of a page.
 */

/** The name of a built-in's type, which is the same in every realm: `Date`, `Int32Array`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

export function isDate(value: unknown): value is Date {
  // Looking for the method first spares all other objects the slow test of the tag.
  if (typeof (value as Partial<Date> | null | undefined)?.getTime !== "function") return false;
  return value instanceof Date || tagOf(value) === "Date";
}

export function isError(value: unknown): value is Error {
  return typeof value === "object" && (value instanceof Error || tagOf(value) === "Error");
}
