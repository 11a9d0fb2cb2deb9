import { isPromise, requireNonNull } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { IllegalArgumentException } from "../../../core/exceptions.js";
import { INSPECT } from "../../../core/inspect.js";
import type { LongLike } from "../../../core/long.js";
import { asBoolean } from "../../../core/primitives.js";
import { NANOS_PER_MILLI } from "../../../waiting/durations.js";
import { resolved } from "../../../waiting/pacing.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { requireRunnable } from "../../lang/impl/runnables.js";
import type { Runnable } from "../../lang/Runnable.js";
import type { Thread } from "../../lang/Thread.js";
import { ArrayList } from "../ArrayList.js";
import type { List } from "../List.js";
import { AbstractExecutorService } from "./AbstractExecutorService.js";
import type { BlockingQueue } from "./BlockingQueue.js";
import { Future } from "./Future.js";
import { Crew, type PoolHooks, RunState } from "./impl/executor/Crew.js";
import { isHandler, requireBlockingQueue, toHandler, toThreadFactory } from "./impl/executor/parts.js";
import {
  AbortPolicy,
  CallerRunsPolicy,
  DiscardOldestPolicy,
  DiscardPolicy,
  isStandardPolicy,
} from "./impl/executor/policies.js";
import { defaultThreadFactory, reportUncaught, threadFrom } from "./impl/executor/threads.js";
import { objectText } from "./impl/objectText.js";
import { requireCount } from "./impl/synchronizerChecks.js";
import type { RejectedExecutionHandler, RejectedExecutionHandlerLike } from "./RejectedExecutionHandler.js";
import type { ThreadFactory, ThreadFactoryLike } from "./ThreadFactory.js";
import { millisOf, TimeUnit } from "./TimeUnit.js";

/**
 * Runs tasks on a limited number of threads. A task holds its thread until its promise settles, so the size of the pool
 * is the number of tasks that can be under way at once.
 *
 * A new task gets a new thread while there are fewer than the core size. Otherwise it goes into the queue. If the queue
 * refuses it, it gets a new thread up to the maximum size, and beyond that it goes to the rejection handler.
 *
 * An exception from a task passed to `execute` ends its thread, which is replaced, and goes to that thread's handler.
 * An idle pool does not keep Node alive.
 *
 * @throws NullPointerException if `threadFactory`, `handler` or `workQueue` is null
 * @example
 * ```ts
 * const pool = new ThreadPoolExecutor(1, 2, 30, TimeUnit.SECONDS, new ArrayBlockingQueue<Runnable>(1));
 * const go = new CountDownLatch(1);
 * for (let i = 0; i < 3; i++) pool.execute(() => go.await());
 * pool.getPoolSize(); // 2
 * pool.getQueue().size(); // 1
 * go.countDown();
 * await pool.close();
 * pool.getCompletedTaskCount(); // 3
 * ```
 * @group java.util.concurrent
 */
export class ThreadPoolExecutor extends AbstractExecutorService {
  static {
    declareClass(this, "ThreadPoolExecutor");
  }

  /** The default policy: `execute` throws `RejectedExecutionException`. */
  static readonly AbortPolicy: new () => RejectedExecutionHandler = AbortPolicy;
  /**
   * Runs the task within `execute`, unless the pool has been shut down. An async task holds up the caller only until its
   * first `await`, so for such tasks this policy gives no back-pressure: take a `Semaphore` permit before each submission.
   */
  static readonly CallerRunsPolicy: new () => RejectedExecutionHandler = CallerRunsPolicy;
  /** Drops the task. Its future is never done. */
  static readonly DiscardPolicy: new () => RejectedExecutionHandler = DiscardPolicy;
  /** Drops the head of the queue and tries again, unless the pool has been shut down. */
  static readonly DiscardOldestPolicy: new () => RejectedExecutionHandler = DiscardOldestPolicy;

  /** @internal */
  readonly $crew: Crew;
  /** @internal */
  private $factory: ThreadFactory;
  /** @internal */
  private $handler: RejectedExecutionHandler;

