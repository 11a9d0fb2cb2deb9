/*
 * The storage of the shared hash map.
 *
 * Memory layout. The root is 64 segments, and a key's hash picks one. Each is a hash table that grows and shrinks by
 * itself; segment.ts has its words.
 *
 * Locking. Each segment has a lock, and a call holds one at a time (and within that, briefly, the heap's). A write holds
 * it throughout. A remapping function runs with the lock reserved, which keeps writers out and lets readers in, so the
 * function may read this map and any other. A read is optimistic, and reserves the lock only if writers keep spoiling it.
 *
 * Linearization points. A read takes effect at its successful validation, and a write when it unlocks. A call that
 * takes the lock and changes nothing takes effect at any moment while it holds it. `size` and `clear` visit the segments
 * one after another, so they are not linearizable, and nor is a traversal.
 */
import { skipsRemapping, type When } from "../../../storage/remapping.js";
import { cellEquals, readCell } from "../../memory/cells.js";
import { checkWritable, isComputing, whileComputing } from "../../memory/computing.js";
import type { Item, Key } from "../../memory/items.js";
import { beginRead, lock, reserve, unlock, upgrade, validate } from "../../memory/lock.js";
import type { Region } from "../../memory/Region.js";
import { keyHash } from "./keyHash.js";
import {
  COUNT,
  find,
  insert,
  markOf,
  overwrite,
  remove,
  removeAll,
  segmentAt,
  segmentOf,
  SEGMENTS,
} from "./segment.js";

/** How often a read is tried before it reserves the lock. */
const OPTIMISTIC_TRIES = 8;

export class SegmentedTable {
  constructor(readonly region: Region) {}

  size(): number {
    const { ints } = this.region;
    // One atomic read keeps the engine from reusing the plain ones in a loop that waits for the size to change.
    let size = Atomics.load(ints, segmentAt(0) + COUNT);
    for (let i = 1; i < SEGMENTS; i++) size += ints[segmentAt(i) + COUNT];
    return size;
  }

  get(key: Key): Item | null {
    const { region } = this;
    const hash = keyHash(key);
    const segment = segmentOf(hash);
    // The first try is written out, because it is the hottest path and should make no closure.
    const stamp = beginRead(region, segment);
    const value = valueFor(region, hash, key);
    return validate(region, segment, stamp) ? value : this.getAgain(hash, key);
  }

  private getAgain(hash: number, key: Key): Item | null {
    return this.read(segmentOf(hash), () => valueFor(this.region, hash, key));
  }

  /** Unlike `get`, this copies no value. */
  has(key: Key): boolean {
    const hash = keyHash(key);
    return this.read(segmentOf(hash), () => find(this.region, segmentOf(hash), markOf(hash), key) > 0);
  }

  /** What `look` returns at a moment when the segment is whole. It may run several times, and on garbage. */
  read<T>(segment: number, look: () => T): T {
    const { region } = this;
    // A remapping function must not wait for a second lock, so it has only the optimistic way.
    for (let tries = 0; tries < OPTIMISTIC_TRIES || isComputing(); tries++) {
      const stamp = beginRead(region, segment);
      const seen = look();
      if (validate(region, segment, stamp)) return seen;
    }
    reserve(region, segment);
    try {
      return look();
    } finally {
      unlock(region, segment);
    }
  }

  /** Inserts or, if `overwrites`, replaces. Returns the old value, or null if the key is new. */
  put(key: Key, value: Item, overwrites: boolean): Item | null {
    checkWritable();
    const { region } = this;
    const hash = keyHash(key);
    const segment = segmentOf(hash);
    lock(region, segment);
    try {
      const entry = find(region, segment, markOf(hash), key);
      if (entry < 0) {
        insert(region, segment, ~entry, markOf(hash), key, value);
        return null;
      }
      const old = readCell(region, entry);
      if (overwrites) overwrite(region, entry, value);
      return old;
    } finally {
      unlock(region, segment);
    }
  }

  /**
   * Gives a key that is there a new value, or removes it for null; but only if it has the `expected` value, unless that is
   * null. Returns the old value, or null if nothing was done.
   */
  replace(key: Key, value: Item | null, expected: Item | null): Item | null {
    checkWritable();
    const { region } = this;
    const hash = keyHash(key);
    const segment = segmentOf(hash);
    lock(region, segment);
    try {
      const entry = find(region, segment, markOf(hash), key);
      if (entry < 0 || (expected !== null && !cellEquals(region, entry, expected))) return null;
      const old = expected ?? readCell(region, entry);
      if (value === null) remove(region, segment, entry, markOf(hash), key);
      else overwrite(region, entry, value);
      return old;
    } finally {
      unlock(region, segment);
    }
  }

  /** Calls `fn` at most once, and gives the key its result. Returns what the key has afterwards. */
  remap(key: Key, when: When, fn: (old: Item | null) => Item | null): Item | null {
    checkWritable();
    // A cache mostly finds its key, and should not wait for another key's function in order to.
    const present = when === "absent" ? this.get(key) : null;
    if (present !== null) return present;
    const { region } = this;
    const hash = keyHash(key);
    const segment = segmentOf(hash);
    reserve(region, segment);
    try {
      const entry = find(region, segment, markOf(hash), key);
      const old = entry < 0 ? null : readCell(region, entry);
      if (skipsRemapping(when, old)) return old;
      const value = whileComputing(fn, old);
      if (old === null && value === null) return null;
      upgrade(region, segment);
      if (value === null) remove(region, segment, entry, markOf(hash), key);
      else if (old === null) insert(region, segment, ~entry, markOf(hash), key, value);
      else overwrite(region, entry, value);
      return value;
    } finally {
      unlock(region, segment);
    }
  }

  clear(): void {
    checkWritable();
    const { region } = this;
    for (let i = 0; i < SEGMENTS; i++) {
      lock(region, segmentAt(i));
      removeAll(region, segmentAt(i));
      unlock(region, segmentAt(i));
    }
  }
}

function valueFor(region: Region, hash: number, key: Key): Item | null {
  const entry = find(region, segmentOf(hash), markOf(hash), key);
  return entry < 0 ? null : readCell(region, entry);
}
