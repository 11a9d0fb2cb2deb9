import { tagOf } from "../../../../core/builtIns.js";
import { failExpecting, requireNonNull } from "../../../../core/checks.js";
import { isPlainArray } from "../../../../core/long.js";

/** Fills an array with the bytes of one 32-bit word after another, the lowest byte of each first. */
export function fillWithBytes(bytes: Int8Array | Uint8Array | number[], nextWord: (index: number) => number): void {
  const holdsBytes = isPlainArray(bytes) || /^(Int|Uint)8/.test(tagOf(requireNonNull(bytes, "the array")));
  if (!holdsBytes) failExpecting("an Int8Array, a Uint8Array or a plain array", bytes);
  for (let i = 0, word = 0; i < bytes.length; i++, word >>= 8) {
    if (i % 4 === 0) word = nextWord(i / 4);
    bytes[i] = (word << 24) >> 24;
  }
}
