/* Runs of real threads, for Node and browsers. Each throws at a wrong answer, and how long it takes decides nothing. */
import { SharedCountDownLatch, SharedLinkedBlockingQueue } from "java-util-concurrent/workers";
import { isLockTimeOut, JOBS } from "./jobs.js";
import { check, MOST_STEPS, THREADS, WORKLOADS } from "./workloads.js";

const sharedInts = (length) => new Int32Array(new SharedArrayBuffer(4 * length));

function prepare(type, { seed, slack, lockTimeout }) {
  const object = WORKLOADS[type].create({ lockTimeout });
  const book = {
    seed,
    slack,
    counts: sharedInts(THREADS),
    marks: sharedInts(THREADS * (MOST_STEPS + 1)),
    steps: sharedInts(THREADS),
    isCounting: sharedInts(1),
  };
  return {
    object,
    book,
    order: { type, book, handle: object.handle, start: new SharedCountDownLatch(THREADS).handle },
  };
}

/** Two workers and the calling thread each make `steps` steps on one object. */
export async function stress(team, type, steps) {
  const { object, book, order } = prepare(type, { seed: 1, slack: 0, lockTimeout: 60_000 });
  book.isCounting[0] = 1;
  await Promise.all([
    team.run(0, "work", { ...order, id: 0, steps }),
    team.run(1, "work", { ...order, id: 1, steps }),
    JOBS.work({ ...order, id: 2, steps }),
  ]);
  await WORKLOADS[type].audit(object, book);
  return book.steps.reduce((a, b) => a + b);
}

/** Two producers hand `count` numbers each to two consumers, through a queue so small that both sides keep waiting. */
export async function pipeline(team, count) {
  const order = { handle: new SharedLinkedBlockingQueue(8).handle, start: new SharedCountDownLatch(4).handle, count };
  const [, , ...shares] = await Promise.all([
    team.run(0, "produce", { ...order, first: 0 }),
    team.run(1, "produce", { ...order, first: count }),
    team.run(2, "consume", order),
    JOBS.consume(order),
  ]);
  const taken = shares.flat().sort((a, b) => a - b);
  check(
    taken.every((n, i) => n === i),
    "an element was lost, or taken twice",
  );
  return taken.length;
}

/**
 * Three workers work on one object, and one is terminated, some time after its step `seed`. The other two go on for
 * `steps` steps. Returns whether anybody met a lock that was never released.
 */
export async function terminateOne(team, type, seed, steps) {
  const { object, book, order } = prepare(type, { seed, slack: 1, lockTimeout: 40 });
  const survivors = Promise.all([0, 1].map((id) => team.run(id, "work", { ...order, id, steps })));
  const victim = team.run(2, "work", { ...order, id: 2, steps: Infinity });

  let hasEnded = false;
  const end = () => (hasEnded = true);
  victim.then(end, end);
  survivors.catch(end);
  while (!hasEnded && Atomics.load(book.steps, 2) <= seed) await new Promise((resolve) => setTimeout(resolve, 1));
  await Promise.race([victim, team.terminate(2)]);
  Atomics.store(book.isCounting, 0, 1);

  const timeOuts = await survivors;
  try {
    await WORKLOADS[type].audit(object, book);
    return timeOuts.some((count) => count > 0);
  } catch (error) {
    if (!isLockTimeOut(error)) throw error;
    return true;
  }
}
