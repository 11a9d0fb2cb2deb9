// What threads.js runs in the browser. Each function returns plain data.
import * as java from "java-util-concurrent";

const { CountDownLatch, LinkedBlockingQueue, Monitor, ReentrantLock, ReentrantReadWriteLock, Semaphore } = java;
const { runInThread, synchronized, Thread, ThreadLocal, TimeUnit } = java;

const TASKS = 8;
const times = (count, task) => Promise.all(Array.from({ length: count }, task));

/** How many were inside `guard` at most, with half of the tasks in threads and half in outside code. */
async function mostInside(guard) {
  let [inside, most] = [0, 0];
  const section = async () => {
    most = Math.max(most, ++inside);
    await Thread.sleep(1);
    inside--;
  };
  const visitTwice = () => guard(section).then(() => guard(section));
  await times(TASKS, (_, i) => (i % 2 === 0 ? runInThread(visitTwice) : visitTwice()));
  return most;
}

const between = (enter, leave) => (section) => enter().then(section).finally(leave);
const locking = (lock) =>
  between(
    () => lock.lock(),
    () => lock.unlock(),
  );

async function exclusion() {
  const [lock, pair, semaphore] = [new ReentrantLock(), new ReentrantReadWriteLock(), new Semaphore(3)];
  return {
    lock: await mostInside(locking(lock)),
    withLock: await mostInside((section) => lock.withLock(section)),
    synchronized: await mostInside((section) => synchronized(pair, section)),
    writers: await mostInside(locking(pair.writeLock())),
    readers: await mostInside(locking(pair.readLock())),
    semaphore: await mostInside(
      between(
        () => semaphore.acquire(),
        () => semaphore.release(),
      ),
    ),
  };
}

async function handOver() {
  const box = { letters: [] };
  const read = () =>
    synchronized(box, async () => {
      await Thread.yield();
      while (box.letters.length === 0) await Monitor.wait(box);
      return box.letters.shift();
    });
  const letters = times(2, () => runInThread(read));
  for (const letter of "ab") {
    await Thread.sleep(1);
    await synchronized(box, () => [box.letters.push(letter), Monitor.notifyAll(box)]);
  }
  return (await letters).sort();
}

async function within() {
  const [lock, local, waiting, seen] = [new ReentrantLock(), new ThreadLocal(), new CountDownLatch(1), []];
  const thread = new Thread(async () => {
    local.set("mine");
    await lock.lock();
    await thread.within(() => lock.lock());
    seen.push(await thread.within(() => lock.withLock(() => lock.getHoldCount())));
    const taken = thread.within(() => new LinkedBlockingQueue().take());
    waiting.countDown();
    seen.push(
      await taken.catch((error) => error.name),
      thread.within(() => local.get()),
    );
  });
  thread.start();
  await waiting.await();
  thread.interrupt();
  await thread.join();
  return seen;
}

async function timers() {
  let fired = false;
  setTimeout(() => (fired = true), 20);
  const queue = new LinkedBlockingQueue(1);
  for (let i = 0; !fired && i < 5e6; i++) await Promise.all([queue.put(i), queue.take()]);
  const start = performance.now();
  await TimeUnit.MILLISECONDS.sleep(5);
  return { fired, early: performance.now() - start < 4.999 };
}

export default async function main() {
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  const results = {
    exclusion: await exclusion(),
    handOver: await handOver(),
    within: await within(),
    timers: await timers(),
  };
  const neededNoWarning = warnings.length === 0;
  const followed = await runInThread(async () => {
    const thread = Thread.currentThread();
    await Thread.yield();
    return Thread.currentThread() === thread;
  });
  return { ...results, neededNoWarning, followsOrWarns: followed !== /within/.test(warnings.join()) };
}
