import { longOfWords } from "../../core/bits.js";
import { requireFunction, requireNonNull } from "../../core/checks.js";
import { borrowMethods, declareClass } from "../../core/classes.js";
import { inspectFields } from "../../core/inspectFields.js";
import type { LongLike } from "../../core/long.js";
import { asLong } from "../../core/primitives.js";
import { boundedInt, boundedLong, boundedReal, DOUBLE, FLOAT } from "./impl/random/bounded.js";
import { fillWithBytes } from "./impl/random/bytes.js";
import { draws } from "./impl/random/draws.js";
import { unpredictableLong } from "./impl/random/entropy.js";
import { scaledGaussian } from "./impl/random/gaussian.js";
import { RandomStreams } from "./impl/random/RandomStreams.js";
import { gammaOf, SplitMix } from "./impl/random/SplitMix.js";
import type { RandomGenerator } from "./random/RandomGenerator.js";
import { streamOfSpliterator } from "./stream/impl/streams.js";
import type { Stream } from "./stream/Stream.js";

/**
 * A generator that can hand independent generators to subtasks. The same seed and calls give the JVM's values, bit for
 * bit, except from `nextGaussian`. It is not fit for secrets.
 *
 * @example
 * ```ts
 * const random = new SplittableRandom(42);
 * random.nextLong(); // -4767286540954276203n
 * const forSubtask = random.split();
 * forSubtask.ints(3, 0, 10).count(); // 3
 * ```
 * @group java.util
 */
export class SplittableRandom implements RandomGenerator {
  static {
    declareClass(this, "SplittableRandom");
    borrowMethods(this, RandomStreams);
    inspectFields(this, () => ({}));
  }

  /** @internal */
  private $mix: SplitMix;

  /**
   * A generator with this seed, or else with an unpredictable one.
   * @throws IllegalArgumentException if `seed` is not an integer
   */
  constructor(seed: LongLike = unpredictableLong()) {
    this.$mix = new SplitMix(asLong(seed, "the seed"));
  }

  /**
   * A new generator that shares no state with this one. It is seeded from `source`, or else from this one.
   * @throws NullPointerException if `source` is null
   */
  split(source?: SplittableRandom): SplittableRandom {
    const seed = (source === undefined ? this : requireSource(source)).nextLong();
    const child = new SplittableRandom(seed);
    child.$mix = new SplitMix(seed, gammaOf(source === undefined ? this.$mix.nextCount() : source.nextLong()));
    return child;
  }

  /**
   * An endless stream of new generators, seeded from `source`.
   * @throws NullPointerException if `source` is null
   */
  splits(source: SplittableRandom): Stream<SplittableRandom>;
  /**
   * A stream of `streamSize` new generators, or an endless one. They are seeded from `source`, or else from this one.
   * @throws IllegalArgumentException if `streamSize` is negative
   * @throws NullPointerException if `source` is null
   */
  splits(streamSize?: LongLike, source?: SplittableRandom): Stream<SplittableRandom>;
  splits(first?: LongLike | SplittableRandom, second: SplittableRandom = this): Stream<SplittableRandom> {
    const [size, source] = first instanceof SplittableRandom ? [undefined, first] : [first, second];
    const children = draws(size, () => this.split(source));
    requireSource(source);
    return streamOfSpliterator(children);
  }

  /**
   * The same as `splits(streamSize)`.
   * @throws IllegalArgumentException if `streamSize` is negative
   */
  rngs(streamSize?: LongLike): Stream<RandomGenerator> {
    return this.splits(streamSize);
  }

  nextBoolean(): boolean {
    return this.$mix.nextInt() < 0;
  }

  nextBytes(bytes: Int8Array | Uint8Array | number[]): void {
    const mix = this.$mix;
    fillWithBytes(bytes, (wordIndex) => {
      if (wordIndex % 2 === 1) return mix.high;
      mix.advance();
      return mix.low;
    });
  }

  nextInt(): number;
  nextInt(origin: number, bound: number): number;
  nextInt(bound: number): number;
  nextInt(first?: number, second?: number): number {
    return first === undefined ? this.$mix.nextInt() : boundedInt(this, first, second);
  }

  nextLong(): bigint;
  nextLong(origin: LongLike, bound: LongLike): bigint;
  nextLong(bound: LongLike): bigint;
  nextLong(first?: LongLike, second?: LongLike): bigint {
    if (first !== undefined) return boundedLong(this, first, second);
    this.$mix.advance();
    return longOfWords(this.$mix.high, this.$mix.low);
  }

  nextFloat(origin: number, bound: number): number;
  nextFloat(bound: number): number;
  nextFloat(): number;
  nextFloat(first?: number, second?: number): number {
    return first === undefined ? (this.$mix.nextInt() >>> 8) / 2 ** 24 : boundedReal(FLOAT, this, first, second);
  }

  nextDouble(origin: number, bound: number): number;
  nextDouble(bound: number): number;
  nextDouble(): number;
  nextDouble(first?: number, second?: number): number {
    if (first !== undefined) return boundedReal(DOUBLE, this, first, second);
    const mix = this.$mix;
    mix.advance();
    return ((mix.high >>> 0) * 2 ** 21 + (mix.low >>> 11)) / 2 ** 53;
  }

  nextGaussian(mean: number, stddev: number): number;
  nextGaussian(): number;
  nextGaussian(mean?: number, stddev?: number): number {
    return mean === undefined ? scaledGaussian(this, 0, 1) : scaledGaussian(this, mean, stddev);
  }
}

export interface SplittableRandom extends RandomGenerator {}

function requireSource(source: SplittableRandom): SplittableRandom {
  requireFunction(requireNonNull(source, "the source").nextLong, "the source's nextLong");
  return source;
}
