import { loadOursWithSiblingsUsed } from "../siblings.js";

const TASKS = 100;
const PERMITS = 10;

export const title = "Locks";

export const about =
  "Each holder awaits once before it lets go. The peer has no threads, so where ours runs in threads, which makes " +
  "every `await` in the process dearer, the peer runs plain async functions.";

const row = (name, work, cases) => ({ name, ours: ["ReentrantLock, Semaphore"], peers: ["async-mutex"], work, cases });

export const rows = [
  row("ReentrantLock", "lock and unlock, from async functions", ["lock, 1 task", "lock, 2 tasks", "lock, 100 tasks"]),
  row("ReentrantLock", "lock and unlock, from threads", ["lock, 1 thread", "lock, 100 threads"]),
  row("ReentrantLock", "run a function under the lock", ["block, 1 task", "block, 100 tasks", "block, 100 threads"]),
  row("Semaphore", "acquire and release", ["semaphore, 1 task", "semaphore, 100 tasks"]),
];

export const libraries = {
  async "ReentrantLock, Semaphore"() {
    const { ReentrantLock, runInThread, Semaphore } = await loadOursWithSiblingsUsed();
    return {
      inThread: runInThread,
      newLock: () => new ReentrantLock(),
      lock: (lock) => lock.lock(),
      unlock: (lock) => lock.unlock(),
      withLock: (lock, block) => lock.withLock(block),
      newSemaphore: (permits) => new Semaphore(permits),
      acquire: (semaphore) => semaphore.acquire(),
      release: (semaphore) => semaphore.release(),
    };
  },

  async "async-mutex"() {
    const { Mutex, Semaphore } = await import("async-mutex");
    return {
      inThread: (task) => task(),
      newLock: () => new Mutex(),
      lock: (mutex) => mutex.acquire(),
      unlock: (mutex) => mutex.release(),
      withLock: (mutex, block) => mutex.runExclusive(block),
      newSemaphore: (permits) => new Semaphore(permits),
      acquire: (semaphore) => semaphore.acquire(),
      release: (semaphore) => semaphore.release(),
    };
  },
};

export function cases(library, size) {
  const count = size / 10;

  /** `tasks` tasks share `count` visits to a section. The result is the visits that found at most `limit` inside. */
  const visiting = (tasks, start, limit, create, loop) => ({
    count,
    async: true,
    expected: count,
    async run() {
      const guard = create();
      const section = { inside: 0, lawful: 0, limit };
      await Promise.all(Array.from({ length: tasks }, () => start(() => loop(guard, section, count / tasks))));
      return section.lawful;
    },
  });

  async function lockLoop(lock, section, visits) {
    for (let i = 0; i < visits; i++) {
      await library.lock(lock);
      section.inside++;
      await null;
      if (section.inside-- <= section.limit) section.lawful++;
      library.unlock(lock);
    }
  }

  async function blockLoop(lock, section, visits) {
    const block = async () => {
      section.inside++;
      await null;
      if (section.inside-- <= section.limit) section.lawful++;
    };
    for (let i = 0; i < visits; i++) await library.withLock(lock, block);
  }

  async function semaphoreLoop(semaphore, section, visits) {
    for (let i = 0; i < visits; i++) {
      await library.acquire(semaphore);
      section.inside++;
      await null;
      if (section.inside-- <= section.limit) section.lawful++;
      library.release(semaphore);
    }
  }

  const { inThread, newLock } = library;
  const directly = (task) => task();
  const newSemaphore = () => library.newSemaphore(PERMITS);
  return {
    "lock, 1 task": visiting(1, directly, 1, newLock, lockLoop),
    "lock, 2 tasks": visiting(2, directly, 1, newLock, lockLoop),
    "lock, 100 tasks": visiting(TASKS, directly, 1, newLock, lockLoop),
    "lock, 1 thread": visiting(1, inThread, 1, newLock, lockLoop),
    "lock, 100 threads": visiting(TASKS, inThread, 1, newLock, lockLoop),
    "block, 1 task": visiting(1, directly, 1, newLock, blockLoop),
    "block, 100 tasks": visiting(TASKS, directly, 1, newLock, blockLoop),
    "block, 100 threads": visiting(TASKS, inThread, 1, newLock, blockLoop),
    "semaphore, 1 task": visiting(1, directly, PERMITS, newSemaphore, semaphoreLoop),
    "semaphore, 100 tasks": visiting(TASKS, directly, PERMITS, newSemaphore, semaphoreLoop),
  };
}
