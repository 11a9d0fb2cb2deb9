import type { LongLike } from "../../../core/long.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import type { Runnable } from "../../lang/Runnable.js";
import type { List } from "../List.js";
import type { Callable } from "./Callable.js";
import type { Executor } from "./Executor.js";
import type { Future } from "./Future.js";
import { havingMethods } from "../../../core/havingMethods.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * An executor that gives futures, and can be shut down. A task never starts within the call that submits it. It runs as
 * a `Thread`, which it holds until its promise settles, and it sees its submitter's `AsyncLocalStorage` values.
 * @group java.util.concurrent
 */
export interface ExecutorService extends Executor {
  /**
   * Has the task run, and returns a future of its result.
   * @throws NullPointerException if `task` is null
   * @throws RejectedExecutionException if the executor does not take it
   */
  submit<T>(task: Callable<T>): Future<T>;
  /**
   * Has the task run, and returns a future that is done when it has.
   * @throws NullPointerException if `task` is null
   * @throws RejectedExecutionException if the executor does not take it
   */
  submit(task: Runnable): Future<unknown>;
  /**
   * Has the task run, and returns a future that then has `result`.
   * @throws NullPointerException if `task` is null
   * @throws RejectedExecutionException if the executor does not take it
   */
  submit<T>(task: Runnable, result: T): Future<T>;

  /**
   * Submits the tasks, and resolves with their futures, in order, once all are done. If it rejects, it has cancelled them.
   * @throws NullPointerException if a task is null; none is submitted then
   * @throws RejectedExecutionException if the executor does not take one
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  invokeAll<T>(tasks: Iterable<Callable<T>>, options?: WaitOptions): Promise<List<Future<T>>>;
  /**
   * As the other form, but when the time is up it cancels the tasks that are not done, and resolves.
   * @throws NullPointerException if a task is null; none is submitted then
   * @throws RejectedExecutionException if the executor does not take one
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  invokeAll<T>(
    tasks: Iterable<Callable<T>>,
    timeout: LongLike,
    unit: TimeUnit,
    options?: WaitOptions,
  ): Promise<List<Future<T>>>;

  /**
   * Submits the tasks, and resolves with the result of the first to succeed. However it ends, it cancels the rest.
   * @throws IllegalArgumentException if there are no tasks
   * @throws NullPointerException if a task is null; none is submitted then
   * @throws ExecutionException if all fail; the cause is what the last one threw
   * @throws RejectedExecutionException if the executor does not take one
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  invokeAny<T>(tasks: Iterable<Callable<T>>, options?: WaitOptions): Promise<T>;
  /**
   * As the other form, with its exceptions, but for a limited time.
   * @throws TimeoutException if no task succeeds within the time
   */
  invokeAny<T>(tasks: Iterable<Callable<T>>, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<T>;

  /** Refuses new tasks from now on. Those that it has taken still run. It does not wait for them. */
  shutdown(): void;
  /** Refuses new tasks, interrupts those that run, and returns those that were waiting. Their futures stay as they are. */
  shutdownNow(): List<Runnable>;
  /** Whether it has been shut down. */
  isShutdown(): boolean;
  /** Whether it has been shut down and its last task has ended. */
  isTerminated(): boolean;
  /**
   * Resolves with `true` when it has terminated, or with `false` when the time is up.
   * @throws InterruptedException if it has to wait, and the thread is interrupted or the signal aborts
   */
  awaitTermination(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /**
   * Shuts down, and resolves when it has terminated. If the thread is interrupted or the signal aborts, it calls
   * `shutdownNow` and goes on waiting. An interrupted thread has its flag set again at the end.
   */
  close(options?: WaitOptions): Promise<void>;
}

/**
 * What `instanceof ExecutorService` tests against.
 * @group java.util.concurrent
 */
export const ExecutorService = /* @__PURE__ */ havingMethods<ExecutorService>("execute", "submit", "shutdown");
