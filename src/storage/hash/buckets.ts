/* The JVM's arithmetic of hash buckets. */
import { hashOf } from "../../core/hashing.js";

export const MAX_CAPACITY = 1 << 30;
/** The JVM grows a table smaller than this when a chain gets long, in place of making the chain a tree. */
export const SMALLEST_WITH_TREES = 64;

/** The hash code with its high half folded into the low, as the JVM does, less the bits that no table uses. */
export function spreadHash(key: unknown): number {
  const hash = hashOf(key);
  return (hash ^ (hash >>> 16)) & (MAX_CAPACITY - 1);
}

/** The least power of two that is at least `count`, within the JVM's limits. */
export function capacityFor(count: number): number {
  return count <= 1 ? 1 : count >= MAX_CAPACITY ? MAX_CAPACITY : 1 << (32 - Math.clz32(count - 1));
}

/** Copies the first slots of the buckets that have any into `target`, without a branch, and returns their count. */
export function gatherChains(heads: Int32Array, from: number, to: number, target: Int32Array): number {
  let count = 0;
  for (let bucket = from; bucket < to; bucket++) {
    const slot = heads[bucket];
    target[count] = slot;
    count += (0 - slot) >>> 31; // 1 if the slot is positive.
  }
  return count;
}
