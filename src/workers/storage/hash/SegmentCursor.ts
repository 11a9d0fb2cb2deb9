/*
 * A weakly consistent walk through a shared hash table. It holds no lock and no address between steps.
 *
 * It takes the segments in turn, and the keys of a segment by rank. A key's rank is its mark with the bits reversed, so
 * the keys of one home slot have consecutive ranks whatever the size of the table. The cursor remembers only the next
 * rank to look for. So it returns once each key that is there throughout, however the table is resized meanwhile.
 *
 * Each step is one read of one segment, under the rule at the head of SegmentedTable.ts.
 */
import { readCell } from "../../memory/cells.js";
import type { Item, Key } from "../../memory/items.js";
import type { Region } from "../../memory/Region.js";
import { entryAt, keyAt, MARK_BITS, segmentAt, SEGMENTS, SLOTS, TABLE, WIDTH } from "./segment.js";
import type { SegmentedTable } from "./SegmentedTable.js";

const RANKS = 1 << MARK_BITS;

/** The keys of one rank. There is seldom more than one. */
interface Found {
  readonly rank: number;
  readonly key: Key;
  readonly value: Item;
  readonly otherKeys: Key[] | null;
}

export class SegmentCursor {
  key: Key = 0;
  value: Item = 0;
  private segmentIndex = 0;
  private nextRank = 0;
  /** The keys still to come that have the present key's rank. */
  private otherKeys: Key[] | null = null;

  constructor(private readonly table: SegmentedTable) {}

  /** Moves to the next mapping, and says whether there was one. */
  advance(): boolean {
    if (this.otherKeys !== null && this.advanceWithinRank(this.otherKeys)) return true;
    const { table } = this;
    for (; this.segmentIndex < SEGMENTS; this.segmentIndex++, this.nextRank = 0) {
      const segment = segmentAt(this.segmentIndex);
      const found = table.read(segment, () => firstFrom(table.region, segment, this.nextRank));
      if (found === null) continue;
      this.key = found.key;
      this.value = found.value;
      this.otherKeys = found.otherKeys;
      this.nextRank = found.rank + 1;
      return true;
    }
    return false;
  }

  /** Reads `value` again, unless the key has gone. */
  refresh(): void {
    this.value = this.table.get(this.key) ?? this.value;
  }

  private advanceWithinRank(keys: Key[]): boolean {
    while (keys.length > 0) {
      const key = keys[keys.length - 1];
      const value = this.table.get(key);
      keys.pop();
      if (value === null) continue;
      this.key = key;
      this.value = value;
      return true;
    }
    return false;
  }
}

/** Turns a mark into its rank, and a rank into the bits of its mark. */
function reversed(bits: number): number {
  bits = ((bits >>> 1) & 0x55555555) | ((bits & 0x55555555) << 1);
  bits = ((bits >>> 2) & 0x33333333) | ((bits & 0x33333333) << 2);
  bits = ((bits >>> 4) & 0x0f0f0f0f) | ((bits & 0x0f0f0f0f) << 4);
  bits = ((bits >>> 8) & 0x00ff00ff) | ((bits & 0x00ff00ff) << 8);
  return ((bits >>> 16) | (bits << 16)) >>> (32 - MARK_BITS);
}

/** The keys of the least rank that is at least `from`. It is safe on garbage. */
function firstFrom(region: Region, segment: number, from: number): Found | null {
  const { ints } = region;
  const table = ints[segment + TABLE];
  const slots = ints[segment + SLOTS];
  if (slots === 0) return null;
  const mask = slots - 1;
  const ranksInHome = RANKS / slots;
  for (; from < RANKS; from = (from | (ranksInHome - 1)) + 1) {
    const home = reversed(from) & mask;
    let least = RANKS;
    let entry = 0;
    let otherKeys: Key[] | null = null;
    for (let probes = 0; ; probes++) {
      // A whole table always has an empty slot, so this is garbage.
      if (probes === slots) return null;
      const slot = (home + probes) & mask;
      const mark = ints[table + slot];
      if (mark === 0) break;
      if ((mark & mask) !== home) continue;
      const rank = reversed(mark);
      if (rank < from || rank > least) continue;
      if (rank < least) otherKeys = null;
      else (otherKeys ??= []).push(readCell(region, keyAt(entry)) as Key);
      least = rank;
      entry = entryAt(table, slots, ints[segment + WIDTH], slot);
    }
    if (entry === 0) continue;
    return { rank: least, key: readCell(region, keyAt(entry)) as Key, value: readCell(region, entry), otherKeys };
  }
  return null;
}
