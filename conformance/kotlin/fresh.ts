// The Kotlin part of `npm run conformance`.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import type { Totals } from "../guava/results.js";
import { GROUPS } from "./calls.js";
import { COMMITTED, record } from "./record.js";
import { replay } from "./replay.js";

/** Records Kotlin's standard library afresh and replays that, and runs the Kotlin samples that need no kcontainers. */
export async function runKotlin(): Promise<Totals> {
  const { recording, claims } = record();
  const results = GROUPS.map((group) => replay(group, recording));
  const failures = results.flatMap(({ mismatches }) => mismatches);
  const passed = results.reduce((sum, result) => sum + result.passed, 0);
  console.log(`Kotlin's standard library: ${passed} of ${passed + failures.length} outcomes are the same`);

  const wrong = claims.filter(({ expected, actual }) => expected !== actual);
  console.log(`Kotlin samples of the guides: ${claims.length - wrong.length} of ${claims.length} lines are right`);
  for (const { title, expected, actual } of wrong) failures.push(`${title} gives ${actual}, not ${expected}`);

  if (!isDeepStrictEqual(recording, JSON.parse(readFileSync(COMMITTED, "utf8")))) {
    failures.push("The committed recording is out of date: npm run ts conformance/kotlin/regenerate.ts");
  }
  for (const failure of failures.slice(0, 20)) console.log(`  ${failure}`);
  return { passed: passed + claims.length - wrong.length, failed: failures.length, skipped: 0 };
}
