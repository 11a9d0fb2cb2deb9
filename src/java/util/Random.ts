import { borrowMethods, declareClass } from "../../core/classes.js";
import { inspectFields } from "../../core/inspectFields.js";
import type { LongLike } from "../../core/long.js";
import { asInt, asLong } from "../../core/primitives.js";
import { boundedInt, boundedLong, boundedReal, checkNotEmpty, DOUBLE, FLOAT } from "./impl/random/bounded.js";
import { fillWithBytes } from "./impl/random/bytes.js";
import { Congruence } from "./impl/random/Congruence.js";
import { unpredictableLong } from "./impl/random/entropy.js";
import { gaussianPair, scaledGaussian } from "./impl/random/gaussian.js";
import { RandomStreams } from "./impl/random/RandomStreams.js";
import type { RandomGenerator } from "./random/RandomGenerator.js";

/**
 * Java's linear congruential generator. The same seed and calls give the JVM's values, bit for bit, except from
 * `nextGaussian(mean, stddev)`. Every value is made of {@link Random.next | next(bits)}, so a subclass that overrides that
 * method changes them all. It is not fit for secrets.
 *
 * @example
 * ```ts
 * const random = new Random(7937);
 * [random.nextInt(63), random.nextInt(62), random.nextInt(61)]; // [56, 51, 17]
 * ```
 * @group java.util
 */
export class Random implements RandomGenerator {
  static {
    declareClass(this, "Random");
    borrowMethods(this, RandomStreams);
    inspectFields(this, () => ({}));
  }

  /** @internal */
  private $sequence: Congruence;
  /** @internal Gaussian values are made in pairs, and this is the second of one. */
  private $spareGaussian: number | null = null;

  /**
   * A generator with this seed, or else with an unpredictable one.
   * @throws IllegalArgumentException if `seed` is not an integer
   */
  constructor(seed: LongLike = unpredictableLong()) {
    this.$sequence = new Congruence(asLong(seed, "the seed"));
  }

  /**
   * Starts again, as a new generator with this seed would. Only its low 48 bits count.
   * @throws IllegalArgumentException if `seed` is not an integer
   */
  setSeed(seed: LongLike): void {
    this.$sequence = new Congruence(asLong(seed, "the seed"));
    this.$spareGaussian = null;
  }

  /** An `int` whose low `bits` bits are random, for up to 32 bits. The others are zeros. */
  protected next(bits: number): number {
    const word = this.$sequence.next();
    return bits === 0 ? 0 : (word >>> (32 - bits)) | 0;
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextBytes(bytes: Int8Array | Uint8Array | number[]): void {
    fillWithBytes(bytes, () => this.nextInt());
  }

  nextInt(): number;
  nextInt(origin: number, bound: number): number;
  nextInt(bound: number): number;
  nextInt(first?: number, second?: number): number {
    if (first === undefined && second === undefined) return this.next(32);
    if (second !== undefined) return boundedInt(this, asInt(first, "the origin"), second);
    // This form is older than the others. It takes 31 bits, and the high ones for a power of two.
    const bound = asInt(first, "the bound");
    if (bound <= 0) checkNotEmpty(0, bound);
    if ((bound & (bound - 1)) === 0) return this.next(31) >> Math.clz32(bound);
    for (;;) {
      const bits = this.next(31);
      const value = bits % bound;
      if (bits - value <= 0x7fffffff - (bound - 1)) return value;
    }
  }

  nextLong(): bigint;
  nextLong(origin: LongLike, bound: LongLike): bigint;
  nextLong(bound: LongLike): bigint;
  nextLong(first?: LongLike, second?: LongLike): bigint {
    if (first !== undefined) return boundedLong(this, first, second);
    return BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  nextFloat(origin: number, bound: number): number;
  nextFloat(bound: number): number;
  nextFloat(): number;
  nextFloat(first?: number, second?: number): number {
    return first === undefined ? this.next(24) / 2 ** 24 : boundedReal(FLOAT, this, first, second);
  }

  nextDouble(origin: number, bound: number): number;
  nextDouble(bound: number): number;
  nextDouble(): number;
  nextDouble(first?: number, second?: number): number {
    if (first !== undefined) return boundedReal(DOUBLE, this, first, second);
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  nextGaussian(mean: number, stddev: number): number;
  nextGaussian(): number;
  nextGaussian(mean?: number, stddev?: number): number {
    if (mean !== undefined) return scaledGaussian(this, mean, stddev);
    const spare = this.$spareGaussian;
    this.$spareGaussian = null;
    if (spare !== null) return spare;
    const [first, second] = gaussianPair(this);
    this.$spareGaussian = second;
    return first;
  }
}

export interface Random extends RandomGenerator {}
