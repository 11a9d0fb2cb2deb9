import { host } from "./host.js";

const given = /* @__PURE__ */ new Set<string>();

/** One `console.warn` for each message in a process. */
export function warnOnce(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  host.console.warn(`java-util-concurrent: ${message}`);
}

export function hasWarned(message: string): boolean {
  return given.has(message);
}
