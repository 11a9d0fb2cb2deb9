// The programs that `npm test` replays, with what they did on the JVM.
import { readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync, brotliDecompressSync } from "node:zlib";
import { record, type RecordedProgram } from "./record.js";

const FILE = new URL("programs.json.br", import.meta.url);

export function readCommittedPrograms(): RecordedProgram[] {
  return JSON.parse(brotliDecompressSync(readFileSync(FILE)).toString());
}

/** Records them again, which needs a JDK. The same grammar gives the same recording. */
export function regenerateCommittedPrograms(): void {
  writeFileSync(FILE, brotliCompressSync(JSON.stringify(record(1, 600))));
}
