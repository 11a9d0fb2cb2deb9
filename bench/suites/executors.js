import { sumBelow } from "../mapCases.js";
import { loadOursWithSiblingsUsed } from "../siblings.js";

const CONCURRENCY = 8;

export const title = "Executors";

export const about =
  `Small tasks pass through a pool that runs ${CONCURRENCY} at a time, and the caller reads every result. ` +
  "Ours also carries each submitter's async context, and keeps track of threads.";

const taskCases = ["async tasks", "synchronous tasks"];

export const rows = [
  { ours: ["newFixedThreadPool"], peers: ["p-queue"], work: "small tasks through a pool", cases: taskCases },
  { ours: ["newFixedThreadPool"], peers: ["p-limit"], work: "small tasks, against a bare limiter", cases: taskCases },
];

/** Each library runs the tasks, and resolves with the sum of their results. */
export const libraries = {
  async newFixedThreadPool() {
    const { Executors } = await loadOursWithSiblingsUsed();
    return async (tasks) => {
      const pool = Executors.newFixedThreadPool(CONCURRENCY);
      const sum = await sumOf(
        tasks.map((task) => pool.submit(task)),
        (future) => future.get(),
      );
      await pool.close();
      return sum;
    };
  },

  async "p-queue"() {
    const PQueue = (await import("p-queue")).default;
    return (tasks) => {
      const queue = new PQueue({ concurrency: CONCURRENCY });
      return sumOf(tasks.map((task) => queue.add(task)));
    };
  },

  async "p-limit"() {
    const pLimit = (await import("p-limit")).default;
    return (tasks) => {
      const limit = pLimit(CONCURRENCY);
      return sumOf(tasks.map((task) => limit(task)));
    };
  },
};

async function sumOf(handles, read = (promise) => promise) {
  let sum = 0;
  for (const handle of handles) sum += await read(handle);
  return sum;
}

export function cases(runAll, size) {
  const through = (taskFor) => ({
    async: true,
    count: size,
    shared: () => Array.from({ length: size }, (_, i) => taskFor(i)),
    run: runAll,
    expected: sumBelow(size),
  });
  return { "async tasks": through((i) => async () => i), "synchronous tasks": through((i) => () => i) };
}
