import type { LongLike } from "../../../core/long.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import type { Runnable } from "../../lang/Runnable.js";
import type { Callable } from "./Callable.js";
import type { Future } from "./Future.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * Takes tasks, and gives out their futures in the order they are done.
 *
 * @throws NullPointerException if `unit` is null
 * @group java.util.concurrent
 */
export interface CompletionService<V> {
  /**
   * Submits a task whose future is to have the given result.
   * @returns a future that has `result` once the task has finished
   * @throws NullPointerException if `task` is null
   * @throws RejectedExecutionException if the executor does not accept the task
   */
  submit(task: Runnable, result: V): Future<V>;
  /**
   * Submits a task that has a result.
   * @returns a future of that result
   * @throws NullPointerException if `task` is null
   * @throws RejectedExecutionException if the executor does not accept the task
   */
  submit(task: Callable<V>): Future<V>;
  /**
   * Removes the future of the next task that has finished and resolves with it, waiting for one if there is none.
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  take(options?: WaitOptions): Promise<Future<V>>;
  /**
   * Removes the future of the next task that has finished, waiting up to `timeout` for one.
   * @returns a promise of the future, or of `null` if the time ran out
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<Future<V> | null>;
  /** Removes and returns the future of the next task that has finished, or returns `null` if there is none now. */
  poll(): Future<V> | null;
}
