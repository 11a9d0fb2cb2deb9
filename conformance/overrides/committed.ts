// The recording of overrides that `npm test` replays.
import { readPacked, writePacked } from "../packed.js";
import { runJava } from "../runJava.js";
import { type OverrideRecording, parseOverrideRecording } from "./format.js";

const FILE = new URL("overrides.jsonl.br", import.meta.url);

export function readCommittedOverrides(): OverrideRecording {
  return parseOverrideRecording(readPacked(FILE));
}

/** The text of a new recording, which needs a JDK. It is the same on every run. */
export function recordOverrides(): string {
  return runJava(new URL("java/OverrideRecorder.java", import.meta.url));
}

export function regenerateCommittedOverrides(): void {
  writePacked(FILE, recordOverrides());
}
