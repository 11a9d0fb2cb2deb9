// What the recorded scripts cannot show: time-outs, signals, async actions and the limits of an int.
import { expect } from "chai";
import JSBI from "jsbi";
import { inspect } from "node:util";
import * as java from "../../../../src/index.js";
import { expectThrows } from "../../../support/helpers.js";
import { expectOutcomes, gate, PENDING, useFakeTimers } from "../../../support/threads.js";

const { CountDownLatch, CyclicBarrier, Exchanger, Phaser, Semaphore } = java;
const { IllegalArgumentException, IllegalStateException, NullPointerException } = java;
const { MILLISECONDS } = java.TimeUnit;
const [BROKEN, INTERRUPTED, TIMED_OUT] = ["BrokenBarrierException", "InterruptedException", "TimeoutException"];

describe("the synchronizers", () => {
  const timers = useFakeTimers();

  /** Each takes the last arguments of a call that has to wait, and gives that outcome when the time is up. */
  const WAITS = {
    Semaphore: [(...last) => new Semaphore(0).tryAcquire(...last), false],
    "Semaphore, for several permits": [(...last) => new Semaphore(1).tryAcquire(2, ...last), false],
    CountDownLatch: [(...last) => new CountDownLatch(1).await(...last), false],
    CyclicBarrier: [(...last) => new CyclicBarrier(2).await(...last), TIMED_OUT],
    Phaser: [(...last) => new Phaser(1).awaitAdvanceInterruptibly(0, ...last), TIMED_OUT],
    Exchanger: [(...last) => new Exchanger().exchange("x", ...last), TIMED_OUT],
  };

  for (const [name, [wait, timedOut]] of Object.entries(WAITS)) {
    it(`${name} gives up on time or on a signal, and leaves no timer`, async () => {
      const stop = new AbortController();
      const calls = [wait(JSBI.BigInt(5), MILLISECONDS), wait(9, MILLISECONDS, stop)];
      await timers.tick(4);
      await expectOutcomes(calls, [PENDING, PENDING]);
      stop.abort();
      await timers.tick(1);
      await expectOutcomes([...calls, wait(9, MILLISECONDS, stop)], [timedOut, INTERRUPTED, INTERRUPTED]);
      expect(timers.count()).to.equal(0);
      expectThrows(() => wait(5, null), NullPointerException, "time unit");
    });
  }

  it("take a signal in their untimed forms too, and then change nothing", async () => {
    const aborted = { signal: AbortSignal.abort() };
    const [semaphore, exchanger] = [new Semaphore(2), new Exchanger()];
    const partner = exchanger.exchange("a");
    const calls = [
      semaphore.acquire(aborted),
      semaphore.acquire(2, aborted),
      new CountDownLatch(0).await(aborted),
      exchanger.exchange("b", aborted),
    ];
    await expectOutcomes([...calls, partner], [...Array(4).fill(INTERRUPTED), PENDING]);
    expect(semaphore.availablePermits()).to.equal(2);
  });

  it("refuse counts that Java would not compile, or refuses too", () => {
    const calls = [
      () => new Semaphore(),
      () => new Semaphore(1.5),
      () => new Semaphore(2 ** 31),
      () => new Semaphore(1).acquire("1"),
      () => new CountDownLatch(-1),
      () => new CyclicBarrier(0),
      () => new CyclicBarrier(1, "action"),
      () => new Phaser(65536),
      () => new Phaser("2"),
      () => new Phaser({}),
    ];
    for (const call of calls) expectThrows(call, IllegalArgumentException);
    expectThrows(() => new Phaser(65535).register(), IllegalStateException, "65535");
    expectThrows(() => new Semaphore(2 ** 31 - 1).release(), Error, "int");
  });

  it("show their state to console.log", () => {
    const shown = [new Semaphore(2), new CountDownLatch(3), new Phaser(4)].map((x) => inspect(x).replace(/@\w+/, ""));
    expect(shown).to.eql([
      "java.util.concurrent.Semaphore[Permits = 2]",
      "java.util.concurrent.CountDownLatch[Count = 3]",
      "java.util.concurrent.Phaser[phase = 0 parties = 4 arrived = 0]",
    ]);
    expect([new CyclicBarrier(2), new Exchanger()].map((x) => inspect(x))).to.eql([
      "CyclicBarrier { parties: 2, waiting: 0, broken: false }",
      "Exchanger { waiting: 0 }",
    ]);
  });

  it("Semaphore passes on what a waiter that gave up held back, but not to one that the same signal aborts", async () => {
    const [semaphore, stop] = [new Semaphore(1, true), new AbortController()];
    const calls = [
      semaphore.tryAcquire(3, 5, MILLISECONDS),
      semaphore.acquire(2, stop),
      semaphore.acquire(stop),
      semaphore.acquire(),
    ];
    await timers.tick(5);
    await expectOutcomes(calls, [false, PENDING, PENDING, PENDING]);
    stop.abort();
    await expectOutcomes(calls, [false, INTERRUPTED, INTERRUPTED, undefined]);
  });

  it("Semaphore lets a subclass reduce its permits", () => {
    class Shrinking extends Semaphore {
      shrink = (n) => this.reducePermits(n);
    }
    const semaphore = new Shrinking(1);
    semaphore.shrink(3);
    expect(semaphore.availablePermits()).to.equal(-2);
  });

  it("CyclicBarrier breaks for all when one times out", async () => {
    const barrier = new CyclicBarrier(3);
    const calls = [barrier.await(), barrier.await(5, MILLISECONDS)];
    const reason = calls[0].catch((error) => error.message);
    await expectOutcomes(calls, [PENDING, PENDING]);
    await timers.tick(5);
    await expectOutcomes([...calls, barrier.await()], [BROKEN, TIMED_OUT, BROKEN]);
    expect(await reason).to.include("a party timed out");
  });

  it("CyclicBarrier holds everybody until an async action is done, whatever happens meanwhile", async () => {
    const action = gate();
    const barrier = new CyclicBarrier(2, () => action);
    const calls = [barrier.await(5, MILLISECONDS), barrier.await(), barrier.await()];
    await timers.tick(10);
    barrier.reset();
    await expectOutcomes(calls, [PENDING, PENDING, PENDING]);
    action.open();
    await expectOutcomes(calls, [1, 0, PENDING]);
    expect([barrier.getNumberWaiting(), barrier.isBroken()]).to.eql([1, false]);
  });

  it("CyclicBarrier can be reset by its own action", async () => {
    for (const when of [(reset) => reset(), (reset) => Promise.resolve().then(reset)]) {
      const barrier = new CyclicBarrier(2, () => when(() => barrier.reset()));
      await expectOutcomes([barrier.await(), java.runInThread(() => barrier.await())], [BROKEN, 0]);
      expect(barrier.isBroken()).to.equal(false);
    }
  });

  it("Phaser lets a party join a child whose others have arrived, and waits for it", () => {
    const root = new Phaser(1);
    const leaf = new Phaser(new Phaser(root), 1);
    leaf.arrive();
    expect([leaf.register(), root.arrive(), root.getPhase(), leaf.arrive(), root.getPhase()]).to.eql([0, 0, 0, 0, 1]);
    expect([leaf.getUnarrivedParties(), root.getUnarrivedParties()]).to.eql([2, 2]);
  });

  it("Phaser refuses an onAdvance that is async or registers, and may be terminated by it", () => {
    const withHook = (onAdvance) => Object.assign(new Phaser(1), { onAdvance });
    expectThrows(() => withHook(async () => false).arrive(), IllegalArgumentException, "async");
    const registering = withHook(() => registering.register() < 0);
    expectThrows(() => registering.arrive(), IllegalStateException, "onAdvance");
    const terminating = withHook(() => terminating.forceTermination() ?? false);
    expect([terminating.arrive(), terminating.getPhase()]).to.eql([0, -(2 ** 31)]);
  });

  it("Exchanger withdraws a value that timed out, and takes undefined for null", async () => {
    const exchanger = new Exchanger();
    const late = exchanger.exchange("late", 5, MILLISECONDS).catch((error) => error.name);
    await timers.tick(5);
    await expectOutcomes([late, exchanger.exchange(undefined), exchanger.exchange("b")], [TIMED_OUT, "b", null]);
  });
});
