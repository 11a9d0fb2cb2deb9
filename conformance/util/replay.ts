import type * as Package from "../../src/index.js";
import { type Context, decode, type Dynamic } from "./decode.js";
import type { Scenario, Step } from "./format.js";
import { shortened, textOf } from "./outcome.js";
import { samplesFor } from "./samples.js";

export interface ReplayResult {
  /** Calls whose outcome was the JVM's. */
  passed: number;
  /** Calls not made, because their scenario had gone wrong before them. */
  skipped: number;
  /** An account of the first call that went wrong in each scenario. */
  mismatches: string[];
}

export function subjectsIn(scenarios: Scenario[]): string[] {
  return [...new Set(scenarios.map(([subject]) => subject))];
}

/** Makes the recorded calls of one subject on the library, and compares each outcome with the JVM's. */
export function replay(scenarios: Scenario[], subject: string, library: typeof Package): ReplayResult {
  const classes = { ...library, ...samplesFor(library) };
  const result: ReplayResult = { passed: 0, skipped: 0, mismatches: [] };
  for (const [index, [, steps]] of scenarios.filter(([name]) => name === subject).entries()) {
    const context: Context = { classes, usesOtherForms: index % 3 === 1, receiver: null, args: [] };
    for (const [position, step] of steps.entries()) {
      const [method, args, expected] = step;
      const actual = outcomeOf(step, subject, context);
      if (shortened(actual) === expected) {
        result.passed++;
        continue;
      }
      const call = `${subject}.${method}(${JSON.stringify(args).slice(1, -1)})`;
      result.mismatches.push(
        `${call}, call ${position + 1} of scenario ${index + 1}\n  expected: ${expected}\n  actual: ${actual}`,
      );
      result.skipped += steps.length - position - 1;
      break;
    }
  }
  return result;
}

function outcomeOf([method, encodedArgs]: Step, subject: string, context: Context): string {
  const { receiver } = context;
  const type = context.classes[subject];
  const args: unknown[] = (context.args = []);
  for (const encoded of encodedArgs) args.push(decode(encoded, context));
  // Of a generator that cannot be seeded, only the exceptions can be compared.
  const isReproducible = subject !== "ThreadLocalRandom";

  const parts: string[] = [];
  try {
    const target: Dynamic = receiver !== null && method in receiver && method !== "valueOf" ? receiver : type;
    const result = method === "new" ? new type(...args) : target[method](...args);
    const isCreated = receiver === null && typeof type === "function" && result instanceof type;
    if (isCreated) context.receiver = result;
    parts.push(isCreated || !isReproducible ? "returns" : textOf(result));
  } catch (error) {
    parts.push(`throws ${(error as Error).name}`);
  }
  const isArray = (i: number) => ArrayBuffer.isView(args[i]) || (args[i] as object | null)?.constructor === Array;
  if (isReproducible) parts.push(...args.filter((_, i) => isArray(i)).map(textOf));
  if (receiver !== null && !("nextLong" in receiver)) parts.push(`in ${textOf(receiver)}`);
  return parts.join(" ");
}
