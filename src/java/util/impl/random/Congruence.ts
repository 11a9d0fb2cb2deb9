/*
 * The sequence that Java specifies for `Random`: each state is the last times 0x5DEECE66D, plus 11, modulo 2^48.
 * The state is kept in two halves of 24 bits, since the product of two such halves is exact in a double.
 */

const MULTIPLIER = 0x5deece66dn;
const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xece66d;
const HALF = 0xffffff;

export class Congruence {
  private high: number;
  private low: number;

  constructor(seed: bigint) {
    const state = seed ^ MULTIPLIER;
    this.high = Number(BigInt.asUintN(24, state >> 24n)) | 0;
    this.low = Number(BigInt.asUintN(24, state)) | 0;
  }

  /** Takes a step, and returns the top 32 bits of the state. */
  next(): number {
    const { high, low } = this;
    const carry = ((low * MULTIPLIER_LOW + 11) / 2 ** 24) | 0;
    this.high = (Math.imul(high, MULTIPLIER_LOW) + Math.imul(low, MULTIPLIER_HIGH) + carry) & HALF;
    this.low = (Math.imul(low, MULTIPLIER_LOW) + 11) & HALF;
    return (this.high << 8) | (this.low >>> 16);
  }
}
