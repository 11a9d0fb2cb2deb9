// The faults that JavaScript's task queues are known for. Those that need a process of their own, to watch its memory
// or its exit, are in test/slow/executors.test.ts.
import { expect } from "chai";
import { AsyncLocalStorage } from "node:async_hooks";
import {
  ArrayBlockingQueue,
  CompletableFuture,
  CountDownLatch,
  Executors,
  ThreadPoolExecutor,
  Timer,
  TimerTask,
  TimeUnit,
} from "../../../../../src/index.js";
import { settle, useScene } from "./support.js";

const { DAYS, MILLISECONDS } = TimeUnit;
const forever = () => new CountDownLatch(1).await();

describe("the known faults of task queues", () => {
  const scene = useScene();
  const fixed = (threads) => scene.own(Executors.newFixedThreadPool(threads));

  it("a cancelled task neither wedges the queue nor keeps its slot, nor passes its interrupt on", async () => {
    const pool = fixed(1);
    const [running, queued] = [pool.submit(forever), pool.submit(forever)];
    const next = pool.submit(() => new CountDownLatch(0).await().then(() => "ran"));
    await settle();
    queued.cancel(true);
    running.cancel(true);
    expect(await next.get()).to.equal("ran");
    expect(pool.getActiveCount()).to.equal(0);
  });

  describe("a task does not run in another caller's async context", () => {
    const request = new AsyncLocalStorage();
    let seen;
    const note = async () => seen.push(await Promise.resolve().then(() => request.getStore()));
    beforeEach(() => (seen = []));
    after(() => request.disable());

    it("in a pool, even if all callers pass the same function", async () => {
      const pool = fixed(1);
      for (const id of [1, 2, 3]) request.run(id, () => pool.execute(note));
      request.run(4, () => pool.submit(note));
      pool.execute(note);
      pool.getQueue().add(() => note());
      await pool.close();
      expect(seen).to.eql([1, 2, 3, 4, undefined, undefined]);
    });

    it("after tasks have been taken out of the queue", async () => {
      const pool = fixed(1);
      pool.execute(String);
      for (const id of [1, 2]) request.run(id, () => pool.execute(note));
      pool.getQueue().clear();
      for (const id of [3, 4]) request.run(id, () => pool.execute(note));
      pool.remove(note);
      await pool.close();
      expect(seen).to.eql([4]);
    });

    it("after a rejection handler has made room for it", async () => {
      const swapOldest = (task, pool) => pool.getQueue().poll() && pool.getQueue().add(task);
      for (const handler of [new ThreadPoolExecutor.DiscardOldestPolicy(), swapOldest]) {
        const pool = new ThreadPoolExecutor(1, 1, 0, DAYS, new ArrayBlockingQueue(1), handler);
        for (const id of [1, 2, 3]) request.run(id, () => pool.execute(() => note()));
        await pool.close();
      }
      expect(seen).to.eql([1, 3, 1, 3]);
    });

    it("in a scheduled pool, a timer or an …Async stage", async () => {
      const pool = scene.own(Executors.newScheduledThreadPool(1));
      const timer = scene.own(new Timer());
      const shared = new CompletableFuture();
      request.run(1, () => pool.schedule(note, 1, MILLISECONDS));
      request.run(2, () => pool.scheduleAtFixedRate(note, 2, 2, MILLISECONDS));
      request.run(3, () => timer.schedule(Object.assign(new (class extends TimerTask {})(), { run: note }), 3));
      request.run(4, () => shared.thenRunAsync(note, pool));
      request.run(5, () => shared.thenRunAsync(note));
      await scene.pass(4);
      request.run(6, () => shared.complete(null));
      await settle();
      expect(seen).to.eql([1, 2, 3, 2, 5, 4]);
    });
  });

  it("thousands of tasks or stages that finish at once do not overflow the stack", async () => {
    const pool = fixed(1);
    let runs = 0;
    const count = () => runs++;
    for (let i = 0; i < 6000; i++) pool.execute(count);
    await pool.close();
    expect(runs).to.equal(6000);

    const first = new CompletableFuture();
    let [applied, composed, combined] = [first, first, first];
    for (let i = 0; i < 6000; i++) {
      const before = composed;
      applied = applied.thenApply((n) => n + 1);
      composed = CompletableFuture.completedFuture(0).thenCompose(() => before);
      combined = CompletableFuture.allOf(combined, first);
    }
    first.complete(0);
    expect([applied.resultNow(), composed.resultNow(), combined.resultNow()]).to.eql([6000, 0, null]);
  });

  it("a long delay does not fire at once", async () => {
    const pool = scene.own(Executors.newScheduledThreadPool(1));
    const never = [2n ** 63n - 1n, Infinity].map((delay) => pool.schedule(String, delay, DAYS));
    const futures = [
      pool.schedule(String, 60, DAYS),
      new CompletableFuture().orTimeout(60, DAYS),
      CompletableFuture.runAsync(String, CompletableFuture.delayedExecutor(60, DAYS)),
    ];
    await scene.pass(DAYS.toMillis(60) - 1);
    expect(futures.map((future) => future.isDone())).to.eql([false, false, false]);
    await scene.pass(1);
    expect([...futures, ...never].map((future) => future.isDone())).to.eql([true, true, true, false, false]);
  });

  it("no timer is left after shutdown", async () => {
    const [cached, scheduled, stopped] = [
      Executors.newCachedThreadPool(),
      Executors.newScheduledThreadPool(2),
      Executors.newScheduledThreadPool(2),
    ];
    await cached.submit(String).get();
    scheduled.scheduleAtFixedRate(String, 1, 1, DAYS);
    scheduled.schedule(String, 1, DAYS).cancel(false);
    stopped.schedule(String, 1, DAYS);
    await settle();
    expect(scene.clock.countTimers()).to.equal(3);
    stopped.shutdownNow();
    await Promise.all([cached.close(), scheduled.close(), stopped.close()]);
    expect(scene.clock.countTimers()).to.equal(0);
  });

  it("the losers of anyOf, of an Either stage and of orTimeout keep no trace of the race", () => {
    const never = new CompletableFuture();
    for (let i = 0; i < 10; i++) {
      const winner = new CompletableFuture().orTimeout(1, DAYS);
      CompletableFuture.anyOf(never, winner);
      never.acceptEither(winner, String);
      winner.applyToEither(never, String);
      CompletableFuture.anyOf(never, never).cancel(false);
      winner.complete(i);
    }
    expect([never.getNumberOfDependents(), scene.clock.countTimers()]).to.eql([0, 0]);
  });
});
