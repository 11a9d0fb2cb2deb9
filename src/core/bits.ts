/* Counting the bits of 32-bit words, and taking a `long` apart into two of them. */

export function countOnes(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** 32 for a word with no ones. */
export function countTrailingZeros(word: number): number {
  return 32 - Math.clz32(~word & (word - 1));
}

/** The upper 32 bits of a `long`, signed. */
export function highWord(long: bigint): number {
  return Number(BigInt.asIntN(32, long >> 32n));
}

/** The lower 32 bits of a `long`, signed. */
export function lowWord(long: bigint): number {
  return Number(BigInt.asIntN(32, long));
}

export function longOfWords(high: number, low: number): bigint {
  return (BigInt(high | 0) << 32n) | BigInt(low >>> 0);
}
