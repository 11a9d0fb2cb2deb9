/*
 * The workers of a thread pool, its limits and how far it has shut down:
 *
 *     Running ── shutdown ──> ShutDown ── no task and no worker left ──> Ending ── terminated() has run ──> the end
 *        └─────── shutdownNow ───┴──> Stopped ── no worker left ─────────────┘
 *
 * An idle worker waits on the queue. To make it look at the state or the limits again, it is interrupted.
 */
import { isPromise } from "../../../../../core/checks.js";
import { captureContext, type Context, runInContext } from "../../../../../waiting/context.js";
import type { Runnable } from "../../../../lang/Runnable.js";
import type { Thread } from "../../../../lang/Thread.js";
import { IllegalThreadStateException } from "../../../../lang/threadExceptions.js";
import type { BlockingQueue } from "../../BlockingQueue.js";
import { Submissions } from "./Submissions.js";
import { Termination } from "./Termination.js";
import { Worker } from "./Worker.js";

export const enum RunState {
  Running,
  ShutDown,
  Stopped,
  Ending,
}

/** The pool's overridable methods. */
export interface PoolHooks {
  newThread(worker: Runnable): Thread | null;
  /** Whether `beforeExecute` or `afterExecute` is overridden. If not, a worker spares itself two changes of context. */
  hasTaskHooks(): boolean;
  beforeExecute(thread: Thread, task: Runnable): unknown;
  afterExecute(task: Runnable, error: unknown): unknown;
  terminated(): unknown;
}

export class Crew {
  state = RunState.Running;
  coreTimesOut = false;
  largestSize = 0;
  completedTasks = 0;
  /** How many workers are asking the queue for a task. */
  asking = 0;
  /** Called with the thread of each new worker. */
  onHire: ((thread: Thread) => void) | null = null;
  readonly workers = new Set<Worker>();
  readonly submissions = new Submissions();
  readonly termination = new Termination();
  private idleDismissed = false;
  /** The async context in which the pool was made. Workers start in it, so that none holds on to a submitter's. */
  private readonly home = captureContext();

  constructor(
    readonly pool: PoolHooks,
    readonly queue: BlockingQueue<Runnable>,
    public coreSize: number,
    public maximumSize: number,
    public keepAliveNanos: number,
  ) {}

  /** Keeps Vue from wrapping the crew and what it holds in proxies, so tasks and workers can be found by identity. */
  get [Symbol.toStringTag](): string {
    return "Crew";
  }

  get isRunning(): boolean {
    return this.state === RunState.Running;
  }

  get isStopped(): boolean {
    return this.state >= RunState.Stopped;
  }

  /** Whether an idle worker waits only for the keep-alive time. */
  get timesOut(): boolean {
    return this.coreTimesOut || this.workers.size > this.coreSize;
  }

  /** Gives a task to a new core worker, or else to the queue, or else to a further worker. Says whether one took it. */
  accept(task: Runnable): boolean {
    if (!this.isRunning) return false;
    if (this.hire(task, this.coreSize)) return true;
    if (!this.queue.offer(task)) return this.hire(task, this.maximumSize);
    this.submissions.add(task, captureContext());
    if (this.workers.size === 0) this.hire(null, this.maximumSize);
    return true;
  }

  /** A rejection handler may have put the task into the queue itself. */
  noteIfForcedIn(task: Runnable): void {
    const { submissions, queue } = this;
    const unaccountedFor = submissions.size < queue.size() || !submissions.has(task);
    if (unaccountedFor && queue.contains(task)) submissions.add(task, captureContext());
  }

  /** Starts a worker, unless there are `limit` already, there is no use for one, or the factory declines. */
  hire(firstTask: Runnable | null, limit: number): boolean {
    if (this.workers.size >= limit || this.isOutOfWork) return false;
    const worker = new Worker(this, firstTask, firstTask === null ? null : captureContext());
    const thread = this.pool.newThread(worker);
    if (thread === null) return false;
    if (thread.$strand.started) throw new IllegalThreadStateException("the thread factory must not start its thread");
    worker.thread = thread;
    runInContext(this.home, () => thread.start());
    this.workers.add(worker);
    this.onHire?.(thread);
    this.largestSize = Math.max(this.largestSize, this.workers.size);
    return true;
  }

