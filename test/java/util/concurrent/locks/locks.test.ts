// What the recorded scripts cannot show: outside code, blocks, branches of one thread, time-outs and signals.
import { reactive } from "@vue/reactivity";
import { expect } from "chai";
import { inspect } from "node:util";
import * as java from "../../../../../src/index.js";
import { expectThrows } from "../../../../support/helpers.js";
import { expectOutcomes, gate, outcomeOf, PENDING, settle, spawn, useFakeTimers } from "../../../../support/threads.js";

const { IllegalArgumentException, IllegalMonitorStateException, IllegalStateException, NullPointerException } = java;
const { LockSupport, ReentrantLock, ReentrantReadWriteLock, runInThread, Thread } = java;
const { MILLISECONDS } = java.TimeUnit;

/** A block that logs when it starts and ends, and awaits `inner` in between. */
const logging =
  (log, name, inner = settle) =>
  async () => {
    log.push(`${name}(`);
    await inner();
    log.push(")");
  };

const EXCLUSIVE = {
  ReentrantLock: () => new ReentrantLock(),
  "the write lock": () => new ReentrantReadWriteLock().writeLock(),
  "a lock behind Vue's reactive": () => reactive(new ReentrantLock(true)),
};

for (const [name, newLock] of Object.entries(EXCLUSIVE)) {
  describe(name, () => {
    const timers = useFakeTimers();

    it("takes each call of outside code for a different thread's", async () => {
      const lock = newLock();
      const calls = [lock.lock(), lock.lock()];
      expect([lock.tryLock(), lock.isHeldByCurrentThread(), lock.getHoldCount()]).to.eql([false, true, 1]);
      await expectOutcomes(calls, [undefined, PENDING]);
      expect(await spawn(() => lock.unlock()).result).to.equal("IllegalMonitorStateException");
      lock.unlock();
      await calls[1];
      lock.unlock();
      expectThrows(() => lock.unlock(), IllegalMonitorStateException, "not locked");
      expect(timers.count()).to.equal(0);
    });

    it("does not let outside code release a thread's hold", async () => {
      const [lock, held] = [newLock(), gate()];
      const block = lock.withLock(() => held);
      expectThrows(() => lock.unlock(), IllegalMonitorStateException, "another thread");
      held.open();
      await block;
    });

    it("lets outside code wait on a condition and signal it", async () => {
      const lock = newLock();
      const condition = lock.newCondition();
      await lock.lock();
      const waiting = condition.await();
      await lock.lock();
      condition.signal();
      expect(await outcomeOf(waiting)).to.equal(PENDING);
      lock.unlock();
      await waiting;
      lock.unlock();
    });

    for (const contended of [false, true]) {
      it(`names a missing await, and changes nothing, when it is ${contended ? "held" : "free"}`, async () => {
        const lock = newLock();
        if (contended) lock.withLock(settle);
        await runInThread(async () => {
          const locked = lock.lock();
          for (const call of ["lock", "unlock", "tryLock", "lockInterruptibly"]) {
            expectThrows(() => lock[call](), IllegalStateException, /await is missing.*Promise\.all/);
          }
          expectThrows(() => lock.withLock(() => {}), IllegalStateException);
          await locked;
          expect(lock.getHoldCount()).to.equal(1);
          lock.unlock();
        });
      });
    }

    it("runs a block at once, gives its result or exception, and lets go either way", async () => {
      const lock = newLock();
      const results = [
        lock.withLock(() => lock.getHoldCount()),
        lock.withLock(() => null.x),
        lock.withLock(async () => null.x),
      ];
      await expectOutcomes(results, [1, "TypeError", "TypeError"]);
      expect(lock.tryLock()).to.equal(true);
    });

    it("makes the blocks of one thread take turns, unless one was started inside the other", async () => {
      const [lock, log] = [newLock(), []];
      const both = (a, b) => Promise.all([lock.withLock(a), lock.withLock(b)]);
      const run = () =>
        both(
          logging(log, "a", () => both(logging(log, "a1"), logging(log, "a2"))),
          logging(log, "b"),
        );
      await run();
      await runInThread(run);
      await runInThread(async () => {
        await lock.lock();
        await run();
        lock.unlock();
      });
      expect(log.join("")).to.equal("a(a1()a2())b()".repeat(3));
    });

    it("keeps a thread's other branch out of its block, also under a hold that they share", () =>
      runInThread(async () => {
        const [lock, log] = [newLock(), []];
        const plain = () =>
          lock
            .lock()
            .then(logging(log, "plain"))
            .then(() => lock.unlock());
        await lock.lock();
        const first = lock.withLock(logging(log, "a"));
        const last = lock.withLock(logging(log, "b"));
        await Promise.all([first, last, plain()]);
        expect([log.join(""), lock.getHoldCount()]).to.eql(["a()b()plain()", 1]);
      }));

    it("lets one block of a thread signal another", () =>
      runInThread(async () => {
        const lock = newLock();
        const condition = lock.newCondition();
        const waiting = lock.withLock(() => settle().then(() => condition.await()));
        await Promise.all([waiting, lock.withLock(() => condition.signal())]);
        expect(lock.getHoldCount()).to.equal(0);
      }));

    it("keeps a block that outlasts its thread in that thread", async () => {
      const lock = newLock();
      const { block } = await runInThread(() => ({
        block: lock.withLock(() => settle().then(() => lock.getHoldCount())),
      }));
      expect(await block).to.equal(1);
    });

    it("gives up on time or on a signal, and passes the turn on", async () => {
      const [lock, held, stop] = [newLock(), gate(), new AbortController()];
      lock.withLock(() => held);
      const calls = [lock.tryLock(5, MILLISECONDS), lock.lockInterruptibly(stop), lock.tryLock(6n, MILLISECONDS)];
      await timers.tick(5);
      stop.abort();
      await expectOutcomes(calls, [false, "InterruptedException", PENDING]);
      held.open();
      expect([await calls[2], timers.count()]).to.eql([true, 0]);
    });

    it("ends the timed waits of a condition with the lock held again", async () => {
      const lock = newLock();
      const condition = lock.newCondition();
      const stop = new AbortController();
      const waits = [
        () => condition.awaitNanos(8e6),
        () => condition.awaitUntil(new Date(Date.now() + 8)),
        () => condition.await(5, MILLISECONDS),
        () => condition.awaitNanos(5_000_000n),
        () => condition.awaitUntil(new Date(Date.now() + 5)),
        () => condition.await(stop),
      ].map((wait) => lock.withLock(() => wait().finally(() => expect(lock.getHoldCount()).to.equal(1))));
      await timers.tick(4);
      await expectOutcomes(waits, Array(6).fill(PENDING));
      stop.abort();
      await timers.tick(1);
      await lock.withLock(() => condition.signalAll());
      await expectOutcomes(waits, [3e6, true, false, 0, false, "InterruptedException"]);
    });

    it("throws at once for a bad argument", () => {
      const lock = newLock();
      expectThrows(() => lock.tryLock(5), NullPointerException, "time unit");
      expectThrows(() => lock.newCondition().await(5), NullPointerException, "time unit");
      expectThrows(() => lock.newCondition().awaitUntil(5), IllegalArgumentException, "Date");
      expectThrows(() => lock.lockInterruptibly(AbortSignal.abort()), IllegalArgumentException, "{ signal }");
      expectThrows(() => lock.withLock(Promise.resolve()), IllegalArgumentException, "function");
      expect(lock.tryLock()).to.equal(true);
    });
  });
}

