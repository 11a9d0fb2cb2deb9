/*
 * Links that grow only at their ends, and that a weakly consistent iterator can walk.
 *
 *   ranks   -7  -2   1   4   9        the next at the back gets 10, at the front -10
 *
 * Invariants: ranks rise along the order, none is given twice, and a free slot has none. So a slot and its rank name one
 * insertion for ever, and a walker whose slot was removed still knows where it was.
 */
import { Links } from "./Links.js";

export class RankedLinks extends Links {
  ranks = [0];
  /** No rank so far is further from zero than this. */
  clock = 0;

  override insert(slot: number, successor: number): void {
    super.insert(slot, successor);
    this.ranks[slot] = successor === 0 ? ++this.clock : -++this.clock;
  }

  override remove(slot: number): void {
    super.remove(slot);
    this.ranks[slot] = 0;
  }

  override clear(): void {
    super.clear();
    this.ranks = [0];
  }
}

export class Walker {
  slot = 0;
  rank: number;
  /** The latest slot passed that was still there when the walker left it. It saves searching from the end. */
  private anchor = 0;

  /** Ranks above `newest` are never visited. */
  constructor(
    private readonly links: RankedLinks,
    private readonly backwards: boolean,
    private readonly newest = Infinity,
  ) {
    this.rank = backwards ? newest + 1 : -Infinity;
  }

  /** Whether the slot still holds the insertion that had this rank. */
  holds(slot: number, rank: number): boolean {
    return this.links.ranks[slot] === rank;
  }

  /** Moves to the next slot, and says whether there was one. */
  advance(): boolean {
    const { links, backwards, rank } = this;
    if (this.holds(this.slot, rank)) this.anchor = this.slot;
    let slot = this.passedSlotNear(this.slot) || this.passedSlotNear(this.anchor);
    do slot = links.step(slot, backwards);
    while (slot !== 0 && (backwards ? links.ranks[slot] >= rank : links.ranks[slot] <= rank));
    if (slot === 0 || links.ranks[slot] > this.newest) return false;
    this.slot = slot;
    this.rank = links.ranks[slot];
    return true;
  }

  /** A linked slot that the walker has passed, or 0. A freed slot still leads back to its old neighbour, until reused. */
  private passedSlotNear(start: number): number {
    const { links, backwards } = this;
    let slot = start;
    while (slot !== 0 && links.ranks[slot] === 0) slot = links.step(slot, !backwards);
    return (backwards ? links.ranks[slot] >= this.rank : links.ranks[slot] <= this.rank) ? slot : 0;
  }
}
