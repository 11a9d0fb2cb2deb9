import { expect } from "chai";
import { execFile } from "node:child_process";
import { getEventListeners, on } from "node:events";
import { promisify } from "node:util";
import { Worker } from "node:worker_threads";
import { Thread, TimeUnit } from "../../src/index.js";
import { SharedCountDownLatch, SharedLinkedBlockingQueue, SharedSemaphore } from "../../src/workers/index.js";
import { lock } from "../../src/workers/memory/lock.js";
import { ROOT } from "../../src/workers/memory/Region.js";
import { range } from "../support/helpers.js";
import { expectOutcomes, PENDING, settle, spawn, useFakeTimers } from "../support/threads.js";

const { DAYS, MILLISECONDS } = TimeUnit;
const queueOf = (capacity, ...items) => {
  const queue = new SharedLinkedBlockingQueue(capacity, { maxBytes: 2 ** 16 });
  queue.addAll(items);
  return queue;
};

/**
 * Each way of waiting. `wait` and `open` are a method with its arguments, and `timed` is the method that has a time-out.
 * `results` are those of `wait`, of `timed` in time, and of `timed` too late.
 */
const WAITS = {
  take: { make: () => queueOf(1), wait: ["take"], timed: ["poll"], open: ["offer", 7], results: [7, 7, null] },
  put: {
    make: () => queueOf(1, 0),
    wait: ["put", 7],
    timed: ["offer", 7],
    open: ["poll"],
    results: [undefined, true, false],
  },
  await: {
    make: () => new SharedCountDownLatch(1),
    wait: ["await"],
    timed: ["await"],
    open: ["countDown"],
    results: [undefined, true, false],
  },
  acquire: {
    make: () => new SharedSemaphore(1),
    wait: ["acquire", 2],
    timed: ["tryAcquire", 2],
    open: ["release", 1],
    results: [undefined, true, false],
  },
};

const call = (object, [method, ...args], ...more) => object[method](...args, ...more);
const otherSideOf = (object) => object.constructor.attach(object.handle);

/** How many sleeps the host has on any word of the object. Asking ends them. */
function sleepsOn({ handle }) {
  const words = new Int32Array(handle.buffer);
  return words.reduce((count, _, i) => count + Atomics.notify(words, i), 0);
}

/** Runs `action` while `Atomics` has this member in place of its own, or none. */
async function withAtomics(name, standIn, action) {
  const own = Object.getOwnPropertyDescriptor(Atomics, name);
  if (standIn === undefined) delete Atomics[name];
  else Atomics[name] = standIn;
  try {
    return await action();
  } finally {
    Object.defineProperty(Atomics, name, own);
  }
}

for (const [name, { make, wait, timed, open, results }] of Object.entries(WAITS)) {
  const [result, inTime, tooLate] = results;

  describe(`a shared ${name}, under fake timers`, () => {
    const clock = useFakeTimers();

    it("ends when its time is up, and no sooner", async () => {
      const object = make();
      const waiting = call(object, timed, 100, MILLISECONDS);
      await clock.tick(99);
      await expectOutcomes([waiting], [PENDING]);
      await clock.tick(1);
      await expectOutcomes([waiting, call(object, timed, 0, DAYS)], [tooLate, tooLate]);
      expect([clock.count(), sleepsOn(object)]).to.eql([0, 0]);
    });

    it("gets what came in time, though it has not heard of it yet", async () => {
      const object = make();
      const waiting = call(object, timed, 100, MILLISECONDS);
      await withAtomics(
        "notify",
        () => 0,
        () => call(otherSideOf(object), open),
      );
      await clock.tick(100);
      await expectOutcomes([waiting], [inTime]);
    });

    it("ends by a signal or an interrupt, takes nothing, and leaves nothing behind", async () => {
      const object = make();
      const controller = new AbortController();
      const { signal } = controller;
      const aborted = [call(object, wait, { signal }), call(object, timed, 1, DAYS, { signal })];
      const thread = spawn(() => call(object, wait).catch((error) => [error.name, Thread.interrupted()]));
      await settle();
      expect(thread.getState().name()).to.equal("WAITING");
      controller.abort();
      await expectOutcomes(aborted, ["InterruptedException", "InterruptedException"]);
      thread.interrupt();
      expect(await thread.result).to.eql(["InterruptedException", false]);
      expect([clock.count(), sleepsOn(object), getEventListeners(signal, "abort").length]).to.eql([0, 0, 0]);

      call(object, open);
      await expectOutcomes([call(object, wait, { signal }), call(object, wait)], ["InterruptedException", result]);
    });

    it("looks again and again on a host without waitAsync", () =>
      withAtomics("waitAsync", undefined, async () => {
        const object = make();
        const waiting = call(object, wait);
        await clock.tick(1000);
        call(otherSideOf(object), open);
        await expectOutcomes([waiting], [PENDING]);
        await clock.tick(16);
        await expectOutcomes([waiting], [result]);
        expect(clock.count()).to.equal(0);
      }));
  });
}

