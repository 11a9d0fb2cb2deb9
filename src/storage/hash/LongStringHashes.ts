/*
 * The hashes of one table's long string keys.
 *
 * Java's hash of a string takes a step for each character, and a JavaScript string has no place to keep it. The built-in
 * `Map` finds a string by a hash that the engine does keep, so a table that is read often remembers its hashes in one.
 * A table that is mostly filled never builds it, and so pays neither the time nor the memory.
 */
import { defineHidden } from "../../core/hidden.js";
import { spreadHash } from "./buckets.js";

/** For a shorter string, computing the hash is as quick as looking it up. */
const SHORTEST = 20;
const USES_FOR_EACH_ENTRY = 3;
/** Well below the most that a built-in `Map` holds. */
const MOST_REMEMBERED = 1 << 22;

interface Table {
  readonly size: number;
  keyAt(slot: number): unknown;
  hashAt(slot: number): number;
  forEachSlot(visit: (slot: number) => void): void;
}

export function isLongString(key: unknown): key is string {
  return typeof key === "string" && key.length >= SHORTEST;
}

export class LongStringHashes {
  /** Reading changes it, so it is hidden from deep comparison. */
  declare private readonly state: { uses: number; hashes: Map<string, number> | null };

  constructor() {
    defineHidden(this, "state", { uses: 0, hashes: null });
  }

  hashOf(key: string, table: Table): number {
    const { state } = this;
    if (state.hashes !== null) return state.hashes.get(key) ?? spreadHash(key);
    if (++state.uses > USES_FOR_EACH_ENTRY * table.size + 64) this.remember(table);
    return spreadHash(key);
  }

  add(key: string, hash: number): void {
    const { hashes } = this.state;
    if (hashes !== null && hashes.size < MOST_REMEMBERED) hashes.set(key, hash);
    // A table whose keys come and go gains nothing, so an insertion takes back the uses that it and its removal cause.
    else this.state.uses = Math.max(0, this.state.uses - 2);
  }

  remove(key: string): void {
    this.state.hashes?.delete(key);
  }

  private remember(table: Table): void {
    this.state.hashes = new Map();
    table.forEachSlot((slot) => {
      const key = table.keyAt(slot);
      if (isLongString(key)) this.add(key, table.hashAt(slot));
    });
  }
}
