/*
 * A row of bits with no end, all zeros at first. Bit i is bit `i % 32` of `words[i / 32]`.
 *
 *   words   [ 0…31 | 32…63 | 64…95 |   0   |   0   ]
 *                                  ^ used = 3
 *
 * - Every word from `used` on is zero, and the one before it is not.
 * - `words` has an even length, and at least doubles when it grows. So its capacity is that of the JVM's array of longs.
 *
 * Indexes are from 0 to 2^31 - 1, and the callers check that.
 */
import { countOnes, countTrailingZeros } from "../core/bits.js";

export type WordOperation = (word: number, operand: number) => number;

export const OR: WordOperation = (word, operand) => word | operand;
export const AND: WordOperation = (word, operand) => word & operand;
export const AND_NOT: WordOperation = (word, operand) => word & ~operand;
export const XOR: WordOperation = (word, operand) => word ^ operand;

/** How many words hold this many bits, in whole longs. */
const wordsFor = (bitCount: number): number => 2 * Math.ceil(bitCount / 64);

export class Bits {
  private words: Int32Array;
  private used = 0;
  /** Vue and its like cannot watch a typed array. So each write changes this field, and each read looks at it. */
  private writes = 0;

  constructor(capacity: number) {
    this.words = new Int32Array(wordsFor(capacity));
  }

  /** A row of `count` words, given by `wordAt`. */
  static of(count: number, wordAt: (index: number) => number): Bits {
    const bits = new Bits(32 * count);
    for (let i = 0; i < count; i++) bits.words[i] = wordAt(i);
    bits.settle(count);
    return bits;
  }

  capacity(): number {
    return 32 * this.words.length;
  }

  /** One more than the index of the last one. */
  length(): number {
    const count = this.wordCount();
    return count === 0 ? 0 : 32 * count - Math.clz32(this.words[count - 1]);
  }

  wordCount(): number {
    void this.writes;
    return this.used;
  }

  wordAt(index: number): number {
    return index < this.wordCount() ? this.words[index] : 0;
  }

  get(index: number): boolean {
    return (this.wordAt(index >> 5) & (1 << index)) !== 0;
  }

  set(index: number): void {
    const at = index >> 5;
    this.reserve(at + 1);
    this.words[at] |= 1 << index;
    this.settle(Math.max(this.used, at + 1));
  }

  clear(index: number): void {
    if (index >> 5 >= this.used) return;
    this.words[index >> 5] &= ~(1 << index);
    this.settle(this.used);
  }

  /** Applies the operation to a range that is not empty, with ones as the operand. */
  applyToRange(operation: WordOperation, from: number, to: number): void {
    const [first, last] = [from >> 5, (to - 1) >> 5];
    this.reserve(last + 1);
    for (let i = first; i <= last; i++) {
      const mask = (i === first ? -1 << from : -1) & (i === last ? -1 >>> -to : -1);
      this.words[i] = operation(this.words[i], mask);
    }
    this.settle(Math.max(this.used, last + 1));
  }

  /** Applies the operation to each word, with the other row's as the operand. */
  combine(operation: WordOperation, other: Bits): void {
    const canAddOnes = operation(0, 1) !== 0;
    const count = canAddOnes ? Math.max(this.used, other.used) : this.used;
    this.reserve(count);
    for (let i = 0; i < count; i++) this.words[i] = operation(this.words[i], other.wordAt(i));
    this.settle(count);
  }

  /** The bits of a range, moved down to index 0. */
  slice(from: number, to: number): Bits {
    const count = Math.ceil((to - from) / 32);
    const first = from >> 5;
    return Bits.of(count, (i) => {
      // Two shifts, since one by 32 would not shift at all.
      const word = (this.wordAt(first + i) >>> from) | ((this.wordAt(first + i + 1) << 1) << ~from);
      return i === count - 1 ? word & (-1 >>> (from - to)) : word;
    });
  }

  copy(): Bits {
    const copy = new Bits(0);
    copy.words = this.words.slice();
    copy.used = this.used;
    return copy;
  }

  /** Gives up the capacity that is not in use. */
  trim(): void {
    const length = wordsFor(32 * this.used);
    if (length < this.words.length) this.words = this.words.slice(0, length);
  }

  countOnes(): number {
    let count = 0;
    for (let i = 0; i < this.wordCount(); i++) count += countOnes(this.words[i]);
    return count;
  }

  /** Whether the test holds for a word of this row and the word of the other in the same place. */
  someWord(other: Bits, test: (word: number, otherWord: number) => boolean): boolean {
    for (let i = 0; i < this.wordCount(); i++) if (test(this.words[i], other.wordAt(i))) return true;
    return false;
  }

  /** The least index from `from` on whose bit is `wanted`, or -1. */
  next(wanted: boolean, from: number): number {
    const invert = wanted ? 0 : -1;
    for (let i = from >> 5, mask = -1 << from; !wanted || i < this.wordCount(); i++, mask = -1) {
      const found = (this.wordAt(i) ^ invert) & mask;
      if (found !== 0) return 32 * i + countTrailingZeros(found);
    }
    return -1;
  }

  /** The greatest index up to `from` whose bit is `wanted`, or -1. */
  previous(wanted: boolean, from: number): number {
    if (wanted) from = Math.min(from, 32 * this.used - 1);
    const invert = wanted ? 0 : -1;
    for (let i = from >> 5, mask = -1 >>> ~from; i >= 0; i--, mask = -1) {
      const found = (this.wordAt(i) ^ invert) & mask;
      if (found !== 0) return 32 * i + 31 - Math.clz32(found);
    }
    return -1;
  }

  private reserve(count: number): void {
    if (count <= this.words.length) return;
    const larger = new Int32Array(Math.max(2 * this.words.length, wordsFor(32 * count)));
    larger.set(this.words);
    this.words = larger;
  }

  /** Ends a write by finding `used`, which is at most `limit`. */
  private settle(limit: number): void {
    while (limit > 0 && this.words[limit - 1] === 0) limit--;
    this.used = limit;
    this.writes = (this.writes + 1) | 0;
  }
}
