/*
 * `for…of` on a plain hash container: what its iterator would do, in one object that only this loop uses. There is a
 * class for each common case, so that `next` is short enough for the engine to inline into the loop. Each `next` has a
 * single `return`, which lets the engine do without the result object.
 */
import { checkUnchanged } from "../../../../core/checks.js";
import type { BucketOrder } from "../../../../storage/hash/BucketOrder.js";
import { Cell } from "../../../../storage/hash/cells.js";
import type { PlainTable } from "../../../../storage/hash/PlainTable.js";
import type { Links } from "../../../../storage/linked/Links.js";
import type { Parts } from "../map/Traversal.js";
import { SlotEntry } from "./SlotEntry.js";

/** Gives the keys or the values of a table that is not linked. */
export class BucketsForOf<E> implements IterableIterator<E> {
  private readonly cells: readonly unknown[];
  private readonly order: BucketOrder<unknown, unknown> | null;
  private readonly expected: number;
  /** The slot to give next, or 0 at the end. */
  private ahead: number;

  constructor(
    private readonly table: PlainTable<unknown, unknown>,
    private readonly cell: Cell.Key | Cell.Value,
  ) {
    const order = table.order();
    this.cells = table.cells;
    this.order = order;
    this.expected = table.changes;
    this.ahead = order === null ? table.first : order.nextSlot();
  }

  next(): IteratorResult<E> {
    const slot = this.ahead;
    let value: unknown;
    if (slot !== 0) {
      const { cells, order } = this;
      checkUnchanged(this.table.changes, this.expected);
      this.ahead = order === null ? (cells[4 * slot + Cell.Next] as number) : order.nextSlot();
      value = cells[4 * slot + this.cell];
    }
    return { done: slot === 0, value } as IteratorResult<E>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** Gives the keys or the values of a linked table. */
export class LinksForOf<E> implements IterableIterator<E> {
  private readonly cells: readonly unknown[];
  /** The slot that follows each slot. */
  private readonly followers: readonly number[];
  private readonly expected: number;
  private ahead: number;

  constructor(
    private readonly table: PlainTable<unknown, unknown>,
    private readonly cell: Cell.Key | Cell.Value,
    backwards: boolean,
  ) {
    const links = table.links as Links;
    this.cells = table.cells;
    this.followers = backwards ? links.previous : links.next;
    this.expected = table.changes;
    this.ahead = this.followers[0];
  }

  next(): IteratorResult<E> {
    const slot = this.ahead;
    let value: unknown;
    if (slot !== 0) {
      checkUnchanged(this.table.changes, this.expected);
      this.ahead = this.followers[slot];
      value = this.cells[4 * slot + this.cell];
    }
    return { done: slot === 0, value } as IteratorResult<E>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** Gives the entries or the pairs of any table. */
export class MappingsForOf<K, V, P extends "entries" | "pairs"> implements IterableIterator<Parts<K, V>[P]> {
  private readonly order: BucketOrder<K, V> | null;
  private readonly expected: number;
  private ahead: number;

  constructor(
    private readonly table: PlainTable<K, V>,
    private readonly part: P,
    private readonly backwards: boolean,
  ) {
    this.order = table.order();
    this.expected = table.changes;
    this.ahead = table.step(this.order, 0, backwards);
  }

  next(): IteratorResult<Parts<K, V>[P]> {
    const slot = this.ahead;
    let value: unknown;
    if (slot !== 0) {
      const { table } = this;
      checkUnchanged(table.changes, this.expected);
      this.ahead = table.step(this.order, slot, this.backwards);
      value = this.part === "entries" ? new SlotEntry(table, slot) : [table.keyAt(slot), table.valueAt(slot)];
    }
    return { done: slot === 0, value } as IteratorResult<Parts<K, V>[P]>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
