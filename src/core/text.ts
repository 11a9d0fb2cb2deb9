/** What a value prints as inside a collection. */
export function textOf(value: unknown): string {
  const lacksToString = typeof value === "object" && value !== null && typeof value.toString !== "function";
  return lacksToString ? "[object Object]" : String(value ?? null);
}

/** A short account of a value for an error message. It never throws. */
export function describe(value: unknown): string {
  if (value == null) return "null";
  if (typeof value === "function") return "a function";
  try {
    const text = textOf(value);
    const short = text.length > 60 ? `${text.slice(0, 60)}…` : text;
    if (typeof value === "string") return `"${short}"`;
    if (typeof value === "bigint") return `${short}n`;
    if (typeof value !== "object") return short;
    const type = value.constructor?.name ?? "Object";
    return text.startsWith("[object ") ? `an instance of ${type}` : `${type} ${short}`;
  } catch {
    return "an object";
  }
}
