import { reactive } from "@vue/reactivity";
import { expect } from "chai";
import {
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
  Random,
  ScheduledThreadPoolExecutor,
  Thread,
  Timer,
  TimerTask,
  TimeUnit,
} from "../../../../../src/index.js";
import { failWith, settle, useScene } from "./support.js";

const { MILLISECONDS, SECONDS } = TimeUnit;

/** A task that notes when each run starts, and takes the given times in turn. */
function timed(...durations) {
  const starts = [];
  const run = () => Thread.sleep(durations[(starts.push(Date.now()) - 1) % durations.length]);
  return { starts, run };
}

describe("ScheduledThreadPoolExecutor", () => {
  const scene = useScene();
  const scheduler = (threads) => scene.own(new ScheduledThreadPoolExecutor(threads));

  it("runs tasks when they are due, and those that are due together in order, on one timer", async () => {
    const pool = scheduler(1);
    const order = [];
    const delays = { a: 20, b: 10, c: 20, d: -5 };
    const futures = Object.entries(delays).map(([name, delay]) =>
      pool.schedule(() => order.push(`${name}@${Date.now()}`), delay, MILLISECONDS),
    );
    await scene.pass(5);
    expect([futures[0].getDelay(MILLISECONDS), futures[0].compareTo(futures[1])]).to.eql([15, 1]);
    expect(scene.clock.countTimers()).to.equal(1);
    await scene.pass(15);
    expect(order).to.eql(["d@0", "b@10", "a@20", "c@20"]);
  });

  it("keeps a fixed rate without drift, and catches up without overlap", async () => {
    const task = timed(3, 25, 1, 1, 3);
    scheduler(4).scheduleAtFixedRate(task, 5, 10, MILLISECONDS);
    await scene.pass(55);
    expect(task.starts).to.eql([5, 15, 40, 41, 45, 55]);
  });

  it("counts a fixed delay from the end of each run", async () => {
    const task = timed(3, 25);
    scheduler(4).scheduleWithFixedDelay(task, 5, 10, MILLISECONDS);
    await scene.pass(66);
    expect(task.starts).to.eql([5, 18, 53, 66]);
  });

  it("stops a periodic task that throws, and keeps the exception in its future", async () => {
    const pool = scheduler(1);
    let runs = 0;
    const future = pool.scheduleAtFixedRate(async () => ++runs === 2 && Promise.reject("no"), 0, 1, SECONDS);
    await scene.pass(5000);
    expect([runs, future.exceptionNow(), pool.getQueue().size(), scene.uncaught]).to.eql([2, "no", 0, []]);
  });

  it("runs delayed tasks after shutdown, and periodic ones only if told to", async () => {
    const [usual, told] = [scheduler(1), scheduler(1)];
    told.setContinueExistingPeriodicTasksAfterShutdownPolicy(true);
    told.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    const tasks = [usual, told].flatMap((pool) => {
      const [once, often] = [timed(0), timed(0)];
      pool.schedule(once, 15, MILLISECONDS);
      pool.scheduleAtFixedRate(often, 10, 10, MILLISECONDS);
      pool.shutdown();
      return [once, often];
    });
    await scene.pass(20);
    expect(tasks.map((task) => task.starts)).to.eql([[15], [], [], [10, 20]]);
    expect([usual.isTerminated(), told.isTerminated()]).to.eql([true, false]);
  });

  it("has a thread only while there are tasks, if its core size is 0", async () => {
    const pool = scheduler(0);
    const future = pool.schedule(() => Date.now(), 35, MILLISECONDS);
    await scene.pass(45);
    expect([future.resultNow(), pool.getPoolSize()]).to.eql([35, 0]);
  });

  it("queues and returns what decorateTask makes, also for later runs", async () => {
    let runs = 0;
    class Counting extends ScheduledThreadPoolExecutor {
      decorateTask(task, future) {
        const forwarded = ["getDelay", "compareTo", "isPeriodic", "cancel", "isCancelled"];
        const methods = Object.fromEntries(forwarded.map((name) => [name, future[name].bind(future)]));
        return { ...methods, task, run: () => ++runs && future.run() };
      }
    }
    const pool = scene.own(new Counting(1));
    const future = pool.scheduleWithFixedDelay(String, 0, 10, MILLISECONDS);
    await scene.pass(25);
    expect([runs, future.task, pool.getQueue().peek()]).to.eql([3, String, future]);
  });

  it("removes any cancelled task without a search, and keeps the rest in order", async () => {
    const pool = scheduler(1);
    pool.setRemoveOnCancelPolicy(true);
    const random = new Random(1);
    const ran = [];
    const kept = new Map();
    let comparisons = 0;
    for (let i = 0; i < 600; i++) {
      const delay = 1 + random.nextInt(20);
      const future = pool.schedule(() => ran.push(i), delay, MILLISECONDS);
      future.equals = () => ++comparisons < 0;
      kept.set(i, { future, delay });
      const victim = random.nextInt(i + 1);
      kept.get(victim)?.future.cancel(false);
      kept.delete(victim);
    }
    expect([pool.getQueue().size(), comparisons]).to.eql([kept.size, 0]);
    await scene.pass(20);
    expect(ran).to.eql([...kept.keys()].sort((a, b) => kept.get(a).delay - kept.get(b).delay));
  });

  it("works behind Vue's reactive", async () => {
    const { pool } = reactive({ pool: scheduler(1) });
    pool.setRemoveOnCancelPolicy(true);
    reactive({ future: pool.schedule(String, 1, SECONDS) }).future.cancel(false);
    expect(pool.getQueue().size()).to.equal(0);
  });

  it("refuses bad arguments at once", () => {
    const pool = scheduler(1);
    expect(() => pool.scheduleAtFixedRate(String, 0, 0, SECONDS)).to.throw(IllegalArgumentException);
    expect(() => pool.scheduleWithFixedDelay(String, 0, -1, SECONDS)).to.throw(IllegalArgumentException);
    expect(() => pool.schedule(String, NaN, SECONDS)).to.throw(IllegalArgumentException);
    expect(() => pool.schedule(String, 1)).to.throw(NullPointerException);
    expect(() => pool.schedule(null, 1, SECONDS)).to.throw(NullPointerException);
    expect(pool.getTaskCount()).to.equal(0);
  });
});

