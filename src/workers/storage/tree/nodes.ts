/* The words of the shared tree and of its nodes. SharedTree.ts says what they mean, and which lock covers each. */
import { CELL } from "../../memory/cells.js";
import { LINE, ROOT } from "../../memory/Region.js";

/** The most entries of a node. It is even, and at least 4. */
export const CAPACITY = 64;
/** The WIDTH in a tree of strings, enough for 12 units. It is odd, so that a double in a key's cell is aligned. */
export const KEY_WORDS = 7;

/* The tree's own words. Every call reads TOP, so the words that are often written lie on other cache lines. */
export const TOP = ROOT;
export const SIZE = ROOT + LINE;
export const SHAPE_LOCK = ROOT + 2 * LINE;
export const SPARE_LEAVES = SHAPE_LOCK + 1;
export const SPARE_BRANCHES = SHAPE_LOCK + 2;
export const IS_WIDTH_SETTLED = SHAPE_LOCK + 3;
export const TREE_WORDS = 3 * LINE;

/* The words of a node, from its address. The first is a leaf's lock, so the two have one address. */
export const LEVEL = 1;
export const COUNT = 2;
/** On a spare node, the next spare one. */
export const PARENT = 3;
export const NEXT = 4;
export const PREVIOUS = 5;
/** How many words a key's cell has. It is the same in every node of a tree. */
export const WIDTH = 6;
export const LOW = 8;
export const HIGH = LOW + KEY_WORDS;
const ENTRIES = HIGH + KEY_WORDS;

/** The COUNT of a leaf that is not in the tree. */
export const RETIRED = -1;

export function nodeWords(width: number): number {
  return ENTRIES + CAPACITY * (CELL + width);
}

export function entryWords(ints: Int32Array, node: number): number {
  return CELL + ints[node + WIDTH];
}

/** The address of an entry, which starts with a leaf's value or a branch's child. It is even. */
export function itemAt(ints: Int32Array, node: number, index: number): number {
  return node + ENTRIES + index * entryWords(ints, node);
}

export function keyAt(ints: Int32Array, node: number, index: number): number {
  return itemAt(ints, node, index) + CELL;
}

/** Copies a key into `node`. The copy shares the key's block, if it has one. */
export function copyKey(ints: Int32Array, node: number, to: number, from: number): void {
  const width = ints[node + WIDTH];
  for (let i = 0; i < width; i++) ints[to + i] = ints[from + i];
}

/** Moves the entries of a leaf from `start` up to `end`, to `index` in the same leaf or another. */
export function moveMappings(
  ints: Int32Array,
  from: number,
  start: number,
  end: number,
  to: number,
  index: number,
): void {
  if (start < end) ints.copyWithin(itemAt(ints, to, index), itemAt(ints, from, start), itemAt(ints, from, end));
}
