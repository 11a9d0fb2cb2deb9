// What must compile, and must not, for executors and futures.
import {
  AbstractExecutorService,
  ArrayBlockingQueue,
  ArrayList,
  Callable,
  CompletableFuture,
  type CompletionService,
  type CompletionStage,
  type Executor,
  ExecutorCompletionService,
  Executors,
  type ExecutorService,
  Future,
  FutureTask,
  type List,
  type RejectedExecutionHandler,
  Runnable,
  type RunnableFuture,
  type RunnableScheduledFuture,
  type ScheduledExecutorService,
  type ScheduledFuture,
  ScheduledThreadPoolExecutor,
  Thread,
  type ThreadFactory,
  ThreadPoolExecutor,
  Timer,
  TimerTask,
  TimeUnit,
} from "../../src/index.js";
import { expectType } from "./expectType.js";

const { SECONDS } = TimeUnit;

export async function tasks(pool: ExecutorService, scheduler: ScheduledExecutorService) {
  class Count implements Extract<Callable<number>, { call(): unknown }> {
    async call() {
      return 1;
    }
  }
  expectType<Future<number>>()(pool.submit(() => 1));
  expectType<Future<string>>()(pool.submit(async () => "a"));
  expectType<Future<void>>()(pool.submit(async () => {}));
  expectType<Future<number>>()(pool.submit(new Count()));
  expectType<Future<string | null>>()(pool.submit({ call: (): string | null => null }));
  const submit = <T>(value: T): Future<T> => pool.submit({ call: () => value });
  submit(1);
  expectType<Future<unknown>>()(pool.submit({ run() {} }));
  expectType<Future<string>>()(pool.submit(() => {}, "done"));
  expectType<number>()(await Callable.call(new Count()));
  expectType<List<Future<number>>>()(await pool.invokeAll([() => 1, async () => 2]));
  expectType<number>()(await pool.invokeAny(new ArrayList<Callable<number>>(), 1, SECONDS));
  expectType<ScheduledFuture<number>>()(scheduler.schedule(async () => 1, 1n, SECONDS));
  expectType<FutureTask<number>>()(new FutureTask(async () => 1));
  expectType<FutureTask<string>>()(new FutureTask(() => {}, "done"));
  expectType<Future.State>()(Future.State.valueOf("FAILED"));

  const results: CompletionService<number> = new ExecutorCompletionService(pool);
  results.submit(async () => 1);
  expectType<number>()(await (await results.take()).get());
  // @ts-expect-error a task is a function, not its promise
  pool.submit(Promise.resolve(1));
  // @ts-expect-error the result has the wrong type
  results.submit(() => "a");
  // @ts-expect-error a time-out needs its unit
  await pool.submit(() => 1).get(5);
}

export async function stages(pool: Executor) {
  const count = expectType<CompletableFuture<number>>()(CompletableFuture.supplyAsync(async () => 1, pool));
  const text = expectType<CompletableFuture<string>>()(count.thenApplyAsync(async (n) => n.toFixed(), Runnable.run));
  expectType<CompletableFuture<string>>()(count.thenCompose(() => text));
  expectType<CompletableFuture<string>>()(count.thenCompose(async () => text));
  expectType<CompletableFuture<string>>()(count.thenCompose((n) => (n > 0 ? text : CompletableFuture.failedFuture(n))));
  expectType<CompletableFuture<string>>()(count.thenCombine(text, async (n, s) => s.repeat(n)));
  expectType<CompletableFuture<number>>()(count.handle((n, error) => (error === null ? n! : -1)));
  expectType<CompletableFuture<number>>()(count.whenComplete(() => "ignored").exceptionally(async () => 0));
  expectType<CompletableFuture<number | null>>()(count.exceptionally(() => null));
  expectType<CompletableFuture<number>>()(count.exceptionallyCompose((e) => CompletableFuture.failedFuture(e)));
  expectType<CompletableFuture<void>>()(count.acceptEither(count, (n) => n.toFixed()));
  expectType<CompletableFuture<void>>()(CompletableFuture.allOf(count, text));
  expectType<CompletableFuture<number | string>>()(CompletableFuture.anyOf(count, text));
  expectType<CompletableFuture<number>>()(CompletableFuture.anyOf([count, count]));
  expectType<CompletableFuture<boolean>>()(CompletableFuture.from(Promise.resolve(true)));
  expectType<number | null>()(count.getNow(null));
  expectType<string>()(await text.orTimeout(1, SECONDS).join());

  const stage: CompletionStage<number> = count;
  const wider: Future<number | string> = count;
  const failed: CompletableFuture<string> = CompletableFuture.failedFuture(new Error());
  const recovered = <T>(future: CompletableFuture<T>, value: T): CompletableFuture<T> =>
    future.exceptionally(() => value);
  const complete = <T>(future: CompletableFuture<T>, value: T) => future.complete(value);
  new CompletableFuture<void>().complete(null);
  new CompletableFuture<void>().complete();
  // @ts-expect-error only a future of void takes null
  count.complete(null);
  // @ts-expect-error thenCompose needs a stage
  count.thenCompose((n) => n);
  // @ts-expect-error a future of numbers is no future of strings
  const wrong: CompletableFuture<string> = count;
  return [stage, wider, failed, recovered, complete, wrong];
}

export function pools() {
  const queue = new ArrayBlockingQueue<Runnable>(1);
  const factory: ThreadFactory = Thread.ofVirtual().factory();
  const handler: RejectedExecutionHandler = new ThreadPoolExecutor.CallerRunsPolicy();
  const services: ExecutorService[] = [
    new ThreadPoolExecutor(1, 1, 0, SECONDS, new ArrayBlockingQueue(1), handler),
    new ThreadPoolExecutor(1, 1, 0, SECONDS, queue, (task) => new Thread(task)),
    new ThreadPoolExecutor(1, 1, 0, SECONDS, queue, (task, pool) => pool.remove(task)),
    new ThreadPoolExecutor(1, 1, 0, SECONDS, queue, factory, (task, pool) => pool.remove(task)),
    Executors.newFixedThreadPool(1, (task) => new Thread(task)),
  ];
  const scheduler: ScheduledExecutorService = new ScheduledThreadPoolExecutor(1, factory, handler);
  new Timer(true).schedule(
    new (class extends TimerTask {
      async run() {}
    })(),
    new Date(),
    5,
  );
  return [services, scheduler];
}

export class Traced extends ScheduledThreadPoolExecutor {
  protected override async beforeExecute(thread: Thread, task: Runnable) {
    super.beforeExecute(thread, task);
  }

  protected override afterExecute(task: Runnable, error: unknown): void {
    if (error === null && task instanceof Future) task.isDone();
  }

  protected override decorateTask<V>(_task: Runnable | Callable<V>, future: RunnableScheduledFuture<V>) {
    return future;
  }
}

export abstract class Own extends AbstractExecutorService {
  protected override newTaskFor<T>(task: Callable<T> | Runnable, result?: T): RunnableFuture<T> {
    return new (class extends FutureTask<T> {
      protected override done() {}
    })(task, result);
  }
}

export class Logging extends ThreadPoolExecutor.AbortPolicy {
  override rejectedExecution(task: Runnable, pool: ThreadPoolExecutor) {
    super.rejectedExecution(task, pool);
  }
}

export class Named extends CompletableFuture<string> {
  override complete(value: string): boolean {
    return super.complete(value);
  }
}
