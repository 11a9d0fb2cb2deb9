import { highWord, longOfWords, lowWord } from "../../core/bits.js";
import { tagOf } from "../../core/builtIns.js";
import { failExpecting, MAX_INT, requireInteger, requireNonNull } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { IndexOutOfBoundsException } from "../../core/exceptions.js";
import { inspectFields } from "../../core/inspectFields.js";
import { isPlainArray, type LongLike } from "../../core/long.js";
import { asBoolean, asLong } from "../../core/primitives.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import { AND, AND_NOT, Bits, OR, XOR } from "../../storage/Bits.js";
import { requireLength } from "./impl/arrays/arguments.js";
import { SetBitSpliterator } from "./impl/SetBitSpliterator.js";
import { intStreamOf } from "./stream/impl/streams.js";
import type { IntStream } from "./stream/IntStream.js";

/**
 * A row of bits that grows as needed; or, seen otherwise, a compact set of `int`s from 0 up. A range runs from
 * `fromIndex` up to but not including `toIndex`.
 *
 * @throws IndexOutOfBoundsException if `index` or `fromIndex` is negative [not in previous*]
 * @throws IndexOutOfBoundsException if `toIndex` is less than the start of the range
 * @throws IndexOutOfBoundsException if `fromIndex` is less than -1 [in previous*]
 * @throws IllegalArgumentException if `index`, `fromIndex` or `toIndex` is not an integer
 * @throws NullPointerException if `other` is null [not in equals]
 * @example
 * ```ts
 * const primes = new BitSet();
 * primes.set(2, 12);
 * for (const factor of [2, 3]) for (let i = 2 * factor; i < 12; i += factor) primes.clear(i);
 * primes.toString(); // "{2, 3, 5, 7, 11}"
 * primes.nextSetBit(8); // 11
 * ```
 * @group java.util
 */
export class BitSet {
  static {
    declareClass(this, "BitSet");
    inspectFields(this, (set) => ({ indexes: set.toJSON() }));
  }

  /** @internal */
  private $bits: Bits;
  /** @internal The capacity that the constructor was asked for, until it is outgrown. `size()` reports it. */
  private $askedCapacity: number | null = null;

  /**
   * An empty set, with room for `nbits` bits if that is given.
   * @throws NegativeArraySizeException if `nbits` is negative
   */
  constructor(nbits?: number) {
    this.$bits = new Bits(nbits === undefined ? 64 : requireLength(nbits));
    if (nbits !== undefined) this.$askedCapacity = this.$bits.capacity();
  }

  /**
   * The set whose bits are those of the bytes or longs, the lowest first. A plain array holds longs.
   * @throws NullPointerException if `array` is null
   */
  static valueOf(array: Int8Array | Uint8Array | BigInt64Array | BigUint64Array | readonly LongLike[]): BitSet {
    const set = new BitSet();
    set.$bits = bitsIn(requireNonNull(array, "the array"));
    set.$bits.trim();
    return set;
  }

  /** A new set of the bits in the range, moved down to index 0. */
  get(fromIndex: number, toIndex: number): BitSet;
  /** Whether the bit is set. */
  get(index: number): boolean;
  get(from: number, to?: number): boolean | BitSet {
    if (to === undefined) return this.$bits.get(checkBitIndex(from));
    checkBitRange(from, to);
    const end = Math.max(from, Math.min(to, this.length()));
    const part = new BitSet(0);
    part.$bits = this.$bits.slice(from, end);
    part.$askedCapacity = part.$bits.capacity();
    return part;
  }

  /** Sets each bit of the range, or clears it if `value` is false. */
  set(fromIndex: number, toIndex: number, value?: boolean): void;
  /** Sets the bit, or clears it if `value` is false. */
  set(index: number, value?: boolean): void;
  set(from: number, second?: number | boolean, value: boolean = true): void {
    if (second === undefined || second === true) this.$bits.set(checkBitIndex(from));
    else if (second === false) this.clear(from);
    else if (!asBoolean(value, "the value")) this.clear(from, second);
    else if (checkBitRange(from, second) > 0) this.$bits.applyToRange(OR, from, second);
  }

  /** Clears all bits. */
  clear(): void;
  /** Clears each bit of the range. */
  clear(fromIndex: number, toIndex: number): void;
  /** Clears the bit. */
  clear(index: number): void;
  clear(...args: number[]): void {
    const [from, to] = args.length === 0 ? [0, MAX_INT + 1] : args;
    if (to === undefined) return this.$bits.clear(checkBitIndex(from));
    if (args.length > 0) checkBitRange(from, to);
    const end = Math.min(to, this.$bits.length());
    if (from < end) this.$bits.applyToRange(AND_NOT, from, end);
  }

  /** Inverts each bit of the range. */
  flip(fromIndex: number, toIndex: number): void;
  /** Inverts the bit. */
  flip(index: number): void;
  flip(from: number, to?: number): void {
    if (to === undefined) this.$bits.applyToRange(XOR, checkBitIndex(from), from + 1);
    else if (checkBitRange(from, to) > 0) this.$bits.applyToRange(XOR, from, to);
  }

  /** Clears each bit that is not set in `other`. */
  and(other: BitSet): void {
    this.$bits.combine(AND, requireBitSet(other).$bits);
  }

  /** Clears each bit that is set in `other`. */
  andNot(other: BitSet): void {
    this.$bits.combine(AND_NOT, requireBitSet(other).$bits);
  }