  /**
   * A pool with a rejection handler, and the default thread factory.
   * @param corePoolSize - how many threads the pool keeps even when they are idle
   * @param maximumPoolSize - the most threads that it may have; it grows beyond the core size only when the queue is
   *   full
   * @param keepAliveTime - how long a thread beyond the core size stays idle before it ends
   * @param workQueue - holds the tasks that wait for a thread
   * @param handler - gets the tasks that the pool cannot take
   * @throws IllegalArgumentException if `corePoolSize` or `keepAliveTime` is negative, or `maximumPoolSize` is less
   *   than 1 or than `corePoolSize`
   */
  constructor(
    corePoolSize: number,
    maximumPoolSize: number,
    keepAliveTime: LongLike,
    unit: TimeUnit,
    workQueue: BlockingQueue<Runnable>,
    handler: RejectedExecutionHandlerLike,
  );
  /**
   * A pool that has no thread yet.
   * @param corePoolSize - how many threads the pool keeps even when they are idle
   * @param maximumPoolSize - the most threads that it may have; it grows beyond the core size only when the queue is
   *   full
   * @param keepAliveTime - how long a thread beyond the core size stays idle before it ends
   * @param workQueue - holds the tasks that wait for a thread
   * @param handler - gets the tasks that the pool cannot take
   * @throws IllegalArgumentException if `corePoolSize` or `keepAliveTime` is negative, or `maximumPoolSize` is less
   *   than 1 or than `corePoolSize`
   */
  constructor(
    corePoolSize: number,
    maximumPoolSize: number,
    keepAliveTime: LongLike,
    unit: TimeUnit,
    workQueue: BlockingQueue<Runnable>,
    threadFactory?: ThreadFactoryLike,
    handler?: RejectedExecutionHandlerLike,
  );
  constructor(
    corePoolSize: number,
    maximumPoolSize: number,
    keepAliveTime: LongLike,
    unit: TimeUnit,
    workQueue: BlockingQueue<Runnable>,
    sixth?: ThreadFactoryLike | RejectedExecutionHandlerLike,
    seventh?: RejectedExecutionHandlerLike,
  ) {
    super();
    const [core, maximum] = requireSizes(corePoolSize, maximumPoolSize);
    const keepAliveNanos = requireKeepAlive(keepAliveTime, unit);
    const [factory, handler] =
      seventh === undefined && isHandler(sixth)
        ? [undefined, sixth]
        : [sixth as ThreadFactoryLike | undefined, seventh];
    const { beforeExecute, afterExecute } = ThreadPoolExecutor.prototype;
    const hooks: PoolHooks = {
      newThread: (worker) => threadFrom(this.getThreadFactory(), worker),
      hasTaskHooks: () => this.beforeExecute !== beforeExecute || this.afterExecute !== afterExecute,
      beforeExecute: (thread, task) => this.beforeExecute(thread, task),
      afterExecute: (task, error) => this.afterExecute(task, error),
      terminated: () => this.terminated(),
    };
    this.$crew = new Crew(hooks, requireBlockingQueue(workQueue), core, maximum, keepAliveNanos);
    this.$factory = factory === undefined ? defaultThreadFactory() : toThreadFactory(factory);
    this.$handler = handler === undefined ? new AbortPolicy() : toHandler(handler);
  }

  execute(task: Runnable): void {
    requireRunnable(task);
    if (this.$crew.accept(task)) return;
    this.$reject(task);
    if (!isStandardPolicy(this.$handler)) this.$crew.noteIfForcedIn(task);
  }

  shutdown(): void {
    this.$crew.advanceTo(RunState.ShutDown);
    this.$crew.interruptIdle();
    this.$dropUnwantedTasks();
    this.$tryToTerminate();
  }

  shutdownNow(): List<Runnable> {
    const { queue, submissions } = this.$crew;
    this.$crew.advanceTo(RunState.Stopped);
    this.$crew.interruptAll();
    const waiting = new ArrayList<Runnable>();
    queue.drainTo(waiting);
    // A queue of delayed tasks drains only those that are due.
    for (const task of queue.toArray()) if (queue.remove(task)) waiting.add(task);
    for (const task of waiting) submissions.take(task);
    this.$tryToTerminate();
    return waiting;
  }

  isShutdown(): boolean {
    return !this.$crew.isRunning;
  }

  /** Whether it has been shut down, but has not terminated yet. */
  isTerminating(): boolean {
    return !this.$crew.isRunning && !this.$crew.termination.reached;
  }

