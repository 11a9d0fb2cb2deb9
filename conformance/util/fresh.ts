import { parseScenarios } from "./format.js";
import { record } from "./record.js";
import { replay, subjectsIn } from "./replay.js";

const MISMATCHES_SHOWN = 3;

/** Records the classes that are no collections with a new seed, replays that on the built package, and prints a table. */
export async function runFreshUtil(options: { seed: number; scenarios?: number; className?: string }) {
  const { seed, scenarios: rounds = 200, className } = options;
  console.log(`Recording at least ${rounds} calls of each method on the JVM, with seed ${seed}`);
  const scenarios = parseScenarios(record(seed, rounds, className));
  const library = await import("java-util-concurrent");

  const rows = subjectsIn(scenarios).map((subject) => ({ subject, ...replay(scenarios, subject, library as never) }));
  const counts = rows.map(
    ({ subject, passed, mismatches, skipped }) => [subject, { passed, failed: mismatches.length, skipped }] as const,
  );
  console.table(Object.fromEntries(counts));
  for (const { mismatches } of rows) for (const text of mismatches.slice(0, MISMATCHES_SHOWN)) console.log(`\n${text}`);
  const total = (column: "passed" | "failed" | "skipped") => counts.reduce((sum, [, count]) => sum + count[column], 0);
  return { passed: total("passed"), failed: total("failed"), skipped: total("skipped") };
}
