// What a pool does with each call, state by state, is held to the JVM's in test/conformance/threads.test.ts.
import { reactive } from "@vue/reactivity";
import { expect } from "chai";
import {
  ArrayBlockingQueue,
  CancellationException,
  CountDownLatch,
  ExecutionException,
  ExecutorCompletionService,
  Executors,
  ExecutorService,
  FutureTask,
  IllegalArgumentException,
  IllegalThreadStateException,
  InterruptedException,
  LinkedBlockingQueue,
  NullPointerException,
  PriorityBlockingQueue,
  ReentrantLock,
  RejectedExecutionException,
  Runnable,
  runInThread,
  ScheduledExecutorService,
  SynchronousQueue,
  Thread,
  ThreadLocal,
  ThreadPoolExecutor,
  TimeoutException,
  TimeUnit,
} from "../../../../../src/index.js";
import { failureOf, failWith, settle, useScene } from "./support.js";

const { MILLISECONDS, SECONDS } = TimeUnit;
const forever = () => new CountDownLatch(1).await();

describe("ThreadPoolExecutor", () => {
  const scene = useScene();
  const fixed = (threads, factory?) => scene.own(Executors.newFixedThreadPool(threads, factory));
  const single = (queue, ...rest) => scene.own(new ThreadPoolExecutor(1, 1, 0, SECONDS, queue, ...rest));

  it("runs a task of either form as a named thread, never within the call", async () => {
    const pool = fixed(1);
    const log = [];
    const futures = [
      pool.submit(() => log.push(Thread.currentThread().getName())),
      pool.submit({ call: async () => "called" }),
      pool.submit({ run: async () => "dropped" }),
      pool.submit(async () => "dropped", "given"),
      pool.submit(() => "dropped", null),
      pool.submit(() => {}),
      pool.submit(Executors.callable(() => "dropped", 0)),
    ];
    expect(log).to.eql([]);
    expect(await Promise.all(futures.map((future) => future.get()))).to.eql([
      1,
      "called",
      null,
      "given",
      null,
      null,
      0,
    ]);
    expect(log[0]).to.match(/^pool-\d+-thread-1$/);
  });

  it("interrupts a wait for a condition on shutdownNow", async () => {
    const pool = fixed(4);
    const lock = new ReentrantLock();
    const job = pool.submit(() => lock.withLock(() => lock.newCondition().await()));
    pool.shutdownNow();
    const error = await failureOf(job.get());
    expect(error).to.be.instanceOf(ExecutionException);
    expect(error.getCause()).to.be.instanceOf(InterruptedException);
  });

  it("keeps a thread's locals from task to task", async () => {
    const pool = fixed(1);
    const local = new ThreadLocal();
    pool.execute(async () => local.set(await "kept"));
    expect(await pool.submit(() => local.get()).get()).to.equal("kept");
  });

  it("reuses an idle thread, and ends it after the keep-alive time", async () => {
    const pool = scene.own(Executors.newCachedThreadPool());
    for (let i = 0; i < 3; i++) await pool.submit(async () => i).get();
    expect([pool.getLargestPoolSize(), pool.getCompletedTaskCount(), pool.getKeepAliveTime(SECONDS)]).to.eql([
      1, 3, 60,
    ]);
    await scene.pass(59_999);
    expect(pool.getPoolSize()).to.equal(1);
    await scene.pass(1);
    expect(pool.getPoolSize()).to.equal(0);
  });

  it("counts a task that an idle thread has been handed and has not begun", async () => {
    const pool = fixed(2);
    pool.prestartAllCoreThreads();
    await settle();
    pool.execute(forever);
    expect([pool.getActiveCount(), pool.getTaskCount()]).to.eql([1, 1]);
  });

  it("takes tasks in the order of a priority queue", async () => {
    const pool = single(new PriorityBlockingQueue(11, (a, b) => a.rank - b.rank));
    const order = [];
    for (const rank of [9, 3, 1, 2]) pool.execute({ rank, run: () => order.push(rank) });
    await pool.close();
    expect(order).to.eql([9, 1, 2, 3]);
  });

  it("reports the exception of an executed task, and replaces its thread", async () => {
    const pool = fixed(1);
    const error = new Error("task");
    pool.execute(async () => Promise.reject(error));
    expect(await pool.submit(() => Thread.currentThread().getName()).get()).to.match(/thread-2$/);
    await settle();
    expect(scene.uncaught).to.eql([error]);
  });

  it("reaches a subclass's hooks, and waits for those that are async", async () => {
    const log = [];
    const resumed = new CountDownLatch(1);
    class Task extends FutureTask {
      callable = "mine";
      done() {
        log.push(`done ${this.resultNow()}`);
      }
    }
    class Pausable extends ThreadPoolExecutor {
      workers = "mine";
      newTaskFor(...args) {
        log.push(`newTaskFor/${args.length}`);
        return new Task(...args);
      }
      async beforeExecute(thread) {
        await resumed.await();
        log.push(`before ${thread === Thread.currentThread()}`);
      }
      async afterExecute(task, error) {
        log.push(`after ${await task.get()} ${error}`);
      }
      async terminated() {
        log.push(`terminated ${await this.isTerminated()}`);
      }
    }
    const pool = scene.own(new Pausable(1, 1, 0, SECONDS, new LinkedBlockingQueue()));
    pool.submit(() => 1);
    pool.submit(() => {}, 2);
    await settle();
    expect(log.splice(0)).to.eql(["newTaskFor/1", "newTaskFor/2"]);
    resumed.countDown();
    await pool.close();
    const round = (n) => ["before true", `done ${n}`, `after ${n} null`];
    expect(log).to.eql([...round(1), ...round(2), "terminated false"]);
  });

  it("tells a thread factory from a handler, also as functions", async () => {
    const rejected = [];
    const handled = single(new SynchronousQueue(), (task, pool) => rejected.push([task, pool]));
    handled.execute(forever);
    handled.execute(String);
    expect(rejected).to.eql([[String, handled]]);
    const named = single(new SynchronousQueue(), (task) => new Thread(task, "mine"));
    expect(await named.submit(() => Thread.currentThread().getName()).get()).to.equal("mine");
    expect(() => single(new SynchronousQueue(), (_task) => {}).execute(String)).to.throw(/both of its parameters/);
  });

  it("bears a factory that declines, starts its thread, or does not await the worker", async () => {
    const declining = fixed(1, () => null);
    declining.execute(String);
    expect([declining.getPoolSize(), declining.getQueue().size()]).to.eql([0, 1]);
    const starting = fixed(1, () => Thread.startVirtualThread(String));
    expect(() => starting.execute(String)).to.throw(IllegalThreadStateException);
    const careless = fixed(1, (worker) => new Thread(() => void Runnable.run(worker)));
    expect(await careless.submit(() => 1).get()).to.equal(1);
    await careless.close();
    expect(careless.isTerminated()).to.equal(true);
  });

  it("runs an async task in the caller under CallerRunsPolicy, without holding it up or sharing its locks", () =>
    runInThread(async () => {
      const pool = single(new SynchronousQueue(), new ThreadPoolExecutor.CallerRunsPolicy());
      pool.submit(forever);
      const lock = new ReentrantLock();
      const me = Thread.currentThread();
      const log = [];
      const work = async (n) => {
        await lock.lock();
        log.push(`${n} in ${Thread.currentThread() === me}`);
        await Thread.yield();
        log.push(`${n} out`);
        lock.unlock();
      };
      const futures = [1, 2].map((n) => pool.submit(() => work(n)));
      expect(futures[0].isDone()).to.equal(false);
      await futures[1].get();
      expect(log).to.eql(["1 in true", "1 out", "2 in true", "2 out"]);

      const error = new Error("task");
      expect(() => pool.execute(failWith(error))).to.throw(error);
      pool.execute(async () => Promise.reject(error));
      await settle();
      expect(scene.uncaught).to.eql([error]);
    }));

  it("cancels what is unfinished when invokeAll or invokeAny runs out of time", async () => {
    const pool = fixed(3);
    const all = pool.invokeAll([() => 1, forever], 10, MILLISECONDS);
    const any = failureOf(pool.invokeAny([failWith(new Error()), forever], 10, MILLISECONDS));
    await scene.pass(10);
    expect([...(await all)].map((future) => future.state().name())).to.eql(["SUCCESS", "CANCELLED"]);
    expect(await any).to.be.instanceOf(TimeoutException);
    expect([pool.getActiveCount(), scene.clock.countTimers()]).to.eql([0, 0]);
  });

  it("cancels the tasks of an invocation that is aborted or rejected", async () => {
    const pool = single(new ArrayBlockingQueue(1));
    const aborter = new AbortController();
    const aborted = failureOf(pool.invokeAll([forever], { signal: aborter.signal }));
    await settle();
    aborter.abort();
    expect(await aborted).to.be.instanceOf(InterruptedException);
    expect(await failureOf(pool.invokeAll([forever, forever, forever]))).to.be.instanceOf(RejectedExecutionException);
    await pool.close();
    expect(pool.isTerminated()).to.equal(true);
  });

  it("stops its tasks when the signal of close aborts", async () => {
    const pool = fixed(1);
    const job = pool.submit(forever);
    await pool.close({ signal: AbortSignal.abort() });
    expect(job.exceptionNow()).to.be.instanceOf(InterruptedException);
  });

  it("works behind Vue's reactive", async () => {
    const { pool } = reactive({ pool: fixed(1) });
    pool.submit(forever);
    const queued = pool.submit(() => 1);
    expect(pool.remove(queued)).to.equal(true);
    pool.shutdownNow();
    expect(await pool.awaitTermination(1, SECONDS)).to.equal(true);
  });

  it("refuses bad arguments at once", () => {
    const queue = new LinkedBlockingQueue();
    const pool = fixed(1);
    for (const call of [
      () => new ThreadPoolExecutor(-1, 1, 0, SECONDS, queue),
      () => new ThreadPoolExecutor(0, 0, 0, SECONDS, queue),
      () => new ThreadPoolExecutor(2, 1, 0, SECONDS, queue),
      () => new ThreadPoolExecutor(1, 1, -1, SECONDS, queue),
      () => new ThreadPoolExecutor(1, 1, 0, SECONDS, []),
      () => Executors.newFixedThreadPool(1.5),
      () => Executors.unconfigurableScheduledExecutorService(pool),
      () => pool.invokeAny([]),
      () => pool.setThreadFactory({}),
    ]) {
      expect(call).to.throw(IllegalArgumentException);
    }
    for (const call of [
      () => new ThreadPoolExecutor(1, 1, 0, SECONDS, null),
      () => new ThreadPoolExecutor(1, 1, 0, SECONDS, queue, null),
      () => new ThreadPoolExecutor(1, 1, 0, SECONDS, queue, Executors.defaultThreadFactory(), null),
      () => new ExecutorCompletionService(pool, null),
      () => new FutureTask(null),
      () => pool.submit(null),
      () => pool.invokeAll([String, null]),
    ]) {
      expect(call).to.throw(NullPointerException);
    }
    expect(() => pool.submit(Promise.resolve())).to.throw(IllegalArgumentException, /do not call it/);
    expect(pool.getTaskCount()).to.equal(0);
  });
});

