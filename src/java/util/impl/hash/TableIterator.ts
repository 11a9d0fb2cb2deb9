import { checkUnchanged } from "../../../../core/checks.js";
import type { BucketOrder } from "../../../../storage/hash/BucketOrder.js";
import type { HashTable } from "../../../../storage/hash/HashTable.js";
import type { PlainTable } from "../../../../storage/hash/PlainTable.js";
import { Iterator } from "../../Iterator.js";
import { failExhausted, failNoCurrent } from "../collection/iterators.js";
import type { Part, Parts } from "../map/Traversal.js";
import { SlotEntry } from "./SlotEntry.js";

/** The fail-fast iterator of the plain hash containers, linked or not. It finds each slot one step ahead. */
export class TableIterator<K, V, P extends Part> extends Iterator<Parts<K, V>[P]> {
  private readonly order: BucketOrder<K, V> | null;
  private expected: number;
  /** The slot returned last, or 0 if there is none to remove. */
  private current = 0;
  private ahead: number;

  constructor(
    private readonly table: PlainTable<K, V>,
    private readonly part: P,
    private readonly backwards: boolean,
  ) {
    super();
    this.order = table.order();
    this.expected = table.changes;
    this.ahead = table.step(this.order, 0, backwards);
  }

  hasNext(): boolean {
    return this.ahead !== 0;
  }

  next(): Parts<K, V>[P] {
    const { table, part, ahead } = this;
    checkUnchanged(table.changes, this.expected);
    if (ahead === 0) failExhausted();
    this.current = ahead;
    this.ahead = table.step(this.order, ahead, this.backwards);
    return partAt(table, ahead, part);
  }

  override remove(): void {
    const { table, current } = this;
    if (current === 0) failNoCurrent();
    checkUnchanged(table.changes, this.expected);
    this.current = 0;
    this.expected++;
    table.remove(current);
  }
}

export function partAt<K, V, P extends Part>(table: HashTable<K, V>, slot: number, part: P): Parts<K, V>[P] {
  if (part === "keys") return table.keyAt(slot) as Parts<K, V>[P];
  if (part === "values") return table.valueAt(slot) as Parts<K, V>[P];
  return (part === "entries" ? new SlotEntry(table, slot) : [table.keyAt(slot), table.valueAt(slot)]) as Parts<K, V>[P];
}
