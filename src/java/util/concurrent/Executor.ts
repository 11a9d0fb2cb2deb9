import type { Runnable } from "../../lang/Runnable.js";
import { havingMethods } from "../../../core/havingMethods.js";

/**
 * Something that runs tasks.
 * @group java.util.concurrent
 */
export interface Executor {
  /**
   * Has the task run, now or later. In an executor of your own, run it with `Runnable.run(task)`.
   * @throws NullPointerException if `task` is null
   * @throws RejectedExecutionException if the executor does not take it
   */
  execute(task: Runnable): void;
}

/**
 * What `instanceof Executor` tests against.
 * @group java.util.concurrent
 */
export const Executor = /* @__PURE__ */ havingMethods<Executor>("execute");

/**
 * An {@link Executor:interface | Executor}, or its one method as a function. Java's `Runnable::run` is `Runnable.run`.
 * @group java.util.concurrent
 */
export type ExecutorLike = Executor | ((task: Runnable) => unknown);
