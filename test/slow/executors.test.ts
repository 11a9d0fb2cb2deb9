// What needs a process of its own: when Node exits, and what the garbage collector can free.
import { expect } from "chai";
import { spawnSync } from "node:child_process";

const PRELUDE = `
  import { CompletableFuture, CountDownLatch, Executors, runInThread, Thread, Timer, TimerTask, TimeUnit } from "java-util-concurrent";
  const { DAYS, MILLISECONDS } = TimeUnit;
  const taskOf = (run) => Object.assign(new (class extends TimerTask {})(), { run });
  const say = (text) => () => console.log(text);
`;

/** What the program prints. It fails if the program does, or if Node is kept alive. */
function outputOf(program) {
  const args = ["--expose-gc", "--input-type=module", "--eval", PRELUDE + program];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", timeout: 120_000 });
  expect([status, stderr]).to.eql([0, ""]);
  return stdout.trim();
}

describe("Node, with executors", () => {
  const programs = {
    "exits when pools and timers are idle": `
      await Executors.newFixedThreadPool(2).submit(String).get();
      await Executors.newCachedThreadPool().submit(String).get();
      const scheduler = Executors.newScheduledThreadPool(0);
      scheduler.setKeepAliveTime(1, DAYS);
      await scheduler.submit(String).get();
      new Timer().schedule(taskOf(say("done")), 1);`,
    "exits after shutdown, with long delays pending": `
      const [stopped, shutDown] = [Executors.newScheduledThreadPool(1), Executors.newScheduledThreadPool(1)];
      const timer = new Timer();
      stopped.schedule(say("never"), 1, DAYS);
      stopped.execute(() => DAYS.sleep(1));
      shutDown.scheduleAtFixedRate(say("never"), 1, 1, DAYS);
      timer.schedule(taskOf(say("never")), 1e9);
      await Thread.sleep(5);
      stopped.shutdownNow();
      shutDown.shutdown();
      timer.cancel();
      console.log("done");`,
    "exits when only cancelled tasks and daemons are left": `
      const future = Executors.newScheduledThreadPool(1).schedule(say("never"), 1, DAYS);
      const task = taskOf(say("never"));
      new Timer().schedule(task, 1e9);
      new Timer(true).schedule(taskOf(say("never")), 1e9);
      Executors.newScheduledThreadPool(1, Thread.ofVirtual().factory()).schedule(say("never"), 1, DAYS);
      new CompletableFuture().orTimeout(1, DAYS);
      CompletableFuture.runAsync(() => DAYS.sleep(1));
      await Thread.sleep(5);
      future.cancel(false);
      task.cancel();
      console.log("done");`,
    "exits when a thread waits for ever beside a cancelled task": `
      const future = Executors.newScheduledThreadPool(1).schedule(say("never"), 1, DAYS);
      new Thread(() => new CountDownLatch(1).await()).start();
      await Thread.sleep(5);
      future.cancel(false);
      console.log("done");`,
    "stays for a task that is queued behind a cancelled one, and for a close that waits for that": `
      const scheduler = Executors.newScheduledThreadPool(1);
      scheduler.prestartCoreThread();
      await Thread.sleep(5);
      scheduler.schedule(say("never"), 20, MILLISECONDS).cancel(false);
      const finish = async () => {
        const other = Executors.newScheduledThreadPool(1);
        const future = other.schedule(say("never"), 50, MILLISECONDS);
        const closed = other.close();
        future.cancel(false);
        await closed;
        console.log("done");
      };
      scheduler.schedule(finish, 40, MILLISECONDS);`,
    "exits when close waits for a task that nothing can end": `
      const pool = Executors.newFixedThreadPool(1);
      pool.execute(() => new CountDownLatch(1).await());
      void pool.close();
      console.log("done");`,
    "stays for a task that is still to run, also on a thread that can time out": `
      const scheduler = Executors.newScheduledThreadPool(0);
      await scheduler.submit(String).get();
      scheduler.schedule(say("done"), 50, MILLISECONDS);`,
    "stays for a daemon while somebody waits for it": `
      await CompletableFuture.runAsync(() => Thread.sleep(20)).join();
      await new CompletableFuture().completeOnTimeout(0, 20, MILLISECONDS).get();
      const executor = Executors.newVirtualThreadPerTaskExecutor();
      executor.execute(() => Thread.sleep(20).then(say("done")));
      await executor.close();`,
  };
  for (const [name, program] of Object.entries(programs)) it(name, () => expect(outputOf(program)).to.equal("done"));

  it("runs and interrupts tasks on a host with no async context", () => {
    const program = `
      delete process.getBuiltinModule;
      const forever = () => new CountDownLatch(1).await();
      const name = () => Thread.currentThread().getName();
      const pool = Executors.newFixedThreadPool(1, (worker) => new Thread(worker, "worker"));
      await pool.submit(() => Thread.sleep(1)).get();
      const seen = [await pool.submit(name).get()];
      seen.push(await CompletableFuture.supplyAsync(() => Thread.sleep(1), pool).thenApply(name).join());
      seen.push(await Executors.newScheduledThreadPool(1, (worker) => new Thread(worker, "clock")).schedule(name, 1, MILLISECONDS).get());
      let invoker;
      const invoked = runInThread(() => ((invoker = Thread.currentThread()), pool.invokeAll([() => Thread.sleep(1), forever])));
      while (pool.getCompletedTaskCount() < 4) await Thread.sleep(1);
      await Thread.yield();
      invoker.interrupt();
      seen.push(await invoked.catch((error) => error.name));
      await pool.close();
      console.log(seen.join(" "));`;
    expect(outputOf(program)).to.equal("worker worker clock InterruptedException");
  });

  it("frees cancelled and finished tasks, and the losers of anyOf and orTimeout", () => {
    const program = `
      const watched = [];
      const watch = (kind, object = {}) => (watched.push([kind, new WeakRef(object)]), object);
      const holding = (object) => () => void object;
      const [pool, blocked] = [Executors.newFixedThreadPool(2), Executors.newFixedThreadPool(1)];
      const [keeping, removing] = [Executors.newScheduledThreadPool(1), Executors.newScheduledThreadPool(1)];
      removing.setRemoveOnCancelPolicy(true);
      blocked.execute(() => new CountDownLatch(1).await());
      const never = new CompletableFuture();
      const kept = [];
      let chain = CompletableFuture.completedFuture(0);
      async function round() {
        kept.push(pool.submit(holding(watch("the task of a finished future"))));
        await watch("a finished future", pool.submit(String)).get();
        pool.execute(watch("an executed task", () => {}));
        blocked.submit(holding(watch("the task of a cancelled future"))).cancel(true);
        keeping.schedule(holding(watch("a cancelled delayed task")), 1, DAYS).cancel(false);
        watch("a cancelled delayed future", removing.schedule(String, 1, DAYS)).cancel(false);
        const winner = watch("a future that beat its time-out", new CompletableFuture().orTimeout(1, DAYS));
        watch("a race", CompletableFuture.anyOf(never, winner));
        watch("an Either stage", never.acceptEither(winner, String));
        winner.complete(0);
        await never.get(0, DAYS).catch((error) => watch("a get that timed out", error));
        chain = watch("an earlier stage", chain).thenApply(holding(watch("the function of a finished stage")));
      }
      for (let i = 0; i < 50; i++) await round();
      await Thread.sleep(5);
      gc();
      const alive = watched.filter(([, reference]) => reference.deref() !== undefined).map(([kind]) => kind);
      console.log(JSON.stringify([[...new Set(alive)], kept.length, chain.isDone(), never.isDone()]));`;
    expect(JSON.parse(outputOf(program))).to.eql([[], 50, true, false]);
  });

  it("runs a million queued tasks, and a chain of a million stages", () => {
    const program = `
      const pool = Executors.newFixedThreadPool(4);
      const first = new CompletableFuture();
      let [runs, last] = [0, first];
      for (let i = 0; i < 1e6; i++) {
        pool.submit(() => runs++);
        last = last.thenApply((n) => n + 1);
      }
      first.complete(0);
      await pool.close();
      console.log(runs, last.resultNow());`;
    expect(outputOf(program)).to.equal("1000000 1000000");
  });
});
