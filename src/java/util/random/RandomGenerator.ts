import type { LongLike } from "../../../core/long.js";
import type { DoubleStream } from "../stream/DoubleStream.js";
import type { IntStream } from "../stream/IntStream.js";
import type { LongStream } from "../stream/LongStream.js";

/**
 * A source of pseudorandom values, not fit for secrets. A range includes its origin and excludes its bound.
 * @group java.util
 */
export interface RandomGenerator {
  /** `true` or `false`, equally likely. */
  nextBoolean(): boolean;
  /**
   * Fills the array with random bytes. A plain array gets signed ones.
   * @throws NullPointerException if `bytes` is null
   */
  nextBytes(bytes: Int8Array | Uint8Array | number[]): void;

  /** A random `int`, of any of the 2³² values. */
  nextInt(): number;
  /**
   * A random `int` from `origin` up to but not including `bound`.
   * @throws IllegalArgumentException if that range is empty
   */
  nextInt(origin: number, bound: number): number;
  /**
   * A random `int` from 0 up to but not including `bound`.
   * @throws IllegalArgumentException if `bound` is not positive
   */
  nextInt(bound: number): number;

  /** A random `long`, of any of the 2⁶⁴ values. */
  nextLong(): bigint;
  /**
   * A random `long` from `origin` up to but not including `bound`.
   * @throws IllegalArgumentException if that range is empty
   */
  nextLong(origin: LongLike, bound: LongLike): bigint;
  /**
   * A random `long` from 0 up to but not including `bound`.
   * @throws IllegalArgumentException if `bound` is not positive
   */
  nextLong(bound: LongLike): bigint;

  /**
   * A random `float` from `origin` up to but not including `bound`.
   * @throws IllegalArgumentException if that range is empty or not finite
   */
  nextFloat(origin: number, bound: number): number;
  /**
   * A random `float` from 0 up to but not including `bound`.
   * @throws IllegalArgumentException if `bound` is not positive and finite
   */
  nextFloat(bound: number): number;
  /** A random `float` from 0 up to but not including 1. */
  nextFloat(): number;

  /**
   * A random `double` from `origin` up to but not including `bound`.
   * @throws IllegalArgumentException if that range is empty or not finite
   */
  nextDouble(origin: number, bound: number): number;
  /**
   * A random `double` from 0 up to but not including `bound`.
   * @throws IllegalArgumentException if `bound` is not positive and finite
   */
  nextDouble(bound: number): number;
  /** A random `double` from 0 up to but not including 1. */
  nextDouble(): number;

  /**
   * A value from the normal distribution with this mean and standard deviation. The distribution is the JVM's, but the
   * value is not, nor are those that the generator gives after it.
   * @throws IllegalArgumentException if `stddev` is negative
   */
  nextGaussian(mean: number, stddev: number): number;
  /**
   * A value from the normal distribution with mean 0 and standard deviation 1. On `Random` it is the JVM's value; on the
   * other generators it is `nextGaussian(0, 1)`.
   */
  nextGaussian(): number;

  /**
   * A stream of `streamSize` values of `nextInt()`, or an endless one.
   * @throws IllegalArgumentException if `streamSize` is negative
   */
  ints(streamSize?: LongLike): IntStream;
  /**
   * An endless stream of `int`s from `origin` up to `bound`.
   * @throws IllegalArgumentException if that range is empty
   */
  ints(origin: number, bound: number): IntStream;
  /**
   * A stream of `streamSize` `int`s from `origin` up to `bound`.
   * @throws IllegalArgumentException if `streamSize` is negative, or the range is empty
   */
  ints(streamSize: LongLike, origin: number, bound: number): IntStream;

  /**
   * A stream of `streamSize` values of `nextLong()`, or an endless one.
   * @throws IllegalArgumentException if `streamSize` is negative
   */
  longs(streamSize?: LongLike): LongStream;
  /**
   * An endless stream of `long`s from `origin` up to `bound`.
   * @throws IllegalArgumentException if that range is empty
   */
  longs(origin: LongLike, bound: LongLike): LongStream;
  /**
   * A stream of `streamSize` `long`s from `origin` up to `bound`.
   * @throws IllegalArgumentException if `streamSize` is negative, or the range is empty
   */
  longs(streamSize: LongLike, origin: LongLike, bound: LongLike): LongStream;

  /**
   * A stream of `streamSize` values of `nextDouble()`, or an endless one.
   * @throws IllegalArgumentException if `streamSize` is negative
   */
  doubles(streamSize?: LongLike): DoubleStream;
  /**
   * An endless stream of `double`s from `origin` up to `bound`.
   * @throws IllegalArgumentException if that range is empty or not finite
   */
  doubles(origin: number, bound: number): DoubleStream;
  /**
   * A stream of `streamSize` `double`s from `origin` up to `bound`.
   * @throws IllegalArgumentException if `streamSize` is negative, or the range is empty or not finite
   */
  doubles(streamSize: LongLike, origin: number, bound: number): DoubleStream;
}
