/*
 * The storage of a future: its outcome, and the dependents that wait for it, linked from the newest to the oldest.
 *
 * They run in the JVM's order. Those of the cell that a call completes run newest first. Those of a cell that one of
 * them completes in turn run oldest first, and before anything else:
 *
 *     f ─┬─ a ── a2        registered as a, a2, b, c
 *        ├─ b              run as        c, b, a, a2
 *        └─ c
 *
 * The list of the first cell serves as the stack of what is left to do, so a chain of any length needs no recursion.
 */

/** The outcome of a future that has failed. Any other outcome is the result itself. */
export class Failure {
  constructor(readonly error: unknown) {}
}

/** Something to do once a cell has its outcome. */
export abstract class Dependent {
  older: Dependent | null = null;
  newer: Dependent | null = null;

  /** @param source the cell that it waits for */
  constructor(readonly source: Cell) {}

  /** Does it, and never throws. Returns the cell whose dependents are due next, if there is one. */
  abstract fire(): Cell | null;
}

export class Cell {
  /** `undefined` until it is done. */
  outcome: unknown = undefined;
  /** Dependents of other cells, which race to complete this one. The losers are withdrawn, so that none piles up. */
  racers: Dependent[] | null = null;
  private newest: Dependent | null = null;

  /** Keeps Vue from wrapping a cell in a proxy, so cells can be compared by identity. */
  get [Symbol.toStringTag](): string {
    return "Cell";
  }

  get isDone(): boolean {
    return this.outcome !== undefined;
  }

  /** Sets the outcome unless there is one, and says whether it did. Call `runDependents` next. */
  settle(outcome: unknown): boolean {
    if (this.outcome !== undefined) return false;
    this.outcome = outcome ?? null;
    if (this.racers !== null) {
      for (const racer of this.racers) racer.source.withdraw(racer);
      this.racers = null;
    }
    return true;
  }

  add(dependent: Dependent): void {
    dependent.older = this.newest;
    if (this.newest !== null) this.newest.newer = dependent;
    this.newest = dependent;
  }

  /** Takes out a dependent that has lost interest. Once the cell is done, it is too late: the dependent will fire. */
  withdraw(dependent: Dependent): void {
    if (this.outcome === undefined) this.unlink(dependent);
  }

  countDependents(): number {
    let count = 0;
    for (let dependent = this.newest; dependent !== null; dependent = dependent.older) count++;
    return count;
  }

  runDependents(): void {
    while (this.newest !== null) {
      let next = this.unlink(this.newest).fire();
      while (next?.newest) {
        while (next.newest!.older !== null) this.add(next.unlink(next.newest!));
        next = next.unlink(next.newest!).fire();
      }
    }
  }

  private unlink(dependent: Dependent): Dependent {
    const { older, newer } = dependent;
    if (older !== null) older.newer = newer;
    if (newer !== null) newer.older = older;
    else this.newest = older;
    dependent.older = dependent.newer = null;
    return dependent;
  }
}
