import { expect } from "chai";
import * as java from "../../../src/index.js";
import { expectThrows } from "../../support/helpers.js";
import { expectOutcomes, gate, PENDING, settle, spawn, useFakeTimers } from "../../support/threads.js";

const { IllegalArgumentException, IllegalMonitorStateException, Monitor, synchronized, Thread, TimeUnit } = java;

describe("synchronized and Monitor", () => {
  const timers = useFakeTimers();

  it("lock any object, re-enter, and leave it as it was", async () => {
    for (const monitor of [Object.freeze({}), [], class {}]) {
      const keys = Reflect.ownKeys(monitor);
      const inner = () => synchronized(monitor, () => Thread.holdsLock(monitor));
      const held = synchronized(monitor, () => settle().then(inner));
      expect([Thread.holdsLock(monitor), await held, Reflect.ownKeys(monitor)]).to.eql([false, true, keys]);
    }
  });

  it("point to a missing await when a block ends in the middle of a wait", async () => {
    const monitor = {};
    const error = await synchronized(monitor, async () => void Monitor.wait(monitor)).catch((e) => e);
    expect(error).to.be.instanceOf(IllegalMonitorStateException);
    expect(error.message).to.contain("may lack an await");
  });

  it("wake one waiter or all, in order, each with all its holds back", async () => {
    const [monitor, woken] = [{}, []];
    const wait = (name) =>
      synchronized(monitor, async () => {
        await synchronized(monitor, () => Monitor.wait(monitor));
        woken.push(Thread.holdsLock(monitor) && name);
      });
    const waits = ["a", "b", "c"].map(wait);
    await synchronized(monitor, () => Monitor.notify(monitor));
    await expectOutcomes(waits, [undefined, PENDING, PENDING]);
    await synchronized(monitor, () => Monitor.notifyAll(monitor));
    await Promise.all(waits);
    expect(woken).to.eql(["a", "b", "c"]);
  });

  it("end a wait on time or by an interrupt only once the monitor is free", async () => {
    const [monitor, held] = [{}, gate()];
    const waits = [
      () => Monitor.wait(monitor, 5),
      () => TimeUnit.MILLISECONDS.timedWait(monitor, 5),
      () => Monitor.wait(monitor, 0),
    ];
    const threads = waits.map((wait) => spawn(() => synchronized(monitor, wait)));
    const states = () => threads.map((thread) => thread.getState()).join();
    await timers.tick(4);
    expect(states()).to.equal("TIMED_WAITING,TIMED_WAITING,WAITING");
    synchronized(monitor, () => held);
    threads[2].interrupt();
    await timers.tick(1);
    expect(states()).to.equal("BLOCKED,BLOCKED,BLOCKED");
    held.open();
    await expectOutcomes(
      threads.map(({ result }) => result),
      [undefined, undefined, "InterruptedException"],
    );
  });

  it("refuse misuse in the JVM's order: the time, then the owner, then the interrupt", () =>
    java.runInThread(async () => {
      Thread.currentThread().interrupt();
      expectThrows(() => Monitor.wait({}, -1), IllegalArgumentException);
      for (const use of [Monitor.wait, Monitor.notify, Monitor.notifyAll]) {
        expectThrows(() => use({}), IllegalMonitorStateException, "synchronized");
      }
      await TimeUnit.SECONDS.timedWait({}, 0);
      expect(Thread.interrupted()).to.equal(true);
      expectThrows(() => synchronized("key", () => {}), IllegalArgumentException, "an object");
      expectThrows(() => synchronized(null, () => {}), java.NullPointerException);
      expectThrows(() => synchronized({}), java.NullPointerException, "block");
    }));
});
