/* Reads the arguments that size a hash container. */
import { requireAtLeast } from "../../../../core/checks.js";
import { describe } from "../../../../core/text.js";
import { IllegalArgumentException } from "../../../../core/Throwable.js";
import { capacityFor } from "../../../../storage/hash/buckets.js";

/** The load factor as the JVM's `float`; by default 0.75. */
export function loadFactorOf(loadFactor: unknown): number {
  if (loadFactor === undefined) return 0.75;
  if (typeof loadFactor === "number" && Math.fround(loadFactor) > 0) return Math.fround(loadFactor);
  throw new IllegalArgumentException(`loadFactor must be a positive number, but is ${describe(loadFactor)}`);
}

/** The count of buckets that a `HashMap` with this initial capacity starts with. */
export function initialCapacityOf(initialCapacity: unknown): number {
  return capacityFor(requireAtLeast(initialCapacity, 0, "initialCapacity"));
}

/** The initial capacity at which so many mappings fit under the default load factor. */
export function capacityToHold(count: number): number {
  return Math.ceil(requireAtLeast(count, 0, "the expected size") / 0.75);
}
