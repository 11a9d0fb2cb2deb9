import type { Call, Encoded, Scenario, Step } from "./format.js";

/** The first step of a scenario whose outcome was not the JVM's. */
export interface Mismatch {
  seed: number;
  scenario: Scenario;
  position: number;
  actual: string;
  /** What the step threw, if anything. */
  error: unknown;
  usedJsbi: boolean;
}

/** Up to this length a scenario is shown whole. */
const SHORT_SCENARIO = 24;
const RECENT_STEPS = 6;
const LINE_LENGTH = 300;

/** Tells where the replay went wrong: the calls that made the objects in question, the last calls, both outcomes. */
export function explain({ seed, scenario, position, actual, error, usedJsbi }: Mismatch): string {
  const { className, index, steps } = scenario;
  const shown = new Set<number>();
  for (let at = position < SHORT_SCENARIO ? 0 : position - RECENT_STEPS; at <= position; at++)
    addWithOrigins(steps, at, shown);
  const expected = steps[position][3];

  const lines = [
    `${className}, seed ${seed}, scenario ${index}, step ${position}${usedJsbi ? ", with JSBI for longs" : ""}:`,
    ...[...shown].sort((a, b) => a - b).map((at) => `${String(at).padStart(6)}  ${stepText(steps[at])}`),
    `  expected: ${fromDifference(expected, actual)}`,
    `  actual:   ${fromDifference(actual, expected)}`,
  ];
  if (error instanceof Error) lines.push(`  message:  ${error.message}`);
  if (expected.startsWith("#")) {
    const flags = `--only collections --class ${className} --seed ${seed} --scenarios ${index + 1}`;
    lines.push(`  The JVM's outcome is a digest. To see it: npm run conformance -- ${flags}`);
  }
  return lines.map((line) => (line.length > LINE_LENGTH ? `${line.slice(0, LINE_LENGTH)}…` : line)).join("\n");
}

/** Cuts off a long start that the two texts share. */
function fromDifference(text: string, other: string): string {
  let shared = 0;
  while (shared < text.length && text[shared] === other[shared]) shared++;
  return shared > LINE_LENGTH / 2 ? `…${text.slice(shared - 40)}` : text;
}

function addWithOrigins(steps: Step[], at: number, shown: Set<number>): void {
  shown.add(at);
  const origin = steps.findIndex((step) => step[5] === steps[at][0]);
  if (origin >= 0) addWithOrigins(steps, origin, shown);
}

function stepText([target, method, args, outcome, , keepAs]: Step): string {
  const receiver = typeof target === "number" ? `h${target}` : target;
  const call = `${method === "new" ? `new ${receiver}` : `${receiver}.${method}`}(${args.map(argumentText).join(", ")})`;
  return keepAs === undefined ? `${call} → ${outcome}` : `h${keepAs} = ${call}`;
}

function argumentText(argument: Encoded | unknown): string {
  if (!Array.isArray(argument)) return JSON.stringify(argument);
  const [tag, first] = argument;
  if (tag === "handle") return `h${first}`;
  if (tag === "long") return `${first}L`;
  if (tag === "Key" || tag === "Token") return `${tag[0]}${first}`;
  if (tag === "Due") return `D${first}`;
  if (tag === "Twin") return `W${first}`;
  if (tag === "enum") return argument[2];
  if (tag === "entry") return argument.slice(1).map(argumentText).join("=");
  if (tag === "function" && argument[2]?.length > 0) return `${argumentText(first)} with ${scriptText(argument[2])}`;
  return `[${argument.map(argumentText).join(" ")}]`;
}

function scriptText(script: [number, Call][]): string {
  const calls = script.map(
    ([turn, [, method, args]]) => `${method}(${args.map(argumentText)}) in callback ${turn + 1}`,
  );
  return `{${calls.join("; ")}}`;
}

/** Explains the shortest scenario for each way of reaching the call that went wrong, the shortest first. */
export function explainEachKind(mismatches: Mismatch[]): string[] {
  const length = ({ scenario, position }: Mismatch) => JSON.stringify(scenario.steps.slice(0, position + 1)).length;
  const kinds = new Map<string, Mismatch[]>();
  for (const mismatch of [...mismatches].sort((a, b) => length(a) - length(b))) {
    const route = new Set<number>();
    addWithOrigins(mismatch.scenario.steps, mismatch.position, route);
    const kind = [...route]
      .slice(0, 2)
      .map((at) => mismatch.scenario.steps[at][1])
      .join();
    kinds.set(kind, [...(kinds.get(kind) ?? []), mismatch]);
  }
  return [...kinds.values()].map(
    (like) => explain(like[0]) + (like.length > 1 ? `\n  ${like.length - 1} more like it` : ""),
  );
}
