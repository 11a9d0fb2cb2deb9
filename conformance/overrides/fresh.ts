import type { Totals } from "../guava/results.js";
import { recordOverrides } from "./committed.js";
import { parseOverrideRecording } from "./format.js";
import { ownersIn, replayOverrides } from "./replay.js";
import { describeDifferences } from "./report.js";

const DIFFERENCES_SHOWN = 2;

/** Records the overrides on the JDK at hand, replays that on the built package, and prints a line for each class. */
export async function runFreshOverrides({ className }: { className?: string }): Promise<Totals> {
  console.log("Recording which overridable methods each call reaches on the JVM");
  const recording = parseOverrideRecording(recordOverrides());
  const library = await import("java-util-concurrent");
  const totals = { passed: 0, failed: 0, skipped: 0 };
  for (const owner of ownersIn(recording).filter((name) => name === (className ?? name))) {
    const { passed, differences } = await replayOverrides(recording, owner, library);
    console.log(`${owner.padEnd(30)}${passed} cases match, ${differences.length} differ`);
    for (const text of describeDifferences(differences).slice(0, DIFFERENCES_SHOWN)) console.log(text);
    totals.passed += passed;
    totals.failed += differences.length;
  }
  return totals;
}
