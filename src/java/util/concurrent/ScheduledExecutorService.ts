import type { LongLike } from "../../../core/long.js";
import type { Runnable } from "../../lang/Runnable.js";
import type { Callable } from "./Callable.js";
import type { ExecutorService } from "./ExecutorService.js";
import { havingMethods } from "../../../core/havingMethods.js";
import type { ScheduledFuture } from "./ScheduledFuture.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * An executor service that runs tasks after a delay, or repeatedly. A delay may have any length, and a negative one
 * counts as 0. A periodic task stops when it throws or is cancelled, and a run never starts before the previous one has
 * ended.
 * @group java.util.concurrent
 */
export interface ScheduledExecutorService extends ExecutorService {
  /**
   * Runs a task that has a result once, after `delay`.
   * @returns a future of that result
   * @example
   * ```ts
   * const scheduler = Executors.newScheduledThreadPool(1);
   * await scheduler.schedule(() => "later", 5, TimeUnit.MILLISECONDS).get(); // "later"
   * await scheduler.close();
   * ```
   */
  schedule<V>(task: Callable<V>, delay: LongLike, unit: TimeUnit): ScheduledFuture<V>;
  /**
   * Runs a task that has no result once, after `delay`.
   * @returns a future that is done when the task has finished
   */
  schedule(task: Runnable, delay: LongLike, unit: TimeUnit): ScheduledFuture<unknown>;
  /**
   * Runs the task after `initialDelay`, and then once every `period`, counted from that first time so that it does not
   * drift. Runs that are late follow each other at once.
   * @returns a future through which to cancel the task; it fails if a run throws
   * @throws IllegalArgumentException if `period` is not positive
   * @example
   * ```ts
   * const scheduler = Executors.newScheduledThreadPool(1);
   * const threeTicks = new CountDownLatch(3);
   * const ticking = scheduler.scheduleAtFixedRate(
   *   () => threeTicks.countDown(),
   *   0,
   *   2,
   *   TimeUnit.MILLISECONDS,
   * );
   * await threeTicks.await();
   * ticking.cancel(false); // true
   * await scheduler.close();
   * ```
   */
  scheduleAtFixedRate(
    task: Runnable,
    initialDelay: LongLike,
    period: LongLike,
    unit: TimeUnit,
  ): ScheduledFuture<unknown>;
  /**
   * Runs the task after `initialDelay`, and then repeatedly, with a pause of `delay` between the end of one run and the
   * start of the next.
   * @returns a future through which to cancel the task; it fails if a run throws
   * @throws IllegalArgumentException if `delay` is not positive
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
