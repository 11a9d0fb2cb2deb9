/* The words of the shared tree and of its nodes. SharedTree.ts says what they mean, and which lock covers each. */
import { CELL } from "../../memory/cells.js";
import { LINE, ROOT } from "../../memory/Region.js";

/** The most entries of a node. It is even, and at least 4. */
export const CAPACITY = 32;
/** The words of a key's cell, which hold a string of up to 12 units. */
export const KEY_WORDS = 7;
export const ENTRY_WORDS = KEY_WORDS + CELL;

/* The tree's own words. Every call reads TOP, so the words that are often written lie on other cache lines. */
export const TOP = ROOT;
export const SIZE = ROOT + LINE;
export const SHAPE_LOCK = ROOT + 2 * LINE;
export const SPARE_LEAVES = SHAPE_LOCK + 1;
export const SPARE_BRANCHES = SHAPE_LOCK + 2;
export const TREE_WORDS = 3 * LINE;

/* The words of a node, from its address. The first is a leaf's lock, so the two have one address. */
export const LEVEL = 1;
export const COUNT = 2;
/** On a spare node, the next spare one. */
export const PARENT = 3;
export const NEXT = 4;
export const PREVIOUS = 5;
export const LOW = 6;
export const HIGH = LOW + KEY_WORDS;
const ENTRIES = HIGH + KEY_WORDS;
export const NODE_WORDS = ENTRIES + CAPACITY * ENTRY_WORDS;

/** The COUNT of a leaf that is not in the tree. */
export const RETIRED = -1;

/** The address of an entry, which starts with its key. */
export function keyAt(node: number, index: number): number {
  return node + ENTRIES + index * ENTRY_WORDS;
}

/** The address of a leaf entry's value, or of a branch entry's child. */
export function itemAt(node: number, index: number): number {
  return keyAt(node, index) + KEY_WORDS;
}

/** The copy shares the key's block, if it has one. */
export function copyKey(ints: Int32Array, to: number, from: number): void {
  for (let i = 0; i < KEY_WORDS; i++) ints[to + i] = ints[from + i];
}

/** Moves `count` entries of leaves, from one entry's address to another's. The two stretches may overlap. */
export function moveMappings(ints: Int32Array, to: number, from: number, count: number): void {
  if (count > 0) ints.copyWithin(to, from, from + count * ENTRY_WORDS);
}
