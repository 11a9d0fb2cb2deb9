/*
 * Links that grow only at the back, and that a weakly consistent iterator can walk.
 *
 *   ranks   1   4   5   9        the next one gets 10
 *
 * Invariants: ranks rise along the order, none is given twice, and a free slot has rank 0. So a slot and its rank name
 * one insertion for ever, and a walker whose slot was removed still knows where it was.
 */
import { Links } from "./Links.js";

export class RankedLinks extends Links {
  ranks = [0];
  /** The highest rank so far. */
  clock = 0;

  /** `successor` must be 0. */
  override insert(slot: number, successor: number): void {
    super.insert(slot, successor);
    this.ranks[slot] = ++this.clock;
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

/** Visits, in either direction, the slots up to a given rank that are still linked when it comes to them. */
export class Walker {
  slot = 0;
  /**
   * The slots passed, oldest first, each followed by the rank it had. The walker goes on from the latest that still has
   * that rank. So it steps over no slot twice, and a whole walk is linear whatever is removed and inserted meanwhile.
   */
  private readonly trail: number[] = [];

  /** Ranks above `newest` are never visited. */
  constructor(
    private readonly links: RankedLinks,
    private readonly backwards: boolean,
    private readonly newest: number,
  ) {}

  /** Moves to the next slot, and says whether there was one. */
  advance(): boolean {
    const { links, backwards } = this;
    for (let slot = links.step(this.foothold(), backwards); slot !== 0; slot = links.step(slot, backwards)) {
      const rank = links.ranks[slot];
      const tooNew = rank > this.newest;
      if (tooNew && !backwards) break;
      this.trail.push(slot, rank);
      if (tooNew) continue;
      this.slot = slot;
      return true;
    }
    return false;
  }

  /** The latest slot passed that has not been removed since, or 0. */
  private foothold(): number {
    const { trail } = this;
    const { ranks } = this.links;
    while (trail.length > 0) {
      const slot = trail[trail.length - 2];
      if (ranks[slot] === trail[trail.length - 1]) return slot;
      trail.pop();
      trail.pop();
    }
    return 0;
  }
}
