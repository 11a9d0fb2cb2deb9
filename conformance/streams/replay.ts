import type { RecordedProgram } from "./record.js";
import { type Library, stepsFor } from "./steps.js";

/** The whole port: arrows, long literals and type arguments. */
function toJavaScript(java: string): string {
  return java
    .replaceAll(" -> ", " => ")
    .replace(/(\d)L\b/g, "$1n")
    .replace(/(?<=[\w.])<([A-Z][\w, <>]*)?>/g, "");
}

/** Runs the program on the library. Returns null if all happens as on the JVM, or else an account of what did not. */
export function replay({ source, events: expected }: RecordedProgram, library: Library): string | null {
  const actual: string[] = [];
  const scope = { ...library, ...stepsFor(library, actual) };
  try {
    new Function(...Object.keys(scope), toJavaScript(source))(...Object.values(scope));
  } catch (error) {
    actual.push(`stops with ${error}`);
  }
  const at = [...expected, undefined].findIndex((event, i) => event !== actual[i]);
  return at < 0 ? null : `${source}\n  event ${at + 1}, expected: ${expected[at]}\n  actual: ${actual[at]}`;
}