describe("Timer", () => {
  const scene = useScene();
  const taskOf = (body) =>
    new (class extends TimerTask {
      run = body;
    })();

  it("counts a period from the start of each run, or at a fixed rate from when it was due", async () => {
    const [delayed, fixedRate] = [timed(3, 25, 1, 1), timed(3, 25, 1, 1)];
    scene.own(new Timer()).schedule(taskOf(delayed.run), 5, 10);
    scene.own(new Timer()).scheduleAtFixedRate(taskOf(fixedRate.run), new Date(5), 10);
    await scene.pass(50);
    expect(delayed.starts).to.eql([5, 15, 40, 50]);
    expect(fixedRate.starts).to.eql([5, 15, 40, 41, 45]);
  });

  it("catches up on a fixed rate that began in the past, on its own thread", async () => {
    await scene.pass(25);
    const seen = [];
    const task = taskOf(() => seen.push(`${Thread.currentThread().getName()} ${task.scheduledExecutionTime()}`));
    scene.own(new Timer("clock", true)).scheduleAtFixedRate(task, new Date(0), 10);
    await settle();
    expect(seen).to.eql(["clock 0", "clock 10", "clock 20"]);
  });

  it("says whether cancelling a task prevented a run, and purges cancelled ones", async () => {
    const timer = scene.own(new Timer());
    const runs = [];
    const [ran, waiting, periodic] = [1, 2, 3].map((n) => taskOf(() => runs.push(n)));
    timer.schedule(ran, 1);
    timer.schedule(waiting, 100);
    timer.schedule(periodic, 2, 100);
    await scene.pass(10);
    expect([ran, waiting, periodic, periodic, taskOf(String)].map((task) => task.cancel())).to.eql([
      false,
      true,
      true,
      false,
      false,
    ]);
    expect([timer.purge(), scene.clock.countTimers(), runs]).to.eql([2, 0, [1, 3]]);
  });

  it("is cancelled by an exception, which goes to its thread's handler", async () => {
    const timer = new Timer();
    const error = new Error("task");
    timer.schedule(taskOf(failWith(error)), 1);
    timer.schedule(taskOf(failWith(new Error("never"))), 2);
    await scene.pass(5);
    expect(scene.uncaught).to.eql([error]);
    expect(() => timer.schedule(taskOf(String), 1)).to.throw(IllegalStateException, /timer has been cancelled/);
  });

  it("refuses bad arguments at once", () => {
    const timer = scene.own(new Timer());
    const task = taskOf(String);
    for (const args of [
      [task, -1],
      [task, new Date(NaN)],
      [task, 1, 0],
      [String, 1],
    ]) {
      expect(() => timer.schedule(...args)).to.throw(IllegalArgumentException);
    }
    expect(() => timer.schedule(task, null)).to.throw(NullPointerException);
    expect(() => new Timer(null)).to.throw(NullPointerException);
    timer.schedule(task, 1);
    expect(() => timer.schedule(task, 1)).to.throw(IllegalStateException);
  });
});
