import { builtInKey } from "../../../../core/equality.js";
import { hashOf } from "../../../../core/hashing.js";
import { indexIn } from "../../../../storage/arraySearch.js";

/** V8 refuses more than 2²⁴ entries in one `Set` or `Map`. */
const MOST_ENTRIES = 2 ** 23;

/**
 * What `distinct()` has seen, by Java's equality. It stands on the built-in `Set` and `Map`, since every bundle holds the
 * streams and not every bundle needs a `HashSet`. When one of those is full, another is begun.
 */
export class SeenValues {
  /** The values for which the built-in equality is Java's. */
  private keys = new Set<unknown>();
  private readonly fullKeys: Set<unknown>[] = [];
  /** The values that have an equality of their own, by hash code. */
  private readonly buckets: Map<number, unknown[]>[] = [];

  /** Adds a value, and says whether it is new. */
  add(value: unknown): boolean {
    const key = builtInKey(value);
    return key === undefined ? this.addByHash(value) : this.addKey(key);
  }

  private addKey(key: unknown): boolean {
    for (const keys of this.fullKeys) if (keys.has(key)) return false;
    const { size } = this.keys;
    if (this.keys.add(key).size === size) return false;
    if (size === MOST_ENTRIES) {
      this.fullKeys.push(this.keys);
      this.keys = new Set();
    }
    return true;
  }

  private addByHash(value: unknown): boolean {
    const hash = hashOf(value);
    for (const buckets of this.buckets) {
      const bucket = buckets.get(hash);
      if (bucket === undefined) continue;
      if (indexIn(bucket, value) >= 0) return false;
      bucket.push(value);
      return true;
    }
    if (this.buckets.length === 0 || this.buckets[0].size === MOST_ENTRIES) this.buckets.unshift(new Map());
    this.buckets[0].set(hash, [value]);
    return true;
  }
}
