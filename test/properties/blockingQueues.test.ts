import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import {
  ArrayBlockingQueue,
  InterruptedException,
  LinkedBlockingDeque,
  LinkedBlockingQueue,
  TimeUnit,
} from "../../src/index.js";
import { FakeClock } from "./support/FakeClock.js";
import { checkStorage } from "./support/invariants.js";
import { assertSame, between, check, oneOf, range, steps } from "./support/tools.js";

const { DAYS, MILLISECONDS } = TimeUnit;
const WAITING = "waiting";
const ABORTED = "aborted";

/** What became of a promise, as far as is known yet. */
function watch(promise) {
  const watched = { outcome: WAITING };
  promise.then(
    (result) => (watched.outcome = result),
    (error) => (watched.outcome = error instanceof InterruptedException ? ABORTED : error),
  );
  return watched;
}

/** Lets settled promises tell their watchers. */
async function settle() {
  for (let turn = 0; turn < 5; turn++) await null;
}

/** A bounded deque, and the calls that wait on it. A call with an `element` puts, and any other takes. */
class Model {
  items = [];
  waiting = [];

  constructor(public capacity) {}

  /** Serves, in order of arrival, each call that can go on, and then ends those whose time is up. */
  update(now) {
    const canGoOn = (call) => (call.element === undefined ? this.items.length > 0 : this.items.length < this.capacity);
    for (let call; (call = this.waiting.find(canGoOn));) {
      if (call.element === undefined) call.expected = call.atFront ? this.items.shift() : this.items.pop();
      else {
        this.items[call.atFront ? "unshift" : "push"](call.element);
        call.expected = call.deadline === Infinity ? undefined : true;
      }
      this.waiting.splice(this.waiting.indexOf(call), 1);
    }
    this.end(
      (call) => call.deadline <= now,
      (call) => (call.element === undefined ? null : false),
    );
  }

  end(test, outcome) {
    for (const call of this.waiting.filter(test)) call.expected = outcome(call);
    this.waiting = this.waiting.filter((call) => !test(call));
  }
}

/** The calls that do not wait. Each must wake whoever it makes room, or brings an element, for. */
const AT_ONCE = {
  offerNow(queue, model, n, element) {
    assert.equal(queue.offer(element), model.items.length < model.capacity);
    if (model.items.length < model.capacity) model.items.push(element);
  },
  pollNow: (queue, model) => assert.equal(queue.poll(), model.items.shift() ?? null),
  clear: (queue, model) => [queue.clear(), (model.items = [])],
  drainTo(queue, model, n) {
    const drained = [];
    queue.drainTo(drained, n);
    assertSame(drained, model.items.splice(0, n), "drained");
  },
  removeIf(queue, model, n) {
    queue.removeIf((element) => element % 2 === n % 2);
    model.items = model.items.filter((element) => element % 2 !== n % 2);
  },
  removeElement: (queue, model, n) => queue.removeElement(model.items.splice(n % 2, 1)[0] ?? -1),
  iteratorRemove(queue, model) {
    const iterator = queue.iterator();
    if (!iterator.hasNext()) return;
    assert.equal(iterator.next(), model.items.shift());
    iterator.remove();
  },
};

async function play(Class, { capacity, script }, clock) {
  const queue = new Class(capacity);
  const model = new Model(capacity);
  const controllers = range(0, 3).map(() => new AbortController());
  const signals = controllers.map(({ signal }) => signal);
  const calls = [];

  const startCall = ({ action, n, end, signalled }, element) => {
    const puts = action === "put" || action === "offer";
    const timed = action === "offer" || action === "poll";
    const suffix = Class === LinkedBlockingDeque ? end : "";
    const signal = signalled ? signals[n % 3] : undefined;
    const args = [...(puts ? [element] : []), ...(timed ? [n, MILLISECONDS] : []), ...(signal ? [{ signal }] : [])];
    const call = Object.assign(watch(queue[action + suffix](...args)), {
      element: puts ? element : undefined,
      atFront: suffix === "" ? !puts : suffix === "First",
      deadline: timed ? clock.now + n : Infinity,
      signal,
      expected: signal?.aborted ? ABORTED : WAITING,
    });
    calls.push(call);
    if (!signal?.aborted) model.waiting.push(call);
  };

  for (const [element, step] of script.entries()) {
    const { action, n } = step;
    if (action in AT_ONCE) AT_ONCE[action](queue, model, n, element);
    else if (action === "tick") clock.advance(n);
    else if (action !== "abort") startCall(step, element);
    else {
      controllers[n % 3].abort();
      model.end(
        (call) => call.signal?.aborted,
        () => ABORTED,
      );
      // Now and then the aborted signal stays in use.
      if (n < 6) signals[n % 3] = (controllers[n % 3] = new AbortController()).signal;
    }
    model.update(clock.now);

    assertSame(queue.toArray(), model.items);
    assert.equal(clock.timers.size, model.waiting.filter((call) => call.deadline < Infinity).length, "timers");
    // Steps run both in one task and in tasks of their own.
    if (n % 2 === 0) await settle();
  }

  await settle();
  assertSame(
    calls.map((call) => call.outcome),
    calls.map((call) => call.expected),
    "outcomes",
  );
  for (const signal of new Set(calls.flatMap((call) => call.signal ?? []))) {
    const waiters = model.waiting.filter((call) => call.signal === signal);
    assert.equal(getEventListeners(signal, "abort").length, Math.min(waiters.length, 1), "abort listeners");
  }
  checkStorage(queue);
}