describe("the other executors", () => {
  const scene = useScene();

  it("show only their interface if they are unconfigurable", async () => {
    const [plain, scheduled] = [Executors.newSingleThreadExecutor(), Executors.newSingleThreadScheduledExecutor()];
    expect([plain instanceof ExecutorService, plain instanceof ScheduledExecutorService]).to.eql([true, false]);
    expect([scheduled instanceof ScheduledExecutorService, "setCorePoolSize" in scheduled]).to.eql([true, false]);
    expect(
      await scene
        .own(plain)
        .submit(() => 1)
        .get(),
    ).to.equal(1);
    expect(
      await scene
        .own(scheduled)
        .schedule(() => 2, 0, SECONDS)
        .get(),
    ).to.equal(2);
  });

  it("start a virtual thread for each task, and cancel the losers of invokeAny", async () => {
    const executor = Executors.newVirtualThreadPerTaskExecutor();
    expect(await executor.invokeAny([forever, () => Thread.currentThread().isVirtual()])).to.equal(true);
    await executor.close();
    expect(() => executor.execute(String)).to.throw(RejectedExecutionException);
  });

  it("queue the futures of a completion service as they finish, on any executor", async () => {
    const service = new ExecutorCompletionService((task) => new Thread(task).start());
    for (const millis of [20, 10]) service.submit(() => Thread.sleep(millis), millis);
    const [early, first] = [service.poll(5, MILLISECONDS), service.take()];
    await scene.pass(20);
    expect([await early, (await first).resultNow(), service.poll().resultNow()]).to.eql([null, 10, 20]);
  });
});