  /** Sets each bit that is set in `other`. */
  or(other: BitSet): void {
    this.$bits.combine(OR, requireBitSet(other).$bits);
  }

  /** Inverts each bit that is set in `other`. */
  xor(other: BitSet): void {
    this.$bits.combine(XOR, requireBitSet(other).$bits);
  }

  /** Whether some bit is set both here and in `other`. */
  intersects(other: BitSet): boolean {
    return this.$bits.someWord(requireBitSet(other).$bits, (word, otherWord) => (word & otherWord) !== 0);
  }

  /** The index of the first set bit at or after `fromIndex`, or -1 if there is none. */
  nextSetBit(fromIndex: number): number {
    return this.$bits.next(true, checkBitIndex(fromIndex));
  }

  /** The index of the first clear bit at or after `fromIndex`. */
  nextClearBit(fromIndex: number): number {
    return this.$bits.next(false, checkBitIndex(fromIndex));
  }

  /** The index of the last set bit at or before `fromIndex`, or -1 if there is none. */
  previousSetBit(fromIndex: number): number {
    return fromIndex === -1 ? -1 : this.$bits.previous(true, checkBitIndex(fromIndex));
  }

  /** The index of the last clear bit at or before `fromIndex`, or -1 if there is none. */
  previousClearBit(fromIndex: number): number {
    return fromIndex === -1 ? -1 : this.$bits.previous(false, checkBitIndex(fromIndex));
  }

  /** How many bits are set. */
  cardinality(): number {
    return this.$bits.countOnes();
  }

  /** Whether no bit is set. */
  isEmpty(): boolean {
    return this.$bits.wordCount() === 0;
  }

  /** One more than the index of the last set bit, or 0. */
  length(): number {
    return this.$bits.length();
  }

  /** How many bits there is room for at present. For how many are set, see `cardinality()`. */
  size(): number {
    return this.$bits.capacity();
  }

  /** The indexes of the set bits, in order. */
  stream(): IntStream {
    return intStreamOf(new SetBitSpliterator(this));
  }

  /** The bits, eight to a byte and the lowest first, up to the last that is set. */
  toByteArray(): Int8Array {
    const length = Math.ceil(this.$bits.length() / 8);
    return Int8Array.from({ length }, (_, i) => this.$bits.wordAt(i >> 2) >> (8 * i));
  }

  /** The bits, 64 to a long and the lowest first, up to the last that is set. */
  toLongArray(): BigInt64Array {
    const bits = this.$bits;
    const length = Math.ceil(bits.wordCount() / 2);
    return BigInt64Array.from({ length }, (_, i) => longOfWords(bits.wordAt(2 * i + 1), bits.wordAt(2 * i)));
  }

  /**
   * An independent copy. As on the JVM, both sets then give up their spare room, unless it is the room that the
   * constructor was asked for.
   */
  clone(): this {
    if (this.$bits.capacity() !== this.$askedCapacity) {
      this.$askedCapacity = null;
      this.$bits.trim();
    }
    const copy = shallowCopy(this);
    copy.$bits = this.$bits.copy();
    return copy;
  }

  /** Whether `other` is a `BitSet` with the same bits set. */
  equals(other: unknown): boolean {
    if (!(other instanceof BitSet) || this.$bits.wordCount() !== other.$bits.wordCount()) return false;
    return !this.$bits.someWord(other.$bits, (word, otherWord) => word !== otherWord);
  }

  /** The JVM's hash code. */
  hashCode(): number {
    const hash = this.toLongArray().reduce((mixed, long, i) => mixed ^ (long * BigInt(i + 1)), 1234n);
    return highWord(hash) ^ lowWord(hash);
  }

  /** The indexes of the set bits, as in `{2, 3}`. */
  toString(): string {
    return `{${this.toJSON().join(", ")}}`;
  }

  /** The indexes of the set bits. */
  toJSON(): number[] {
    const indexes: number[] = [];
    new SetBitSpliterator(this).forEachRemaining((index) => indexes.push(index));
    return indexes;
  }
}

function checkBitIndex(index: number): number {
  if (typeof index === "number" && (index & MAX_INT) === index) return index;
  throw new IndexOutOfBoundsException(
    `a bit's index must be from 0 to ${MAX_INT}, but is ${requireInteger(index, "the index")}`,
  );
}

/** Returns how many bits the range has. */
function checkBitRange(from: number, to: number): number {
  if (checkBitIndex(from) <= checkBitIndex(to)) return to - from;
  throw new IndexOutOfBoundsException(`range ${from} to ${to} is the wrong way round`);
}

function requireBitSet(other: BitSet): BitSet {
  return other instanceof BitSet ? other : failExpecting("a BitSet", requireNonNull(other, "the other set"));
}

function bitsIn(array: ArrayLike<LongLike>): Bits {
  const tag = tagOf(array);
  if (/^(Int|Uint)8/.test(tag)) {
    const byteAt = (i: number): number => (Number(array[i] ?? 0) & 0xff) << (8 * i);
    return Bits.of(
      Math.ceil(array.length / 4),
      (i) => byteAt(4 * i) | byteAt(4 * i + 1) | byteAt(4 * i + 2) | byteAt(4 * i + 3),
    );
  }
  if (!/^Big(Int|Uint)64/.test(tag) && !isPlainArray(array)) failExpecting("an array of bytes or of longs", array);
  return Bits.of(2 * array.length, (i) => (i % 2 === 0 ? lowWord : highWord)(asLong(array[i >> 1], "an element")));
}
