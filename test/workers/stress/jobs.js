/* What a worker can be asked to do. The main thread runs these too, where it takes part. */
import * as shared from "java-util-concurrent/workers";
import { check, MOST_STEPS, WORKLOADS } from "./workloads.js";

/** Each costs a `lockTimeout`, so a thread that has met this many gives up. */
const MOST_TIME_OUTS = 3;

export const isLockTimeOut = (error) => error.name === "IllegalStateException" && error.message.includes("lockTimeout");

/** So that no thread has finished before the last has started. */
async function meet(handle) {
  const latch = shared.SharedCountDownLatch.attach(handle);
  latch.countDown();
  await latch.await();
}

export const JOBS = {
  /** Makes `steps` steps of a workload, counted from when `book.isCounting` is set. Returns how many timed out. */
  async work({ type, handle, start, id, steps, book }) {
    const makeStep = WORKLOADS[type].worker(shared[type].attach(handle), id, book);
    await meet(start);
    let timeOuts = 0;
    for (let step = 0; steps > 0 && step < MOST_STEPS && timeOuts < MOST_TIME_OUTS; step++) {
      try {
        await makeStep(step);
      } catch (error) {
        if (book.slack === 0 || !isLockTimeOut(error)) throw error;
        timeOuts++;
      }
      Atomics.store(book.steps, id, step + 1);
      steps -= Atomics.load(book.isCounting, 0);
    }
    return timeOuts;
  },

  /** Puts `first` and the numbers after it, and then -1. */
  async produce({ handle, start, first, count }) {
    const queue = shared.SharedLinkedBlockingQueue.attach(handle);
    await meet(start);
    for (let n = first; n < first + count; n++) await queue.put(n);
    await queue.put(-1);
  },

  /** Returns what it took before a -1. Each producer's `count` numbers must come in order. */
  async consume({ handle, start, count }) {
    const queue = shared.SharedLinkedBlockingQueue.attach(handle);
    await meet(start);
    const [taken, latest] = [[], []];
    for (let n; (n = await queue.take()) !== -1;) {
      const producer = Math.floor(n / count);
      check(!(n <= latest[producer]), `${n} came after ${latest[producer]}`);
      taken.push((latest[producer] = n));
    }
    return taken;
  },
};

export async function answer({ job, order }) {
  try {
    return { result: await JOBS[job](order) };
  } catch (error) {
    return { failure: error.stack };
  }
}
