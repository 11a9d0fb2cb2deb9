import { MAX_INT } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { IllegalArgumentException } from "../../../core/exceptions.js";
import type { LongLike } from "../../../core/long.js";
import { asBoolean } from "../../../core/primitives.js";
import type { Runnable } from "../../lang/Runnable.js";
import type { Callable } from "./Callable.js";
import type { Future } from "./Future.js";
import { type Repetition, ScheduledTask } from "./impl/executor/ScheduledTask.js";
import { ScheduleQueue } from "./impl/executor/ScheduleQueue.js";
import { callableFor, callableOf } from "./impl/executor/tasks.js";
import { objectText } from "./impl/objectText.js";
import type { RejectedExecutionHandlerLike } from "./RejectedExecutionHandler.js";
import type { RunnableScheduledFuture } from "./RunnableScheduledFuture.js";
import type { ScheduledExecutorService } from "./ScheduledExecutorService.js";
import type { ScheduledFuture } from "./ScheduledFuture.js";
import type { ThreadFactoryLike } from "./ThreadFactory.js";
import { ThreadPoolExecutor } from "./ThreadPoolExecutor.js";
import { millisOf, TimeUnit } from "./TimeUnit.js";

type AnyTask = RunnableScheduledFuture<unknown>;

/** It matters only to a pool whose core size is 0, or whose core threads can time out. */
const KEEP_ALIVE_MILLIS = 10;

/**
 * A pool of a fixed size that runs tasks after a delay, or repeatedly. It has one timer, however many tasks there are.
 * A task that is still to run keeps Node alive, unless the threads are daemons.
 *
 * Every task is wrapped in a future, also by `execute`, so an exception is reported only to code that reads that
 * future.
 *
 * - **Costs:** scheduling a task, and removing one, are O(log n).
 *
 * @example
 * ```ts
 * const scheduler = new ScheduledThreadPoolExecutor(1);
 * const ticks = new CountDownLatch(3);
 * const ticking = scheduler.scheduleAtFixedRate(() => ticks.countDown(), 0, 1, TimeUnit.MILLISECONDS);
 * await ticks.await();
 * await scheduler.close();
 * ticking.isCancelled(); // true
 * ```
 * @group java.util.concurrent
 */
export class ScheduledThreadPoolExecutor extends ThreadPoolExecutor implements ScheduledExecutorService {
  static {
    declareClass(this, "ScheduledThreadPoolExecutor");
  }

  /** @internal */
  private readonly $schedule: ScheduleQueue<AnyTask>;
  /** @internal */
  private $keepsPeriodic = false;
  /** @internal */
  private $keepsDelayed = true;
  /** @internal */
  private $removesOnCancel = false;

  /**
   * A pool with a rejection handler, and the default thread factory.
   * @throws IllegalArgumentException if `corePoolSize` is negative
   */
  constructor(corePoolSize: number, handler: RejectedExecutionHandlerLike);
  /**
   * A pool of up to `corePoolSize` threads. If that is 0, it still has one thread for as long as there are tasks.
   * @throws IllegalArgumentException if `corePoolSize` is negative
   */
  constructor(corePoolSize: number, threadFactory?: ThreadFactoryLike, handler?: RejectedExecutionHandlerLike);
  constructor(
    corePoolSize: number,
    second?: ThreadFactoryLike | RejectedExecutionHandlerLike,
    third?: RejectedExecutionHandlerLike,
  ) {
    const queue = new ScheduleQueue<AnyTask>();
    super(corePoolSize, MAX_INT, KEEP_ALIVE_MILLIS, TimeUnit.MILLISECONDS, queue, second as ThreadFactoryLike, third);
    this.$schedule = queue;
    this.$crew.onHire = (thread) => queue.noteThread(thread.isDaemon());
  }

  schedule<V>(task: Callable<V>, delay: LongLike, unit: TimeUnit): ScheduledFuture<V>;
  schedule(task: Runnable, delay: LongLike, unit: TimeUnit): ScheduledFuture<unknown>;
  schedule(task: Callable<unknown> | Runnable, delay: LongLike, unit: TimeUnit): ScheduledFuture<unknown> {
    return this.$admit(task, callableFor(task, undefined), millisOf(delay, unit), null);
  }

  scheduleAtFixedRate(
    task: Runnable,
    initialDelay: LongLike,
    period: LongLike,
    unit: TimeUnit,
  ): ScheduledFuture<unknown> {
    const callable = callableOf(task, null);
    const millis = requirePeriod(period, unit);
    return this.$admit(task, callable, millisOf(initialDelay, unit), (due) => due.advance(millis));
  }

