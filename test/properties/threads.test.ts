// Real threads with random programs, under random time-outs, interrupts and aborts. The clock is fake, so a seed is a run.
import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import * as java from "../../src/index.js";
import { describeCrowds } from "../support/crowds.js";
import { effort } from "../support/effort.js";
import { settle, spawn, useFakeTimers } from "../support/threads.js";
import { between, check, oneOf, range, steps } from "./support/tools.js";

const { InterruptedException, ReentrantLock, ReentrantReadWriteLock, Semaphore, Thread } = java;
const { MILLISECONDS } = java.TimeUnit;
const THREADS = 5;
const PERMITS = 3;
const MOST_TICKS = 2000;

const PLAN = {
  fair: oneOf([true, false]),
  visits: steps(
    ["plain", "interruptibly", "timed", "block"],
    { thread: between(0, THREADS - 1), n: between(0, 3) },
    40,
  ),
  disturbances: steps(["interrupt", "abort", "none"], { thread: between(0, THREADS - 1) }, 30),
};

/** Holds on over an await, for `n` milliseconds at most. */
const linger = (n) => Thread.sleep(n).catch(() => {});

/** Runs `section` under `lock`, taken as `action` says. */
async function underLock(lock, { action, n }, options, section) {
  if (action === "block") return lock.withLock(section);
  if (action === "plain") await lock.lock();
  else if (action === "interruptibly") await lock.lockInterruptibly(options);
  else if (!(await lock.tryLock(n, MILLISECONDS, options))) return;
  try {
    await section();
  } finally {
    lock.unlock();
  }
}

describe("threads under random time-outs, interrupts and aborts", () => {
  const timers = useFakeTimers();

  /** Plays a plan, and checks that every thread gets to its end and leaves no timer and no listener. */
  async function play({ visits, disturbances }, visit) {
    const controllers = [new AbortController()];
    const failures = [];
    const threads = range(0, THREADS).map((number) =>
      spawn(async () => {
        for (const step of visits.filter(({ thread }) => thread === number)) {
          await visit(step, controllers.at(-1)).catch(
            (error) => error instanceof InterruptedException || failures.push(error),
          );
        }
      }),
    );
    for (let tick = 0; threads.some((thread) => thread.isAlive()); tick++) {
      assert(tick < MOST_TICKS, "a thread was never woken");
      const { action, thread } = disturbances[tick] ?? {};
      if (action === "interrupt") threads[thread].interrupt();
      if (action === "abort") controllers[controllers.push(new AbortController()) - 2].abort();
      await timers.tick(1);
    }
    assert.deepEqual(failures, []);
    assert.equal(timers.count(), 0);
    assert.deepEqual(
      controllers.flatMap(({ signal }) => getEventListeners(signal, "abort")),
      [],
    );
  }

  it("never find a writer with anybody else in a read-write lock", () =>
    check(effort(10, 300), PLAN, async (plan) => {
      const pair = new ReentrantReadWriteLock(plan.fair);
      const inside = { readers: 0, writers: 0 };
      await play(plan, (step, options) => {
        const [lock, kind] = step.n % 2 === 0 ? [pair.readLock(), "readers"] : [pair.writeLock(), "writers"];
        return underLock(lock, step, options, async () => {
          inside[kind]++;
          await lock.withLock(() => linger(step.n));
          assert(inside.writers === 0 || inside.writers + inside.readers === 1, JSON.stringify(inside));
          inside[kind]--;
        });
      });
      assert.deepEqual([pair.isWriteLocked(), pair.getReadLockCount(), pair.getQueueLength()], [false, 0, 0]);
    }));

  it("lose no permit of a semaphore, and never use too many", () =>
    check(effort(10, 300), PLAN, async (plan) => {
      const semaphore = new Semaphore(PERMITS, plan.fair);
      let inUse = 0;
      await play(plan, async ({ action, n }, options) => {
        if (action === "plain") await semaphore.acquireUninterruptibly(n);
        else if (action === "interruptibly") await semaphore.acquire(n, options);
        else if (!(await semaphore.tryAcquire(n, 2, MILLISECONDS, options))) return;
        assert((inUse += n) <= PERMITS);
        await linger(n);
        inUse -= n;
        semaphore.release(n);
      });
      assert.deepEqual([semaphore.availablePermits(), semaphore.getQueueLength()], [PERMITS, 0]);
    }));

  it("lose no signal of a condition: a pool of one, that signals once a return, serves all who stay", () =>
    check(effort(10, 300), PLAN, async (plan) => {
      const lock = new ReentrantLock(plan.fair);
      const returned = lock.newCondition();
      let idle = 1;
      await play(plan, async (step, options) => {
        let borrowed = false;
        await underLock(lock, step, options, async () => {
          while (idle === 0) {
            if (step.n === 0) await returned.awaitUninterruptibly();
            else if (step.n === 1) await returned.await(options);
            else if (!(await returned.await(step.n, MILLISECONDS, options))) return;
          }
          borrowed = true;
          assert.equal(idle--, 1);
        });
        if (!borrowed) return;
        await linger(3);
        await lock.withLock(() => [idle++, returned.signal()]);
      });
      await settle();
      assert.deepEqual(
        [idle, lock.isLocked(), await lock.withLock(() => lock.hasWaiters(returned))],
        [1, false, false],
      );
    }));
});

describeCrowds(500);
