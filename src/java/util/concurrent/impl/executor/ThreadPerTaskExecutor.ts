import { declareClass } from "../../../../../core/classes.js";
import { inspectFields } from "../../../../../core/inspectFields.js";
import type { LongLike } from "../../../../../core/long.js";
import type { WaitOptions } from "../../../../../waiting/WaitOptions.js";
import { requireRunnable } from "../../../../lang/impl/runnables.js";
import { Runnable } from "../../../../lang/Runnable.js";
import type { Thread } from "../../../../lang/Thread.js";
import { List } from "../../../List.js";
import { AbstractExecutorService } from "../../AbstractExecutorService.js";
import { RejectedExecutionException } from "../../executionExceptions.js";
import type { ThreadFactory } from "../../ThreadFactory.js";
import { millisOf, type TimeUnit } from "../../TimeUnit.js";
import { Termination } from "./Termination.js";
import { threadFrom } from "./threads.js";

/** Starts a thread for each task, with no limit. */
export class ThreadPerTaskExecutor extends AbstractExecutorService {
  static {
    declareClass(this, "ThreadPerTaskExecutor");
    inspectFields(this, (executor) => ({ threads: executor.threads.size, shutDown: executor.shutDown }));
  }

  private readonly threads = new Set<Thread>();
  private readonly termination = new Termination();
  private shutDown = false;

  constructor(private readonly factory: ThreadFactory) {
    super();
  }

  execute(task: Runnable): void {
    requireRunnable(task);
    if (this.shutDown) throw new RejectedExecutionException("the executor has been shut down");
    const thread: Thread | null = threadFrom(this.factory, { run: () => this.runTask(task, thread!) });
    if (thread === null) throw new RejectedExecutionException("the thread factory made no thread");
    thread.start();
    this.threads.add(thread);
  }

  shutdown(): void {
    this.shutDown = true;
    this.tryToTerminate();
  }

  shutdownNow(): List<Runnable> {
    this.shutdown();
    for (const thread of this.threads) thread.interrupt();
    return List.of();
  }

  isShutdown(): boolean {
    return this.shutDown;
  }

  isTerminated(): boolean {
    return this.termination.reached;
  }

  awaitTermination(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean> {
    return this.termination.await(millisOf(timeout, unit), options);
  }

  private async runTask(task: Runnable, thread: Thread): Promise<void> {
    try {
      await Runnable.run(task);
    } finally {
      this.threads.delete(thread);
      this.tryToTerminate();
    }
  }

  private tryToTerminate(): void {
    if (this.shutDown && this.threads.size === 0) this.termination.reach();
  }
}
