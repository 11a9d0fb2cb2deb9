/*
 * One segment of a shared hash table: open addressing with linear probing. It knows nothing of locks, but for keeping a
 * word for one. SegmentedTable.ts has the locking rule.
 *
 *   segment   | LOCK | TABLE | SLOTS | COUNT | WIDTH |   on a cache line of its own
 *   table     | SLOTS marks | SLOTS entries |            one block of the heap; none while COUNT is 0
 *   entry     | the value's cell | the key's cell |      WIDTH words
 *
 * A mark is 0 in an empty slot, and otherwise holds bits of the key's hash, so a search seldom looks at another key.
 * SLOTS is a power of two, and a mark's low bits are its home slot. No empty slot lies between a key's home and its
 * place: a removal moves later entries back, and leaves no tombstone.
 *
 * The first key of an empty segment sets WIDTH, since a map's keys are nearly always of one type: wide for a string, so
 * that short ones need no block, and otherwise narrow. Any key fits either width.
 *
 * A function that changes a segment allocates all that it needs first, so one that throws has changed no mapping.
 */
import { blockFor, blockOf, CELL, cellEquals, writeCell } from "../../memory/cells.js";
import { allocate, free, tryAllocate } from "../../memory/heap.js";
import type { Item, Key } from "../../memory/items.js";
import { LINE, type Region, ROOT } from "../../memory/Region.js";

const SEGMENT_BITS = 6;
const FIRST_SLOTS = 4;
/** The share of its slots that a table may fill. It doubles beyond that. */
const MOST_LOAD = 0.8;
/** A table is halved when it has this many slots for each entry. */
const SPARSENESS = 8;
/** The wide cell of a key, which holds up to twelve UTF-16 units. */
const TEXT_KEY_WORDS = 7;

export const SEGMENTS = 1 << SEGMENT_BITS;
export const ROOT_WORDS = SEGMENTS * LINE;

/** The lock is the first word, so a segment's address is also its lock's. */
export const TABLE = 1;
export const SLOTS = 2;
export const COUNT = 3;
export const WIDTH = 4;

/** How many bits of the hash a mark has. The next bit is always set. */
export const MARK_BITS = 26;

export function segmentAt(index: number): number {
  return ROOT + index * LINE;
}

export function segmentOf(hash: number): number {
  return segmentAt(hash & (SEGMENTS - 1));
}

export function markOf(hash: number): number {
  return (hash >>> (32 - MARK_BITS)) | (1 << MARK_BITS);
}

/** An entry's address is also that of its value. */
export function entryAt(table: number, slots: number, width: number, slot: number): number {
  return table + slots + Math.imul(slot, width);
}

export function keyAt(entry: number): number {
  return entry + CELL;
}

/** The key's entry. If there is none, `~slot` for the empty slot where it belongs. It is safe on garbage. */
export function find(region: Region, segment: number, mark: number, key: Key): number {
  const { ints } = region;
  const table = ints[segment + TABLE];
  const slots = ints[segment + SLOTS];
  for (let probes = 0; probes < slots; probes++) {
    const slot = (mark + probes) & (slots - 1);
    const found = ints[table + slot];
    if (found === 0) return ~slot;
    if (found !== mark) continue;
    const entry = entryAt(table, slots, ints[segment + WIDTH], slot);
    if (cellEquals(region, keyAt(entry), key)) return entry;
  }
  return ~0;
}

/** `slot` is the empty one that `find` named. */
export function insert(region: Region, segment: number, slot: number, mark: number, key: Key, value: Item): void {
  const count = region.ints[segment + COUNT] + 1;
  if (count === 1) region.ints[segment + WIDTH] = CELL + (typeof key === "string" ? TEXT_KEY_WORDS : CELL);
  const width = region.ints[segment + WIDTH];
  const keyBlock = blockFor(region, key, width - CELL);
  let valueBlock = 0;
  try {
    valueBlock = blockFor(region, value);
    if (count > MOST_LOAD * region.ints[segment + SLOTS]) {
      growTable(region, segment);
      slot = ~find(region, segment, mark, key);
    }
  } catch (error) {
    free(region, valueBlock);
    free(region, keyBlock);
    throw error;
  }
  const { ints } = region;
  const table = ints[segment + TABLE];
  const entry = entryAt(table, ints[segment + SLOTS], width, slot);
  writeCell(region, keyAt(entry), key, keyBlock);
  writeCell(region, entry, value, valueBlock);
  ints[table + slot] = mark;
  ints[segment + COUNT] = count;
}