describe("FutureTask", () => {
  it("runs once, also while an async run is under way", async () => {
    let runs = 0;
    const task = new FutureTask(async () => ++runs);
    await Promise.all([task.run(), task.run()]);
    task.run();
    expect([runs, task.resultNow()]).to.eql([1, 1]);
    expect(String(task)).to.match(/^java.util.concurrent.FutureTask@\w+\[Completed normally\]$/);
  });

  it("passes its outcome through set and setException", async () => {
    class Recovering extends FutureTask {
      set(value) {
        super.set(`got ${value}`);
      }
      setException(error) {
        this.set(error);
      }
    }
    const tasks = [() => 1, async () => 2, failWith(3), () => Promise.reject(4)].map((task) => new Recovering(task));
    for (const task of tasks) await task.run();
    expect(tasks.map((task) => task.resultNow())).to.eql(["got 1", "got 2", "got 3", "got 4"]);
  });

  it("can be reset until it throws or is cancelled", async () => {
    let runs = 0;
    const task = new FutureTask(async () => ++runs === 3 && Promise.reject(new Error()));
    const answers = [];
    for (let i = 0; i < 4; i++) answers.push(await task.runAndReset());
    expect([answers, runs]).to.eql([[true, true, false, false], 3]);
    const cancelled = new FutureTask(() => cancelled.cancel(false));
    expect(cancelled.runAndReset()).to.equal(false);
    expect(await failureOf(cancelled.get())).to.be.instanceOf(CancellationException);
  });
});
