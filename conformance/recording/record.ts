import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { findJdk } from "../jdk.js";

export interface RecordOptions {
  seed: number;
  /** For each class. More are added if that is too few to call every method. */
  scenarios: number;
  /** A longer outcome is kept as a digest. */
  longestOutcome: number;
  /** All classes, if absent. */
  className?: string;
}

const RECORDER = fileURLToPath(new URL("java/Recorder.java", import.meta.url));
// The recorder looks for tree buckets inside the hash tables.
const OPENS = ["java.util", "java.util.concurrent"].map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`);

/** Runs the Java recorder from its source, and returns the text of the recording. */
export function record({ seed, scenarios, longestOutcome, className }: RecordOptions): string {
  const args = [seed, scenarios, longestOutcome, ...(className ? [className] : [])].map(String);
  return execFileSync(findJdk(25).java, ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", ...OPENS, RECORDER, ...args], {
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "inherit"],
  });
}
