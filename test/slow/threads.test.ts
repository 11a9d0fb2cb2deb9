// What only a real clock or a process of its own can show. Each bound is one that no slow machine can break.
import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { LinkedBlockingQueue, ReentrantLock, Semaphore, Thread, TimeUnit } from "../../src/index.js";
import { CopyOnWriteArrayList } from "../../src/kotlin/coroutines/index.js";
import { describeCrowds } from "../support/crowds.js";

const { MILLISECONDS } = TimeUnit;

describeCrowds(100_000);

describe("on the real clock", () => {
  it("no timed wait ends early, on a busy event loop", async () => {
    let busy = true;
    (function spin() {
      if (busy) setImmediate(spin);
    })();
    const queue = new LinkedBlockingQueue();
    const early = [];
    for (let i = 0; i < 500; i++) {
      const start = performance.now();
      await queue.poll(2, MILLISECONDS);
      const waited = performance.now() - start;
      if (waited < 2) early.push(waited);
    }
    busy = false;
    expect(early).to.eql([]);
  });

  const queue = new LinkedBlockingQueue(1);
  const list = new CopyOnWriteArrayList();
  const LOOPS = {
    "put and poll": () => Promise.all([queue.put(1), queue.poll(1, TimeUnit.DAYS)]),
    "a free lock": () => new ReentrantLock().lock(),
    blocks: () => new ReentrantLock().withLock(() => {}),
    "a failing call": () => new Semaphore(0).acquire({ signal: AbortSignal.abort() }).catch(() => {}),
    "a sleep of no time": () => MILLISECONDS.sleep(0),
    "starting threads": () => Thread.startVirtualThread(() => {}).join(),
    "Kotlin writes": () => list.write(() => {}),
  };
  for (const [name, step] of Object.entries(LOOPS)) {
    it(`a loop of ${name} lets a timer fire`, async () => {
      let fired = false;
      setTimeout(() => (fired = true), 20);
      for (let steps = 0; !fired && steps < 5e6; steps++) await step();
      expect(fired).to.equal(true);
    });
  }
});

/** Runs a program on the built package. One that does not exit by itself gives the status null. */
function run(program) {
  const source = `import * as java from "java-util-concurrent"; Object.assign(globalThis, { ...java, Map, Set, Function }); ${program}`;
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "--eval", source], {
    encoding: "utf8",
    timeout: 60_000,
  });
  return { status, stdout, stderr };
}

describe("a Node process", () => {
  it("exits while waits with no time-out are pending", () => {
    const program = "new LinkedBlockingQueue().take(); new Thread(() => new CountDownLatch(1).await()).start();";
    expect(run(program)).to.eql({ status: 0, stdout: "", stderr: "" });
  });

  it("exits while a daemon sleeps, but waits for a thread that is none", () => {
    const program = `
      Thread.startVirtualThread(() => TimeUnit.DAYS.sleep(1));
      new Thread(() => Thread.sleep(50).then(() => console.log("slept"))).start();`;
    expect(run(program)).to.eql({ status: 0, stdout: "slept\n", stderr: "" });
  });

  it("lets a daemon finish the work that the program waits for", () => {
    const program = `
      const done = new CountDownLatch(1);
      Thread.startVirtualThread(() => Thread.sleep(50).then(() => done.countDown()));
      await done.await();
      console.log("done");`;
    expect(run(program)).to.eql({ status: 0, stdout: "done\n", stderr: "" });
  });

  it("goes on after a thread has failed", () => {
    const { status, stdout, stderr } = run(
      'await Thread.ofPlatform().name("w").start(() => null.x).join(); console.log("on");',
    );
    expect([status, stdout]).to.eql([0, "on\n"]);
    expect(stderr).to.match(/^Exception in thread "w" TypeError/);
  });

  it("is warned before it exits, if outside code waits for itself", () => {
    expect(run("const lock = new ReentrantLock(); await lock.lock(); await lock.lock();").stderr).to.include(
      "runInThread",
    );
  });
});
