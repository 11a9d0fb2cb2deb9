// Committed recordings are text, compressed with Brotli.
import { readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";

export function readPacked(file: URL): string {
  return brotliDecompressSync(readFileSync(file)).toString();
}

export function writePacked(file: URL, text: string): void {
  const params = { [constants.BROTLI_PARAM_LGWIN]: 24, [constants.BROTLI_PARAM_QUALITY]: 9 };
  writeFileSync(file, brotliCompressSync(text, { params }));
}
