import { runJava } from "../runJava.js";

export interface RecordOptions {
  seed: number;
  /** For each class. */
  scenarios: number;
  /** All classes, if absent. */
  className?: string;
}

/**
 * The text of a recording of random calls. More scenarios are added if they are too few to call every method.
 * @param longestOutcome a longer outcome is kept as a digest
 */
export function recordCalls({ seed, scenarios, className }: RecordOptions, longestOutcome = 2000): string {
  return runRecorder("Recorder", [seed, scenarios, longestOutcome], className);
}

/** The text of a recording of traversals under change. */
export function recordTraversals({ seed, scenarios, className }: RecordOptions): string {
  return runRecorder("TraversalRecorder", [seed, scenarios], className);
}

function runRecorder(name: string, numbers: number[], className?: string): string {
  const args = [...numbers.map(String), ...(className ? [className] : [])];
  return runJava(new URL(`java/${name}.java`, import.meta.url), args);
}
