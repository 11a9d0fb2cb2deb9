import type { LongLike } from "../../../core/long.js";
import type { Runnable } from "../../lang/Runnable.js";
import type { Callable } from "./Callable.js";
import type { ExecutorService } from "./ExecutorService.js";
import { havingMethods } from "../../../core/havingMethods.js";
import type { ScheduledFuture } from "./ScheduledFuture.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * An executor service that runs tasks after a delay, or again and again. A delay may have any length, and a negative one
 * counts as 0. A periodic task stops when it throws or is cancelled, and never overlaps itself.
 * @group java.util.concurrent
 */
export interface ScheduledExecutorService extends ExecutorService {
  /**
   * Has the task run after the delay, and returns a future of its result.
   * @throws NullPointerException if `task` or `unit` is null
   * @throws RejectedExecutionException if the executor does not take it
   */
  schedule<V>(task: Callable<V>, delay: LongLike, unit: TimeUnit): ScheduledFuture<V>;
  /**
   * Has the task run after the delay, and returns a future that is done when it has.
   * @throws NullPointerException if `task` or `unit` is null
   * @throws RejectedExecutionException if the executor does not take it
   */
  schedule(task: Runnable, delay: LongLike, unit: TimeUnit): ScheduledFuture<unknown>;
  /**
   * Has the task run after `initialDelay`, and then at each multiple of `period` from there, without drift. Runs that
   * are late follow each other at once.
   * @throws IllegalArgumentException if `period` is not above 0
   * @throws NullPointerException if `task` or `unit` is null
   * @throws RejectedExecutionException if the executor does not take it
   */
  scheduleAtFixedRate(
    task: Runnable,
    initialDelay: LongLike,
    period: LongLike,
    unit: TimeUnit,
  ): ScheduledFuture<unknown>;
  /**
   * Has the task run after `initialDelay`, and then again each time `delay` after a run has ended.
   * @throws IllegalArgumentException if `delay` is not above 0
   * @throws NullPointerException if `task` or `unit` is null
   * @throws RejectedExecutionException if the executor does not take it
   */
  scheduleWithFixedDelay(
    task: Runnable,
    initialDelay: LongLike,
    delay: LongLike,
    unit: TimeUnit,
  ): ScheduledFuture<unknown>;
}

/**
 * What `instanceof ScheduledExecutorService` tests against.
 * @group java.util.concurrent
 */
export const ScheduledExecutorService = /* @__PURE__ */ havingMethods<ScheduledExecutorService>(
  "submit",
  "shutdown",
  "schedule",
);
