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
  /** The slots passed, oldest first. When the walker's own is removed, it goes on from the latest that is left. */
  private trail: number[] = [];

  /** Ranks above `newest` are never visited. */
  constructor(
    private readonly links: RankedLinks,
    private readonly backwards: boolean,
    private readonly newest = Infinity,
  ) {
    this.rank = backwards ? newest + 1 : -Infinity;
  }

  /** Moves to the next slot, and says whether there was one. */
  advance(): boolean {
    const { links, trail } = this;
    while (trail.length > 0 && !this.hasPassed(trail[trail.length - 1])) trail.pop();
    let slot = trail.length > 0 ? trail[trail.length - 1] : 0;
    do slot = links.step(slot, this.backwards);
    while (this.hasPassed(slot));
    if (slot === 0 || links.ranks[slot] > this.newest) return false;
    // A walker that follows a busy queue for ever must not remember more than the queue holds.
    if (trail.length > 2 * links.ranks.length) this.trail = [];
    this.trail.push(slot);
    this.slot = slot;
    this.rank = links.ranks[slot];
    return true;
  }

  private hasPassed(slot: number): boolean {
    const rank = this.links.ranks[slot];
    return rank !== 0 && (this.backwards ? rank >= this.rank : rank <= this.rank);
  }
}
