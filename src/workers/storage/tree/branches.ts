/*
 * Keeps the branches of the shared tree in step with its leaves. The caller of each function holds the shape lock.
 *
 * Readers pass through a branch while it changes. So a child's address is always stored atomically, and a branch that
 * they can reach never has a count of 0.
 */
import type { Region } from "../../memory/Region.js";
import { CAPACITY, copyKey, COUNT, itemAt, keyAt, LEVEL, PARENT, SPARE_BRANCHES, TOP } from "./nodes.js";
import { retireBranch, takeSpare } from "./spares.js";

/** Of any branch but the top one, which has at least 2. So every node but that has a sibling. */
const LEAST_CHILDREN = Math.max(2, CAPACITY >> 2);

/** How many spare branches `addSibling` will take for this node. */
export function branchesToAddSibling({ ints }: Region, node: number): number {
  let needed = 0;
  for (let branch = ints[node + PARENT]; branch !== 0; branch = ints[branch + PARENT]) {
    if (ints[branch + COUNT] < CAPACITY) return needed;
    needed++;
  }
  return needed + 1;
}

/** Puts `right` just after `left` in the parent of that. `bound` is the address of the key that divides the two. */
export function addSibling(region: Region, left: number, right: number, bound: number): void {
  const { ints } = region;
  if (ints[left + PARENT] === 0) return growTop(region, left, right, bound);
  if (ints[ints[left + PARENT] + COUNT] === CAPACITY) splitBranch(region, ints[left + PARENT]);
  insertChild(ints, ints[left + PARENT], indexInParent(ints, left) + 1, bound, right);
}

function growTop(region: Region, left: number, right: number, bound: number): void {
  const { ints } = region;
  const top = takeSpare(region, SPARE_BRANCHES);
  ints[top + LEVEL] = ints[left + LEVEL] + 1;
  ints[top + PARENT] = 0;
  // The first key of the leftmost branch of a level is never read.
  setChild(ints, top, 0, bound, left);
  setChild(ints, top, 1, bound, right);
  ints[top + COUNT] = 2;
  Atomics.store(ints, TOP, top);
}

function splitBranch(region: Region, left: number): void {
  const { ints } = region;
  const half = CAPACITY >> 1;
  const right = takeSpare(region, SPARE_BRANCHES);
  ints[right + LEVEL] = ints[left + LEVEL];
  for (let i = 0; i < half; i++) copyChild(ints, right, i, left, half + i);
  ints[right + COUNT] = half;
  addSibling(region, left, right, keyAt(ints, right, 0));
  ints[left + COUNT] = half;
}

/** Of the one or two nodes beside this one under its parent, the one with fewer entries. */
export function smallerSibling({ ints }: Region, node: number): number {
  const parent = ints[node + PARENT];
  const index = indexInParent(ints, node);
  if (index === 0) return ints[itemAt(ints, parent, 1)];
  const before = ints[itemAt(ints, parent, index - 1)];
  if (index === ints[parent + COUNT] - 1) return before;
  const after = ints[itemAt(ints, parent, index + 1)];
  return ints[after + COUNT] < ints[before + COUNT] ? after : before;
}

/** Takes a node that has been merged into the one before it out of its parent. */
export function removeFromParent(region: Region, node: number): void {
  const { ints } = region;
  const parent = ints[node + PARENT];
  removeChild(ints, parent, indexInParent(ints, node));
  if (ints[parent + PARENT] !== 0) {
    if (ints[parent + COUNT] < LEAST_CHILDREN) refillBranch(region, parent);
  } else if (ints[parent + COUNT] === 1) {
    shrinkTop(region, parent);
  }
}

function shrinkTop(region: Region, top: number): void {
  const { ints } = region;
  const child = ints[itemAt(ints, top, 0)];
  ints[child + PARENT] = 0;
  Atomics.store(ints, TOP, child);
  retireBranch(region, top);
}

function refillBranch(region: Region, branch: number): void {
  const { ints } = region;
  const sibling = smallerSibling(region, branch);
  const isLeft = indexInParent(ints, branch) < indexInParent(ints, sibling);
  const left = isLeft ? branch : sibling;
  const right = isLeft ? sibling : branch;
  if (ints[left + COUNT] + ints[right + COUNT] <= CAPACITY) mergeBranches(region, left, right);
  else borrowChild(ints, left, right, isLeft);
}

function mergeBranches(region: Region, left: number, right: number): void {
  const { ints } = region;
  const kept = ints[left + COUNT];
  const added = ints[right + COUNT];
  for (let i = 0; i < added; i++) copyChild(ints, left, kept + i, right, i);
  ints[left + COUNT] = kept + added;
  removeFromParent(region, right);
  retireBranch(region, right);
}

/** Moves one child across the border between two sibling branches. */
function borrowChild(ints: Int32Array, left: number, right: number, toLeft: boolean): void {
  const from = toLeft ? right : left;
  const index = toLeft ? 0 : ints[left + COUNT] - 1;
  insertChild(
    ints,
    toLeft ? left : right,
    toLeft ? ints[left + COUNT] : 0,
    keyAt(ints, from, index),
    ints[itemAt(ints, from, index)],
  );
  removeChild(ints, from, index);
  const parent = ints[right + PARENT];
  copyKey(ints, parent, keyAt(ints, parent, indexInParent(ints, right)), keyAt(ints, right, 0));
}

function indexInParent(ints: Int32Array, node: number): number {
  const parent = ints[node + PARENT];
  let index = 0;
  while (ints[itemAt(ints, parent, index)] !== node) index++;
  return index;
}

function insertChild(ints: Int32Array, branch: number, index: number, bound: number, child: number): void {
  const count = ints[branch + COUNT];
  for (let i = count; i > index; i--) copyChild(ints, branch, i, branch, i - 1);
  setChild(ints, branch, index, bound, child);
  ints[branch + COUNT] = count + 1;
}

function removeChild(ints: Int32Array, branch: number, index: number): void {
  const count = ints[branch + COUNT] - 1;
  for (let i = index; i < count; i++) copyChild(ints, branch, i, branch, i + 1);
  ints[branch + COUNT] = count;
}

function copyChild(ints: Int32Array, to: number, index: number, from: number, fromIndex: number): void {
  const child = ints[itemAt(ints, from, fromIndex)];
  copyKey(ints, to, keyAt(ints, to, index), keyAt(ints, from, fromIndex));
  Atomics.store(ints, itemAt(ints, to, index), child);
  if (to !== from) ints[child + PARENT] = to;
}

function setChild(ints: Int32Array, branch: number, index: number, bound: number, child: number): void {
  copyKey(ints, branch, keyAt(ints, branch, index), bound);
  Atomics.store(ints, itemAt(ints, branch, index), child);
  ints[child + PARENT] = branch;
}
