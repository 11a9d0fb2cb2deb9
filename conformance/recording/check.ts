// Replays a committed recording on the source, and prints the shortest scenario for each call that differs.
// Usage: npm run ts -- conformance/recording/check.ts <collections | traversals> [class] [pattern of those to show]
import * as java from "../../src/index.js";
import * as workers from "../../src/workers/index.js";
import { readCommittedRecording, RECORDING_NAMES } from "./committed.js";
import { explainEachKind } from "./mismatch.js";
import { classNamesIn, replay } from "./replay.js";

const [wanted, className, pattern = ""] = process.argv.slice(2);
const name = RECORDING_NAMES.find((candidate) => candidate === wanted);
if (name === undefined) throw new Error(`The first argument is one of ${RECORDING_NAMES.join(", ")}.`);
const recording = readCommittedRecording(name);
const classNames = classNamesIn(recording).filter((candidate) => candidate === (className ?? candidate));
if (classNames.length === 0) throw new Error(`${className} is not one of ${classNamesIn(recording).join(", ")}.`);

for (const each of classNames) {
  const { passed, mismatches } = await replay(recording, each, { ...java, ...workers });
  if (className)
    console.log(
      explainEachKind(mismatches)
        .filter((text) => text.match(pattern))
        .join("\n\n"),
    );
  console.log(`${each}: ${passed} calls match, ${mismatches.length} scenarios differ`);
  if (mismatches.length > 0) process.exitCode = 1;
}
