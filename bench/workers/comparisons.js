// The timed tables of the workers part. Each is a suite in this folder, with a column that says how its libraries compare.
import { formatRatio } from "../scores.js";
import { timeSuite } from "../turns.js";

/** `ratio` gets the times of one case, by library. */
export const COMPARISONS = {
  hashMaps: {
    title: "The shared hash map, on one thread",
    about: `A map holds 100,000 keys; strings have about ten characters. Ours starts empty and grows, and the two peers are
given their size in advance. They take only strings as keys, so their times for integers include \`String(key)\`.
shared-memory-datastructures takes no locks, and cannot change a key's value. \`ConcurrentHashMap\`, which cannot be shared,
is there for comparison only. The last two kinds of \`put\` both insert every key and grow the table. They differ in that
a new map also waits for the operating system to hand over each page of its memory, which is slow on some virtual machines.`,
    heading: "ours is faster than the faster peer by",
    ratio: (times) =>
      Math.min(times.sharedmap, times["shared-memory-datastructures"] ?? Infinity) / times.SharedConcurrentHashMap,
  },
  sortedMaps: {
    title: "The shared sorted map, on one thread",
    about: "A map holds 100,000 keys, which are put in random order.",
    heading: "the shared map takes longer by",
    ratio: (times) => times.SharedConcurrentSkipListMap / times.ConcurrentSkipListMap,
  },
  threads: {
    title: "Two threads on one map",
    about: `Each worker goes through all 100,000 keys of the map, in an order of its own. A time is that of the whole run
divided by the calls of all workers.`,
    heading: "two threads' throughput over one's",
    ratio: (times) => times["one thread"] / times["two threads"],
  },
  queues: {
    title: "The shared queue",
    about: `A worker sends 100,000 items, one at a time, to the main thread. It awaits each \`put\` on a queue of capacity 1,024,
and the main thread awaits each \`take\`. \`postMessage\` goes through a \`MessageChannel\`, which has no bound.`,
    heading: "the queue is faster by",
    ratio: (times) => times.postMessage / times.SharedLinkedBlockingQueue,
  },
};

/** `times[library][case]`. */
export const timeComparison = (name, options) => timeSuite(`workers/${name}`, options);

/** The times, and after them the column of ratios. */
export function withRatios(name, times) {
  const { heading, ratio } = COMPARISONS[name];
  const timesOf = (work) => Object.fromEntries(Object.keys(times).map((library) => [library, times[library][work]]));
  const works = Object.keys(Object.values(times)[0]);
  return { ...times, [heading]: Object.fromEntries(works.map((work) => [work, formatRatio(ratio(timesOf(work)))])) };
}
