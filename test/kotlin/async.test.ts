import { expect } from "chai";
import fc from "fast-check";
import { getEventListeners } from "node:events";
import * as java from "../../src/index.js";
import { CopyOnWriteArrayList } from "../../src/kotlin/coroutines/index.js";
import * as kotlin from "../../src/kotlin/index.js";
import { expectElements, expectThrows } from "../support/helpers.js";
import { expectFailure, fail, settle } from "./support.js";

/** Starts a write that adds "held", and goes on when `release` is called. */
function hold(list, options?) {
  let release;
  const gate = new Promise((resolve) => (release = resolve));
  const done = list.write((draft) => draft.add("held") && gate, options);
  return { release, done };
}

describe("an async block given to a synchronous method", () => {
  it("is refused, changes nothing, and leaves no unhandled rejection", async () => {
    const list = new kotlin.CopyOnWriteArrayList([1]);
    const unhandled = [];
    const note = (error) => unhandled.push(error);
    let resumed = 0;
    const block = async (draft) => {
      draft.add(2);
      await null;
      resumed++;
      draft.add(3);
    };
    process.on("unhandledRejection", note);
    try {
      const calls = [
        () => list.write(block),
        () => list.writeOnce(block),
        () => kotlin.copyToSortedSet([]).buildCopy(block),
      ];
      for (const call of calls)
        expectThrows(call, java.IllegalStateException, "java-util-concurrent/kotlin/coroutines");
      await settle();
    } finally {
      process.off("unhandledRejection", note);
    }
    expect([resumed, unhandled]).to.eql([3, []]);
    list.write((draft) => draft.add(4));
    expectElements(list, [1, 4]);
  });
});

describe("the awaitable write", () => {
  it("runs writers and freeze in call order, past a rejected one, and shows no half write", async () => {
    const list = new CopyOnWriteArrayList();
    const first = hold(list);
    const rest = Promise.allSettled([
      list.write(async (draft) => draft.add("lost") && fail()),
      list.write((draft) => draft.add("third")),
      list.freeze(),
      list.write((draft) => draft.add("late")),
    ]);
    await settle();
    expectElements(list, []);
    first.release();
    const failures = (await rest).map(({ reason }) => reason?.constructor);
    expect(failures).to.eql([RangeError, undefined, undefined, java.UnsupportedOperationException]);
    expectElements(list, ["held", "third"]);
  });

  it("lets no waiting writer in between the write and the freeze of writeOnce", async () => {
    const list = new CopyOnWriteArrayList();
    list.writeOnce(async (draft) => draft.add(1));
    await expectFailure(() => list.write((draft) => draft.add(2)), java.UnsupportedOperationException);
    expectElements(list, [1]);
  });

  it("keeps the draft across awaits, and then revokes it", async () => {
    const draft = await new CopyOnWriteArrayList().write(async (draft) => {
      await settle();
      draft.add(1);
      return draft;
    });
    expectThrows(() => draft.size, java.IllegalStateException);
  });

  it("queues a nested write, so that a block that awaits one never ends", async () => {
    const list = new CopyOnWriteArrayList();
    let inner;
    await list.write((draft) => {
      inner = list.write((next) => next.add("inner"));
      draft.add("outer");
    });
    await inner;
    expectElements(list, ["outer", "inner"]);
    const stuck = list.write(() => list.write(fail));
    expect(await Promise.race([stuck, settle().then(() => "waiting")])).to.equal("waiting");
  });

  for (const [name, call] of [
    ["write", (list, options) => list.write(fail, options)],
    ["writeOnce", (list, options) => list.writeOnce(fail, options)],
    ["freeze", (list, options) => list.freeze(options)],
  ]) {
    it(`cancels a ${name} that waits, or whose signal has aborted already`, async () => {
      const list = new CopyOnWriteArrayList();
      const controller = new AbortController();
      const { signal } = controller;
      const first = hold(list);
      const waiting = call(list, { signal });
      controller.abort("why");
      expect((await expectFailure(() => waiting, java.InterruptedException)).getCause()).to.equal("why");
      first.release();
      await first.done;
      await expectFailure(() => call(list, { signal }), java.InterruptedException);
      await expectFailure(() => call(list, signal), java.IllegalArgumentException, "{ signal }");
      await list.write((draft) => draft.add("next"));
      expectElements(list, ["held", "next"]);
    });
  }

  it("ignores an abort once the block has started, and leaves no listener", async () => {
    const list = new CopyOnWriteArrayList();
    const controller = new AbortController();
    const [first, second] = [hold(list), hold(list, { signal: controller.signal })];
    first.release();
    await settle();
    expect(getEventListeners(controller.signal, "abort")).to.eql([]);
    controller.abort();
    second.release();
    await second.done;
    expectElements(list, ["held", "held"]);
  });

  it("loses no committed write and shows no part of one, among writers that throw or are cancelled", async () => {
    const ticks = fc.nat(40);
    const writer = fc.record({
      start: ticks,
      pauses: fc.array(fc.nat(3), { minLength: 1, maxLength: 4 }),
      throws: fc.boolean(),
      abortAt: fc.option(fc.nat(120), { freq: 2 }),
    });
    const pause = async (count) => {
      while (count-- > 0) await null;
    };
    const seen = { committed: 0, RangeError: 0, InterruptedException: 0 };

    async function run(writers) {
      const list = new CopyOnWriteArrayList();
      const calls = [];
      const reads = new Set();
      let running = writers.length;
      const writes = writers.map(async ({ start, pauses, throws, abortAt }, id) => {
        const controller = new AbortController();
        const call = { parts: pauses.map((_, part) => `${id}.${part}`), throws, started: false, cancelled: false };
        if (abortAt !== null) pause(abortAt).then(() => ((call.cancelled = !call.started), controller.abort()));
        await pause(start);
        calls.push(call);
        const block = async (draft) => {
          call.started = true;
          for (const [i, part] of call.parts.entries()) await pause(draft.add(part) && pauses[i]);
          return throws ? fail() : "committed";
        };
        call.outcome = await list.write(block, { signal: controller.signal }).catch((error) => error.name);
        running--;
      });
      // The bound turns a lost turn into a failure, where it would otherwise be an endless loop.
      for (let tick = 0; running > 0 && tick < 10_000; tick++) await reads.add([...list].join());
      expect(running).to.equal(0);
      await Promise.all(writes);

      const states = [[]];
      for (const { parts, throws, cancelled, outcome } of calls) {
        expect(outcome).to.equal(cancelled ? "InterruptedException" : throws ? "RangeError" : "committed");
        if (outcome === "committed") states.push([...states.at(-1), ...parts]);
        seen[outcome]++;
      }
      expectElements(list, states.at(-1));
      expect([...reads]).to.eql(states.map((state) => state.join()));
    }

    await fc.assert(fc.asyncProperty(fc.array(writer, { minLength: 1, maxLength: 30, size: "max" }), run), {
      seed: 4,
      numRuns: 100,
    });
    for (const count of Object.values(seen)) expect(count).to.be.above(100);
  });
});
