import { InterruptedException } from "../core/exceptions.js";
import {
  countUser,
  currentScope,
  currentStrand,
  followsAwait,
  mayBeLostThread,
  runInScope,
  type Scope,
} from "./context.js";
import { host } from "./host.js";
import { resolved } from "./pacing.js";
import { signalOf } from "./signals.js";
import { type AnyWaiter, interruptAll, OnInterrupt } from "./Waiter.js";
import { WaitingLine } from "./WaitingLine.js";
import type { WaitOptions } from "./WaitOptions.js";
import { warnOnce } from "./warnings.js";

/** The value of an inheritable thread-local, and how a child thread gets its own from it. */
export interface Heirloom {
  readonly value: unknown;
  childValue(parentValue: unknown): unknown;
}

const LOST_THREAD =
  "this host cannot follow a thread across an await, so a call that needs its thread counted as outside code. " +
  "Keep `const thread = Thread.currentThread()` from the task's first line, and make the call in thread.within(() => …).";

let main: Strand | undefined;

/** The state of one thread, which is one chain of awaits. The public `Thread` is a handle on it. */
export class Strand implements Scope {
  readonly strand = this;
  readonly parent = null;
  started = false;
  ended = false;
  /** The public `Thread`. A block that runs as a thread of its own has none until somebody asks. */
  thread: object | null = null;
  daemon = false;
  /** One for the running task, and one for each of its blocks, which may outlast it. At 0 its code is outside code. */
  uses = 0;
  /** The newest of its waits, which are linked. There is more than one only under `Promise.all` and its like. */
  newestWait: AnyWaiter | null = null;
  /** The lock on which it has called `lock()` and not yet resumed. */
  locking: object | null = null;
  /** Its unfinished blocks, oldest first. Kept only on a host with no async context. */
  openBlocks: Scope[] | null = null;
  locals: WeakMap<object, { readonly value: unknown }> | null = null;
  heirlooms: Map<object, Heirloom> | null = null;
  private joiners: WaitingLine | null = null;
  private flag = false;
  private aborter: InstanceType<typeof host.AbortController> | null = null;

  /** Keeps Vue from wrapping a strand in a proxy, so strands can be compared by identity. */
  get [Symbol.toStringTag](): string {
    return "Strand";
  }

  /** Takes over the inheritable thread-locals of the running thread. */
  inherit(): this {
    const heirlooms = (currentStrand() ?? main)?.heirlooms;
    if (!heirlooms) return this;
    this.heirlooms = new Map();
    for (const [key, { value, childValue }] of [...heirlooms]) {
      this.heirlooms.set(key, { value: childValue(value), childValue });
    }
    return this;
  }

  /** Runs `body` as this thread, soon but not within the call. The thread ends when `body` has settled. */
  async start<R>(body: () => R | PromiseLike<R>): Promise<R> {
    this.begin();
    try {
      await resolved(undefined);
      return await runInScope(this, body);
    } finally {
      this.end();
    }
  }

  begin(): void {
    this.started = true;
    this.retain();
  }

  end(): void {
    this.ended = true;
    this.joiners?.serveAll();
    this.release();
  }

  get isAlive(): boolean {
    return this.started && !this.ended;
  }

  /** Waits until the thread is not alive. As on the JVM, only a call that has to wait can be interrupted. */
  join(millis: number, options: WaitOptions | undefined): Promise<void> {
    signalOf(options);
    if (!this.isAlive) return resolved(undefined);
    return (this.joiners ??= new WaitingLine()).join(false, () => {}, millis, undefined, options);
  }

  retain(): void {
    if (this.uses++ === 0) countUser(1);
  }

  release(): void {
    if (--this.uses > 0) return;
    this.locals = this.heirlooms = null;
    countUser(-1);
  }

  /** Runs `action` as this thread. With no async context, it counts as inside the thread's newest unfinished block. */
  within<R>(action: () => R): R {
    if (currentScope()?.strand === this) return action();
    return runInScope(this.openBlocks?.at(-1) ?? this, action);
  }

  get interrupted(): boolean {
    return this.flag;
  }

  /** Clears the interrupt flag, and tells whether it was set. */
  takeInterrupt(): boolean {
    if (!this.flag) return false;
    this.flag = false;
    this.aborter = null;
    return true;
  }

  interrupt(): void {
    const { aborter } = this;
    this.flag = true;
    const waits: AnyWaiter[] = [];
    for (let wait = this.newestWait; wait !== null; wait = wait.olderOfStrand) {
      if (wait.onInterrupt !== OnInterrupt.Ignore) waits.push(wait);
    }
    if (waits.some((wait) => wait.onInterrupt === OnInterrupt.Throw)) this.takeInterrupt();
    interruptAll(waits.reverse(), threadInterruption);
    aborter?.abort(threadInterruption());
  }

  /** Whether an interrupt would find no wait to end, on a host where that may be because we lost track of the thread. */
  get mayWaitUnseen(): boolean {
    return this.uses > 0 && !followsAwait() && !this.newestWait && !this.aborter && currentStrand() !== this;
  }

  /** An `AbortSignal` that has aborted if and only if the flag is set. */
  get signal(): unknown {
    this.aborter ??= new host.AbortController();
    if (this.flag) this.aborter.abort(threadInterruption());
    return this.aborter.signal;
  }
}

function threadInterruption(): InterruptedException {
  return new InterruptedException("the thread was interrupted");
}

/** The one thread that stands for all outside code. */
export function mainStrand(): Strand {
  if (main === undefined) {
    main = new Strand();
    main.started = true;
  }
  return main;
}

export function warnOfLostThread(): void {
  warnOnce(LOST_THREAD);
}

/** The running thread or else `main`, for a call whose answer depends on which thread asks. */
export function askingStrand(): Strand {
  const strand = currentStrand();
  if (strand === null && mayBeLostThread()) warnOfLostThread();
  return strand ?? mainStrand();
}
