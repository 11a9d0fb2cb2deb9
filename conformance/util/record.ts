import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { findJdk } from "../jdk.js";

const RECORDER = fileURLToPath(new URL("java/UtilRecorder.java", import.meta.url));

/** Runs the Java recorder from its source. It calls each member of one class, or of all, at least `rounds` times. */
export function record(seed: number, rounds: number, className?: string): string {
  const args = [seed, rounds, ...(className ? [className] : [])].map(String);
  return execFileSync(findJdk(25).java, ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", RECORDER, ...args], {
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "inherit"],
  });
}
