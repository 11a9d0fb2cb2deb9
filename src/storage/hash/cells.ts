/* How a hash table's array of cells is laid out, and how it grows. */
import { IllegalStateException } from "../../core/exceptions.js";
import { LONGEST_TO_SET } from "../arrays.js";

/** Where a slot's cells lie, counted from `4 * slot`. The compiler writes the numbers in, which keeps methods small enough to inline. */
export const enum Cell {
  Key = -4,
  Value,
  Hash,
  Next,
}

/**
 * The cells of every table that has none yet. Nothing writes to it. It is cut from an array of any values with a hole,
 * so that V8 lays it out like all other cells, and the table's code meets one layout.
 */
export const NO_CELLS: unknown[] = /* @__PURE__ */ new Array(1).fill(null).slice(1);

const FEWEST = 16;
/** Up to this length a loop copies faster than the engine lengthens an array. */
const LONGEST_COPIED_BY_LOOP = 256;
/** Just under V8's longest array. */
const MOST = 2 ** 27 - 64;

/** The cells with about twice the room: the same array or a copy. */
export function longerCells(cells: unknown[]): unknown[] {
  const { length } = cells;
  if (length <= LONGEST_COPIED_BY_LOOP) {
    const longer = new Array<unknown>(Math.max(FEWEST, 2 * length));
    for (let i = 0; i < length; i++) longer[i] = cells[i];
    return longer;
  }
  if (2 * length <= LONGEST_TO_SET) {
    cells.length = 2 * length;
    return cells;
  }
  if (length === MOST) throw new IllegalStateException(`a hash table holds at most ${MOST / 4} entries`);
  // An array that is joined from shorter parts stays fast at any length.
  const extra = Math.min(length, MOST - length);
  const part = Math.min(extra, LONGEST_TO_SET);
  return cells.concat(new Array(part), new Array(extra - part));
}
