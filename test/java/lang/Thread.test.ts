import { expect } from "chai";
import JSBI from "jsbi";
import { AsyncLocalStorage } from "node:async_hooks";
import { mock } from "node:test";
import { inspect } from "node:util";
import * as java from "../../../src/index.js";
import { expectThrows } from "../../support/helpers.js";
import { expectOutcomes, gate, outcomeOf, PENDING, settle, spawn, useFakeTimers } from "../../support/threads.js";

const { InheritableThreadLocal, LinkedBlockingQueue, ReentrantLock, runInThread, Thread, ThreadLocal, TimeUnit } = java;
const { IllegalArgumentException, IllegalThreadStateException, NullPointerException } = java;

async function runToEnd(thread) {
  thread.start();
  await thread.join();
}

describe("Thread", () => {
  const timers = useFakeTimers();

  it("runs a function, an object or an overridden run, and never within start", async () => {
    const log = [];
    class Mine extends Thread {
      name = "a field of the subclass";
      async run() {
        await settle();
        log.push(Thread.currentThread() === this && this.getName());
      }
    }
    const threads = [
      new Thread(() => log.push("function")),
      new Thread({ run: () => log.push("object") }),
      new Mine("mine"),
      new Thread(),
    ];
    for (const thread of threads) thread.start();
    expect(log).to.eql([]);
    for (const thread of threads) await thread.join();
    expect(log).to.eql(["function", "object", "mine"]);
  });

  it("goes through the JVM's states", async () => {
    const [queue, monitor, held, plain] = [new LinkedBlockingQueue(), {}, gate(), gate()];
    java.synchronized(monitor, () => held);
    const thread = new Thread(async () => {
      await plain;
      await queue.take();
      await Thread.sleep(5);
      await java.synchronized(monitor, () => {});
    });
    const states = [thread.getState()];
    for (const step of [() => thread.start(), plain.open, () => queue.add(1), () => timers.tick(5), held.open]) {
      await step();
      await settle();
      states.push(thread.getState());
    }
    expect(states.join()).to.equal("NEW,RUNNABLE,WAITING,TIMED_WAITING,BLOCKED,TERMINATED");
    expect(thread.getState()).to.equal(Thread.State.TERMINATED);
  });

  it("holds none of its starter's locks, but sees its starter's AsyncLocalStorage", async () => {
    const [lock, storage] = [new ReentrantLock(), new AsyncLocalStorage()];
    const seen = storage.run("request", () =>
      lock.withLock(() => spawn(() => [lock.tryLock(), storage.getStore()]).result),
    );
    expect(await seen).to.eql([false, "request"]);
    storage.disable();
  });

  it("leaves what outlives it to count as outside code", async () => {
    const later = gate();
    let name;
    await runInThread(() => void (name = later.then(() => Thread.currentThread().getName())));
    await runInThread(async () => later.open() ?? expect(await name).to.equal("main"));
  });

  it("has the JVM's names, ids and text, and takes daemon and priority from its creator", async () => {
    const first = new Thread();
    expect(await runInThread(() => Thread.currentThread().getName())).to.match(/^Task-\d+$/);
    const second = new Thread();
    expect(second.getName()).to.equal(`Thread-${Number(first.getName().slice(7)) + 1}`);
    expect(second.threadId()).to.equal(first.getId() + 2);
    let child;
    const parent = Thread.ofPlatform()
      .name("p")
      .daemon()
      .priority(7)
      .stackSize(1)
      .unstarted(() => (child = new Thread("c")));
    expect(inspect(parent)).to.equal(`Thread[#${parent.threadId()},p,7,main]`);
    await runToEnd(parent);
    expect(`${parent}`).to.equal(`Thread[#${parent.threadId()},p,7,]`);
    expect([child.isDaemon(), child.getPriority(), first.isDaemon(), first.getPriority()]).to.eql([true, 7, false, 5]);
    first.setName("renamed");
    expect([first.getName(), Thread.currentThread().getName(), Thread.currentThread().isAlive()]).to.eql([
      "renamed",
      "main",
      true,
    ]);
  });

  it("is built virtual, and by factories that count on their own", async () => {
    const builder = Thread.ofVirtual().name("v", 3);
    const factory = builder.factory();
    const threads = [
      builder.unstarted(gate),
      builder.unstarted(gate),
      factory.newThread(gate),
      Thread.ofVirtual().unstarted(gate),
    ];
    expect(threads.map((thread) => thread.getName())).to.eql(["v3", "v4", "v3", ""]);
    const [thread] = threads;
    thread.setPriority(9);
    expect([thread.isVirtual(), thread.isDaemon(), thread.getPriority()]).to.eql([true, true, 5]);
    expect(`${thread} ${threads[3]}`).to.match(/^VirtualThread\[#\d+,v3\]\/new VirtualThread\[#\d+\]\/new$/);
    expectThrows(() => thread.setDaemon(false), IllegalArgumentException);
  });

  it("refuses misuse as the JVM does, and says what was wrong", async () => {
    const thread = spawn(settle);
    expectThrows(() => thread.start(), IllegalThreadStateException);
    expectThrows(() => thread.setDaemon(true), IllegalThreadStateException);
    expectThrows(() => thread.setPriority(11), IllegalArgumentException, "1 to 10");
    expectThrows(() => thread.setName(null), NullPointerException);
    expectThrows(() => thread.join(1, 1_000_000), IllegalArgumentException, "nanos");
    expectThrows(() => thread.join(new AbortController().signal), IllegalArgumentException, "{ signal }");
    expectThrows(() => thread.setUncaughtExceptionHandler("log"), IllegalArgumentException, "uncaughtException");
    expectThrows(() => new Thread(settle()), IllegalArgumentException, "do not call it");
    expectThrows(() => new Thread(settle, 5), IllegalArgumentException, "name");
    expectThrows(() => Thread.sleep("5"), IllegalArgumentException, "must be a number");
    expectThrows(() => Thread.sleep(), IllegalArgumentException, "must be a number");
    expectThrows(() => Thread.startVirtualThread(null), NullPointerException);
    expectThrows(() => Thread.ofPlatform().name("n", -1), IllegalArgumentException);
    expectThrows(() => runInThread(null), NullPointerException);
    await thread.join();
  });

  it("gives its exception to its own handler, else the default one, else console.error", async () => {
    const error = mock.method(console, "error", () => {});
    const failure = new RangeError();
    const log = [];
    const failing = (name) => Thread.ofPlatform().name(name);
    const fail = () => Promise.reject(failure);
    try {
      Thread.setDefaultUncaughtExceptionHandler({ uncaughtException: (t, e) => log.push(["default", t.getName(), e]) });
      const own = (t, e) => log.push(["own", Thread.currentThread().getName(), e]);
      await failing("a").uncaughtExceptionHandler(own).start(fail).join();
      await failing("b").start(fail).join();
      Thread.setDefaultUncaughtExceptionHandler(null);
      await failing("c").start(fail).join();
      await failing("d").uncaughtExceptionHandler(fail).start(fail).join();
    } finally {
      error.mock.restore();
    }
    expect(log).to.eql([
      ["own", "a", failure],
      ["default", "b", failure],
    ]);
    expect(error.mock.calls.map((call) => call.arguments.slice(1))).to.eql([
      ['Exception in thread "c"', failure],
      ['Exception in the uncaught-exception handler of thread "d"', failure],
    ]);
  });

  it("sleeps and joins for a time, given as any kind of long", async () => {
    const release = gate();
    const thread = spawn(() => release);
    const ten = JSBI.BigInt(10);
    const waits = [
      Thread.sleep(10n),
      Thread.sleep(9, 1),
      thread.join(ten),
      TimeUnit.MILLISECONDS.timedJoin(thread, ten),
      thread.join(0),
    ];
    await timers.tick(9);
    await expectOutcomes(waits, Array(5).fill(PENDING));
    await timers.tick(1);
    await expectOutcomes(waits, [undefined, undefined, undefined, undefined, PENDING]);
    release.open();
    await waits[4];
  });

  it("yields to the event loop", async () => {
    let turned = false;
    setImmediate(() => (turned = true));
    for (let yields = 0; !turned && yields < 10; yields++) await Thread.yield();
    expect(turned).to.equal(true);
  });
});

describe("an interrupt", () => {
  it("ends one wait, so that a retry loop waits again", async () => {
    const queue = new LinkedBlockingQueue();
    let attempts = 0;
    const thread = spawn(async () => {
      while (++attempts < 100) {
        const element = await queue.take().catch(() => null);
        if (element !== null) return element;
      }
    });
    await settle();
    thread.interrupt();
    await settle();
    queue.add("kept");
    expect([await thread.result, attempts]).to.eql(["kept", 2]);
  });

  it("ends all the waits of a thread's branches", async () => {
    const thread = spawn(() => Promise.allSettled([new LinkedBlockingQueue().take(), TimeUnit.DAYS.sleep(1)]));
    await settle();
    thread.interrupt();
    expect((await thread.result).map(({ reason }) => reason.name)).to.eql(Array(2).fill("InterruptedException"));
  });

  it("aborts the thread's signal, which is fresh once the flag is cleared", () =>
    runInThread(async () => {
      const thread = Thread.currentThread();
      const first = thread.signal;
      thread.interrupt();
      expect([first.aborted, first.reason.name, thread.signal === first]).to.eql([true, "InterruptedException", true]);
      expect([Thread.interrupted(), thread.signal.aborted]).to.eql([true, false]);

      const second = thread.signal;
      const sleep = TimeUnit.DAYS.sleep(1, { signal: second });
      thread.interrupt();
      expect([await outcomeOf(sleep), second.aborted, thread.isInterrupted()]).to.eql([
        "InterruptedException",
        true,
        false,
      ]);
      thread.interrupt();
      expect(thread.signal.aborted).to.equal(true);
    }));

  it("reaches a wait that other code began within the thread", async () => {
    const end = gate();
    const thread = spawn(() => end);
    const taken = thread.within(() => new LinkedBlockingQueue().take());
    thread.interrupt();
    expect(await outcomeOf(taken)).to.equal("InterruptedException");
    end.open();
  });
});

describe("runInThread", () => {
  it("gives the task's result or exception, after the thread has ended", async () => {
    expect((await runInThread(async () => Thread.currentThread())).getState()).to.equal(Thread.State.TERMINATED);
    expect(await outcomeOf(runInThread(() => null.x))).to.equal("TypeError");
  });
});

describe("ThreadLocal", () => {
  it("keeps a value for each thread across awaits, and makes the initial one once", async () => {
    let made = 0;
    const local = ThreadLocal.withInitial(() => ++made);
    const read = () => runInThread(async () => [local.get(), await settle().then(() => local.get())]);
    expect(await Promise.all([read(), read()])).to.eql([
      [1, 1],
      [2, 2],
    ]);
    local.set(undefined);
    expect([local.get(), local.remove(), local.get(), new ThreadLocal().get()]).to.eql([null, undefined, 3, null]);
  });

  it("is inherited when the thread is made, through childValue, unless the builder says no", () =>
    runInThread(async () => {
      class Depth extends InheritableThreadLocal {
        initialValue = () => 0;
        childValue = (depth) => depth + 1;
      }
      const [depth, plain, seen] = [new Depth(), new ThreadLocal(), []];
      depth.set(10);
      plain.set("mine");
      const look = async () => seen.push([depth.get(), plain.get(), await runInThread(() => depth.get())]);
      const threads = [new Thread(look), Thread.ofVirtual().inheritInheritableThreadLocals(false).unstarted(look)];
      depth.set(20);
      for (const thread of threads) await runToEnd(thread);
      expect([seen, depth.get()]).to.eql([
        [
          [11, null, 12],
          [0, null, 1],
        ],
        20,
      ]);
    }));
});
