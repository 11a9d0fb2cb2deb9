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
 * An executor that returns futures for its tasks, and can be shut down. A task never starts within the call that
 * submits it. It runs in a `Thread`, which it occupies until its promise settles. It sees the `AsyncLocalStorage`
 * values of the code that submitted it.
 *
 * @throws NullPointerException if `task`, `tasks` or `unit` is null [not in remove, decorateTask, beforeExecute,
 *   afterExecute]
 * @throws NullPointerException if one of the tasks is null, in which case none is submitted [in invoke*]
 * @throws RejectedExecutionException if the executor is shut down or full, and so refuses a task [in submit, invoke*,
 *   schedule*]
 * @throws InterruptedException if the thread is interrupted or the signal aborts first [in invoke*]
 * @throws IllegalArgumentException if there are no tasks [in invokeAny]
 * @throws ExecutionException if all the tasks fail; the cause is what the last one threw [in invokeAny]
 * @group java.util.concurrent
 */
export interface ExecutorService extends Executor {
  /**
   * Submits a task that has a result.
   * @returns a future of that result
   * @example
   * ```ts
   * const pool = Executors.newFixedThreadPool(2);
   * const future = pool.submit(async () => {
   *   await Thread.sleep(1);
   *   return "done";
   * });
   * await future.get(); // "done"
   * await pool.close();
   * ```
   */
  submit<T>(task: Callable<T>): Future<T>;
  /**
   * Submits a task that has no result.
   * @returns a future that is done when the task has finished
   */
  submit(task: Runnable): Future<unknown>;
  /**
   * Submits a task whose future is to have the given result.
   * @returns a future that has `result` once the task has finished
   */
  submit<T>(task: Runnable, result: T): Future<T>;

  /**
   * Submits the tasks, and waits until all have finished. If the call rejects, it has cancelled them.
   * @returns a promise of their futures, in the order of `tasks`
   * @example
   * ```ts
   * const pool = Executors.newFixedThreadPool(2);
   * const futures = await pool.invokeAll([() => 1, () => 2]);
   * [...futures].map((future) => future.resultNow()); // [1, 2]
   * await pool.close();
   * ```
   */
  invokeAll<T>(tasks: Iterable<Callable<T>>, options?: WaitOptions): Promise<List<Future<T>>>;
  /**
   * Submits the tasks, and waits up to `timeout` until all have finished. If the time runs out, it cancels those that
   * have not, and still resolves.
   * @returns a promise of their futures, in the order of `tasks`
   */
  invokeAll<T>(
    tasks: Iterable<Callable<T>>,
    timeout: LongLike,
    unit: TimeUnit,
    options?: WaitOptions,
  ): Promise<List<Future<T>>>;

  /**
   * Submits the tasks, waits until one succeeds, and resolves with its result. However the call ends, it cancels the
   * tasks that have not finished.
   * @example
   * ```ts
   * const pool = Executors.newFixedThreadPool(2);
   * const slow = () => Thread.sleep(60_000).then(() => "slow");
   * await pool.invokeAny([slow, async () => "fast"]); // "fast"
   * await pool.close();
   * ```
   */
  invokeAny<T>(tasks: Iterable<Callable<T>>, options?: WaitOptions): Promise<T>;
  /**
   * Submits the tasks, waits up to `timeout` until one succeeds, and resolves with its result. However the call ends,
   * it cancels the tasks that have not finished.
   * @throws TimeoutException if no task succeeds within the time
   */
  invokeAny<T>(tasks: Iterable<Callable<T>>, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<T>;

  /**
   * Refuses new tasks from now on. The tasks that were already submitted still run, but this call does not wait for
   * them: `awaitTermination` and `close` do.
   */
  shutdown(): void;
  /**
   * Refuses new tasks from now on, interrupts those that are running, and removes those that have not started.
   * @returns the tasks that had not started; their futures are not cancelled
   */
  shutdownNow(): List<Runnable>;
  /** Whether the executor has been shut down. */
  isShutdown(): boolean;
  /** Whether the executor has been shut down and its last task has ended. */
  isTerminated(): boolean;
  /**
   * Waits up to `timeout` until the executor has been shut down and its last task has ended.
   * @returns a promise of true if it has terminated, or of false if the time ran out
   * @throws InterruptedException if it has to wait, and the thread is interrupted or the signal aborts
   * @example
   * ```ts
   * const pool = Executors.newFixedThreadPool(2);
   * pool.execute(() => Thread.sleep(1));
   * pool.shutdown();
   * await pool.awaitTermination(1, TimeUnit.MINUTES); // true
   * ```
   */
  awaitTermination(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /**
   * Shuts the executor down, and waits until its last task has ended. If the thread is interrupted or the signal
   * aborts, it calls `shutdownNow` and goes on waiting. An interrupted thread has its interrupt flag set again at the
   * end.
   */
  close(options?: WaitOptions): Promise<void>;
}

/**
 * What `instanceof ExecutorService` tests against.
 * @group java.util.concurrent
 */
export const ExecutorService = /* @__PURE__ */ havingMethods<ExecutorService>("execute", "submit", "shutdown");