  /** Whether a worker with no task should end. The last one stays as long as there are tasks in the queue. */
  dismisses(timedOut: boolean): boolean {
    if (this.isOutOfWork) return true;
    const { size } = this.workers;
    return (size > this.maximumSize || (timedOut && this.timesOut)) && (size > 1 || this.queue.isEmpty());
  }

  /** Takes out a worker that has ended. One that an exception ended is replaced. */
  leave(worker: Worker, failed: boolean): unknown {
    this.workers.delete(worker);
    const least = (this.coreTimesOut ? 0 : this.coreSize) || (this.queue.isEmpty() ? 0 : 1);
    if (failed || this.workers.size < least) this.hire(null, this.maximumSize);
    return this.tryToTerminate();
  }

  /** The async context for a task that has come out of the queue. */
  contextOf(task: Runnable): Context | null {
    const surplus = this.asking === 0 && this.submissions.size > this.queue.size() + 1;
    if (surplus) this.submissions.keepOnly([task, ...this.queue.toArray()]);
    return this.submissions.take(task) ?? this.home;
  }

  /**
   * A worker calls this before it asks the queue for a task. If no other worker is asking, every submitted task should
   * be in the queue, so this is the moment to forget those that the user has removed from it directly.
   */
  noteAsking(): void {
    this.idleDismissed = false;
    if (this.asking++ === 0 && this.submissions.size > this.queue.size())
      this.submissions.keepOnly(this.queue.toArray());
  }

  /** How many workers have a task. That includes those which the queue has handed one, and which have yet to resume. */
  countActive(): number {
    let busy = 0;
    let woken = 0;
    for (const worker of this.workers) {
      if (worker.busy) busy++;
      else if (worker.asking && worker.thread.$strand.newestWait === null) woken++;
    }
    return busy + Math.min(woken, Math.max(0, this.submissions.size - this.queue.size()));
  }

  /** What the pool's `toString` shows. */
  status(): string {
    const state = this.isRunning ? "Running" : this.termination.reached ? "Terminated" : "Shutting down";
    const threads = `pool size = ${this.workers.size}, active threads = ${this.countActive()}`;
    return `${state}, ${threads}, queued tasks = ${this.queue.size()}, completed tasks = ${this.completedTasks}`;
  }

  advanceTo(state: RunState): void {
    this.state = Math.max(this.state, state);
  }

  interruptIdle(): void {
    for (const worker of this.workers) if (!worker.busy) worker.thread.$strand.interrupt();
  }

  interruptAll(): void {
    this.interruptIdle();
    for (const { busy, thread } of this.workers) if (busy && !thread.isInterrupted()) thread.interrupt();
  }

  /** Call it after anything that may have left a pool that is shut down with no task. Returns the promise of an async hook. */
  tryToTerminate(): unknown {
    if (this.state === RunState.Ending || !this.isOutOfWork) return;
    if (this.workers.size > 0) return this.dismissIdle();
    this.state = RunState.Ending;
    this.submissions.keepOnly([]);
    let ending: unknown;
    try {
      ending = this.pool.terminated();
    } finally {
      if (!isPromise(ending)) this.termination.reach();
    }
    return isPromise(ending) && Promise.resolve(ending).finally(() => this.termination.reach());
  }

  /** One round of interrupts is enough, unless a worker has begun to wait since. */
  private dismissIdle(): void {
    if (!this.idleDismissed) this.interruptIdle();
    this.idleDismissed = true;
  }

  private get isOutOfWork(): boolean {
    return this.isStopped || (this.state === RunState.ShutDown && this.queue.isEmpty());
  }
}
