import { checkUnchanged } from "../../../../core/checks.js";
import type { BucketOrder } from "../../../../storage/hash/BucketOrder.js";
import { Cell } from "../../../../storage/hash/cells.js";
import type { PlainTable } from "../../../../storage/hash/PlainTable.js";
import type { Part, Parts } from "../map/Traversal.js";
import { partAt } from "./TableIterator.js";

/**
 * `for…of` on a plain hash container: what its iterator would do, in one object that only this loop uses. It reads the
 * table's arrays itself, which spares each step several calls.
 */
export class TableForOf<K, V, P extends Part> implements IterableIterator<Parts<K, V>[P]> {
  private readonly cells: readonly unknown[];
  /** For a linked table, the slot that follows each slot. */
  private readonly followers: readonly number[] | null;
  private readonly order: BucketOrder<K, V> | null;
  /** The cell to give, or 0 for an entry or a pair. */
  private readonly cell: Cell | 0;
  private readonly expected: number;
  private ahead: number;

  constructor(
    private readonly table: PlainTable<K, V>,
    private readonly part: P,
    backwards: boolean,
  ) {
    const { links } = table;
    const followers = links === null ? null : backwards ? links.previous : links.next;
    const order = table.order();
    this.cells = table.cells;
    this.followers = followers;
    this.order = order;
    this.cell = part === "keys" ? Cell.Key : part === "values" ? Cell.Value : 0;
    this.expected = table.changes;
    this.ahead = followers !== null ? followers[0] : order !== null ? order.nextSlot() : table.first;
  }

  next(): IteratorResult<Parts<K, V>[P]> {
    const { ahead: slot } = this;
    let value: unknown;
    if (slot !== 0) {
      const { table, cells, followers, order, cell } = this;
      checkUnchanged(table.changes, this.expected);
      if (followers !== null) this.ahead = followers[slot];
      else this.ahead = order !== null ? order.nextSlot() : (cells[4 * slot + Cell.Next] as number);
      value = cell !== 0 ? cells[4 * slot + cell] : partAt(table, slot, this.part);
    }
    return { done: slot === 0, value } as IteratorResult<Parts<K, V>[P]>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
