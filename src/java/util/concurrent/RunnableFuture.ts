import type { Future } from "./Future.js";
import { havingMethods } from "../../../core/havingMethods.js";

/**
 * A future that is also the task which completes it.
 * @group java.util.concurrent
 */
export interface RunnableFuture<V> extends Future<V> {
  /**
   * Runs the task, unless it has already run or was cancelled. For an async task it returns a promise that settles when
   * the task has finished.
   */
  run(): unknown;
}

/**
 * What `instanceof RunnableFuture` tests against.
 * @group java.util.concurrent
 */
export const RunnableFuture = /* @__PURE__ */ havingMethods<RunnableFuture<unknown>>("run", "get", "cancel", "isDone");
