/*
 * The locks that the removal of one mapping takes, from the outside in: the shape lock, its leaf, its origin, a
 * sibling.
 */
import { readCell } from "../../memory/cells.js";
import { type Item, sameItem } from "../../memory/items.js";
import { awaitRelease, lock, tryLock, unlock } from "../../memory/lock.js";
import type { Region } from "../../memory/Region.js";
import { smallerSibling } from "./branches.js";
import { joinIfSparse, mayMerge, removeMapping } from "./leaves.js";
import { itemAt, SHAPE_LOCK } from "./nodes.js";
import type { Place } from "./Place.js";

/**
 * Removes the mapping at a place, unless `only` is given and is not its value. Returns that value either way, or null
 * if the place is out of date.
 */
export function tryRemove(region: Region, place: Place, only: Item | null): Item | null {
  const reshapes = mayMerge(region, place);
  if (reshapes) lock(region, SHAPE_LOCK);
  try {
    if (tryLockLeaves(region, place)) return removeAndUnlock(region, place, only, reshapes);
  } finally {
    if (reshapes) unlock(region, SHAPE_LOCK);
  }
  awaitRelease(region, place.leaf);
  if (place.origin !== null) awaitRelease(region, place.origin.leaf);
  return null;
}

function tryLockLeaves(region: Region, { leaf, stamp, origin }: Place): boolean {
  if (!tryLock(region, leaf, stamp)) return false;
  if (origin === null || tryLock(region, origin.leaf, origin.stamp)) return true;
  unlock(region, leaf);
  return false;
}

function removeAndUnlock(region: Region, place: Place, only: Item | null, reshapes: boolean): Item {
  try {
    const held = readCell(region, itemAt(region.ints, place.leaf, place.index));
    if (only !== null && !sameItem(held, only)) return held;
    if (reshapes) removeAndJoin(region, place);
    else removeMapping(region, place);
    return held;
  } finally {
    if (place.origin !== null) unlock(region, place.origin.leaf);
    unlock(region, place.leaf);
  }
}

function removeAndJoin(region: Region, place: Place): void {
  const sibling = smallerSibling(region, place.leaf);
  const isHeld = sibling === place.origin?.leaf;
  if (!isHeld) lock(region, sibling);
  removeMapping(region, place);
  joinIfSparse(region, place.leaf, sibling);
  if (!isHeld) unlock(region, sibling);
}
