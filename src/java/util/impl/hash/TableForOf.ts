import { checkUnchanged } from "../../../../core/checks.js";
import type { BucketOrder } from "../../../../storage/hash/BucketOrder.js";
import type { PlainTable } from "../../../../storage/hash/PlainTable.js";
import type { Part, Parts } from "../map/Traversal.js";
import { partAt } from "./TableIterator.js";

/** `for…of` on a plain hash container: what its iterator would do, in one object that only this loop uses. */
export class TableForOf<K, V, P extends Part> implements IterableIterator<Parts<K, V>[P]> {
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
    const { table, ahead } = this;
    let value: Parts<K, V>[P] | undefined;
    if (ahead !== 0) {
      checkUnchanged(table.changes, this.expected);
      this.ahead = table.step(this.order, ahead, this.backwards);
      value = partAt(table, ahead, this.part);
    }
    return { done: ahead === 0, value } as IteratorResult<Parts<K, V>[P]>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
