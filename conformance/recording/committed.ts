// The recording that `npm test` replays.
import { readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";
import { parseRecording, type Recording } from "./format.js";
import { record } from "./record.js";

const FILE = new URL("collections.jsonl.br", import.meta.url);

export function readCommittedRecording(): Recording {
  return parseRecording(brotliDecompressSync(readFileSync(FILE)).toString());
}

/** Records it again, which needs a JDK. The same recorder gives the same recording. */
export function regenerateCommittedRecording(): void {
  const text = record({ seed: 1, scenarios: 40, longestOutcome: 16 });
  writeFileSync(FILE, brotliCompressSync(text, { params: { [constants.BROTLI_PARAM_LGWIN]: 24 } }));
}
