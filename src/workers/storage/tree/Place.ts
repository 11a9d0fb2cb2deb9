/* Finds a key in the shared tree, without a lock. */
import { ClassCastException } from "../../../core/exceptions.js";
import { describe } from "../../../core/text.js";
import { compareToCell, EMPTY, readCell } from "../../memory/cells.js";
import type { Key } from "../../memory/items.js";
import { beginRead, validate } from "../../memory/lock.js";
import type { Region } from "../../memory/Region.js";
import { COUNT, HIGH, itemAt, keyAt, LEVEL, LOW, NEXT, PREVIOUS, RETIRED, SHAPE_LOCK, TOP } from "./nodes.js";
import { MISMATCH, searchNode } from "./searchNode.js";

/**
 * An entry of a leaf, or the gap before it. It is a guess until `isCurrent` says yes, or the leaf is locked by its
 * stamp.
 */
export class Place {
  constructor(
    readonly leaf: number,
    readonly stamp: number,
    /** How many entries the leaf has. */
    readonly count: number,
    public index: number,
    /** Whether the entry has the key that was looked for. */
    readonly found: boolean,
    /** Where the search began, if it had to go on from there into this leaf. */
    readonly origin: Place | null,
  ) {}
}

/** Whether the leaves behind a place are as they were, so that all that has been read from them is true. */
export function isCurrent(region: Region, { leaf, stamp, origin }: Place): boolean {
  return validate(region, leaf, stamp) && (origin === null || validate(region, origin.leaf, origin.stamp));
}

/** The entry of `key`, or the gap where it would go. */
export function locate(region: Region, key: Key): Place {
  for (; ; awaitShape(region)) {
    const leaf = descend(region, key, false);
    if (leaf === 0) continue;
    const stamp = beginRead(region, leaf);
    const count = region.ints[leaf + COUNT];
    if (count === RETIRED) continue;
    const index = searchNode(region, leaf, 0, count, key);
    if (index === MISMATCH) {
      failUnlessChanged(region, leaf, stamp, key);
    } else if (index >= 0 || covers(region, leaf, count, ~index, key)) {
      return new Place(leaf, stamp, count, index >= 0 ? index : ~index, index >= 0, null);
    }
  }
}

/** The gap after the last entry of the tree, or before the first. */
function locateEnd(region: Region, high: boolean): Place {
  for (; ; awaitShape(region)) {
    const leaf = descend(region, null, high);
    if (leaf === 0) continue;
    const stamp = beginRead(region, leaf);
    const count = region.ints[leaf + COUNT];
    if (count !== RETIRED && isOutermost(region, leaf, high))
      return new Place(leaf, stamp, count, high ? count : 0, false, null);
  }
}

/**
 * The nearest entry below or above `key`; for a null key, the last or the first of all. Null means that there was none
 * at some moment of the call.
 */
export function locateNear(region: Region, key: Key | null, down: boolean, inclusive: boolean): Place | null {
  for (;;) {
    const place = key === null ? locateEnd(region, down) : locate(region, key);
    if (place.found && inclusive === down) place.index++;
    if (down) place.index--;
    if (place.index >= 0 && place.index < place.count) return place;
    if (isOutermost(region, place.leaf, !down)) {
      if (isCurrent(region, place)) return null;
    } else {
      const across = enterNeighbour(region, place, down);
      if (across !== null) return across;
      awaitShape(region);
    }
  }
}

/**
 * The nearest entry of the leaf before or after, which is never empty. Null if the two are not neighbours after all.
 */
export function enterNeighbour(region: Region, origin: Place, down: boolean): Place | null {
  const leaf = follow(region, origin.leaf + (down ? PREVIOUS : NEXT));
  if (leaf === 0) return null;
  const stamp = beginRead(region, leaf);
  const { ints } = region;
  const count = ints[leaf + COUNT];
  if (count <= 0 || (down && ints[leaf + NEXT] !== origin.leaf)) return null;
  return new Place(leaf, stamp, count, down ? count - 1 : 0, false, origin);
}

export function isOutermost({ ints }: Region, leaf: number, high: boolean): boolean {
  return ints[leaf + (high ? HIGH : LOW)] === EMPTY;
}

/** A search went astray, so nodes are being split or merged. This waits for the end of that, or throws. */
function awaitShape(region: Region): void {
  beginRead(region, SHAPE_LOCK);
}

/** The node that a word points to. The atomic load makes sure that this thread sees the node as it was set up. */
function follow(region: Region, at: number): number {
  const node = Atomics.load(region.ints, at);
  region.refresh();
  return node;
}

/** The leaf that is probably that of `key`, or for a null key the last or the first. It is 0 if the way was lost. */
function descend(region: Region, key: Key | null, high: boolean): number {
  let node = follow(region, TOP);
  for (let level = region.ints[node + LEVEL]; level > 0; level--) {
    const count = region.ints[node + COUNT];
    const index = key !== null ? childFor(region, node, count, key) : high ? count - 1 : 0;
    node = follow(region, itemAt(region.ints, node, index));
    if (node === 0 || region.ints[node + LEVEL] !== level - 1) return 0;
  }
  return node;
}

/** A key of the wrong type may go to any leaf, where it is refused. */
function childFor(region: Region, branch: number, count: number, key: Key): number {
  const index = searchNode(region, branch, 1, count, key);
  return index === MISMATCH ? 0 : index >= 0 ? index : ~index - 1;
}

/** Whether a key that would go at `gap` belongs in this leaf. One between two of its entries always does. */
function covers(region: Region, leaf: number, count: number, gap: number, key: Key): boolean {
  return (
    (gap > 0 || isOutermost(region, leaf, false) || compareToCell(region, key, leaf + LOW) >= 0) &&
    (gap < count || isOutermost(region, leaf, true) || compareToCell(region, key, leaf + HIGH) < 0)
  );
}

function failUnlessChanged(region: Region, leaf: number, stamp: number, key: Key): void {
  const held = readCell(region, keyAt(region.ints, leaf, 0));
  if (validate(region, leaf, stamp))
    throw new ClassCastException(`${describe(key)} cannot be compared with ${describe(held)}`);
}
