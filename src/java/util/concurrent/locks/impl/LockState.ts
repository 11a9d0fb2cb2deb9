/*
 * The one lock behind `ReentrantLock`, `ReentrantReadWriteLock` and `synchronized`: an exclusive hold, and shared holds.
 *
 * Invariant, between calls: the first in line cannot have the lock. Whoever releases it hands it to the next there and
 * then, as if that thread woke at once. So a free lock has no line, and a reader that finds no writer finds either no
 * line or a writer at its head. Fair and non-fair locks then admit the same calls, as they do on a JVM.
 *
 * All of outside code holds as the main strand, and never re-enters. A thread re-enters, unless the lock is held by a
 * block of that thread which the call is not inside: two branches of one thread then take turns.
 */
import { isPromise, requireFunction } from "../../../../../core/checks.js";
import { IllegalStateException } from "../../../../../core/exceptions.js";
import { currentScope, currentStrand, followsAwait, runInScope, type Scope } from "../../../../../waiting/context.js";
import { duePause, resolved } from "../../../../../waiting/pacing.js";
import { type Signal, signalOf } from "../../../../../waiting/signals.js";
import { askingStrand, mainStrand, type Strand, warnOfLostThread } from "../../../../../waiting/Strand.js";
import { OnInterrupt, refusal } from "../../../../../waiting/Waiter.js";
import { WaitingLine } from "../../../../../waiting/WaitingLine.js";
import type { WaitOptions } from "../../../../../waiting/WaitOptions.js";
import { IllegalMonitorStateException } from "../../../../lang/threadExceptions.js";
import { Block } from "./Block.js";
import { endLockingAfter, LockRequest, ThreadLockRequest } from "./LockRequest.js";
import { SelfWaitWatch } from "./SelfWaitWatch.js";

/** All that the exclusive holder has, which it gives up while it waits on a condition. */
export interface Hold {
  readonly owner: Strand;
  readonly holds: number;
  readonly reads: number;
  readonly block: Block | null;
}

export class LockState {
  readonly line = new WaitingLine<LockRequest>();
  owner: Strand | null = null;
  holds = 0;
  reads = 0;
  private readsByStrand: WeakMap<Strand, number> | null = null;
  /** The owner's innermost unfinished block. */
  private block: Block | null = null;
  /** Those in line that are the owner's own, and wait only for a block to end. */
  private siblings: Set<LockRequest> | null = null;
  private watch: SelfWaitWatch | null = null;

  constructor(
    readonly fair: boolean,
    readonly isMonitor = false,
  ) {}

  /** Keeps Vue from wrapping this state in a proxy. */
  get [Symbol.toStringTag](): string {
    return "LockState";
  }

  lock(shared: boolean): Promise<void> {
    return this.acquire(shared, Infinity, undefined, OnInterrupt.Ignore, undefined, undefined);
  }

  lockInterruptibly(shared: boolean, options: WaitOptions | undefined): Promise<void> {
    return this.acquire(shared, Infinity, signalOf(options), OnInterrupt.Throw, undefined, undefined);
  }

  tryLockWithin(shared: boolean, millis: number, options: WaitOptions | undefined): Promise<boolean> {
    return this.acquire(shared, millis, signalOf(options), OnInterrupt.Throw, true, false);
  }

  /** Unlike the others, this reader overtakes a waiting writer. */
  tryLock(shared: boolean): boolean {
    const scope = lockingScope();
    const admitted = (shared && this.owner === null) || this.admits(scope, shared);
    if (admitted) this.take(scope?.strand ?? mainStrand(), shared, null);
    return admitted;
  }

  unlock(shared: boolean): void {
    const strand = lockingScope()?.strand;
    if (strand !== undefined) return this.release(strand, shared);
    if (followsAwait()) return this.release(mainStrand(), shared);
    // The caller may be any thread that this host has lost track of.
    if (!shared || this.reads === 0 || this.readsOf(mainStrand()) > 0) {
      return this.release((shared ? null : this.owner) ?? mainStrand(), shared);
    }
    this.reads--;
    this.admitWaiters();
  }

  withLock<R>(shared: boolean, action: () => R | PromiseLike<R>): Promise<R> {
    requireFunction(action, "the block");
    const scope = currentScope();
    if (scope?.strand.locking === this) failNotResumed();
    const block = new Block();
    if (!this.admits(scope, shared)) {
      const request = new LockRequest(this, shared, scope, block, undefined, undefined);
      return this.enqueue(request, Infinity, undefined, OnInterrupt.Ignore).then(() => this.run(block, shared, action));
    }
    this.take(block.strand, shared, block);
    return this.run(block, shared, action);
  }

  /** Whether the caller may act on the exclusive hold. Where threads get lost, outside code may be any thread. */
  mayUse(): boolean {
    if (this.owner === null) return false;
    const strand = currentStrand();
    return strand === null ? this.owner === mainStrand() || !followsAwait() : strand === this.owner;
  }

  requireHold(): void {
    if (!this.mayUse()) this.failNotHeld(false);
  }

  /** As `mayUse`, with a warning if that is a guess. */
  isHeldByCaller(): boolean {
    if (!this.mayUse()) return false;
    if (this.owner !== (currentStrand() ?? mainStrand())) warnOfLostThread();
    return true;
  }

  readsOfCaller(): number {
    return this.reads === 0 ? 0 : this.readsOf(askingStrand());
  }

