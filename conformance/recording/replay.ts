import { CLASS_TABLE } from "../table/classes.js";
import { type Context, decodeAll, type Dynamic, type Library } from "./decode.js";
import type { Recording, Scenario, Step } from "./format.js";
import type { Mismatch } from "./mismatch.js";
import { PROBES } from "./probes.js";
import { digestOf, listOf, textOf } from "./text.js";

const HEAPS = CLASS_TABLE.filter(({ order }) => order === "heap").map(({ name }) => name);

export interface ReplayResult {
  /** Steps whose outcome was the JVM's. */
  passed: number;
  /** Steps not made, because their scenario had gone wrong before them. */
  skipped: number;
  /** At most one for each scenario. */
  mismatches: Mismatch[];
}

/** Makes the recorded calls of one class on the library, and compares each outcome with the JVM's. */
export async function replay(recording: Recording, className: string, library: Library): Promise<ReplayResult> {
  const result: ReplayResult = { passed: 0, skipped: 0, mismatches: [] };
  for (const scenario of recording.scenarios.filter((s) => s.className === className)) {
    const mismatch = await replayScenario(recording, scenario, library);
    result.passed += mismatch?.position ?? scenario.steps.length;
    if (mismatch) {
      result.skipped += scenario.steps.length - mismatch.position - 1;
      result.mismatches.push(mismatch);
    }
  }
  return result;
}

export function classNamesIn(recording: Recording): string[] {
  return [...new Set(recording.scenarios.map((scenario) => scenario.className))];
}

async function replayScenario(recording: Recording, scenario: Scenario, library: Library): Promise<Mismatch | null> {
  const context: Context = {
    library,
    pools: recording.pools,
    useJsbi: scenario.index % 3 === 1,
    sharedKeys: HEAPS.includes(scenario.className) ? new Map() : null,
    handles: [],
    seen: [],
    perform([target, method, encodedArgs]) {
      const receiver: Dynamic = typeof target === "string" ? library[target] : context.handles[target];
      const args = decodeAll(encodedArgs, context);
      const probe = PROBES.get(method);
      return probe ? probe(receiver, ...args) : receiver[method](...args);
    },
  };

  for (const [position, step] of scenario.steps.entries()) {
    const attempt = outcomeOf(step, context);
    const { text, error } = attempt instanceof Promise ? await attempt : attempt;
    const expected = step[3];
    if (expected !== (expected.startsWith("#") ? digestOf(text) : text)) {
      return { seed: recording.seed, scenario, position, actual: text, error, usedJsbi: context.useJsbi };
    }
  }
  return null;
}

interface Outcome {
  text: string;
  error?: unknown;
}

function outcomeOf(step: Step, context: Context): Outcome | Promise<Outcome> {
  const [target, method, args, , comparison = "exact", keepAs] = step;
  const unordered = comparison === "unordered";
  const seen: string[] = (context.seen = []);
  const callbacks = () =>
    seen.length > 0 && (unordered || comparison === "exact") ? ` after ${listOf(seen, unordered)}` : "";

  try {
    const result = context.perform([target, method, args]);
    if (keepAs !== undefined) context.handles[keepAs] = result;
    if (result instanceof Promise) return settled(result);
    if (comparison === "completion") return { text: "returns" };
    const text = unordered && Array.isArray(result) ? listOf(Array.from(result, textOf), true) : textOf(result);
    return { text: text + callbacks() };
  } catch (error) {
    if (comparison === "completion") return { text: "throws", error };
    return { text: `throws ${(error as Error).name}${callbacks()}`, error };
  }
}

/** No recorded call waits, so its promise must settle before the event loop turns. */
function settled(promise: Promise<unknown>): Promise<Outcome> {
  return Promise.race([
    promise.then(
      (value) => ({ text: `promises ${textOf(value)}` }),
      (error) => ({ text: `rejects with ${error.name}`, error }),
    ),
    new Promise<Outcome>((resolve) => setImmediate(resolve, { text: "waits" })),
  ]);
}
