import { record } from "./record.js";
import { replay } from "./replay.js";

const MISMATCHES_SHOWN = 10;

/** Runs new random programs on the JVM and on the built package, and prints a table by topic. */
export async function runFreshStreams({ seed, scenarios = 400 }: { seed: number; scenarios?: number }) {
  console.log(`Running ${scenarios} programs a topic on the JVM, with seed ${seed}`);
  const programs = record(seed, scenarios);
  const library = await import("java-util-concurrent");
  const results = programs.map((program) => ({ ...program, mismatch: replay(program, library as never) }));

  const line = (name: string, ...cells: (string | number)[]) =>
    console.log(name.padEnd(30) + cells.map((cell) => cell.toLocaleString("en-US").padStart(15)).join(""));
  line("topic", "programs", "failed", "events");
  for (const topic of [...new Set(programs.map(({ topic }) => topic)), "total"]) {
    const rows = results.filter((result) => topic === "total" || result.topic === topic);
    line(topic, rows.length, rows.filter((row) => row.mismatch).length, rows.flatMap((row) => row.events).length);
  }
  const mismatches = results.flatMap(({ mismatch }) => mismatch ?? []);
  for (const mismatch of mismatches.slice(0, MISMATCHES_SHOWN)) console.log(`\n${mismatch}`);
  return { passed: programs.length - mismatches.length, failed: mismatches.length, skipped: 0 };
}
