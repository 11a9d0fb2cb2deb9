// Records graphs on a JDK, and keeps the committed recording.
import { readPacked, writePacked } from "../packed.js";
import { runJava } from "../runJava.js";
import type { Graph } from "./format.js";

const COMMITTED = new URL("graphs.json.br", import.meta.url);
const COMMITTED_SEED = 1;
const COMMITTED_GRAPHS = 150;

/** New graphs from the JVM. The same seed always gives the same ones. */
export function record(seed: number, count: number): Graph[] {
  const lines = runJava(new URL("Graphs.java", import.meta.url), [`${seed}`, `${count}`])
    .trim()
    .split("\n");
  return lines.map((line) => JSON.parse(line));
}

export function readCommitted(): Graph[] {
  return JSON.parse(readPacked(COMMITTED));
}

export function regenerateCommitted(): void {
  writePacked(COMMITTED, JSON.stringify(record(COMMITTED_SEED, COMMITTED_GRAPHS)));
}
