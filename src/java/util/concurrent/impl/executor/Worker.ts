import { isPromise } from "../../../../../core/checks.js";
import { InterruptedException } from "../../../../../core/exceptions.js";
import { type Context, runInScope } from "../../../../../waiting/context.js";
import { whileIdle } from "../../../../../waiting/Waiter.js";
import { Runnable } from "../../../../lang/Runnable.js";
import type { Thread } from "../../../../lang/Thread.js";
import { TimeUnit } from "../../TimeUnit.js";
import type { Crew } from "./Crew.js";

/** What one thread of a pool runs: it takes a task, runs it until its promise settles, and takes the next. */
export class Worker {
  /** Set as soon as the factory has made it. */
  thread!: Thread;
  /** False only between tasks, which is when a shutdown or a new setting may interrupt it. */
  busy = true;
  /** Whether it has asked the queue for a task and has not resumed. It may have been handed one already. */
  asking = false;
  /** Whether its last wait for a task ran out of time. */
  private timedOut = false;

  /** @param task the first task, if any; later the one in hand */
  constructor(
    private readonly crew: Crew,
    private task: Runnable | null,
    private context: Context | null,
  ) {}

  /**
   * The worker's whole life. Do not split it into async helpers: after one more `await`, a thread that a task has woken
   * would resume before the worker is idle again and the task is counted as completed.
   */
  async run(): Promise<void> {
    const { crew } = this;
    const strand = this.thread.$strand;
    // A factory's wrapper may forget to await this method. The worker must still be known as its thread.
    strand.retain();
    let failed = true;
    try {
      while (this.task !== null || !crew.dismisses(this.timedOut)) {
        if (this.task === null) {
          try {
            this.task = (await strand.within(() => this.ask())) ?? null;
            this.timedOut = this.task === null;
          } catch (error) {
            if (!(error instanceof InterruptedException)) throw error;
          } finally {
            this.stopAsking();
          }
          if (this.task === null) continue;
        }
        this.resetInterrupt();
        const hasHooks = crew.pool.hasTaskHooks();
        try {
          const preparing = hasHooks && this.asTask(this.before);
          if (isPromise(preparing)) await preparing;
          try {
            const running = this.asTask(this.execute);
            if (isPromise(running)) await running;
            const tidying = hasHooks && this.asTask(this.after);
            if (isPromise(tidying)) await tidying;
          } catch (error) {
            await this.asTask(() => this.after(error));
            throw error;
          }
        } finally {
          this.task = this.context = null;
          crew.completedTasks++;
        }
      }
      failed = false;
    } finally {
      try {
        await strand.within(() => crew.leave(this, failed));
      } finally {
        strand.release();
      }
    }
  }

  private ask(): Promise<Runnable | null> {
    const { crew } = this;
    this.busy = this.timedOut = false;
    this.asking = true;
    crew.noteAsking();
    return whileIdle(() =>
      crew.timesOut ? crew.queue.poll(crew.keepAliveNanos, TimeUnit.NANOSECONDS) : crew.queue.take(),
    );
  }

  private stopAsking(): void {
    this.asking = false;
    this.crew.asking--;
    if (this.task === null) return;
    this.busy = true;
    this.context = this.crew.contextOf(this.task);
  }

  /** An interrupt that was meant for the last task, or for the idle worker, must not reach the next. That of a stop must. */
  private resetInterrupt(): void {
    const strand = this.thread.$strand;
    if (!this.crew.isStopped) strand.takeInterrupt();
    else if (!strand.interrupted) strand.interrupt();
  }

  /** Calls a method as this thread, in the async context of the task's submitter. */
  private asTask(method: (this: Worker) => unknown): unknown {
    const asThread = (): unknown => runInScope(this.thread.$strand, () => method.call(this));
    return this.context === null ? asThread() : this.context.runInAsyncScope(asThread);
  }

  private before(): unknown {
    return this.crew.pool.beforeExecute(this.thread, this.task!);
  }

  private execute(): unknown {
    return Runnable.run(this.task!);
  }

  private after(error: unknown = null): unknown {
    return this.crew.pool.afterExecute(this.task!, error);
  }
}
