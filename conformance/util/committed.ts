// The recording that `npm test` replays.
import { readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync, brotliDecompressSync } from "node:zlib";
import { parseScenarios, type Scenario } from "./format.js";
import { record } from "./record.js";

const FILE = new URL("calls.jsonl.br", import.meta.url);

export function readCommittedCalls(): Scenario[] {
  return parseScenarios(brotliDecompressSync(readFileSync(FILE)).toString());
}

/** Records it again, which needs a JDK. The same recorder gives the same recording. */
export function regenerateCommittedCalls(): void {
  writeFileSync(FILE, brotliCompressSync(record(1, 16)));
}
