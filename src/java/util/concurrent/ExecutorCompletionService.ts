import { declareClass } from "../../../core/classes.js";
import { inspectFields } from "../../../core/inspectFields.js";
import type { LongLike } from "../../../core/long.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import type { Runnable } from "../../lang/Runnable.js";
import type { AbstractExecutorService } from "./AbstractExecutorService.js";
import type { BlockingQueue } from "./BlockingQueue.js";
import type { Callable } from "./Callable.js";
import type { CompletionService } from "./CompletionService.js";
import type { Executor, ExecutorLike } from "./Executor.js";
import type { Future } from "./Future.js";
import { FutureTask } from "./FutureTask.js";
import { requireBlockingQueue, toExecutor } from "./impl/executor/parts.js";
import { isTimed } from "./impl/queue/blockingCalls.js";
import { LinkedBlockingQueue } from "./LinkedBlockingQueue.js";
import type { RunnableFuture } from "./RunnableFuture.js";
import type { TimeUnit } from "./TimeUnit.js";

/** Runs a future, and then puts it in the queue. */
class QueueingTask<V> extends FutureTask<unknown> {
  constructor(
    private readonly future: RunnableFuture<V>,
    private readonly queue: BlockingQueue<Future<V>>,
  ) {
    super(() => future.run());
  }

  protected override done(): void {
    this.queue.add(this.future);
  }
}

/**
 * Has an executor run tasks, and queues their futures as they finish.
 *
 * @example
 * ```ts
 * const results = new ExecutorCompletionService<string>(Executors.newCachedThreadPool());
 * const go = new CountDownLatch(1);
 * results.submit(() => go.await(), "slow");
 * results.submit(() => "quick");
 * (await results.take()).resultNow(); // "quick"
 * go.countDown();
 * (await results.take()).resultNow(); // "slow"
 * ```
 * @group java.util.concurrent
 */
export class ExecutorCompletionService<V> implements CompletionService<V> {
  static {
    declareClass(this, "ExecutorCompletionService");
    inspectFields(this, (service) => ({ done: service.$queue.size() }));
  }

  /** @internal An `AbstractExecutorService` also makes the futures. */
  private readonly $executor: Executor & Partial<Pick<AbstractExecutorService, "$futureOf">>;
  /** @internal */
  private readonly $queue: BlockingQueue<Future<V>>;

  /**
   * A service that runs its tasks on `executor`. `completionQueue` should have no bound: a future that it refuses is lost.
   * @throws NullPointerException if an argument is null
   */
  constructor(executor: ExecutorLike, completionQueue: BlockingQueue<Future<V>> = new LinkedBlockingQueue()) {
    this.$executor = toExecutor(executor);
    this.$queue = requireBlockingQueue(completionQueue);
  }

  submit(task: Runnable, result: V): Future<V>;
  submit(task: Callable<V>): Future<V>;
  submit(task: Callable<V> | Runnable, result?: V): Future<V> {
    const future = this.$executor.$futureOf?.(task, result) ?? new FutureTask(task, result);
    this.$executor.execute(new QueueingTask(future, this.$queue));
    return future;
  }

  take(options?: WaitOptions): Promise<Future<V>> {
    return this.$queue.take(options);
  }

  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<Future<V> | null>;
  poll(): Future<V> | null;
  poll(timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): Promise<Future<V> | null> | Future<V> | null {
    return isTimed(timeout, unit) ? this.$queue.poll(timeout!, unit!, options) : this.$queue.poll();
  }
}
