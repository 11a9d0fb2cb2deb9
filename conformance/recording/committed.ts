// The recordings that `npm test` replays.
import { readPacked, writePacked } from "../packed.js";
import { parseRecording, type Recording } from "./format.js";
import { recordCalls, recordTraversals } from "./record.js";

const RECORDERS = {
  collections: () => recordCalls({ seed: 1, scenarios: 40 }, 16),
  traversals: () => recordTraversals({ seed: 1, scenarios: 300 }),
};

export type RecordingName = keyof typeof RECORDERS;

export const RECORDING_NAMES = Object.keys(RECORDERS) as RecordingName[];

const fileOf = (name: RecordingName) => new URL(`${name}.jsonl.br`, import.meta.url);

export function readCommittedRecording(name: RecordingName): Recording {
  return parseRecording(readPacked(fileOf(name)));
}

/** Records it again, which needs a JDK. The same recorder gives the same recording. */
export function regenerateCommittedRecording(name: RecordingName): void {
  writePacked(fileOf(name), RECORDERS[name]());
}
