import type { Runnable } from "../../lang/Runnable.js";
import { havingMethods } from "../../../core/havingMethods.js";

/**
 * Something that runs tasks.
 * @group java.util.concurrent
 */
export interface Executor {
  /**
   * Has the task run, now or later. To run a task in an executor of your own, call `Runnable.run(task)`.
   * @throws NullPointerException if `task` is null
   * @throws RejectedExecutionException if the executor does not accept the task
   */
  execute(task: Runnable): void;
}

/**
 * What `instanceof Executor` tests against.
 * @group java.util.concurrent
 */
export const Executor = /* @__PURE__ */ havingMethods<Executor>("execute");

/**
 * An {@link Executor}, or its one method as a function. Java's `Runnable::run` is `Runnable.run`.
 * @group java.util.concurrent
 */
export type ExecutorLike = Executor | ((task: Runnable) => unknown);
