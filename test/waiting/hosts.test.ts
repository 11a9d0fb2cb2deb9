import { expect } from "chai";
import * as asyncHooks from "node:async_hooks";
import { asyncContextShim, loadOnHost } from "../support/hosts.js";
import { gate, outcomeOf, PENDING, settle } from "../support/threads.js";

const ONE_SECOND = 1000;

async function expectThreadsFollowed({ runInThread, Thread, captureContext, runInContext, warnings }) {
  const storage = new asyncHooks.AsyncLocalStorage();
  const submitted = storage.run("submitter", captureContext);
  await runInThread(async () => {
    const thread = Thread.currentThread();
    const seen = await runInContext(submitted, async () => {
      await settle();
      return [Thread.currentThread() === thread, storage.getStore()];
    });
    expect(seen).to.eql([true, "submitter"]);
  });
  storage.disable();
  expect(warnings).to.eql([]);
}

describe("on Node", () => {
  it("a thread is followed, also into a submitter's context", () => expectThreadsFollowed(loadOnHost({ process })));

  it("the async context is on only while a thread is alive", async () => {
    const calls = [];
    class AsyncLocalStorage extends asyncHooks.AsyncLocalStorage {
      run = (...args) => calls.push("run") && super.run(...args);
      disable = () => calls.push("disable") && super.disable();
    }
    const { ReentrantLock, runInThread, Semaphore } = loadOnHost({
      process: { getBuiltinModule: () => ({ AsyncLocalStorage }) },
    });
    const lock = new ReentrantLock();
    await Promise.all([lock.lock(), lock.lock(), lock.unlock(), lock.unlock(), new Semaphore(1).acquire()]);
    expect(calls).to.eql([]);
    await Promise.all([runInThread(settle), runInThread(() => {})]);
    expect(calls).to.eql(["run", "run", "disable"]);
    await lock.withLock(() => {});
    await settle();
    expect(calls.slice(3)).to.eql(["run", "disable"]);
  });

  it("outside code that waits a second for outside code is warned once", async () => {
    const { ReentrantLock, ReentrantReadWriteLock, clock, warnings } = loadOnHost({ process });
    const [byBlock, busy, pair, held] = [
      new ReentrantLock(),
      new ReentrantLock(),
      new ReentrantReadWriteLock(),
      gate(),
    ];
    byBlock.withLock(() => held);
    byBlock.lock();
    for (let i = 0; i < 3; i++) busy.lock();
    for (let i = 0; i < 9; i++) {
      clock.tick(ONE_SECOND / 4);
      busy.unlock();
      busy.lock();
    }
    for (let i = 0; i < 3; i++) busy.unlock();
    expect(warnings).to.eql([]);

    pair.readLock().lock();
    pair.writeLock().lock();
    clock.tick(ONE_SECOND - 1);
    expect(warnings).to.eql([]);
    clock.tick(1);
    busy.lock();
    busy.lock();
    clock.tick(ONE_SECOND);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include("runInThread");
    held.open();
  });

  it("interrupting the main thread only warns, once", () => {
    const { Thread, warnings } = loadOnHost({ process });
    Thread.currentThread().interrupt();
    Thread.currentThread().interrupt();
    expect([Thread.interrupted(), warnings.length]).to.eql([false, 1]);
  });
});

describe("on a host with AsyncContext", () => {
  it("a thread is followed, also into a submitter's context", async () => {
    const { AsyncContext, dispose } = asyncContextShim();
    await expectThreadsFollowed(loadOnHost({ AsyncContext })).finally(dispose);
  });
});

describe("on a host with no async context", () => {
  it("locks and conditions work with no word, though the thread is lost after an await", async () => {
    const { Monitor, ReentrantLock, ReentrantReadWriteLock, runInThread, synchronized, warnings } = loadOnHost();
    const [lock, pair, log] = [new ReentrantLock(), new ReentrantReadWriteLock(), []];
    const visit = (lock, name) =>
      runInThread(async () => {
        await lock.lock();
        log.push(`${name}(`);
        await settle();
        log.push(")");
        lock.unlock();
      });
    await Promise.all([visit(lock, "a"), visit(lock, "b")]);
    await Promise.all([visit(pair.readLock(), "r"), visit(pair.readLock(), "r"), visit(pair.writeLock(), "w")]);
    expect(log.join("")).to.equal("a()b()r(r())w()");

    const waiting = synchronized(log, () => Promise.resolve().then(() => Monitor.wait(log)));
    await synchronized(log, () => Promise.resolve().then(() => Monitor.notify(log)));
    expect([await outcomeOf(waiting), warnings]).to.eql([undefined, []]);
  });

  it("within gives re-entry, thread-locals and interruption back", async () => {
    const { ReentrantLock, runInThread, Thread, ThreadLocal, warnings } = loadOnHost();
    const [lock, local, log] = [new ReentrantLock(), new ThreadLocal(), []];
    await runInThread(async () => {
      const thread = Thread.currentThread();
      local.set("mine");
      await lock.withLock(async () => {
        await settle();
        const inner = () => lock.withLock(async () => log.push(lock.getHoldCount(), await settle()));
        await thread.within(() => Promise.all([inner(), inner()]));
      });
      const sleep = thread.within(() => Thread.sleep(ONE_SECOND));
      thread.interrupt();
      log.push(
        await outcomeOf(sleep),
        thread.within(() => local.get()),
      );
    });
    expect([log, warnings]).to.eql([[2, undefined, 2, undefined, "InterruptedException", "mine"], []]);
  });

  const USES_THAT_NEED_A_THREAD = {
    currentThread: ({ Thread }) => Thread.currentThread(),
    "a thread-local": ({ ThreadLocal }) => new ThreadLocal().get(),
    "a hold count": (_, lock) => lock.getHoldCount(),
    "an interrupt": (_, __, thread) => thread.interrupt(),
    "re-entry": ({ clock }, lock) => lock.lock() && clock.tick(ONE_SECOND),
  };
  for (const [name, use] of Object.entries(USES_THAT_NEED_A_THREAD)) {
    it(`${name} after an await warns once, naming within`, async () => {
      const library = loadOnHost();
      const lock = new library.ReentrantLock();
      await library.runInThread(async () => {
        const thread = library.Thread.currentThread();
        await lock.lock();
        use(library, lock, thread);
        use(library, lock, thread);
      });
      expect(library.warnings).to.have.length(1);
      expect(library.warnings[0]).to.include("within");
    });
  }

  it("a program with no threads is not warned", async () => {
    const { Thread, ThreadLocal, Semaphore, warnings } = loadOnHost();
    expect([Thread.currentThread().getName(), new ThreadLocal().get(), warnings]).to.eql(["main", null, []]);
    expect(await outcomeOf(new Semaphore(0).acquire())).to.equal(PENDING);
  });
});
