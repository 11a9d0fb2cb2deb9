/* Normally distributed values, by Marsaglia's polar method. */
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import { asDouble } from "../../../../core/primitives.js";
import type { RandomGenerator } from "../../random/RandomGenerator.js";
import { strictLog } from "./strictLog.js";

/** Two independent values with mean 0 and standard deviation 1, made of a random point in the unit circle. */
export function gaussianPair(generator: RandomGenerator): [number, number] {
  for (;;) {
    const x = 2 * generator.nextDouble() - 1;
    const y = 2 * generator.nextDouble() - 1;
    const radiusSquared = x * x + y * y;
    if (radiusSquared >= 1 || radiusSquared === 0) continue;
    const stretch = Math.sqrt((-2 * strictLog(radiusSquared)) / radiusSquared);
    return [x * stretch, y * stretch];
  }
}

export function scaledGaussian(generator: RandomGenerator, mean: unknown, stddev: unknown): number {
  const centre = asDouble(mean, "the mean");
  const spread = asDouble(stddev, "the standard deviation");
  if (spread < 0) throw new IllegalArgumentException(`the standard deviation must not be negative, but is ${spread}`);
  return centre + spread * gaussianPair(generator)[0];
}
