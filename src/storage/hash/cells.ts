/* How a hash table's array of cells is laid out, and how it grows. */
import { IllegalStateException } from "../../core/exceptions.js";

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
/** Up to this length a loop copies faster than the engine's `concat`. */
const LONGEST_COPIED_BY_LOOP = 256;
/** V8 makes a slow dictionary of an array that is created longer than this, but not of one that is joined from such parts. */
const LONGEST_CREATED = 2 ** 25;
/** Just under V8's longest array. */
const MOST = 2 ** 27 - 64;

/** A copy of the cells with about twice the room. */
export function longerCells(cells: unknown[]): unknown[] {
  const { length } = cells;
  if (length <= LONGEST_COPIED_BY_LOOP) {
    const longer = new Array<unknown>(Math.max(FEWEST, 2 * length));
    for (let i = 0; i < length; i++) longer[i] = cells[i];
    return longer;
  }
  if (length === MOST) throw new IllegalStateException(`a hash table holds at most ${MOST / 4} entries`);
  const extra = Math.min(length, MOST - length);
  const part = Math.min(extra, LONGEST_CREATED);
  return cells.concat(new Array(part), new Array(extra - part));
}