describe("the locks", () => {
  useFakeTimers();

  it("are instances of their interfaces, and print as on the JVM", () => {
    const [lock, pair] = [new ReentrantLock(), new ReentrantReadWriteLock()];
    const kinds = (x) => [java.Lock, java.ReadWriteLock, java.Condition].findIndex((kind) => x instanceof kind);
    expect([lock, pair.readLock(), pair, lock.newCondition(), null].map(kinds)).to.eql([0, 0, 1, 2, -1]);
    lock.tryLock();
    expect(inspect(lock)).to.match(/^java.util.concurrent.locks.ReentrantLock@\w+\[Locked by thread main\]$/);
    expect(inspect(pair.readLock())).to.match(/^java.util.concurrent.locks.ReentrantReadWriteLock\$ReadLock@/);
    expect(pair.writeLock()).to.be.instanceOf(ReentrantReadWriteLock.WriteLock);
  });

  it("tell a subclass their owner", async () => {
    class Mine extends ReentrantLock {
      owner = () => this.getOwner();
    }
    const lock = new Mine();
    expect([lock.owner(), await lock.withLock(() => lock.owner() === Thread.currentThread())]).to.eql([null, true]);
    expect(`${lock}`).to.match(/^Mine@/);
  });

  it("refuse what belongs elsewhere", () => {
    const lock = new ReentrantLock();
    expectThrows(() => lock.hasWaiters(new ReentrantLock().newCondition()), IllegalArgumentException);
    expectThrows(() => lock.hasWaiters(null), NullPointerException);
    expectThrows(() => lock.hasQueuedThread(null), NullPointerException);
    expectThrows(() => lock.hasQueuedThread("main"), IllegalArgumentException, "Thread");
    expectThrows(() => new ReentrantLock("fair"), IllegalArgumentException, "true or false");
  });

  it("let reading blocks overlap, but not with a writing block of the same thread", async () => {
    const [pair, log] = [new ReentrantReadWriteLock(), []];
    const read = () => pair.readLock().withLock(logging(log, "r"));
    const write = (inner?) => pair.writeLock().withLock(logging(log, "w", inner));
    await runInThread(() => Promise.all([read(), read(), write(() => Promise.all([read(), write()]))]));
    await runInThread(() => Promise.all([write(), read()]));
    expect(log.join("")).to.equal("r(r())w(r()w())" + "w()r()");
  });

  it("count the read holds of outside code together, and keep a new one behind a writer", async () => {
    const pair = new ReentrantReadWriteLock();
    const [read, write] = [pair.readLock(), pair.writeLock()];
    const calls = [read.lock(), read.lock(), write.lock(), read.lock()];
    await expectOutcomes(calls, [undefined, undefined, PENDING, PENDING]);
    expect(pair.getReadHoldCount()).to.equal(2);
    for (const lock of [read, read, write, read]) lock.unlock();
    expectThrows(() => read.unlock(), IllegalMonitorStateException, "read lock");
  });

  it("give a writer its read holds back after a condition, whoever read meanwhile", async () => {
    const pair = new ReentrantReadWriteLock();
    const [read, write] = [pair.readLock(), pair.writeLock()];
    const condition = write.newCondition();
    const waiting = write.withLock(() => read.withLock(() => condition.await().then(() => pair.getReadHoldCount())));
    await read.withLock(() => {});
    await write.withLock(() => condition.signal());
    expect([await waiting, pair.getReadLockCount()]).to.eql([1, 0]);
  });
});

describe("LockSupport", () => {
  const timers = useFakeTimers();

  it("parks for a time", async () => {
    const parks = [() => LockSupport.parkNanos("sign", 5e6), () => LockSupport.parkUntil(Date.now() + 5)];
    const threads = parks.map(spawn);
    await timers.tick(4);
    expect(threads.map((thread) => [thread.isAlive(), LockSupport.getBlocker(thread)])).to.eql([
      [true, "sign"],
      [true, null],
    ]);
    await timers.tick(1);
    expect(threads.map((thread) => [thread.isAlive(), LockSupport.getBlocker(thread)])).to.eql([
      [false, null],
      [false, null],
    ]);
  });

  it("parks outside code as the main thread", async () => {
    const parked = LockSupport.park();
    expect(await outcomeOf(parked)).to.equal(PENDING);
    LockSupport.unpark(Thread.currentThread());
    await parked;
  });
});