describe("waiting across real workers", () => {
  const started = [];
  after(() => Promise.all(started.map((worker) => worker.terminate())));

  /** `start` resolves once the worker has made the call, and `result` once that has ended. */
  function startWorker(workerData?) {
    const worker = new Worker(new URL("waitingWorker.js", import.meta.url), { workerData, execArgv: [] });
    started.push(worker);
    const messages = on(worker, "message");
    const next = async () => (await messages.next()).value[0].result;
    const start = (object, [method, ...args]) => {
      worker.postMessage({ type: object.constructor.name, handle: object.handle, method, args });
      return next();
    };
    return { start, result: next, terminate: () => worker.terminate() };
  }

  let worker;
  before(() => (worker = startWorker()));

  for (const [name, { make, wait, open, results }] of Object.entries(WAITS)) {
    it(`wakes a ${name} in a worker, and one here by the bell alone`, async () => {
      const there = make();
      await worker.start(there, wait);
      call(there, open);
      expect(await worker.result()).to.equal(results[0]);

      // With no timer and no limit on its sleep, a wake-up that is lost is lost for good.
      const here = make();
      const waiting = call(here, wait);
      here[{ take: "$takers", put: "$putters" }[name] ?? "$line"].cancelTimer();
      await worker.start(here, open);
      await worker.result();
      expect(await waiting).to.equal(results[0]);
    });
  }

  it("wakes a worker that has no waitAsync", async () => {
    const [queue, polling] = [queueOf(1), startWorker({ withoutWaitAsync: true })];
    await polling.start(queue, ["take"]);
    queue.add("job");
    expect(await polling.result()).to.equal("job");
  });

  it("gives nothing to a waiter that has been terminated, or has given up", async () => {
    const [queue, doomed] = [queueOf(1), startWorker()];
    await doomed.start(queue, ["take"]);
    expect(await queue.poll(1, MILLISECONDS)).to.equal(null);
    await worker.start(queue, ["take"]);
    await doomed.terminate();
    queue.add("job");
    expect(await worker.result()).to.equal("job");
  });

  it("finds a change whose writer was terminated before it could wake anybody", async () => {
    const queue = queueOf(1);
    await worker.start(queue, ["take"]);
    await withAtomics(
      "notify",
      () => 0,
      () => queue.add("job"),
    );
    expect(await worker.result()).to.equal("job");
  });
});

describe("the calls that wait on one shared object", () => {
  it("are served in the order they came, and a newcomer does not overtake them", async () => {
    const queue = queueOf(3);
    const takes = [queue.take(), queue.take()];
    otherSideOf(queue).addAll([1, 2, 3]);
    await expectOutcomes([...takes, queue.take()], [1, 2, 3]);
  });

  it("all fail after one lockTimeout, if a lock has been left held", async () => {
    const queue = SharedLinkedBlockingQueue.attach(queueOf(1, 0).handle, { lockTimeout: 1 });
    const puts = range(0, 5).map((n) => queue.put(n));
    lock(queue.$chain.region, ROOT);
    const { wait } = Atomics;
    let waits = 0;
    const taken = await withAtomics(
      "wait",
      (...args) => (waits++, wait(...args)),
      () => queue.poll(),
    );
    await expectOutcomes(puts, Array(5).fill("IllegalStateException"));
    expect([taken, waits]).to.eql([0, 1]);
  });

  it("let timers in while they wake each other without pause", async () => {
    const [there, back] = [queueOf(1), queueOf(1)];
    let hasFired = false;
    setTimeout(() => (hasFired = true), 1);
    const echo = (async () => {
      while (await there.take()) await back.put(true);
    })();
    let rounds = 0;
    for (; !hasFired && rounds < 1e6; rounds++) await there.put(true).then(() => back.take());
    await there.put(false);
    await echo;
    expect(hasFired).to.equal(true);
  });

  it("keep Node alive, but not once they have ended, nor in a daemon", async () => {
    const program = `
      import { Thread } from "java-util-concurrent";
      import { SharedCountDownLatch } from "java-util-concurrent/workers";
      const [never, latch] = [new SharedCountDownLatch(1), new SharedCountDownLatch(1)];
      Thread.ofPlatform().daemon().start(() => never.await());
      setTimeout(() => SharedCountDownLatch.attach(latch.handle).countDown(), 50).unref();
      await latch.await();
      console.log("woken");`;
    const options = { timeout: 60_000 };
    const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", program], options);
    expect(stdout).to.equal("woken\n");
  });
});
