import type { Runnable } from "../../lang/Runnable.js";
import type { ThreadPoolExecutor } from "./ThreadPoolExecutor.js";

/**
 * Decides what becomes of a task that a pool cannot take, because it is full or has been shut down.
 * @group java.util.concurrent
 */
export interface RejectedExecutionHandler {
  /**
   * Deals with a task that `executor` cannot take. It is called within `execute`, so what it throws reaches the caller
   * of `execute`. If it returns a promise, that is not awaited.
   */
  rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): void;
}

/**
 * A {@link RejectedExecutionHandler}, or its one method as a function. For a constructor, the function must declare both
 * parameters, as a Java lambda does: with one, it is taken for a thread factory.
 * @group java.util.concurrent
 */
export type RejectedExecutionHandlerLike =
  RejectedExecutionHandler | ((task: Runnable, executor: ThreadPoolExecutor) => unknown);
