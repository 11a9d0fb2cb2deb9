/*
 * What real threads do to a shared object. Each workload checks every answer as it comes, in a way that holds for any
 * timing, and also if a thread is terminated in the middle of a step.
 *
 *   create(options)           the object
 *   worker(object, id, book)  a function that makes one step of thread `id`
 *   audit(object, book)       checks the end; `book.slack` is 1 if a thread was terminated
 *
 * The book is plain shared memory, in which threads note what they have done, just after doing it.
 */
import { Random, TimeUnit } from "java-util-concurrent";
import * as shared from "java-util-concurrent/workers";

export const THREADS = 3;
export const MOST_STEPS = 200_000;

export function check(isTrue, fault) {
  if (!isTrue) throw new Error(fault);
}

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

function checkCount(what, actual, noted, slack) {
  check(actual >= noted && actual <= noted + slack, `${what} is ${actual}, but the threads counted ${noted}`);
}

/** Of many lengths, so that some lie inline and some in blocks, and such that half of two texts is no text. */
const textOf = (n) => `${n};`.repeat(1 + (n % 7));

function numberIn(text) {
  const n = parseInt(text);
  check(text === textOf(n), `"${text}" was never written`);
  return n;
}

const KEYS = 2000;
const COUNTER = "count";
const keyOf = (n) => (n % 3 === 0 ? `a longer key, ${n}` : String(n));
/** Thread `id` writes the keys for which this is `id`. Those for which it is `THREADS` never change. */
const ownerOf = (n) => n % (THREADS + 1);

/** Each thread fills and drains keys of its own, which lie among the others', and all count under one key. */
const mapWorkload = (type, isSorted) => ({
  type,
  create(options) {
    const map = new shared[type](options);
    for (let n = THREADS; n < KEYS; n += THREADS + 1) map.put(keyOf(n), textOf(n));
    return map;
  },
  worker(map, id, book) {
    const [random, own] = [new Random(book.seed + id), new Map()];
    return (step) => {
      const n = random.nextInt(KEYS / (THREADS + 1)) * (THREADS + 1) + id;
      const isFilling = step % 4000 < 2000;
      const value = random.nextInt(10) < (isFilling ? 9 : 1) ? textOf(n + KEYS * step) : null;
      const old = value === null ? map.remove(keyOf(n)) : map.put(keyOf(n), value);
      check(old === (own.get(n) ?? null), `key ${n} held ${old}, and not ${own.get(n)}`);
      own.set(n, value);

      const fixed = n - id + THREADS;
      check(map.get(keyOf(fixed)) === textOf(fixed), `key ${fixed} was not found`);
      map.merge(COUNTER, 1, (a, b) => a + b);
      book.counts[id]++;
      if (step % 500 === 0) checkTraversal(map, isSorted, (each) => ownerOf(each) === id, own);
    };
  },
  audit(map, book) {
    checkCount("the counter", map.get(COUNTER), sum(book.counts), book.slack);
    const found = checkTraversal(map, isSorted, () => false, new Map());
    check(map.size() === found + 1, `size() is ${map.size()}, but there are ${found + 1} keys`);
  },
});

/** No key comes twice or out of order, and all that nobody is changing are there. Returns how many it found. */
function checkTraversal(map, isSorted, isOwn, own) {
  const found = new Map();
  let last = "";
  for (const [key, value] of map) {
    check(!isSorted || last < key, `${key} came after ${last}`);
    last = key;
    if (key === COUNTER) continue;
    const n = numberIn(value) % KEYS;
    check(key === keyOf(n) && !found.has(n), `${key} came twice, or with the value of key ${n}`);
    found.set(n, value);
  }
  for (let n = 0; n < KEYS; n++) {
    if (ownerOf(n) === THREADS) check(found.has(n), `a traversal missed key ${n}`);
    else if (isOwn(n)) check(found.get(n) === (own.get(n) ?? undefined), `a traversal was wrong about key ${n}`);
  }
  return found.size;
}

