import type { Call } from "../recording/format.js";
import type { Case, Observation } from "./format.js";
import type { Difference } from "./replay.js";

const LINE_LENGTH = 200;

/** One paragraph for each kind of difference, with its shortest case. The simplest come first: they cause the others. */
export function describeDifferences(differences: Difference[]): string[] {
  const kinds = new Map<string, Difference[]>();
  for (const difference of [...differences].sort((a, b) => a.calls.length - b.calls.length)) {
    const kind = [difference.calls.at(-1)![1], shape(difference.expected), shape(difference.actual)].join();
    kinds.set(kind, [...(kinds.get(kind) ?? []), difference]);
  }
  return [...kinds.values()].map(([first, ...others]) => describe(first, others));
}

/** One line that tells what a case reaches on the JVM. */
export function describeCase({ calls, expected }: Case): string {
  return `${programText(calls)}: ${[...expected.writes, ...expected.reads].join(" ") || "nothing"}`;
}

/** An observation without its values. */
function shape({ writes, reads, outcome }: Observation): string {
  return [...new Set(writes.map((write) => write.split("(")[0])), reads, outcome.startsWith("throws")].join();
}

function describe({ calls, style, expected, actual, error }: Difference, others: Difference[]): string {
  const lines = [programText(calls) + (style === "removeAt" ? "   [overriding removeAt and removeElement]" : "")];
  const compare = (label: string, jvm: string, here: string) => {
    if (jvm !== here)
      lines.push(`    ${label} on the JVM: ${jvm || "none"}`, `    ${label} here:       ${here || "none"}`);
  };
  compare("writes", expected.writes.join(" "), actual.writes.join(" "));
  compare("reads", expected.reads.join(" "), actual.reads.join(" "));
  compare("outcome", expected.outcome, actual.outcome);
  compare("contents", expected.contents, actual.contents);
  if (error instanceof Error && expected.outcome !== actual.outcome) lines.push(`    message: ${error.message}`);
  if (others.length > 0) lines.push(`    and ${others.length} like it, such as ${programText(others.at(-1)!.calls)}`);
  return lines.map((line) => (line.length > LINE_LENGTH ? `${line.slice(0, LINE_LENGTH)}…` : line)).join("\n");
}

/** As one expression, with the calls on an iterator before the last one in braces. */
function programText(calls: Call[]): string {
  const texts: string[] = [];
  for (const [target, method, args] of calls) {
    const list = () => args.map((argument) => argumentText(argument, texts)).join(", ");
    if (method === "logging" || method === "plain") {
      texts.push(
        `${method === "logging" ? "Logging" : ""}${target}[${args.length > 9 ? `${args.length} keys` : args.map((key) => (Array.isArray(key) ? key.at(-1) : key))}]`,
      );
    } else if (typeof target === "string") {
      texts.push(`${method === "new" ? `new ${target}` : `${target}.${method}`}(${list()})`);
    } else {
      const isSecondUse =
        typeof calls[texts.length - 1][0] === "number" && calls[texts.length - 1][0] === target && target > 0;
      const receiver = isSecondUse ? `${texts[target]}{${calls[texts.length - 1][1]}}` : texts[target];
      texts.push(`${receiver}.${method}(${list()})`);
    }
  }
  return texts.at(-1)!;
}

function argumentText(argument: unknown, earlier: string[]): string {
  if (!Array.isArray(argument)) return typeof argument === "string" ? `'${argument}'` : String(argument);
  const [tag, ...details] = argument;
  const list = (items: unknown[]) => items.map((item) => argumentText(item, earlier)).join(",");
  if (tag === "handle") return earlier[details[0]];
  if (tag === "entry") return details.map((part) => argumentText(part, earlier).replaceAll("'", "")).join("=");
  if (tag === "enum") return details[1];
  if (tag === "array" || tag === "varargs") return `[${list(details[0])}]`;
  if (tag === "filled") return details[0] + argumentText(details[2], earlier);
  return tag === "function" ? `() => ${list(details[0])}` : (details[0] ?? tag);
}
