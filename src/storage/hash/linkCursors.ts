import type { Links } from "../linked/Links.js";
import { type RankedLinks, Walker } from "../linked/RankedLinks.js";
import type { HashTable } from "./HashTable.js";
import { SlotCursor } from "./SlotCursor.js";

/** Linked order, for a fail-fast map: the slot it stands on is never removed before it moves on. */
export class LinkCursor<K, V> extends SlotCursor<K, V> {
  constructor(
    table: HashTable<K, V>,
    private readonly backwards: boolean,
  ) {
    super(table);
  }

  protected nextSlot(): number {
    return (this.table.links as Links).step(this.slot, this.backwards);
  }
}

/** Linked order, seeing every removal and no insertion made since its creation. */
export class RankCursor<K, V> extends SlotCursor<K, V> {
  private readonly walker: Walker;

  constructor(table: HashTable<K, V>, backwards: boolean) {
    super(table);
    const links = table.links as RankedLinks;
    this.walker = new Walker(links, backwards, links.clock);
  }

  protected nextSlot(): number {
    return this.walker.advance() ? this.walker.slot : 0;
  }
}
