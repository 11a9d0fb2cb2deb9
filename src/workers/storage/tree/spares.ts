/*
 * The nodes that are not in the shared tree. A reader may come to a node long after it has left the tree, and use its
 * lock or follow its links. So a node never goes back to the heap: a leaf stays a leaf, and a branch a branch.
 *
 * The caller of each function holds the shape lock.
 */
import { allocate } from "../../memory/heap.js";
import type { Region } from "../../memory/Region.js";
import { COUNT, nodeWords, PARENT, RETIRED, SPARE_BRANCHES, SPARE_LEAVES, WIDTH } from "./nodes.js";

/** A leaf with no entries, no neighbours and no bounds. */
export function newNode(region: Region, width: number): number {
  const node = allocate(region, nodeWords(width));
  region.ints.fill(0, node, node + nodeWords(width));
  region.ints[node + WIDTH] = width;
  return node;
}

/** Makes sure that `list` has `wanted` nodes, so that the change that needs them cannot fail halfway. */
export function stockSpares(region: Region, list: number, wanted: number, width: number): void {
  for (let node = region.ints[list]; node !== 0 && wanted > 0; node = region.ints[node + PARENT]) wanted--;
  for (; wanted > 0; wanted--) addSpare(region, list, newNode(region, width));
}

export function takeSpare({ ints }: Region, list: number): number {
  const node = ints[list];
  ints[list] = ints[node + PARENT];
  return node;
}

/** The caller holds the leaf's lock too. */
export function retireLeaf(region: Region, leaf: number): void {
  region.ints[leaf + COUNT] = RETIRED;
  addSpare(region, SPARE_LEAVES, leaf);
}

export function retireBranch(region: Region, branch: number): void {
  addSpare(region, SPARE_BRANCHES, branch);
}

function addSpare({ ints }: Region, list: number, node: number): void {
  ints[node + PARENT] = ints[list];
  ints[list] = node;
}
