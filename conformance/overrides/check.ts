// Replays the committed recording of overrides on the source, and prints each kind of difference. It needs no JDK.
// Usage: npm run ts -- conformance/overrides/check.ts [class] [pattern of the paragraphs to show] [--jvm]
// With --jvm it prints what each call reaches on the JVM instead.
import { parseArgs } from "node:util";
import * as library from "../../src/index.js";
import { readCommittedOverrides } from "./committed.js";
import { ownersIn, replayOverrides } from "./replay.js";
import { describeCase, describeDifferences } from "./report.js";

const { values, positionals } = parseArgs({ options: { jvm: { type: "boolean" } }, allowPositionals: true });
const [className, pattern = ""] = positionals;
const recording = readCommittedOverrides();
const owners = ownersIn(recording).filter((owner) => className === undefined || owner === className);
if (owners.length === 0) throw new Error(`${className} is not one of ${ownersIn(recording).join(", ")}.`);

const show = (paragraphs: string[]) => console.log(paragraphs.filter((text) => text.match(pattern)).join("\n"));

for (const owner of owners) {
  if (values.jvm) {
    show(recording.cases.filter((candidate) => candidate.owner === owner).map(describeCase));
    continue;
  }
  const { passed, differences } = await replayOverrides(recording, owner, library);
  const paragraphs = describeDifferences(differences);
  if (className !== undefined) show(paragraphs);
  console.log(`${owner}: ${passed} cases match, ${differences.length} differ, in ${paragraphs.length} ways`);
  if (differences.length > 0) process.exitCode = 1;
}
