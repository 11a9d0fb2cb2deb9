import { currentScope, followsAwait, type Scope } from "../../../../../waiting/context.js";
import { Strand } from "../../../../../waiting/Strand.js";

/** One `withLock` or `synchronized` block, from its call to its end. Outside code's block is a thread of its own. */
export class Block implements Scope {
  readonly strand: Strand;
  readonly parent: Scope | null;
  ended = false;
  /** The block that was innermost on the same lock when this one started. */
  outer: Block | null = null;

  constructor() {
    let parent = currentScope();
    // Skipping ended blocks keeps a block that schedules its own successor from building an endless chain.
    while (parent?.ended && parent !== parent.strand) parent = parent.parent ?? parent.strand;
    this.parent = parent;
    this.strand = parent?.strand ?? new Strand().inherit();
    if (parent === null) this.strand.begin();
    else this.strand.retain();
  }

  /** Keeps Vue from wrapping a block in a proxy. */
  get [Symbol.toStringTag](): string {
    return "Block";
  }

  /** Whether `scope` is this block, or was started inside it. */
  encloses(scope: Scope | null): boolean {
    while (scope !== null && scope !== this) scope = scope.parent;
    return scope !== null;
  }

  start(): void {
    if (!followsAwait()) (this.strand.openBlocks ??= []).push(this);
  }

  end(): void {
    this.ended = true;
    this.strand.openBlocks?.splice(this.strand.openBlocks.lastIndexOf(this), 1);
    if (this.parent === null) this.strand.end();
    else this.strand.release();
  }
}