  scheduleWithFixedDelay(
    task: Runnable,
    initialDelay: LongLike,
    delay: LongLike,
    unit: TimeUnit,
  ): ScheduledFuture<unknown> {
    const callable = callableOf(task, null);
    const millis = requirePeriod(delay, unit);
    return this.$admit(task, callable, millisOf(initialDelay, unit), (due) => due.restart(millis));
  }

  override execute(task: Runnable): void {
    this.schedule(task, 0, TimeUnit.NANOSECONDS);
  }

  override submit<T>(task: Callable<T>): Future<T>;
  override submit(task: Runnable): Future<unknown>;
  override submit<T>(task: Runnable, result: T): Future<T>;
  override submit(task: Callable<unknown> | Runnable, result?: unknown): Future<unknown> {
    const toSchedule = result === undefined ? task : callableFor<unknown>(task, result);
    return this.schedule(toSchedule as Runnable, 0, TimeUnit.NANOSECONDS);
  }

  /** Whether periodic tasks go on after `shutdown`. By default they are cancelled. */
  getContinueExistingPeriodicTasksAfterShutdownPolicy(): boolean {
    return this.$keepsPeriodic;
  }

  /** Sets whether periodic tasks go on after `shutdown`. It also works on a pool that has been shut down. */
  setContinueExistingPeriodicTasksAfterShutdownPolicy(value: boolean): void {
    this.$keepsPeriodic = asBoolean(value, "the policy");
    if (!value && this.isShutdown()) this.$dropUnwantedTasks();
  }

  /** Whether one-shot tasks that are not yet due still run after `shutdown`. By default they do. */
  getExecuteExistingDelayedTasksAfterShutdownPolicy(): boolean {
    return this.$keepsDelayed;
  }

  /** Sets whether one-shot tasks that are not yet due still run after `shutdown`, or are cancelled. */
  setExecuteExistingDelayedTasksAfterShutdownPolicy(value: boolean): void {
    this.$keepsDelayed = asBoolean(value, "the policy");
    if (!value && this.isShutdown()) this.$dropUnwantedTasks();
  }

  /**
   * Whether a cancelled future leaves the queue at once. By default it stays until it is due, but lets go of its task.
   */
  getRemoveOnCancelPolicy(): boolean {
    return this.$removesOnCancel;
  }

  /** Sets whether a cancelled future leaves the queue at once. Switch it on if you cancel many long delays. */
  setRemoveOnCancelPolicy(value: boolean): void {
    this.$removesOnCancel = asBoolean(value, "the policy");
  }

  override toString(): string {
    return objectText(this, ScheduledThreadPoolExecutor, "ScheduledThreadPoolExecutor", this.$crew.status());
  }

  /**
   * A hook that may wrap the future of a task. What it returns is queued, and given to the caller; by default that is
   * `future` itself.
   */
  protected decorateTask<V>(
    _task: Callable<V> | Runnable,
    future: RunnableScheduledFuture<V>,
  ): RunnableScheduledFuture<V> {
    return future;
  }

  /** @internal Whether the policies let a task that the pool has taken run now. */
  $mayRun(task: AnyTask): boolean {
    if (this.$crew.isRunning) return true;
    if (this.$crew.isStopped) return false;
    return task.isPeriodic() ? this.$keepsPeriodic : this.$keepsDelayed || task.getDelay(TimeUnit.NANOSECONDS) <= 0;
  }

  /** @internal */
  $enqueue(task: AnyTask): void {
    this.$schedule.add(task);
    this.$crew.hire(null, Math.max(this.$crew.coreSize, 1));
  }

  /** @internal */
  $noteCancelled(task: AnyTask): void {
    if (this.$removesOnCancel && this.$schedule.has(task)) this.remove(task);
    else this.$schedule.noteCancelled(task);
  }

  /** @internal */
  protected override $dropUnwantedTasks(): void {
    this.$schedule.noteShutdown();
    for (const task of this.$schedule.toArray()) {
      if ((task.isCancelled() || !this.$mayRun(task)) && this.$schedule.remove(task)) task.cancel(false);
    }
    this.$tryToTerminate();
  }

  /** @internal */
  private $admit<V>(
    given: Callable<V> | Runnable,
    callable: Callable<V>,
    delayMillis: number,
    repetition: Repetition | null,
  ): ScheduledFuture<V> {
    const task = new ScheduledTask(this, callable, delayMillis, repetition);
    task.decorated = this.decorateTask(given, task);
    if (this.isShutdown()) this.$reject(task.decorated);
    else this.$enqueue(task.decorated);
    return task.decorated;
  }
}

function requirePeriod(period: LongLike, unit: TimeUnit): number {
  const millis = millisOf(period, unit);
  if (millis > 0) return millis;
  throw new IllegalArgumentException(`the time between runs must be above 0, but is ${period}`);
}