  isTerminated(): boolean {
    return this.$crew.termination.reached;
  }

  awaitTermination(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean> {
    const { termination } = this.$crew;
    const millis = millisOf(timeout, unit);
    return millis > 0 ? termination.await(millis, options) : resolved(termination.reached);
  }

  /** The queue of waiting tasks itself, not a copy. For a task that was given to `submit`, it holds the future. */
  getQueue(): BlockingQueue<Runnable> {
    return this.$crew.queue;
  }

  /**
   * Takes a task out of the queue, so that it never runs.
   * @returns whether it was in the queue
   */
  remove(task: Runnable): boolean {
    const removed = this.$crew.queue.remove(task);
    if (removed) this.$crew.submissions.take(task);
    this.$tryToTerminate();
    return removed;
  }

  /** Takes the cancelled futures out of the queue. Otherwise each keeps its place there until a thread comes to it. */
  purge(): void {
    const { queue, submissions } = this.$crew;
    for (const tasks = queue.iterator(); tasks.hasNext();) {
      const task = tasks.next();
      if (!(task instanceof Future && task.isCancelled())) continue;
      tasks.remove();
      submissions.take(task);
    }
    this.$tryToTerminate();
  }

  /**
   * Starts an idle thread, unless the pool has reached its core size.
   * @returns whether it started one
   */
  prestartCoreThread(): boolean {
    return this.$crew.hire(null, this.$crew.coreSize);
  }

  /**
   * Starts idle threads until the pool has reached its core size.
   * @returns the number of threads started
   */
  prestartAllCoreThreads(): number {
    let started = 0;
    while (this.$crew.hire(null, this.$crew.coreSize)) started++;
    return started;
  }

  /** How many threads the pool keeps even when they are idle. */
  getCorePoolSize(): number {
    return this.$crew.coreSize;
  }

  /**
   * Changes the core size. New threads start at once for tasks that are waiting; surplus ones end when they time out.
   * @throws IllegalArgumentException if it is negative or above the maximum size
   */
  setCorePoolSize(corePoolSize: number): void {
    const crew = this.$crew;
    const [core] = requireSizes(corePoolSize, crew.maximumSize);
    let wanted = Math.min(core - crew.coreSize, crew.queue.size());
    crew.coreSize = core;
    if (crew.workers.size > core) crew.interruptIdle();
    while (wanted > 0 && crew.hire(null, core)) wanted--;
  }

  /** The most threads that the pool may have. */
  getMaximumPoolSize(): number {
    return this.$crew.maximumSize;
  }

  /**
   * Changes the maximum size. Surplus threads end as soon as they are idle.
   * @throws IllegalArgumentException if it is less than 1 or than the core size
   */
  setMaximumPoolSize(maximumPoolSize: number): void {
    const crew = this.$crew;
    [, crew.maximumSize] = requireSizes(crew.coreSize, maximumPoolSize);
    if (crew.workers.size > crew.maximumSize) crew.interruptIdle();
  }

  /** How long a thread that can time out stays idle before it ends. */
  getKeepAliveTime(unit: TimeUnit): number {
    return requireNonNull(unit, "the time unit").convert(this.$crew.keepAliveNanos, TimeUnit.NANOSECONDS);
  }

  /**
   * Changes the keep-alive time.
   * @throws IllegalArgumentException if it is negative, or is 0 while core threads can time out
   */
  setKeepAliveTime(time: LongLike, unit: TimeUnit): void {
    const crew = this.$crew;
    const nanos = requireKeepAlive(time, unit);
    checkCoreKeepAlive(this.allowsCoreThreadTimeOut(), nanos);
    const shorter = nanos < crew.keepAliveNanos;
    crew.keepAliveNanos = nanos;
    if (shorter) crew.interruptIdle();
  }

  /** Whether core threads end too, when they have been idle for the keep-alive time. */
  allowsCoreThreadTimeOut(): boolean {
    return this.$crew.coreTimesOut;
  }

  /**
   * Sets whether core threads end too when they have been idle for the keep-alive time.
   * @throws IllegalArgumentException if `value` is true and the keep-alive time is 0
   */
  allowCoreThreadTimeOut(value: boolean): void {
    const crew = this.$crew;
    checkCoreKeepAlive(asBoolean(value, "the setting"), crew.keepAliveNanos);
    const newlyAllowed = value && !crew.coreTimesOut;
    crew.coreTimesOut = value;
    if (newlyAllowed) crew.interruptIdle();
  }

  /** The factory that makes the threads. A function that was passed is returned wrapped in an object. */
  getThreadFactory(): ThreadFactory {
    return this.$factory;
  }

  /** Sets the factory that makes new threads. */
  setThreadFactory(threadFactory: ThreadFactoryLike): void {
    this.$factory = toThreadFactory(threadFactory);
  }

  /**
   * The handler of the tasks that the pool cannot take. A function that was passed is returned wrapped in an object.
   */
  getRejectedExecutionHandler(): RejectedExecutionHandler {
    return this.$handler;
  }

  /** Sets the handler of the tasks that the pool cannot take. */
  setRejectedExecutionHandler(handler: RejectedExecutionHandlerLike): void {
    this.$handler = toHandler(handler);
  }

  /** How many threads there are. */
  getPoolSize(): number {
    return this.$crew.workers.size;
  }

  /** The most threads that there have been at once. */
  getLargestPoolSize(): number {
    return this.$crew.largestSize;
  }

  /** How many threads are running a task. */
  getActiveCount(): number {
    return this.$crew.countActive();
  }

  /** How many tasks have ended, are under way or are in the queue. */
  getTaskCount(): number {
    const crew = this.$crew;
    return crew.completedTasks + crew.countActive() + crew.queue.size();
  }

  /** How many tasks have ended, in whatever way. */
  getCompletedTaskCount(): number {
    return this.$crew.completedTasks;
  }

  /**
   * A description that ends like `[Running, pool size = 2, active threads = 1, queued tasks = 0, completed tasks = 5]`.
   */
  override toString(): string {
    return objectText(this, ThreadPoolExecutor, "ThreadPoolExecutor", this.$crew.status());
  }

  /**
   * A hook that is called in a thread before it runs a task, and does nothing by default. An override may be async, and
   * the task then waits for it. If it throws, the task does not run and the thread is replaced.
   */
  protected beforeExecute(_thread: Thread, _task: Runnable): unknown {
    return undefined;
  }

  /**
   * A hook that is called in a thread after it has run a task, and does nothing by default. An override may be async.
   * @param error - what the task threw, or `null`. It is always `null` for a task given to `submit`, whose future keeps
   *   the exception
   */
  protected afterExecute(_task: Runnable, _error: unknown): unknown {
    return undefined;
  }

  /**
   * A hook that is called once, just before the pool counts as terminated, and does nothing by default. An override may
   * be async.
   */
  protected terminated(): unknown {
    return undefined;
  }

  /** @internal What a subclass does on `shutdown`. */
  protected $dropUnwantedTasks(): void {}

  /** @internal */
  protected $reject(task: Runnable): void {
    const handling: unknown = this.$handler.rejectedExecution(task, this);
    if (isPromise(handling)) reportUncaught(handling);
  }

  /** @internal */
  protected $tryToTerminate(): void {
    const ending = this.$crew.tryToTerminate();
    if (isPromise(ending)) reportUncaught(ending);
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }
}

/** The most nanoseconds that a `long` holds, as near as a number can say it. */
const MOST_NANOS = 2 ** 63;

function requireSizes(core: number, maximum: number): [core: number, maximum: number] {
  const sizes: [number, number] = [
    requireCount(core, "the core pool size"),
    requireCount(maximum, "the maximum pool size", 1),
  ];
  if (core <= maximum) return sizes;
  throw new IllegalArgumentException(`the core pool size, ${core}, must not be above the maximum, ${maximum}`);
}

function requireKeepAlive(time: LongLike, unit: TimeUnit): number {
  const millis = millisOf(time, unit);
  if (millis < 0) throw new IllegalArgumentException(`the keep-alive time must not be negative, but is ${time}`);
  return Math.min(Math.round(millis * NANOS_PER_MILLI), MOST_NANOS);
}

function checkCoreKeepAlive(coreTimesOut: boolean, keepAliveNanos: number): void {
  if (!coreTimesOut || keepAliveNanos > 0) return;
  throw new IllegalArgumentException("core threads can time out only if the keep-alive time is above 0");
}
