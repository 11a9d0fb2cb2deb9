import { checkUnchanged } from "../../../../core/checks.js";
import type { PlainTable } from "../../../../storage/hash/PlainTable.js";
import type { Spliterator } from "../../Spliterator.js";
import { DISTINCT, FULLY_SIZED, ORDERED, SIZED } from "../collection/characteristics.js";
import { IteratorSpliterator } from "../collection/spliterators.js";
import { FailFastSpliterator } from "../map/FailFastSpliterator.js";
import type { Part, Parts, Traversal } from "../map/Traversal.js";
import { TableIterator } from "./TableIterator.js";

/** Goes through the table of a plain hash container, linked or not. It fails fast. */
export class TableTraversal<K, V, P extends Part> implements Omit<Traversal<Parts<K, V>[P]>, typeof Symbol.iterator> {
  constructor(
    readonly table: PlainTable<K, V>,
    private readonly part: P,
    readonly backwards: boolean,
  ) {}

  size(): number {
    return this.table.size;
  }

  isEmpty(): boolean {
    return this.table.size === 0;
  }

  iterator(): TableIterator<K, V, P> {
    return new TableIterator(this.table, this.part, this.backwards);
  }

  forEach(action: (element: Parts<K, V>[P]) => unknown): void {
    const { changes } = this.table;
    for (const it = this.iterator(); it.hasNext();) action(it.next());
    checkUnchanged(this.table.changes, changes);
  }

  spliterator(): Spliterator<Parts<K, V>[P]> {
    const distinct = this.part === "values" ? 0 : DISTINCT;
    if (this.table.links !== null) return new IteratorSpliterator(this, distinct | ORDERED | FULLY_SIZED);
    return new FailFastSpliterator(this, () => this.table.changes, distinct | SIZED);
  }

  /** The same traversal from the other end. Only a linked table has ends. */
  reversed(): TableTraversal<K, V, P> {
    return new TableTraversal(this.table, this.part, !this.backwards);
  }
}
