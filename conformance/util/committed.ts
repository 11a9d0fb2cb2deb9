// The recording that `npm test` replays.
import { readPacked, writePacked } from "../packed.js";
import { parseScenarios, type Scenario } from "./format.js";
import { record } from "./record.js";

const FILE = new URL("calls.jsonl.br", import.meta.url);

export function readCommittedCalls(): Scenario[] {
  return parseScenarios(readPacked(FILE));
}

/** Records it again, which needs a JDK. The same recorder gives the same recording. */
export function regenerateCommittedCalls(): void {
  writePacked(FILE, record(1, 12));
}
