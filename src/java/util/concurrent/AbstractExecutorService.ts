import { declareClass } from "../../../core/classes.js";
import { IllegalArgumentException } from "../../../core/exceptions.js";
import type { LongLike } from "../../../core/long.js";
import { signalOf } from "../../../waiting/signals.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { requireRunnable } from "../../lang/impl/runnables.js";
import type { Runnable } from "../../lang/Runnable.js";
import type { List } from "../List.js";
import type { Callable } from "./Callable.js";
import { ExecutorCompletionService } from "./ExecutorCompletionService.js";
import type { ExecutorService } from "./ExecutorService.js";
import type { Future } from "./Future.js";
import { FutureTask } from "./FutureTask.js";
import { closeService } from "./impl/executor/closeService.js";
import { callablesOf, Deadline, runAll, runUntilOneSucceeds } from "./impl/executor/invocations.js";
import { isCallable } from "./impl/executor/tasks.js";
import type { MaybeTimed } from "./impl/maybeTimed.js";
import type { RunnableFuture } from "./RunnableFuture.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * The base of an executor service of your own. It builds `submit`, `invokeAll` and `invokeAny` on `execute` and
 * `newTaskFor`, and `close` on `shutdown` and `awaitTermination`.
 *
 * @example
 * ```ts
 * class Direct extends AbstractExecutorService {
 *   private stopped = false;
 *   execute(task: Runnable) { Runnable.run(task); }
 *   shutdown() { this.stopped = true; }
 *   shutdownNow() { this.shutdown(); return new ArrayList<Runnable>(); }
 *   isShutdown() { return this.stopped; }
 *   isTerminated() { return this.stopped; }
 *   async awaitTermination() { return this.stopped; }
 * }
 * new Direct().submit(() => 6 * 7).resultNow(); // 42
 * ```
 * @group java.util.concurrent
 */
export abstract class AbstractExecutorService implements ExecutorService {
  static {
    declareClass(this, "AbstractExecutorService");
  }

  abstract execute(task: Runnable): void;
  abstract shutdown(): void;
  abstract shutdownNow(): List<Runnable>;
  abstract isShutdown(): boolean;
  abstract isTerminated(): boolean;
  abstract awaitTermination(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;

  submit<T>(task: Callable<T>): Future<T>;
  submit(task: Runnable): Future<unknown>;
  submit<T>(task: Runnable, result: T): Future<T>;
  submit(task: Callable<unknown> | Runnable, result?: unknown): Future<unknown> {
    const future = this.$futureOf(task, result);
    this.execute(future);
    return future;
  }

  invokeAll<T>(tasks: Iterable<Callable<T>>, options?: WaitOptions): Promise<List<Future<T>>>;
  invokeAll<T>(
    tasks: Iterable<Callable<T>>,
    timeout: LongLike,
    unit: TimeUnit,
    options?: WaitOptions,
  ): Promise<List<Future<T>>>;
  invokeAll<T>(tasks: Iterable<Callable<T>>, ...limits: MaybeTimed): Promise<List<Future<T>>> {
    return runAll(this, callablesOf(tasks), (task) => this.newTaskFor(task), new Deadline(limits));
  }

  invokeAny<T>(tasks: Iterable<Callable<T>>, options?: WaitOptions): Promise<T>;
  invokeAny<T>(tasks: Iterable<Callable<T>>, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<T>;
  invokeAny<T>(tasks: Iterable<Callable<T>>, ...limits: MaybeTimed): Promise<T> {
    const callables = callablesOf(tasks);
    if (callables.length === 0) throw new IllegalArgumentException("invokeAny needs at least one task");
    return runUntilOneSucceeds(new ExecutorCompletionService<T>(this), callables, new Deadline(limits));
  }

  close(options?: WaitOptions): Promise<void> {
    return closeService(this, signalOf(options));
  }

  /**
   * Makes the future that is queued for a task; by default a `FutureTask`. This one method stands for both of Java's: a
   * `Callable` is passed alone, and a `Runnable` together with its result, which may be `null`.
   */
  protected newTaskFor<T>(task: Callable<T> | Runnable, result?: T): RunnableFuture<T> {
    return new FutureTask(task, result);
  }

  /** @internal `newTaskFor`, for the arguments of `submit`. */
  $futureOf<T>(task: Callable<T> | Runnable, result: T | undefined): RunnableFuture<T> {
    if (result === undefined && isCallable(task)) return this.newTaskFor(task);
    requireRunnable(task);
    return this.newTaskFor(task, (result ?? null) as T);
  }
}
