// The objects of java/PoolScripts.java.
import type {
  CountDownLatch,
  ExecutorCompletionService,
  ExecutorService,
  Future,
  Runnable,
  ScheduledExecutorService,
  ThreadPoolExecutor,
} from "../../../src/index.js";
import type { Group, Library } from "../format.js";

const listText = (items: unknown[]): string => `[${items.join(", ")}]`;

class Task {
  private readonly number: number;
  private readonly latch: CountDownLatch;

  constructor(
    private readonly work: Work,
    private readonly kind: string,
  ) {
    this.latch = new work.library.CountDownLatch(1);
    this.number = work.latches.push(this.latch) - 1;
  }

  /** Only a task that waits is async, so that the others can also run within `execute`. */
  readonly result = (): number | Promise<number> => {
    this.note(this.work.library.Thread.interrupted() ? "startsInterrupted" : "starts");
    return /^(waits|persists)/.test(this.kind) ? this.wait().then(() => this.end()) : this.end();
  };

  run(): unknown {
    return this.result();
  }

  toString(): string {
    return `task${this.number}`;
  }

  private async wait(): Promise<void> {
    while (this.latch.getCount() > 0) {
      try {
        await this.latch.await();
      } catch {
        this.note("interrupted");
        if (this.kind.startsWith("waits")) throw new this.work.library.IllegalStateException();
      }
    }
  }

  private end(): number {
    this.note("ends");
    if (this.kind.endsWith("Throws")) throw new this.work.library.IllegalArgumentException();
    return this.number;
  }

  private note(event: string): void {
    this.work.log.push(`${this.number}:${event}`);
  }
}

class Work {
  readonly latches: CountDownLatch[] = [];
  readonly log: string[] = [];
  private readonly futures: Future<unknown>[] = [];
  private readonly results: ExecutorCompletionService<unknown>;

  constructor(
    readonly library: Library,
    private readonly pool: ExecutorService,
  ) {
    this.results = new library.ExecutorCompletionService(pool);
  }

  execute(kind: string): void {
    this.pool.execute(new Task(this, kind));
  }

  submit(kind: string): string {
    return this.keep(this.pool.submit(new Task(this, kind).result));
  }

  submitForResults(kind: string): string {
    return this.keep(this.results.submit(new Task(this, kind).result));
  }

  supplyAsync(kind: string): string {
    return this.keep(this.library.CompletableFuture.supplyAsync(new Task(this, kind).result, this.pool));
  }

  schedule(kind: string, days: number): string {
    const pool = this.pool as ScheduledExecutorService;
    return this.keep(pool.schedule(new Task(this, kind).result, days, this.library.TimeUnit.DAYS));
  }

  repeat(kind: string, days: number): string {
    const pool = this.pool as ScheduledExecutorService;
    return this.keep(pool.scheduleAtFixedRate(new Task(this, kind), days, 2, this.library.TimeUnit.DAYS));
  }

  async invokeAll(...kinds: string[]): Promise<string> {
    const futures = await this.pool.invokeAll(kinds.map((kind) => new Task(this, kind).result));
    return listText([...futures].map((future) => future.state()));
  }

  invokeAny(...kinds: string[]): Promise<number> {
    return this.pool.invokeAny(kinds.map((kind) => new Task(this, kind).result));
  }

  open(task: number): void {
    this.latches[task].countDown();
  }

  get(future: number): Promise<unknown> {
    return this.futures[future].get();
  }

  getWithin(future: number, days: number): Promise<unknown> {
    return this.futures[future].get(days, this.library.TimeUnit.DAYS);
  }

  cancel(future: number, interrupt: boolean): boolean {
    return this.futures[future].cancel(interrupt);
  }

  remove(future: number): boolean {
    const task = this.futures[future];
    return task instanceof this.library.RunnableFuture && (this.pool as ThreadPoolExecutor).remove(task);
  }

  async takeResult(): Promise<string> {
    return this.nameOf(await this.results.take());
  }

  shutdownNow(): string {
    const names = [...this.pool.shutdownNow()].map((task) => this.nameOf(task));
    return listText(this.pool instanceof this.library.ScheduledExecutorService ? names.sort() : names);
  }

  events(): string {
    return listText(this.log.splice(0).sort());
  }

  states(): string {
    return this.futures.map((future) => future.state().name()[0]).join("");
  }

  nameOf(task: unknown): string {
    const index = this.futures.findIndex((future) => future === task);
    return task instanceof Task ? String(task) : index >= 0 ? `future${index}` : "other";
  }

  private keep(future: Future<unknown>): string {
    this.futures.push(future);
    return this.nameOf(future);
  }
}

function objectsFor(library: Library, pool: ExecutorService) {
  const work = new Work(library, pool);
  const close = (): void => {
    pool.shutdownNow();
    for (const latch of work.latches) latch.countDown();
  };
  return { pool, work, close };
}

/** Threads whose exceptions go unreported, as those of the recorder do. */
function quietThreads({ Thread }: Library) {
  return Thread.ofVirtual()
    .uncaughtExceptionHandler(() => {})
    .factory();
}

export default {
  recorder: "PoolScripts",
  committedScripts: 20,
  subjects: {
    ThreadPoolExecutor(
      library,
      core: number,
      maximum: number,
      keepAlive: number,
      queue: "unbounded" | "bounded" | "synchronous",
      policy: "Abort" | "CallerRuns" | "Discard" | "DiscardOldest",
    ) {
      class Pool extends library.ThreadPoolExecutor {
        protected override afterExecute(task: Runnable, error: unknown): void {
          objects.work.log.push(`after:${objects.work.nameOf(task)}${error === null ? "" : "!"}`);
        }

        protected override terminated(): void {
          objects.work.log.push("terminated");
        }
      }
      const tasks = {
        unbounded: new library.LinkedBlockingQueue<Runnable>(),
        bounded: new library.ArrayBlockingQueue<Runnable>(2),
        synchronous: new library.SynchronousQueue<Runnable>(),
      }[queue];
      const handler = new library.ThreadPoolExecutor[`${policy}Policy`]();
      const pool = new Pool(core, maximum, keepAlive, library.TimeUnit.DAYS, tasks, quietThreads(library), handler);
      const objects = objectsFor(library, pool);
      return objects;
    },

    ScheduledThreadPoolExecutor: (library, core: number) =>
      objectsFor(library, new library.ScheduledThreadPoolExecutor(core, quietThreads(library))),

    ThreadPerTaskExecutor: (library) =>
      objectsFor(library, library.Executors.newThreadPerTaskExecutor(quietThreads(library))),

    FutureTask(library, fails: boolean) {
      const latch = new library.CountDownLatch(2);
      const task = new library.FutureTask(async () => {
        await latch.await();
        if (fails) throw new library.IllegalStateException();
        return 7;
      });
      const runner = quietThreads(library).newThread(task);
      return { latch, task, runner, close: () => runner.interrupt() };
    },

    CompletableFuture({ CompletableFuture, IllegalStateException }) {
      const [first, other] = [new CompletableFuture(), new CompletableFuture()];
      const second = first.thenCombine(other, (a, b) => `${a}+${b}`);
      return { first, other, second, error: new IllegalStateException() };
    },
  },
} satisfies Group;
