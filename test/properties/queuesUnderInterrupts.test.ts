/* Every blocking queue, with threads whose calls time out, are interrupted and are aborted at random. */
import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import FakeTimers from "@sinonjs/fake-timers";
import * as library from "../../src/index.js";
import { Alarm, blockingQueues } from "../support/queues.js";
import { gate, settle } from "../support/threads.js";
import { ascending, assertSame, between, check, range, steps } from "./support/tools.js";

const { Thread, TimeUnit } = library;
const { MILLISECONDS } = TimeUnit;

/** Each gives a promise of whether the element went in. */
const PRODUCE = {
  put: (queue, element, _millis, options) => queue.put(element, options).then(() => true),
  offer: (queue, element, millis, options) => queue.offer(element, millis, MILLISECONDS, options),
  transfer: (queue, element, _millis, options) =>
    (queue.transfer ?? queue.put).call(queue, element, options).then(() => true),
  tryTransfer: (queue, ...[element, millis, options]) =>
    (queue.tryTransfer ?? queue.offer).call(queue, element, millis, MILLISECONDS, options),
};

/** Each gives a promise of an element, or of null. */
const CONSUME = {
  take: (queue, _millis, options) => queue.take(options),
  poll: (queue, millis, options) => queue.poll(millis, MILLISECONDS, options),
};

class Game {
  accepted = [];
  received = [];
  /** The calls that have not ended, each `{ action, deadline }`. */
  waiting = new Set();
  end = gate();
  threads = range(0, 3).map(() => Thread.ofPlatform().start(() => this.end));
  controllers = [new AbortController()];

  constructor(
    public queue,
    public clock,
  ) {}

  play({ action, n, who }, id) {
    const { queue, received } = this;
    const options = n % 2 === 0 ? { signal: this.controllers.at(-1).signal } : undefined;
    if (action in PRODUCE) {
      const start = () => PRODUCE[action](queue, new Alarm(id, who === 0 ? n : 0), n, options);
      this.call(action, n, who, start, (wentIn) => wentIn && this.accepted.push(id));
    } else if (action in CONSUME) {
      const start = () => CONSUME[action](queue, n, options);
      this.call(action, n, who, start, (element) => element && received.push(element));
    } else if (action === "tick") this.clock.tick(n);
    else if (action === "drain") queue.drainTo(received, n % 3);
    else if (action === "remove") this.removeHead();
    else if (action === "interrupt") this.threads[who].interrupt();
    else if (action === "abort") this.abort();
  }

  call(action, millis, who, start, onResult) {
    const call = { action, deadline: /offer|poll|try/.test(action) ? Date.now() + millis : Infinity };
    this.waiting.add(call);
    this.threads[who]
      .within(start)
      .then(onResult, (error) => assert.equal(error.name, "InterruptedException"))
      .then(() => this.waiting.delete(call));
  }

  removeHead() {
    const head = this.queue.peek();
    if (this.queue.remove(head)) this.received.push(head);
  }

  abort() {
    this.controllers.at(-1).abort();
    this.controllers.push(new AbortController());
  }

  checkNobodyIsForgotten() {
    const { queue } = this;
    const calls = [...this.waiting];
    const consumers = calls.filter(({ action }) => action in CONSUME).length;
    const producers = calls.length - consumers;
    const head = queue.peek();
    const available = head !== null && (!(queue instanceof library.DelayQueue) || head.due <= Date.now());
    assert(consumers === 0 || !(available || producers > 0), "a consumer waits for an element that is there");
    if (queue instanceof library.TransferQueue) assert(producers <= queue.size(), "a transfer outlasts its element");
    else assert(producers === 0 || queue.remainingCapacity() === 0, "a producer waits although there is room");
    assert(
      calls.every(({ deadline }) => deadline > Date.now()),
      "a call outlasts its time",
    );
  }

  async finish() {
    for (const thread of this.threads) thread.interrupt();
    this.end.open();
    await settle();
    assert.deepEqual([this.waiting.size, this.clock.countTimers()], [0, 0], "waits and timers");
    for (const { signal } of this.controllers) assert.deepEqual(getEventListeners(signal, "abort"), []);
    const accountedFor = [...this.received, ...this.queue].map(({ name }) => name);
    assertSame(accountedFor.sort(ascending), this.accepted.sort(ascending), "elements");
    this.queue.clear();
    assert.equal(this.queue.poll(), null, "a producer that gave up is still in line");
    assert.equal(
      this.queue.offer(new Alarm("last", 0)),
      this.queue.size() === 1,
      "a consumer that gave up is still in line",
    );
  }
}

describe("a blocking queue under time-outs, interrupts and aborts", () => {
  const others = ["tick", "tick", "drain", "remove", "interrupt", "abort"];
  const actions = [...Object.keys(PRODUCE), "take", "take", "poll", "poll", ...others];
  const script = steps(actions, { n: between(0, 7), who: between(0, 2) }, 40);

  for (const [name, make] of Object.entries(blockingQueues(library))) {
    it(`${name} loses no element and no wake-up, and leaves nothing behind`, () =>
      check(15, { script }, async (plan) => {
        const clock = FakeTimers.install({
          toFake: ["setTimeout", "clearTimeout", "Date"],
          shouldClearNativeTimers: true,
        });
        const game = new Game(make(), clock);
        try {
          await settle();
          for (const [id, step] of plan.script.entries()) {
            game.play(step, id);
            // Steps run both in one task and in tasks of their own.
            if (step.n > 4) continue;
            await settle();
            game.checkNobodyIsForgotten();
          }
          await game.finish();
        } finally {
          game.end.open();
          clock.uninstall();
        }
      }));
  }
});
