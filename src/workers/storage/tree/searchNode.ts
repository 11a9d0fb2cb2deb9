/*
 * The search for a key within one node of the shared tree. It is safe on a node that is changing, and then gives
 * garbage.
 */
import { unitAt } from "../../../core/unitAt.js";
import { compareToCell, DOUBLE, INT, KIND, TEXT, textLength, textStart } from "../../memory/cells.js";
import type { Key } from "../../memory/items.js";
import type { Region } from "../../memory/Region.js";
import { CAPACITY, entryWords, keyAt } from "./nodes.js";

/** What `searchNode` gives for a key of another type than the node's. */
export const MISMATCH = CAPACITY;

/** The index of `key` among the entries from `low` up to `high`, or else the complement of where it would go. */
export function searchNode(region: Region, node: number, low: number, high: number, key: Key): number {
  const tag = region.ints[keyAt(region.ints, node, low)];
  if (typeof key === "number" && key === key && (tag === INT || tag === DOUBLE))
    return searchNumbers(region, node, low, high, key);
  if (typeof key === "string" && (tag & KIND) === TEXT) return searchTexts(region, node, low, high, key);
  while (low < high) {
    const middle = (low + high) >> 1;
    const sign = compareToCell(region, key, keyAt(region.ints, node, middle));
    if (sign > 0) low = middle + 1;
    else if (sign < 0) high = middle;
    else return sign === 0 ? middle : MISMATCH;
  }
  return ~low;
}

/** As `countNumbersUpTo` does, it counts and does not bisect, so that no read has to wait for the one before. */
function searchNumbers({ ints, floats }: Region, node: number, start: number, end: number, key: number): number {
  const first = keyAt(ints, node, 0);
  const stride = entryWords(ints, node);
  let count = start;
  for (let i = start + 7; i < end; i += 8) count += +(numberAt(ints, floats, first + i * stride) <= key) << 3;
  const stop = Math.min(end, count + 7);
  for (let i = count; i < stop; i++) count += +(numberAt(ints, floats, first + i * stride) <= key);
  return count > start && numberAt(ints, floats, first + (count - 1) * stride) === key ? count - 1 : ~count;
}

function numberAt(ints: Int32Array, floats: Float64Array, cell: number): number {
  return ints[cell] === INT ? ints[cell + 1] : floats[(cell + 1) >> 1];
}

/** A text between two others starts with all that both have in common with `key`, so a comparison begins after that. */
function searchTexts({ ints, units }: Region, node: number, low: number, high: number, key: string): number {
  const first = keyAt(ints, node, 0);
  const stride = entryWords(ints, node);
  const keyLength = key.length;
  let commonWithLow = 0;
  let commonWithHigh = 0;
  while (low < high) {
    const middle = (low + high) >> 1;
    const cell = first + middle * stride;
    const start = textStart(ints, cell);
    const length = textLength(ints, cell);
    const shorter = Math.min(keyLength, length);
    let common = Math.min(commonWithLow, commonWithHigh);
    let sign = 0;
    while (common < shorter && (sign = unitAt(key, common) - units[start + common]) === 0) common++;
    if (sign === 0) sign = keyLength - length;
    if (sign === 0) return middle;
    if (sign > 0) {
      low = middle + 1;
      commonWithLow = common;
    } else {
      high = middle;
      commonWithHigh = common;
    }
  }
  return ~low;
}