export function overwrite(region: Region, entry: number, value: Item): void {
  const oldBlock = blockOf(region, entry);
  writeCell(region, entry, value, blockFor(region, value));
  free(region, oldBlock);
}

/** `entry` is what `find` gave for this key. A removal needs no room. */
export function remove(region: Region, segment: number, entry: number, mark: number, key: Key): void {
  const count = region.ints[segment + COUNT] - 1;
  if (count === 0) return removeAll(region, segment);
  const slots = region.ints[segment + SLOTS];
  if (slots > FIRST_SLOTS && count * SPARSENESS <= slots) {
    shrinkTable(region, segment);
    entry = find(region, segment, mark, key);
  }
  freeBlocksOf(region, entry);
  closeGap(region.ints, segment, entry);
  region.ints[segment + COUNT] = count;
}

export function removeAll(region: Region, segment: number): void {
  const { ints } = region;
  const table = ints[segment + TABLE];
  const slots = ints[segment + SLOTS];
  for (let slot = 0; slot < slots; slot++) {
    if (ints[table + slot] !== 0) freeBlocksOf(region, entryAt(table, slots, ints[segment + WIDTH], slot));
  }
  ints[segment + TABLE] = 0;
  ints[segment + SLOTS] = 0;
  ints[segment + COUNT] = 0;
  free(region, table);
}

function freeBlocksOf(region: Region, entry: number): void {
  free(region, blockOf(region, entry));
  free(region, blockOf(region, keyAt(entry)));
}

/** Empties an entry's slot, and moves back each later entry that a search would no longer reach. */
function closeGap(ints: Int32Array, segment: number, entry: number): void {
  const table = ints[segment + TABLE];
  const slots = ints[segment + SLOTS];
  const width = ints[segment + WIDTH];
  const mask = slots - 1;
  let gap = (entry - entryAt(table, slots, width, 0)) / width;
  for (let slot = (gap + 1) & mask; ; slot = (slot + 1) & mask) {
    const mark = ints[table + slot];
    if (mark === 0) break;
    const isHomeAfterGap = ((slot - mark) & mask) < ((slot - gap) & mask);
    if (isHomeAfterGap) continue;
    ints[table + gap] = mark;
    copyEntry(ints, entryAt(table, slots, width, slot), entryAt(table, slots, width, gap), width);
    gap = slot;
  }
  ints[table + gap] = 0;
}

function growTable(region: Region, segment: number): void {
  const slots = Math.max(FIRST_SLOTS, 2 * region.ints[segment + SLOTS]);
  rehash(region, segment, allocate(region, slots * (1 + region.ints[segment + WIDTH])), slots);
}

function shrinkTable(region: Region, segment: number): void {
  const slots = region.ints[segment + SLOTS] >> 1;
  const table = tryAllocate(region, slots * (1 + region.ints[segment + WIDTH]));
  if (table !== 0) rehash(region, segment, table, slots);
}

/** Moves all entries to a new table. */
function rehash(region: Region, segment: number, table: number, slots: number): void {
  const { ints } = region;
  const oldTable = ints[segment + TABLE];
  const oldSlots = ints[segment + SLOTS];
  const width = ints[segment + WIDTH];
  ints.fill(0, table, table + slots);
  for (let from = 0; from < oldSlots; from++) {
    const mark = ints[oldTable + from];
    if (mark === 0) continue;
    let to = mark & (slots - 1);
    while (ints[table + to] !== 0) to = (to + 1) & (slots - 1);
    ints[table + to] = mark;
    copyEntry(ints, entryAt(oldTable, oldSlots, width, from), entryAt(table, slots, width, to), width);
  }
  ints[segment + TABLE] = table;
  ints[segment + SLOTS] = slots;
  free(region, oldTable);
}

function copyEntry(ints: Int32Array, from: number, to: number, width: number): void {
  for (let i = 0; i < width; i++) ints[to + i] = ints[from + i];
}
