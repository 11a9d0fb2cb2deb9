import FakeTimers from "@sinonjs/fake-timers";
import { expect } from "chai";
import JSBI from "jsbi";
import { mock } from "node:test";
import { EnumSet, LinkedBlockingQueue, runInThread, Semaphore, Thread, TimeUnit } from "../../src/index.js";
import { now } from "../../src/waiting/clock.js";
import { loadOnHost } from "../support/hosts.js";
import { expectOutcomes, outcomeOf, PENDING, settle } from "../support/threads.js";

const { DAYS, MILLISECONDS } = TimeUnit;

/** Each installs fake timers, and returns how to move and remove them. */
const FAKES = {
  "node:test": () => nodeFakes(["setTimeout", "setImmediate", "Date"]),
  "node:test, with the real Date": () => nodeFakes(["setTimeout"]),
  "Jest and Vitest": () =>
    sinonFakes(["setTimeout", "clearTimeout", "setImmediate", "clearImmediate", "Date", "performance"]),
  "Jest and Vitest, with the real clocks": () => sinonFakes(["setTimeout", "clearTimeout"]),
};

function nodeFakes(apis) {
  mock.timers.enable({ apis });
  return { tick: (millis) => mock.timers.tick(millis), uninstall: () => mock.timers.reset() };
}

const sinonFakes = (toFake) => FakeTimers.install({ toFake, shouldClearNativeTimers: true });

for (const [name, install] of Object.entries(FAKES)) {
  describe(`under the fake timers of ${name}`, () => {
    let clock;
    beforeEach(() => (clock = install()));
    afterEach(() => clock.uninstall());

    it("a wait of any length ends exactly on time, and the clock has moved as much", async () => {
      for (const millis of [1, 2, 1000]) {
        const start = now();
        const waits = [new LinkedBlockingQueue().poll(millis, MILLISECONDS), runInThread(() => Thread.sleep(millis))];
        await settle();
        clock.tick(millis - 1);
        await expectOutcomes(waits, [PENDING, PENDING]);
        clock.tick(1);
        await expectOutcomes(waits, [null, undefined]);
        expect(now() - start).to.be.closeTo(millis, 1e-6);
      }
    });

    it("a yield still ends", async () => expect(await Thread.yield()).to.equal(undefined));
  });
}

/** A host whose timers pass for real ones, and whose clock and event loop move only when the test says so. */
function manualHost() {
  const state = { time: 0, timers: new Set(), turns: [] };
  const library = loadOnHost({
    performance: { now: () => state.time },
    setTimeout(callback, millis) {
      const timer = { callback, millis, held: true, _destroyed: false };
      state.timers.add(Object.assign(timer, { ref: () => (timer.held = true), unref: () => (timer.held = false) }));
      return timer;
    },
    clearTimeout: (timer) => state.timers.delete(timer),
    setImmediate: (callback) => state.turns.push(callback),
  });
  /** Fires the only timer, at `time`. */
  const fireAt = (time) => {
    const [timer, ...others] = state.timers;
    expect(others).to.eql([]);
    state.time = time;
    state.timers.delete(timer);
    timer.callback();
  };
  return { ...library, state, fireAt, keepsAlive: () => [...state.timers].some((timer) => timer.held) };
}

describe("under real timers", () => {
  it("a wait goes on if its timer fires early, unless the clock has stopped", async () => {
    const { Thread, fireAt } = manualHost();
    const slept = Thread.sleep(5);
    fireAt(4.1);
    fireAt(4.9);
    expect(await outcomeOf(slept)).to.equal(PENDING);
    fireAt(5);
    expect(await outcomeOf(slept)).to.equal(undefined);

    const stopped = Thread.sleep(1);
    fireAt(5);
    fireAt(5);
    expect(await outcomeOf(stopped)).to.equal(undefined);
  });

  it("waits resume at once for a few milliseconds, and then, in order, after a turn of the event loop", async () => {
    const { Semaphore, state } = manualHost();
    const [semaphore, order] = [new Semaphore(1000), []];
    const acquireMany = () =>
      Promise.all(Array.from({ length: 20 }, (_, i) => semaphore.acquire().then(() => order.push(i))));
    await acquireMany();
    state.time = 3;
    await acquireMany();
    state.time = 5;
    const paused = acquireMany();
    expect(await outcomeOf(paused)).to.equal(PENDING);
    state.turns.shift()();
    await paused;
    expect(order.slice(40)).to.eql(order.slice(0, 20));
  });

  it("a daemon's timer keeps the process alive only while somebody else waits", async () => {
    const { Thread, CountDownLatch, keepsAlive, state } = manualHost();
    const daemon = Thread.startVirtualThread(() => Thread.sleep(100).catch(() => {}));
    await settle();
    const latch = new CountDownLatch(1);
    expect([keepsAlive(), latch.await() && keepsAlive(), latch.countDown() ?? keepsAlive()]).to.eql([
      false,
      true,
      false,
    ]);
    daemon.interrupt();
    expect([state.timers.size, Thread.sleep(1) && keepsAlive()]).to.eql([0, true]);
  });
});

describe("TimeUnit", () => {
  it("returns from a sleep of no time, whatever the signal and the flag say", () =>
    runInThread(async () => {
      Thread.currentThread().interrupt();
      await expectOutcomes([DAYS.sleep(0, { signal: AbortSignal.abort() }), DAYS.sleep(-1)], [undefined, undefined]);
      expect(Thread.interrupted()).to.equal(true);
    }));

  it("is an Enum, whose static methods also work apart from their class", () => {
    expect(`${EnumSet.range(TimeUnit.HOURS, DAYS)}`).to.equal("[HOURS, DAYS]");
    expect([["DAYS"].map(TimeUnit.valueOf), (0, TimeUnit.values)().length]).to.eql([[DAYS], 7]);
  });

  it("takes a JSBI, and converts it to a bigint", async () => {
    expect(DAYS.toHours(JSBI.BigInt(2))).to.equal(48n);
    expect(await new Semaphore(0).tryAcquire(JSBI.BigInt(0), DAYS)).to.equal(false);
  });
});
