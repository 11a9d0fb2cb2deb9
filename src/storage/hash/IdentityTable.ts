/*
 * The table of an `IdentityHashMap`: the built-in Map, which matches keys by identity already, and a count of the
 * insertions and removals for fail-fast iterators. Neither keys nor values are ever undefined. No user code runs here.
 */
import { isSame } from "../../core/sameness.js";

export class IdentityTable<K, V> {
  changes = 0;

  constructor(readonly mappings = new Map<K, V>()) {}

  get size(): number {
    return this.mappings.size;
  }

  /** Undefined for an absent key. */
  get(key: unknown): V | undefined {
    return this.mappings.get(key as K);
  }

  /** Returns the old value, or undefined if the key is new. */
  put(key: K, value: V): V | undefined {
    const old = this.get(key);
    this.mappings.set(key, value);
    if (old === undefined) this.changes++;
    return old;
  }

  /** Returns the old value, or undefined if the key was absent. */
  remove(key: unknown): V | undefined {
    const old = this.get(key);
    if (this.mappings.delete(key as K)) this.changes++;
    return old;
  }

  hasMapping(key: unknown, value: unknown): boolean {
    const held = this.get(key);
    return held !== undefined && isSame(held, value);
  }

  removeMapping(key: unknown, value: unknown): boolean {
    return this.hasMapping(key, value) && this.remove(key) !== undefined;
  }

  /** The first key that has this very value, or undefined. */
  keyOf(value: unknown): K | undefined {
    for (const [key, held] of this.mappings) if (isSame(held, value)) return key;
    return undefined;
  }

  clear(): void {
    this.mappings.clear();
    this.changes++;
  }
}
