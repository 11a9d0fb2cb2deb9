/* The changes to a leaf of the shared tree. Each does all that can fail first, so a failure changes no mapping. */
import { blockFor, blockOf, CELL, readCell, writeCell } from "../../memory/cells.js";
import { free } from "../../memory/heap.js";
import type { Item, Key } from "../../memory/items.js";
import { lock, unlock } from "../../memory/lock.js";
import type { Region } from "../../memory/Region.js";
import { addSibling, branchesToAddSibling, removeFromParent } from "./branches.js";
import {
  CAPACITY,
  copyKey,
  COUNT,
  HIGH,
  IS_WIDTH_SETTLED,
  itemAt,
  KEY_WORDS,
  keyAt,
  LOW,
  moveMappings,
  NEXT,
  PREVIOUS,
  SHAPE_LOCK,
  SIZE,
  SPARE_BRANCHES,
  SPARE_LEAVES,
  WIDTH,
} from "./nodes.js";
import { isOutermost, type Place } from "./Place.js";
import { retireLeaf, stockSpares, takeSpare } from "./spares.js";

/** A leaf that falls to this many entries looks for a sibling to merge with. */
const SPARSE = CAPACITY >> 2;
/** Two leaves merge only up to this many entries, so that the next few insertions do not split them again. */
const MOST_MERGED = CAPACITY - SPARSE;

/** The caller has locked the leaf, which is not full. */
export function insertMapping(region: Region, { leaf, index, count }: Place, key: Key, value: Item): void {
  if (count === 0) chooseWidth(region, leaf, key);
  const keyBlock = blockFor(region, key, region.ints[leaf + WIDTH]);
  let valueBlock;
  try {
    valueBlock = blockFor(region, value);
  } catch (error) {
    free(region, keyBlock);
    throw error;
  }
  const { ints } = region;
  moveMappings(ints, leaf, index, count, leaf, index + 1);
  writeCell(region, keyAt(ints, leaf, index), key, keyBlock);
  writeCell(region, itemAt(ints, leaf, index), value, valueBlock);
  ints[leaf + COUNT] = count + 1;
  Atomics.add(ints, SIZE, 1);
}

/**
 * Only strings gain from wide cells. The width is settled by the first split, because nodes are used again; keys of
 * another type still work then. Until that split there is just the first leaf, which has room for either width.
 */
function chooseWidth({ ints }: Region, leaf: number, key: Key): void {
  if (ints[IS_WIDTH_SETTLED] === 0) ints[leaf + WIDTH] = typeof key === "string" ? KEY_WORDS : CELL;
}

/** The caller has locked the leaf. */
export function replaceValue(region: Region, { leaf, index }: Place, value: Item): void {
  const at = itemAt(region.ints, leaf, index);
  const oldBlock = blockOf(region, at);
  writeCell(region, at, value, blockFor(region, value));
  free(region, oldBlock);
}

/** The caller has locked the leaf, and will merge it if this leaves it empty. */
export function removeMapping(region: Region, { leaf, index, count }: Place): void {
  const { ints } = region;
  const keyBlock = blockOf(region, keyAt(ints, leaf, index));
  const valueBlock = blockOf(region, itemAt(ints, leaf, index));
  moveMappings(ints, leaf, index + 1, count, leaf, index);
  ints[leaf + COUNT] = count - 1;
  Atomics.sub(ints, SIZE, 1);
  free(region, keyBlock);
  free(region, valueBlock);
}

/** Splits the leaf of a place, unless another thread has made room in it meanwhile. The caller holds no lock. */
export function makeRoom(region: Region, { leaf, index }: Place): void {
  lock(region, SHAPE_LOCK);
  try {
    lock(region, leaf);
    try {
      if (region.ints[leaf + COUNT] === CAPACITY) splitLeaf(region, leaf, splitPoint(region, leaf, index));
    } finally {
      unlock(region, leaf);
    }
  } finally {
    unlock(region, SHAPE_LOCK);
  }
}

/** Keys that come in order would leave every leaf half empty, so at an end of the tree only one entry is split off. */
function splitPoint(region: Region, leaf: number, gap: number): number {
  if (gap === CAPACITY && isOutermost(region, leaf, true)) return CAPACITY - 1;
  return gap === 0 && isOutermost(region, leaf, false) ? 1 : CAPACITY >> 1;
}

/** Moves all but the first `kept` entries to a new leaf. */
function splitLeaf(region: Region, left: number, kept: number): void {
  const width = region.ints[left + WIDTH];
  region.ints[IS_WIDTH_SETTLED] = 1;
  stockSpares(region, SPARE_LEAVES, 1, width);
  stockSpares(region, SPARE_BRANCHES, branchesToAddSibling(region, left), width);
  const right = region.ints[SPARE_LEAVES];
  lock(region, right);
  try {
    const bound = readCell(region, keyAt(region.ints, left, kept));
    writeCell(region, right + LOW, bound, blockFor(region, bound, width));
    takeSpare(region, SPARE_LEAVES);
    const { ints } = region;
    moveMappings(ints, left, kept, CAPACITY, right, 0);
    ints[right + COUNT] = CAPACITY - kept;
    ints[left + COUNT] = kept;
    copyKey(ints, right, right + HIGH, left + HIGH);
    copyKey(ints, left, left + HIGH, right + LOW);
    link(ints, right, ints[left + NEXT]);
    link(ints, left, right);
    addSibling(region, left, right, right + LOW);
  } finally {
    unlock(region, right);
  }
}

/** Whether the removal of the entry at this place may lead to a merge, and so needs the shape lock. */
export function mayMerge(region: Region, { leaf, count }: Place): boolean {
  return (
    (count === 1 || count === SPARSE + 1) && !(isOutermost(region, leaf, false) && isOutermost(region, leaf, true))
  );
}

/** The caller holds the shape lock, and has locked both leaves. */
export function joinIfSparse(region: Region, leaf: number, sibling: number): void {
  const { ints } = region;
  const count = ints[leaf + COUNT];
  if (count > 0 && count + ints[sibling + COUNT] > MOST_MERGED) return;
  if (ints[leaf + NEXT] === sibling) mergeLeaves(region, leaf, sibling);
  else mergeLeaves(region, sibling, leaf);
}

function mergeLeaves(region: Region, left: number, right: number): void {
  const { ints } = region;
  moveMappings(ints, right, 0, ints[right + COUNT], left, ints[left + COUNT]);
  ints[left + COUNT] += ints[right + COUNT];
  copyKey(ints, left, left + HIGH, right + HIGH);
  link(ints, left, ints[right + NEXT]);
  removeFromParent(region, right);
  retireLeaf(region, right);
  free(region, blockOf(region, right + LOW));
}

/** `right` may be 0. Its lock is not needed, because readers check its PREVIOUS against the NEXT of `left`. */
function link(ints: Int32Array, left: number, right: number): void {
  Atomics.store(ints, left + NEXT, right);
  if (right !== 0) Atomics.store(ints, right + PREVIOUS, left);
}
