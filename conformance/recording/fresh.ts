import { parseRecording } from "./format.js";
import { explain } from "./mismatch.js";
import { recordCalls, type RecordOptions, recordTraversals } from "./record.js";
import { classNamesIn, replay } from "./replay.js";

const MISMATCHES_SHOWN = 2;

type Options = Omit<RecordOptions, "scenarios"> & { scenarios?: number };

export function runFreshRecording({ scenarios = 80, ...rest }: Options) {
  console.log(`Recording ${scenarios} scenarios a class on the JVM, with seed ${rest.seed}`);
  return replayAndPrint(recordCalls({ scenarios, ...rest }));
}

export function runFreshTraversals({ scenarios = 2000, ...rest }: Options) {
  console.log(`Recording ${scenarios} traversals under change a class on the JVM, with seed ${rest.seed}`);
  return replayAndPrint(recordTraversals({ scenarios, ...rest }));
}

/** Replays a recording on the built package, and prints a table by class. */
async function replayAndPrint(text: string) {
  const recording = parseRecording(text);
  const library = { ...(await import("java-util-concurrent")), ...(await import("java-util-concurrent/workers")) };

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
