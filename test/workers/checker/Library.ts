/* The real source of the shared classes, rewritten so that it can pause, and loaded once for each simulated thread. */
import { buildSync } from "esbuild";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { rewrite } from "./rewrite.js";
import { IN_BUILT_IN, runtime } from "./runtime.js";

/** A change to one file of src/workers, as it reads once the types and comments are gone. It must match just once. */
export interface Patch {
  file: string;
  from: string | RegExp;
  to: string;
}

/** Replaces the value of a constant. */
export function resize(file: string, constant: string, value: number): Patch {
  return { file, from: new RegExp(`(?<=^var ${constant}\\d* = ).*(?=;$)`, "m"), to: String(value) };
}

/** Nothing in these leads to shared memory, so they need no twins, which are slow. */
const LEFT_AS_IT_IS =
  /^src\/(core\/|java\/util\/stream\/|waiting\/(?!Waiter|timer)|workers\/memory\/items|.*\/TimeUnit)/;

/** A description of each place where a thread can pause. */
export const places = Object.assign([], { [IN_BUILT_IN]: "a built-in method" });
const functions: string[] = [];
const calls = new Float64Array(1 << 14);

/** How often simulated threads have called the functions of this name so far: `Class.method`, or `function`. */
export function callsOf(name: string): number {
  // The bundler adds a number to a name that two files use.
  const counts = functions.flatMap((each, i) => (each.replace(/\d+\b/, "") === name ? calls[i] : []));
  if (counts.length === 0) throw new Error(`src/workers has no function ${name} that reaches shared memory`);
  return counts.reduce((a, b) => a + b);
}

let files: Map<string, string>;

/** The entry point and all that it imports, in one scope, file by file. */
function bundledFiles() {
  const { outputFiles } = buildSync({
    absWorkingDir: fileURLToPath(new URL("../../..", import.meta.url)),
    entryPoints: ["test/workers/checker/entry.ts"],
    bundle: true,
    format: "esm",
    write: false,
  });
  const parts = outputFiles[0].text.split(/^(?=\/\/ \S+\.ts$)/m);
  return parts.map((text) => ({ path: /^\/\/ (\S+)/.exec(text)?.[1] ?? "", text }));
}

const rewritten = new Map<string, string>();

function rewriteFile(path: string, text: string): string {
  if (LEFT_AS_IT_IS.test(path)) return text;
  const labels = {
    access: (description) => places.push(description.replace(/\s+/g, " ")) - 1,
    function: (name) => functions.push(name) - 1,
  };
  if (!rewritten.has(text)) rewritten.set(text, rewrite(text, path.startsWith("src/workers/") ? labels : undefined));
  return rewritten.get(text);
}

/** The bundler adds a number to a name that two files use, so each name in `text` may have one. */
function patternOf(text: string): RegExp {
  const escaped = text.replace(/[^\w\s]/g, "\\$&");
  return new RegExp(escaped.replace(/[a-z]\b/gi, "$&\\d*").replace(/\s+/g, "\\s+"));
}

function patched(parts, { file, from, to }: Patch) {
  const pattern = typeof from === "string" ? patternOf(from) : from;
  const everywhere = new RegExp(pattern, `${pattern.flags}g`);
  const matches = ({ path, text }) => (path === `src/workers/${file}` ? (text.match(everywhere)?.length ?? 0) : 0);
  const count = parts.reduce((sum, part) => sum + matches(part), 0);
  if (count !== 1) throw new Error(`${from} occurs ${count} times in src/workers/${file}: bring the patch up to date`);
  return parts.map((part) => (matches(part) === 1 ? { ...part, text: part.text.replace(pattern, to) } : part));
}

/** A function that runs `code`, given values for `names`. */
function compile(code: string, names: string[]) {
  const compiled = compileFunction(`"use strict"; ${code}`, [...Object.keys(runtime), ...names]);
  return (...values) => compiled(...Object.values(runtime), ...values);
}

export class Library {
  private readonly code: string;
  private evaluate;

  constructor(patches: Patch[]) {
    const parts = patches.reduce(patched, (files ??= bundledFiles()));
    this.code = parts.map(({ path, text }) => rewriteFile(path, text)).join("\n");
  }

  /** The exports of a new copy of all modules, such as each worker has. `globals` hide the real ones from it. */
  load(globals: object) {
    const exports = {};
    this.evaluate ??= compile(this.code, ["$exports", "$calls", ...Object.keys(globals)]);
    this.evaluate(exports, calls, ...Object.values(globals));
    return exports;
  }
}

/** Gives a twin to a function of the tests. It must be an arrow function that uses only its parameters. */
export function pausable(action) {
  return compile(`return ${rewrite(`(${action})`)}`, [])();
}
