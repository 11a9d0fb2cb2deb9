import { type RankedLinks, Walker } from "../linked/RankedLinks.js";
import type { Cursor } from "./Cursor.js";
import type { HashTable } from "./HashTable.js";

/** Walks a table in the order of its ranked links. It sees every removal, and no insertion made since its creation. */
export class RankCursor<K, V> implements Cursor<K, V> {
  key = undefined as K;
  value = undefined as V;
  private readonly walker: Walker;

  constructor(
    private readonly table: HashTable<K, V>,
    backwards: boolean,
  ) {
    const links = table.links as RankedLinks;
    this.walker = new Walker(links, backwards, links.clock);
  }

  get slot(): number {
    return this.walker.slot;
  }

  advance(): boolean {
    if (!this.walker.advance()) return false;
    this.key = this.table.keyAt(this.slot);
    this.value = this.table.valueAt(this.slot);
    return true;
  }

  refresh(): void {
    if (this.table.holds(this.slot, this.key)) this.value = this.table.valueAt(this.slot);
  }
}
