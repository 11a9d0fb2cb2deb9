/*
 * On the JVM, a node that is removed from the middle of a linked queue keeps its link. So a traversal that stands on it
 * ends if it was the last, whatever is added later. Records have no links, so each thread logs its own removals, in
 * private memory. The log is linked forwards: the queue holds its end, and only traversals keep the rest from the collector.
 */

export class Unlinking {
  later: Unlinking | null = null;

  /** The ranks of the removed element and of the next one, which is 0 if there was none. */
  constructor(
    private readonly rank = 0,
    private readonly successor = 0,
  ) {}

  /** Whether the removals after this one have left the element of `rank` with links that lead nowhere. */
  cutsOff(rank: number): boolean {
    for (let removal = this.later; removal !== null && rank !== 0; removal = removal.later) {
      if (removal.rank === rank) rank = removal.successor;
    }
    return rank === 0;
  }
}
