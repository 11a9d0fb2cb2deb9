/*
 * The generator of Steele, Lea and Flood, "Fast splittable pseudorandom number generators" (2014). A 64-bit counter
 * goes up by an odd step, gamma, and each value is the counter with its bits mixed.
 *
 * 64-bit values are kept as two signed 32-bit words, so that a value that is no `long` costs no bigint.
 */
import { countOnes, highWord, longOfWords, lowWord } from "../../../../core/bits.js";

/** The odd number nearest to 2^64 divided by the golden ratio. */
const GOLDEN_GAMMA = 0x9e3779b97f4a7c15n;

export class SplitMix {
  /** The words of the latest value. */
  high = 0;
  low = 0;
  private counterHigh: number;
  private counterLow: number;
  private readonly gammaHigh: number;
  private readonly gammaLow: number;

  constructor(seed: bigint, gamma = GOLDEN_GAMMA) {
    this.counterHigh = highWord(seed);
    this.counterLow = lowWord(seed);
    this.gammaHigh = highWord(gamma);
    this.gammaLow = lowWord(gamma);
  }

  /** The next 32-bit value, which has a shorter mix of its own. */
  nextInt(): number {
    this.count();
    this.low ^= this.high >>> 1;
    this.multiply(0x62a9d9ed, 0x799705f5);
    this.fold(28);
    this.multiply(0xcb24d0a5, 0xc88c35b3);
    return this.high;
  }

  /** Puts the next 64-bit value in `high` and `low`. */
  advance(): void {
    this.count();
    this.fold(30);
    this.multiply(0xbf58476d, 0x1ce4e5b9);
    this.fold(27);
    this.multiply(0x94d049bb, 0x133111eb);
    this.fold(31);
  }

  /** The next value of the counter, unmixed. */
  nextCount(): bigint {
    this.count();
    return longOfWords(this.high, this.low);
  }

  private count(): void {
    const low = (this.counterLow + this.gammaLow) | 0;
    const carry = low >>> 0 < this.counterLow >>> 0 ? 1 : 0;
    this.high = this.counterHigh = (this.counterHigh + this.gammaHigh + carry) | 0;
    this.low = this.counterLow = low;
  }

  /** `value ^= value >>> distance`, for a distance below 32. */
  private fold(distance: number): void {
    this.low ^= (this.low >>> distance) | (this.high << (32 - distance));
    this.high ^= this.high >>> distance;
  }

  /** Multiplies the value by a constant, given as two unsigned words. */
  private multiply(high: number, low: number): void {
    const product = Math.imul(this.low, low);
    // The double is off by at most 2^11, far too little to change the nearest multiple of 2^32.
    const carry = ((this.low >>> 0) * low - (product >>> 0)) / 2 ** 32 + 0.5;
    this.high = (Math.imul(this.high, low) + Math.imul(this.low, high) + (carry | 0)) | 0;
    this.low = product;
  }
}

/** Makes a good gamma of any 64 bits: it is odd, and its bits change often. */
export function gammaOf(bits: bigint): bigint {
  const fold = (value: bigint): bigint => BigInt.asUintN(64, value) ^ (BigInt.asUintN(64, value) >> 33n);
  const gamma = fold(fold(fold(bits) * 0xff51afd7ed558ccdn) * 0xc4ceb9fe1a85ec53n) | 1n;
  const changes = gamma ^ (gamma >> 1n);
  return countOnes(highWord(changes)) + countOnes(lowWord(changes)) < 24 ? gamma ^ 0xaaaaaaaaaaaaaaaan : gamma;
}
