// A connection pool with a re-entered lock, a condition and time-outs. It is used from an executor, and shut down by
// interruption. A port of Main.java. It needs a host that follows a thread across an await, such as Node.
import {
  ArrayDeque,
  ArrayList,
  type Callable,
  CompletableFuture,
  type Condition,
  CountDownLatch,
  type Deque,
  ExecutionException,
  Executors,
  type ExecutorService,
  type Future,
  InterruptedException,
  type List,
  Record,
  ReentrantLock,
  RejectedExecutionException,
  runInThread,
  Thread,
  TimeoutException,
  TimeUnit,
} from "java-util-concurrent";

class Connection extends Record {
  constructor(readonly id: number) {
    super();
  }
}

class ConnectionPool {
  private readonly lock = new ReentrantLock(true);
  private readonly released: Condition = this.lock.newCondition();
  private readonly idle: Deque<Connection> = new ArrayDeque();
  private opened = 0;

  constructor(private readonly limit: number) {}

  async acquire(timeout: number, unit: TimeUnit): Promise<Connection> {
    let nanos = unit.toNanos(timeout);
    await this.lock.lockInterruptibly();
    try {
      while (this.idle.isEmpty() && this.opened === this.limit) {
        if (nanos <= 0) throw new TimeoutException("no connection within " + unit.toMillis(timeout) + " ms");
        nanos = await this.released.awaitNanos(nanos);
      }
      return this.idle.isEmpty() ? await this.open() : this.idle.removeFirst();
    } finally {
      this.lock.unlock();
    }
  }

  // Opening takes time, and the lock is held throughout, so the limit cannot be passed.
  private async open(): Promise<Connection> {
    await this.lock.lock();
    try {
      await Thread.sleep(2);
      console.log("opened connection " + (this.opened + 1) + " with hold count " + this.lock.getHoldCount());
      return new Connection(++this.opened);
    } finally {
      this.lock.unlock();
    }
  }

  async release(connection: Connection): Promise<void> {
    await this.lock.lock();
    try {
      this.idle.addLast(connection);
      this.released.signal();
    } finally {
      this.lock.unlock();
    }
  }

  async status(): Promise<string> {
    await this.lock.lock();
    try {
      return (
        this.opened +
        " open, " +
        this.idle.size() +
        " idle, " +
        this.lock.getWaitQueueLength(this.released) +
        " waiting"
      );
    } finally {
      this.lock.unlock();
    }
  }
}

await runInThread(async () => {
  const pool = new ConnectionPool(3);
  const executor: ExecutorService = Executors.newFixedThreadPool(8);

  // Twelve queries share three connections. The first three keep theirs until all are open.
  const allOpen = new CountDownLatch(3);
  const queries: List<Callable<number>> = new ArrayList();
  for (let n = 1; n <= 12; n++) {
    queries.add(async () => {
      const connection = await pool.acquire(1, TimeUnit.MINUTES);
      try {
        allOpen.countDown();
        await allOpen.await();
        await Thread.sleep(1);
        return n * n;
      } finally {
        await pool.release(connection);
      }
    });
  }
  let sum = 0;
  for (const result of await executor.invokeAll(queries)) sum += await result.get();
  console.log("sum " + sum + "; " + (await pool.status()));

  // Three long transactions take every connection, so a short query times out.
  const allTaken = new CountDownLatch(3);
  const jobs: List<Future<string>> = new ArrayList();
  for (let i = 0; i < 3; i++) {
    jobs.add(
      executor.submit(async () => {
        const connection = await pool.acquire(1, TimeUnit.MINUTES);
        try {
          allTaken.countDown();
          await TimeUnit.HOURS.sleep(1);
          return "committed";
        } catch (e) {
          if (!(e instanceof InterruptedException)) throw e;
          return "rolled back";
        } finally {
          await pool.release(connection);
        }
      }),
    );
  }
  await allTaken.await();
  try {
    await executor.submit(() => pool.acquire(20, TimeUnit.MILLISECONDS)).get();
  } catch (e) {
    if (!(e instanceof ExecutionException)) throw e;
    const cause = e.getCause();
    if (cause instanceof TimeoutException) console.log("timed out: " + cause.getMessage());
  }

  // A patient query waits on the condition until it is interrupted.
  const patient: Future<Connection> = executor.submit(() => pool.acquire(1, TimeUnit.HOURS));
  while (!(await pool.status()).endsWith("1 waiting")) await Thread.sleep(1);
  console.log(
    await CompletableFuture.supplyAsync(() => pool.status(), executor)
      .thenApply((text) => "busy: " + text)
      .join(),
  );
  console.log("cancelled " + patient.cancel(true) + "; state " + patient.state());
  while (!(await pool.status()).endsWith("0 waiting")) await Thread.sleep(1);

  console.log("never started " + executor.shutdownNow().size());
  console.log("terminated " + (await executor.awaitTermination(1, TimeUnit.MINUTES)));
  for (const job of jobs) console.log(await job.get());
  console.log("at the end: " + (await pool.status()));
  try {
    executor.submit(() => pool.status());
  } catch (e) {
    if (!(e instanceof RejectedExecutionException)) throw e;
    console.log("rejected after shutdown");
  }
});
