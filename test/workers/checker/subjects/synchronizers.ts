/* The semaphore, the latch and the atomics. The model of each is one number. */
import type { Subject } from "../explore.js";
import { operations, reading } from "./common.js";

/** A short wait ends while the other threads are busy. A long one outlasts the timer with which waiters look again. */
export const WAIT_MILLIS = [1, 1, 600];

const take = (permits, wanted): [boolean, number] => (permits >= wanted ? [true, permits - wanted] : [false, permits]);

const onSemaphore = operations({
  release: { run: (s, n) => s.release(n), model: (permits, n) => [undefined, permits + n] },
  tryAcquire: { run: (s, n) => s.tryAcquire(n), model: take },
  tryAcquireWithin: {
    run: (s, n, millis, { TimeUnit }) => s.tryAcquire(n, millis, TimeUnit.MILLISECONDS),
    model: take,
    mustWait: (permits, n) => permits < n,
  },
  drainPermits: { run: (s) => s.drainPermits(), model: (permits) => [permits, 0] },
  availablePermits: { run: (s) => s.availablePermits(), model: reading((permits) => permits) },
});

export const semaphore: Subject = {
  name: "SharedSemaphore",
  sizes: [],
  events: ["Bell.sleep", "Bell.wakeSleepers", "Request.timeIsUp"],
  schedulesPerSeed: 2,
  create({ SharedSemaphore }, dice) {
    const permits = dice.below(4) - 1;
    const some = () => 1 + dice.below(2);
    const release = () => onSemaphore.release(some());
    const wait = () => onSemaphore.tryAcquireWithin(some(), dice.pick(WAIT_MILLIS));
    const { drainPermits, availablePermits, tryAcquire } = onSemaphore;
    const choices = [release, release, release, wait, wait, () => tryAcquire(some()), drainPermits, availablePermits];
    return {
      structure: new SharedSemaphore(permits),
      state: permits,
      preparation: [],
      callsFrom: () => () => dice.pick(choices)(),
      inspection: () => [availablePermits()],
    };
  },
};

const onLatch = operations({
  countDown: { run: (latch) => latch.countDown(), model: (count) => [undefined, Math.max(count - 1, 0)] },
  getCount: { run: (latch) => latch.getCount(), model: reading((count) => count) },
  await: {
    run: (latch, millis, { TimeUnit }) => latch.await(millis, TimeUnit.MILLISECONDS),
    model: reading((count) => count === 0),
    mustWait: (count) => count > 0,
  },
});

export const latch: Subject = {
  name: "SharedCountDownLatch",
  sizes: [],
  events: ["Bell.sleep", "Bell.wakeSleepers", "Request.timeIsUp"],
  schedulesPerSeed: 2,
  create({ SharedCountDownLatch }, dice) {
    const count = 1 + dice.below(12);
    const { countDown, getCount } = onLatch;
    const choices = [countDown, countDown, countDown, getCount, () => onLatch.await(dice.pick(WAIT_MILLIS))];
    return {
      structure: new SharedCountDownLatch(count),
      state: count,
      preparation: [],
      callsFrom: () => () => dice.pick(choices)(),
      inspection: () => [getCount()],
    };
  },
};

const onAtomic = operations({
  get: { run: (atomic) => atomic.get(), model: reading((value) => value) },
  set: { run: (atomic, x) => atomic.set(x), model: (_, x) => [undefined, x] },
  getAndSet: { run: (atomic, x) => atomic.getAndSet(x), model: (value, x) => [value, x] },
  addAndGet: { run: (atomic, x) => atomic.addAndGet(x), model: (value, x) => [value + x, value + x] },
  compareAndSet: {
    run: (atomic, expected, x) => atomic.compareAndSet(expected, x),
    model: (value, expected, x) => (value === expected ? [true, x] : [false, value]),
  },
  getAndUpdate: {
    run: (atomic, x) => atomic.getAndUpdate((value) => x - value),
    model: (value, x) => [value, x - value],
  },
  accumulateAndGet: {
    run: (atomic, x) => atomic.accumulateAndGet(x, (a, b) => a + b),
    model: (value, x) => [value + x, value + x],
  },
});

const atomic = (name: string, valueOf: (n: number) => unknown): Subject => ({
  name,
  sizes: [],
  events: [`${name}.compareAndSet`],
  create(exports, dice) {
    const makers = Object.values(onAtomic);
    const some = () => valueOf(dice.below(3));
    const call = (make) => make(...[some(), some()].slice(0, make().operation.run.length - 1));
    return {
      structure: new exports[name](),
      state: valueOf(0),
      preparation: [],
      callsFrom: () => () => call(dice.pick(makers)),
      inspection: () => [onAtomic.get()],
    };
  },
});

export const atomicInteger = atomic("SharedAtomicInteger", Number);
export const atomicLong = atomic("SharedAtomicLong", (n) => BigInt(n) * 0x1_0000_0001n);
