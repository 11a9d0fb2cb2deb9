/* What Node's `console.log` shows: class, size and contents. */

export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

export interface InspectOptions {
  depth?: number | null;
}
export type Inspect = (value: unknown, options: InspectOptions) => string;

const inProgress = /* @__PURE__ */ new Set<object>();

/**
 * Formats `contents()` under the name of `owner`'s class. Tools that honour Node's hook but pass no formatter get
 * `toString()`.
 */
export function inspectAs(
  owner: object,
  contents: () => unknown[] | Map<unknown, unknown>,
  depth: number | null,
  options: InspectOptions,
  inspect: Inspect | undefined,
): string {
  const name = owner.constructor.name;
  if (typeof inspect !== "function") return `${name} ${String(owner)}`;
  if (inProgress.has(owner)) return "[Circular]";
  if (depth !== null && depth < 0) return `[${name}]`;
  inProgress.add(owner);
  try {
    const shown = contents();
    const text = inspect(shown, { ...options, depth });
    return Array.isArray(shown) ? `${name}(${shown.length}) ${text}` : name + text.slice("Map".length);
  } finally {
    inProgress.delete(owner);
  }
}
