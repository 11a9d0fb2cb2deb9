import { parseRecording } from "./format.js";
import { explain } from "./mismatch.js";
import { record } from "./record.js";
import { classNamesIn, replay } from "./replay.js";

const MISMATCHES_SHOWN = 2;

/** Records the JDK's collections with a new seed, replays that on the built package, and prints a table by class. */
export async function runFreshRecording(options: { seed: number; scenarios?: number; className?: string }) {
  const { seed, scenarios = 80, className } = options;
  console.log(`Recording ${scenarios} scenarios a class on the JVM, with seed ${seed}`);
  const recording = parseRecording(record({ seed, scenarios, className, longestOutcome: 2000 }));
  const library = await import("java-util-concurrent");

  const total = { passed: 0, failed: 0, skipped: 0 };
  const explanations: string[] = [];
  printRow("class", ["calls passed", "failed", "not reached"]);
  for (const name of classNamesIn(recording)) {
    const { passed, mismatches, skipped } = await replay(recording, name, library);
    printRow(name, [passed, mismatches.length, skipped]);
    total.passed += passed;
    total.failed += mismatches.length;
    total.skipped += skipped;
    explanations.push(...mismatches.slice(0, MISMATCHES_SHOWN).map(explain));
  }
  printRow("total", Object.values(total));
  for (const explanation of explanations) console.log(`\n${explanation}`);
  return total;
}

function printRow(name: string, cells: (string | number)[]): void {
  console.log(name.padEnd(30) + cells.map((cell) => cell.toLocaleString("en-US").padStart(15)).join(""));
}