for (const Class of [LinkedBlockingQueue, LinkedBlockingDeque, ArrayBlockingQueue]) {
  describe(`${Class.name}, with many producers and consumers`, () => {
    const fields = { n: between(0, 7), end: oneOf(["", "First", "Last"]), signalled: oneOf([true, false]) };
    const OTHERS = ["put", "offer", "take", "poll", "tick", "tick", "abort", ...Object.keys(AT_ONCE)];

    for (const [side, calls] of Object.entries({ producers: ["put", "offer"], consumers: ["take", "poll"] })) {
      it(`serves waiting ${side} in order, and leaves no timer or listener behind`, () => {
        const script = steps([...OTHERS, ...range(0, 5).flatMap(() => calls)], fields, 50);
        return check(150, { capacity: between(1, 4), script }, async (plan) => {
          await FakeClock.run((clock) => play(Class, plan, clock));
        });
      });
    }

    it("delivers each element once and in order to tasks that time out and retry", () => {
      const sizes = {
        capacity: between(1, 5),
        producers: between(1, 6),
        consumers: between(1, 6),
        pace: between(1, 9),
      };
      return check(20, sizes, async (plan) => {
        await FakeClock.run((clock) => exchange(new Class(plan.capacity), plan, clock));
      });
    });

    it("waits out a time-out beyond 24.8 days, and can be served or aborted late in it", () =>
      FakeClock.run(async (clock) => {
        const [empty, full] = [new Class(1), new Class(1)];
        const controller = new AbortController();
        full.add("old");
        const calls = [
          empty.poll(100, DAYS),
          empty.poll(100n, DAYS),
          empty.poll(2n ** 63n - 1n, DAYS, { signal: controller.signal }),
          full.offer("new", 100, DAYS),
        ].map(watch);
        const expectAfter = async (millis, expected) => {
          clock.advance(millis);
          await settle();
          assertSame(
            calls.map((call) => call.outcome),
            expected,
          );
        };
        await expectAfter(100 * 86_400_000 - 1, [WAITING, WAITING, WAITING, WAITING]);
        empty.add("late");
        await expectAfter(1, ["late", null, WAITING, false]);
        controller.abort();
        await expectAfter(0, ["late", null, ABORTED, false]);
        assert.equal(clock.timers.size, 0);
      }));

    it("serves 30,000 waiters from one call, without recursion", async () => {
      const elements = range(0, 30_000);
      const queue = new Class(elements.length);
      queue.addAll(elements.map(() => -1));
      const puts = elements.map((element) => queue.put(element));
      queue.clear();
      assertSame(queue.toArray(), elements);
      await Promise.all(puts);
    });

    it("does not drain an element that the target has had removed meanwhile", () => {
      const queue = new Class(3);
      queue.addAll([1, 2, 3]);
      const drained = [];
      queue.drainTo({ add: (element) => [drained.push(element), queue.removeElement(2)] });
      assertSame(drained, [1, 3]);
    });
  });
}

/** Producers and consumers as real tasks. An element is its producer's number times 100, plus its own. */
async function exchange(queue, { producers, consumers, pace }, clock) {
  const stop = new AbortController();
  const received = [];
  const produce = async (producer) => {
    for (const i of range(0, 20)) {
      while (!(await queue.offer(100 * producer + i, 1 + (i % 3), MILLISECONDS)));
      if (i % pace === 0) await MILLISECONDS.sleep(5);
    }
  };
  const consume = async (consumer) => {
    for (;;) {
      const element = await queue.poll(1 + consumer, MILLISECONDS, { signal: stop.signal });
      if (element !== null) received.push(element);
      if (received.length % pace === 1) await MILLISECONDS.sleep(4, { signal: stop.signal });
    }
  };
  const tasks = [...range(0, producers).map(produce), ...range(0, consumers).map(consume)].map(watch);
  while (clock.now < 5000 && (received.length < 20 * producers || tasks.slice(0, producers).some(isWaiting))) {
    clock.advance(1);
    await settle();
  }
  stop.abort();
  await settle();

  for (const producer of range(0, producers)) {
    const own = received.filter((element) => Math.floor(element / 100) === producer);
    assertSame(own, range(100 * producer, 100 * producer + 20));
  }
  assert(tasks.slice(producers).every(({ outcome }) => outcome === ABORTED));
  assert.deepEqual([queue.size(), clock.timers.size, getEventListeners(stop.signal, "abort").length], [0, 0, 0]);
}

const isWaiting = ({ outcome }) => outcome === WAITING;
