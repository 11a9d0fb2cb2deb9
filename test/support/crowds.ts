// Many calls that wait for one thing. `npm test` runs these with a few hundred, and test/slow with 100,000.
import { expect } from "chai";
import { getEventListeners } from "node:events";
import {
  CountDownLatch,
  LinkedBlockingQueue,
  ReentrantLock,
  runInThread,
  Semaphore,
  TimeUnit,
} from "../../src/index.js";
import { range } from "./helpers.js";

export function describeCrowds(size) {
  const numbers = range(0, size);
  const inOrder = (order) => order.length === size && order.every((n, i) => n === i);

  describe(`${size.toLocaleString("en-US")} waiters`, () => {
    it("share one listener on their signal, which goes with the last of them", async () => {
      const [queue, stop] = [new LinkedBlockingQueue(), new AbortController()];
      const takes = numbers.map(() => queue.poll(1, TimeUnit.DAYS, stop).catch((error) => error.name));
      for (let i = 0; i < size / 2; i++) queue.add("served");
      expect(getEventListeners(stop.signal, "abort")).to.have.length(1);
      stop.abort();
      expect((await Promise.all(takes)).indexOf("InterruptedException")).to.equal(size / 2);
      expect(getEventListeners(stop.signal, "abort")).to.eql([]);
    });

    it("are let through by one call, in order", async () => {
      const [latch, semaphore] = [new CountDownLatch(1), new Semaphore(0)];
      for (const [wait, open] of [
        [() => latch.await(), () => latch.countDown()],
        [() => semaphore.acquire(), () => semaphore.release(size)],
      ]) {
        const order = [];
        await Promise.all([...numbers.map((n) => wait().then(() => order.push(n))), open()]);
        expect(inOrder(order)).to.equal(true);
      }
    });

    it("pass a lock and a condition along in order, as blocks of one thread, without recursion", () =>
      runInThread(async () => {
        const [lock, order] = [new ReentrantLock(), []];
        const condition = lock.newCondition();
        const waits = numbers.map((n) => lock.withLock(() => condition.await().then(() => order.push(n))));
        await lock.withLock(() => condition.signalAll());
        await Promise.all(waits);
        expect([inOrder(order), lock.isLocked()]).to.eql([true, false]);
      }));
  });
}