/** Each thread adds its own elements and takes anybody's. Every element must be taken once, or still be there. */
const exchangeWorkload = ({ type, create, add, take }) => ({
  type,
  create,
  worker(collection, id, book) {
    const latest = Array(THREADS).fill(-1);
    return async (step) => {
      if ((step + 50 * id) % 200 < 100) {
        if (await add(collection, book.counts[id] * THREADS + id)) book.counts[id]++;
        return;
      }
      const n = await take(collection);
      if (n === null) return;
      check(Atomics.add(book.marks, n, 1) === 0, `element ${n} was taken twice`);
      check(n > latest[n % THREADS], `element ${n} came after ${latest[n % THREADS]}`);
      latest[n % THREADS] = n;
    };
  },
  async audit(collection, book) {
    for (let left = collection.size(); left > 0; left--) {
      const n = await take(collection);
      check(n !== null && book.marks[n]++ === 0, `element ${n} was left over, but had been taken`);
    }
    check((await take(collection)) === null, "there were more elements than size() said");
    const isLost = (marks, n) => marks === 0 && n < book.counts[n % THREADS] * THREADS;
    const lost = book.marks.filter(isLost).length;
    check(lost <= book.slack, `${lost} elements were lost`);
  },
});

/** Each thread appends its next number and removes its oldest, so every snapshot holds a run of numbers of each. */
const listWorkload = {
  type: "SharedCopyOnWriteArrayList",
  create: (options) => new shared.SharedCopyOnWriteArrayList(options),
  worker(list, id, book) {
    let oldest = 0;
    return () => {
      check(list.addIfAbsent(textOf(book.counts[id] * THREADS + id)), "a new element was there already");
      if (++book.counts[id] - oldest > 8) {
        check(list.remove(textOf(oldest * THREADS + id)), "an element was lost");
        oldest++;
      }
      checkCount("the list's newest", runEnds(list)[id], book.counts[id], 0);
    };
  },
  audit: (list, book) => checkCount("the number of appends", sum(runEnds(list)), sum(book.counts), book.slack),
};

/** How many elements each thread has appended, going by one snapshot. */
function runEnds(list) {
  const ends = Array(THREADS).fill(0);
  for (const text of list) {
    const n = numberIn(text);
    const [id, position] = [n % THREADS, Math.floor(n / THREADS)];
    check(ends[id] === 0 || ends[id] === position, `a snapshot has a gap before ${n}`);
    ends[id] = position + 1;
  }
  return ends;
}

const PERMITS = 2;

const semaphoreWorkload = {
  type: "SharedSemaphore",
  create: () => new shared.SharedSemaphore(PERMITS),
  worker: (semaphore, id, book) => async (step) => {
    // A terminated thread may take a permit with it, and then nobody can have both.
    const wanted = step % 4 === 0 && book.slack === 0 ? PERMITS : 1;
    await semaphore.acquire(wanted);
    check(Atomics.add(book.marks, 0, wanted) + wanted <= PERMITS, "more permits were held than there are");
    Atomics.sub(book.marks, 0, wanted);
    semaphore.release(wanted);
  },
  audit: (semaphore, book) => checkCount("the permits", PERMITS, semaphore.availablePermits(), book.slack),
};

const atomicWorkload = (type, zero, unit) => ({
  type,
  create: () => new shared[type](zero),
  worker: (atomic, id, book) => (step) => {
    const value = step % 2 === 0 ? atomic.addAndGet(unit) : atomic.updateAndGet((old) => old + unit);
    check(value % unit === zero, `${value} is half of a write`);
    book.counts[id]++;
  },
  audit: (atomic, book) => checkCount("the value", Number(atomic.get() / unit), sum(book.counts), book.slack),
});

export const WORKLOADS = Object.fromEntries(
  [
    mapWorkload("SharedConcurrentHashMap", false),
    mapWorkload("SharedConcurrentSkipListMap", true),
    exchangeWorkload({
      type: "SharedConcurrentSkipListSet",
      create: (options) => new shared.SharedConcurrentSkipListSet(options),
      add: (set, n) => set.add(n),
      take: (set) => set.pollFirst(),
    }),
    exchangeWorkload({
      type: "SharedLinkedBlockingQueue",
      create: (options) => new shared.SharedLinkedBlockingQueue(150, options),
      add: (queue, n) => queue.offer(textOf(n), n % 50 === 0 ? 1 : 0, TimeUnit.MILLISECONDS),
      take: async (queue) => ((text) => (text === null ? null : numberIn(text)))(await queue.poll(0, TimeUnit.SECONDS)),
    }),
    listWorkload,
    semaphoreWorkload,
    atomicWorkload("SharedAtomicInteger", 0, 3),
    atomicWorkload("SharedAtomicLong", 0n, 2n ** 32n + 1n),
  ].map((workload) => [workload.type, workload]),
);
