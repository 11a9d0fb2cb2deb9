import { runJava } from "../runJava.js";

/** Runs the Java recorder. It calls each member of one class, or of all, at least `rounds` times. */
export function record(seed: number, rounds: number, className?: string): string {
  const args = [seed, rounds, ...(className ? [className] : [])].map(String);
  return runJava(new URL("java/UtilRecorder.java", import.meta.url), args);
}
