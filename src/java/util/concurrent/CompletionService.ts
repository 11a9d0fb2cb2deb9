import type { LongLike } from "../../../core/long.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import type { Runnable } from "../../lang/Runnable.js";
import type { Callable } from "./Callable.js";
import type { Future } from "./Future.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * Takes tasks, and gives out their futures in the order they are done.
 * @group java.util.concurrent
 */
export interface CompletionService<V> {
  /**
   * Has the task run, and returns a future that then has `result`.
   * @throws NullPointerException if `task` is null
   * @throws RejectedExecutionException if the executor does not take it
   */
  submit(task: Runnable, result: V): Future<V>;
  /**
   * Has the task run, and returns a future of its result.
   * @throws NullPointerException if `task` is null
   * @throws RejectedExecutionException if the executor does not take it
   */
  submit(task: Callable<V>): Future<V>;
  /**
   * Removes and returns the next future that is done, once there is one.
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  take(options?: WaitOptions): Promise<Future<V>>;
  /**
   * Removes and returns the next future that is done; `null` if there is none within the time.
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<Future<V> | null>;
  /** Removes and returns the next future that is done; `null` if there is none now. */
  poll(): Future<V> | null;
}