  isQueued(strand: Strand): boolean {
    return this.line.toArray().some((request) => request.owner === strand);
  }

  mayBeHeldByOutsideCode(): boolean {
    return !followsAwait() || this.owner === mainStrand() || this.readsOf(mainStrand()) > 0;
  }

  /** Adds a hold. The caller has made sure that it may. */
  take(strand: Strand, shared: boolean, block: Block | null): void {
    if (shared) this.addReads(strand, 1);
    else {
      this.owner = strand;
      this.holds++;
    }
    if (block !== null && strand === this.owner) {
      block.outer = this.block;
      this.block = block;
    }
  }

  /** Takes all of the owner's holds away. The caller then calls `admitWaiters`. */
  suspend(): Hold {
    const hold = { owner: this.owner as Strand, holds: this.holds, reads: this.reads, block: this.block };
    this.reads = 0;
    this.dropOwner();
    return hold;
  }

  restore(hold: Hold): void {
    ({ owner: this.owner, holds: this.holds, reads: this.reads, block: this.block } = hold);
  }

  enqueue<T>(request: LockRequest<T>, millis: number, signal: Signal | undefined, mode: OnInterrupt): Promise<T> {
    const promise = request.wait(this.line, millis, signal, mode);
    if (!request.isWaiting) return promise;
    if (request.strand === null) (this.watch ??= new SelfWaitWatch(this)).add(request);
    else if (request.strand === this.owner) (this.siblings ??= new Set()).add(request);
    return promise;
  }

  /** Undoes what `enqueue` noted about a request that is leaving its line. */
  forget(request: LockRequest): void {
    if (request.line !== this.line) return;
    if (request.strand === null) this.watch?.remove();
    else this.siblings?.delete(request);
  }

  /** Restores the invariant. */
  admitWaiters(): void {
    const { line } = this;
    while (this.owner === null && line.first !== null && (line.first.shared || this.reads === 0)) line.first.takeTurn();
  }

  private acquire<T>(
    shared: boolean,
    millis: number,
    signal: Signal | undefined,
    mode: OnInterrupt,
    granted: T,
    timedOut: T,
  ): Promise<T> {
    const scope = lockingScope();
    const refused = mode === OnInterrupt.Throw ? refusal(signal) : null;
    if (refused !== null) return refused;
    if (scope !== null) scope.strand.locking = this;
    if (!this.admits(scope, shared)) {
      const Request = scope === null ? LockRequest : ThreadLockRequest;
      return this.enqueue(new Request(this, shared, scope, null, granted, timedOut), millis, signal, mode);
    }
    this.take(scope?.strand ?? mainStrand(), shared, null);
    const promise = resolved(granted);
    if (scope !== null) endLockingAfter(promise, scope.strand);
    return promise;
  }

  /** Whether a call made in `scope` gets the lock without waiting. */
  private admits(scope: Scope | null, shared: boolean): boolean {
    if (this.owner !== null) return this.owner === scope?.strand && (this.block?.encloses(scope) ?? true);
    if (!shared) return this.reads === 0;
    return this.line.isEmpty || (scope !== null && this.readsOf(scope.strand) > 0);
  }

  private async run<R>(block: Block, shared: boolean, action: () => R | PromiseLike<R>): Promise<R> {
    block.start();
    try {
      const result = runInScope(block, action);
      return (isPromise(result) ? await result : result) as R;
    } finally {
      block.end();
      while (this.block?.ended) this.block = this.block.outer;
      this.release(block.strand, shared);
      const pause = duePause();
      if (pause !== null) await pause;
    }
  }

  private admitSiblings(siblings: Set<LockRequest>): void {
    for (const request of siblings) {
      if (this.admits(request.scope, request.shared)) return request.takeTurn();
    }
  }

  private release(strand: Strand, shared: boolean): void {
    if (shared ? this.reads === 0 || this.readsOf(strand) === 0 : this.owner !== strand) this.failNotHeld(shared);
    if (shared) this.addReads(strand, -1);
    else if (--this.holds === 0) this.dropOwner();
    if (this.siblings !== null) this.admitSiblings(this.siblings);
    this.admitWaiters();
  }

  private dropOwner(): void {
    this.owner = this.block = this.siblings = null;
    this.holds = 0;
  }

  private readsOf(strand: Strand): number {
    return this.readsByStrand?.get(strand) ?? 0;
  }

  private addReads(strand: Strand, change: 1 | -1): void {
    this.reads += change;
    (this.readsByStrand ??= new WeakMap()).set(strand, this.readsOf(strand) + change);
  }

  private failNotHeld(shared: boolean): never {
    const held = shared ? this.reads > 0 : this.owner !== null;
    const holder = held ? "another thread holds it" : "it is not locked";
    const hint = shared ? "" : ". If the caller did lock it, a wait on its condition or monitor may lack an await";
    throw new IllegalMonitorStateException(
      `the caller does not hold the ${shared ? "read " : ""}lock: ${holder}${hint}`,
    );
  }
}

/** The scope of a `lock` or `unlock` call, whose thread must have resumed from its last `lock`. */
function lockingScope(): Scope | null {
  const scope = currentScope();
  if (scope !== null && scope.strand.locking !== null) failNotResumed();
  return scope;
}

function failNotResumed(): never {
  throw new IllegalStateException(
    "this thread has not yet resumed from an earlier lock(). Either an await is missing, or two branches of " +
      "Promise.all run in one thread: start each with runInThread(), or use withLock()",
  );
}
