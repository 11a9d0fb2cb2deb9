/*
 * Values within a range, made of a generator's unbounded ones. Each function takes the one or two arguments of the
 * method that it serves: a bound, or an origin and a bound. How many values it draws, and which bits of them it uses,
 * is part of the result, since a seed must give what it gives on the JVM.
 */
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import type { LongLike } from "../../../../core/long.js";
import { asDouble, asInt, asLong } from "../../../../core/primitives.js";
import type { RandomGenerator } from "../../random/RandomGenerator.js";

export function checkNotEmpty<N extends number | bigint>(origin: N, bound: N): void {
  if (!(origin < bound)) throw new IllegalArgumentException(`the bound must be above ${origin}, but is ${bound}`);
}

export function checkFiniteRange(origin: number, bound: number): void {
  checkNotEmpty(origin, bound);
  if (origin === -Infinity || bound === Infinity) {
    throw new IllegalArgumentException(`the range must be finite, but is from ${origin} to ${bound}`);
  }
}

export function boundedInt(generator: RandomGenerator, first: number, second: number | undefined): number {
  const origin = second === undefined ? 0 : asInt(first, "the origin");
  const bound = asInt(second === undefined ? first : second, "the bound");
  checkNotEmpty(origin, bound);
  const count = bound - origin;
  if ((count & (count - 1)) === 0) return origin + (generator.nextInt() & (count - 1));
  for (;;) {
    const bits = generator.nextInt();
    if (count > 2 ** 31) {
      if (bits >= origin && bits < bound) return bits;
    } else {
      // The values in the last, incomplete run of `count` would favour small remainders.
      const offset = (bits >>> 1) % count;
      if ((bits >>> 1) - offset + count <= 2 ** 31) return origin + offset;
    }
  }
}

/** As {@link boundedInt}, with 64 bits. */
export function boundedLong(generator: RandomGenerator, first: LongLike, second: LongLike | undefined): bigint {
  const origin = second === undefined ? 0n : asLong(first, "the origin");
  const bound = asLong(second === undefined ? first : second, "the bound");
  checkNotEmpty(origin, bound);
  const count = bound - origin;
  if ((count & (count - 1n)) === 0n) return origin + (generator.nextLong() & (count - 1n));
  for (;;) {
    const bits = generator.nextLong();
    if (count > 1n << 63n) {
      if (bits >= origin && bits < bound) return bits;
    } else {
      const positive = BigInt.asUintN(63, bits >> 1n);
      const offset = positive % count;
      if (positive - offset + count <= 1n << 63n) return origin + offset;
    }
  }
}

/** What differs between `float` and `double`. */
interface Precision {
  round(value: number): number;
  /** A value from 0 up to 1. */
  draw(generator: RandomGenerator): number;
  /** The greatest value that is less than `bound`. */
  below(bound: number): number;
}

export const FLOAT: Precision = {
  round: (value) => Math.fround(value),
  draw: (generator) => generator.nextFloat(),
  below(bound) {
    const floats = Float32Array.of(bound || -0);
    new Int32Array(floats.buffer)[0] += bound > 0 ? -1 : 1;
    return floats[0];
  },
};

export const DOUBLE: Precision = {
  round: (value) => value,
  draw: (generator) => generator.nextDouble(),
  below(bound) {
    const doubles = Float64Array.of(bound || -0);
    new BigInt64Array(doubles.buffer)[0] += bound > 0 ? -1n : 1n;
    return doubles[0];
  },
};

export function boundedReal(
  { round, draw, below }: Precision,
  generator: RandomGenerator,
  first: number,
  second: number | undefined,
): number {
  const origin = second === undefined ? 0 : round(asDouble(first, "the origin"));
  const bound = round(asDouble(second === undefined ? first : second, "the bound"));
  checkFiniteRange(origin, bound);
  // A range too wide for its width to be finite is worked at half its size.
  const scale = round(bound - origin) === Infinity ? 2 : 1;
  const width = round(bound / scale - origin / scale);
  const value = round(scale * round(round(draw(generator) * width) + origin / scale));
  return value < bound ? value : below(bound);
}
