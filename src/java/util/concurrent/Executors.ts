import { MAX_INT } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import type { Runnable } from "../../lang/Runnable.js";
import { Thread } from "../../lang/Thread.js";
import type { Callable } from "./Callable.js";
import type { ExecutorService } from "./ExecutorService.js";
import { toThreadFactory } from "./impl/executor/parts.js";
import { callableOf } from "./impl/executor/tasks.js";
import { ThreadPerTaskExecutor } from "./impl/executor/ThreadPerTaskExecutor.js";
import { defaultThreadFactory } from "./impl/executor/threads.js";
import { unconfigurable, unconfigurableScheduled } from "./impl/executor/unconfigurable.js";
import { LinkedBlockingQueue } from "./LinkedBlockingQueue.js";
import type { ScheduledExecutorService } from "./ScheduledExecutorService.js";
import { ScheduledThreadPoolExecutor } from "./ScheduledThreadPoolExecutor.js";
import { SynchronousQueue } from "./SynchronousQueue.js";
import type { ThreadFactory, ThreadFactoryLike } from "./ThreadFactory.js";
import { ThreadPoolExecutor } from "./ThreadPoolExecutor.js";
import { TimeUnit } from "./TimeUnit.js";

/**
 * Makes the usual executors.
 *
 * @throws NullPointerException if `threadFactory` is null
 * @example
 * ```ts
 * const pool = Executors.newFixedThreadPool(2);
 * const lengths = await pool.invokeAll(["a", "bb", "ccc"].map((word) => async () => word.length));
 * lengths.get(2).resultNow(); // 3
 * await pool.close();
 * ```
 * @group java.util.concurrent
 */
export class Executors {
  static {
    declareClass(this, "Executors");
  }

  private constructor() {}

  /**
   * A pool that has at most `threads` tasks under way, and queues the rest with no bound.
   * @throws IllegalArgumentException if `threads` is less than 1
   */
  static newFixedThreadPool(threads: number, threadFactory?: ThreadFactoryLike): ThreadPoolExecutor {
    const queue = new LinkedBlockingQueue<Runnable>();
    return new ThreadPoolExecutor(threads, threads, 0, TimeUnit.MILLISECONDS, queue, factoryOrDefault(threadFactory));
  }

  /** An executor that runs one task at a time, in the order they came. */
  static newSingleThreadExecutor(threadFactory?: ThreadFactoryLike): ExecutorService {
    return unconfigurable(Executors.newFixedThreadPool(1, threadFactory));
  }

  /** A pool that starts every task at once, on an idle thread or a new one. A thread ends after a minute of idleness. */
  static newCachedThreadPool(threadFactory?: ThreadFactoryLike): ThreadPoolExecutor {
    const queue = new SynchronousQueue<Runnable>();
    return new ThreadPoolExecutor(0, MAX_INT, 60, TimeUnit.SECONDS, queue, factoryOrDefault(threadFactory));
  }

  /**
   * A pool of up to `corePoolSize` threads for delayed and periodic tasks.
   * @throws IllegalArgumentException if `corePoolSize` is negative
   */
  static newScheduledThreadPool(corePoolSize: number, threadFactory?: ThreadFactoryLike): ScheduledThreadPoolExecutor {
    return new ScheduledThreadPoolExecutor(corePoolSize, factoryOrDefault(threadFactory));
  }

  /** An executor for delayed and periodic tasks that runs one at a time. */
  static newSingleThreadScheduledExecutor(threadFactory?: ThreadFactoryLike): ScheduledExecutorService {
    return unconfigurableScheduled(Executors.newScheduledThreadPool(1, threadFactory));
  }

  /** An executor that starts a new thread for each task. */
  static newThreadPerTaskExecutor(threadFactory: ThreadFactoryLike): ExecutorService {
    return new ThreadPerTaskExecutor(toThreadFactory(threadFactory));
  }

  /**
   * An executor that starts a new virtual thread for each task. Virtual threads are daemons, which do not keep Node
   * alive, so end with `await executor.close()`.
   */
  static newVirtualThreadPerTaskExecutor(): ExecutorService {
    return new ThreadPerTaskExecutor(Thread.ofVirtual().factory());
  }

  /**
   * A wrapper that has only the methods of `ExecutorService`.
   * @throws NullPointerException if `executor` is null
   */
  static unconfigurableExecutorService(executor: ExecutorService): ExecutorService {
    return unconfigurable(executor);
  }

  /**
   * A wrapper that has only the methods of `ScheduledExecutorService`.
   * @throws NullPointerException if `executor` is null
   */
  static unconfigurableScheduledExecutorService(executor: ScheduledExecutorService): ScheduledExecutorService {
    return unconfigurableScheduled(executor);
  }

  /** A new factory of threads that are not daemons, with names such as `pool-1-thread-1`. */
  static defaultThreadFactory(): {
    /** A thread that will run `task`. This factory never declines. */
    newThread(task: Runnable): Thread;
  } {
    return defaultThreadFactory();
  }

  /**
   * A `Callable` that runs `task` and returns `null`.
   * @throws NullPointerException if `task` is null
   */
  static callable(task: Runnable): Callable<null>;
  /**
   * A `Callable` that runs `task` and returns `result`.
   * @throws NullPointerException if `task` is null
   */
  static callable<T>(task: Runnable, result: T): Callable<T>;
  static callable(task: Runnable, result: unknown = null): Callable<unknown> {
    return callableOf(task, result);
  }
}

/** As an object, a factory cannot be mistaken for a rejection handler. */
function factoryOrDefault(factory: ThreadFactoryLike | undefined): ThreadFactory | undefined {
  return factory === undefined ? undefined : toThreadFactory(factory);
}
