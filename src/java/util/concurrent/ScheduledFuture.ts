import type { Delayed } from "./Delayed.js";
import type { Future } from "./Future.js";
import { havingMethods } from "../../../core/havingMethods.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * The future of a task that runs after a delay. The future of a periodic task is done only when a run has failed, or
 * when it is cancelled.
 * @group java.util.concurrent
 */
export interface ScheduledFuture<V> extends Future<V>, Delayed {
  /** The time until the next run, in the given unit; zero or less once it is due. */
  getDelay(unit: TimeUnit): number;
}

/**
 * What `instanceof ScheduledFuture` tests against.
 * @group java.util.concurrent
 */
export const ScheduledFuture = /* @__PURE__ */ havingMethods<ScheduledFuture<unknown>>("get", "cancel", "getDelay");
