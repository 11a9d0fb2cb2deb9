import { havingMethods } from "../../../core/havingMethods.js";
import type { RunnableFuture } from "./RunnableFuture.js";
import type { ScheduledFuture } from "./ScheduledFuture.js";

/**
 * A task as it stands in the queue of a scheduled pool.
 * @group java.util.concurrent
 */
export interface RunnableScheduledFuture<V> extends RunnableFuture<V>, ScheduledFuture<V> {
  /** Whether the task runs repeatedly. */
  isPeriodic(): boolean;
}

/**
 * What `instanceof RunnableScheduledFuture` tests against.
 * @group java.util.concurrent
 */
export const RunnableScheduledFuture = /* @__PURE__ */ havingMethods<RunnableScheduledFuture<unknown>>(
  "run",
  "cancel",
  "getDelay",
  "isPeriodic",
);
