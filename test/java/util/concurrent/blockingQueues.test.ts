/* What the recordings cannot show: time, signals and JavaScript's values. The expected values are JDK 25's. */
import { expect } from "chai";
import JSBI from "jsbi";
import * as library from "../../../../src/index.js";
import { expectElements, expectThrows } from "../../../support/helpers.js";
import { Alarm, blockingQueues } from "../../../support/queues.js";
import { expectOutcomes, PENDING, spawn, useFakeTimers } from "../../../support/threads.js";

const { ArrayBlockingQueue, DelayQueue, LinkedTransferQueue, PriorityBlockingQueue, SynchronousQueue } = library;
const { ClassCastException, IllegalArgumentException, NullPointerException } = library;
const { MILLISECONDS, SECONDS } = library.TimeUnit;
const INTERRUPTED = "InterruptedException";

for (const [name, make] of Object.entries(blockingQueues(library))) {
  describe(`${name}, waiting`, () => {
    const time = useFakeTimers();

    it("takes a number, a bigint or a JSBI as a time-out", async () => {
      const polls = [2, 2n, JSBI.BigInt(2)].map((timeout) => make().poll(timeout, SECONDS));
      await time.tick(1999);
      await expectOutcomes(polls, [PENDING, PENDING, PENDING]);
      await time.tick(1);
      await expectOutcomes(polls, [null, null, null]);
    });

    it("gives nothing to a call whose signal has aborted", async () => {
      const [queue, element, options] = [make(), new Alarm("a", 0), { signal: AbortSignal.abort() }];
      void queue.put(element);
      await expectOutcomes([queue.take(options), queue.poll(1, SECONDS, options)], [INTERRUPTED, INTERRUPTED]);
      expect(queue.poll()).to.equal(element);
    });

    it("throws at once for a bad argument, and takes undefined for no time-out", () => {
      const queue = make();
      expectThrows(() => queue.put(undefined), NullPointerException);
      expectThrows(() => queue.offer(null, 1, SECONDS), NullPointerException);
      expectThrows(() => queue.poll(undefined, SECONDS), IllegalArgumentException, "time-out");
      expectThrows(() => queue.take(new AbortController().signal), IllegalArgumentException, "{ signal }");
      expectThrows(() => queue.drainTo([], 0.5), IllegalArgumentException, "maxElements");
      expectThrows(() => queue.drainTo(JSBI.BigInt(1)), IllegalArgumentException, "drain into");
      expect(queue.poll(undefined, undefined, undefined)).to.equal(null);
    });
  });
}

describe("ArrayBlockingQueue", () => {
  it("checks its capacity, fairness and contents", () => {
    expectThrows(() => new ArrayBlockingQueue(0), IllegalArgumentException, "capacity");
    expectThrows(() => new ArrayBlockingQueue([1]), IllegalArgumentException, "capacity");
    expectThrows(() => new ArrayBlockingQueue(1, [1]), IllegalArgumentException, "fairness");
    expectThrows(() => new ArrayBlockingQueue(1, true, [1, 2]), IllegalArgumentException, "2 elements");
    expectThrows(() => new ArrayBlockingQueue(1, true, [1, null]), NullPointerException);
    expect(new ArrayBlockingQueue(2 ** 31 - 1, undefined, [1]).remainingCapacity()).to.equal(2 ** 31 - 2);
  });

  it("keeps an iterator's place through a bulk removal", () => {
    const queue = new ArrayBlockingQueue(9, false, [1, 2, 3, 4, 5, 6, 7]);
    const it = queue.iterator();
    expect([it.next(), it.next()]).to.eql([1, 2]);
    queue.removeAll([1, 4, 6]);
    it.remove();
    expectElements(it, [3, 5, 7]);
    expectElements(queue, [3, 5, 7]);
  });

  it("passes no null to forEach for a cell that has been freed, where the JVM does", () => {
    const [queue, seen] = [new ArrayBlockingQueue(3, false, [1, 2, 3]), []];
    queue.forEach((n) => seen.push(n) && queue.remove(n + 1));
    expect(seen).to.eql([1, 3]);
  });
});

describe("PriorityBlockingQueue", () => {
  it("takes its order from one of its own kind, but not from a PriorityQueue", () => {
    const descending = (a, b) => b - a;
    const sources = [new PriorityBlockingQueue(3, descending), new library.PriorityQueue(descending)];
    for (const source of sources) source.addAll([1, 2, 3]);
    expect(sources.map((source) => String(new PriorityBlockingQueue(source)))).to.eql(["[3, 1, 2]", "[1, 3, 2]"]);
    expectThrows(() => new PriorityBlockingQueue(null), NullPointerException);
  });

  it("tells the waiting consumer, not the producer, of a comparator that throws while it is served", async () => {
    let comparisons = 0;
    const queue = new PriorityBlockingQueue(1, (a, b) => (++comparisons > 2 ? Symbol() - 1 : a - b));
    const taken = queue.take();
    expect(queue.addAll([1, 2, 3])).to.equal(true);
    await expectOutcomes([taken], ["TypeError"]);
    expectElements(queue, [1, 2, 3]);
  });
});

describe("DelayQueue", () => {
  const time = useFakeTimers();
  const nameOf = (promise) => promise.then((alarm) => alarm?.name ?? null);

  it("gives each element when it is due, the earliest first, on one timer", async () => {
    const queue = new DelayQueue([new Alarm("late", 30), new Alarm("soon", 10)]);
    const takes = [queue.take(), queue.take()].map(nameOf);
    expect([queue.poll(), queue.peek().name, queue.drainTo([]), time.count()]).to.eql([null, "soon", 0, 1]);
    await time.tick(9);
    await expectOutcomes(takes, [PENDING, PENDING]);
    await time.tick(1);
    await expectOutcomes(takes, ["soon", PENDING]);
    await time.tick(20);
    await expectOutcomes(takes, ["soon", "late"]);
  });

  it("wakes for a new, earlier head, and has no timer once the last element is removed", async () => {
    const queue = new DelayQueue([new Alarm("late", 1000)]);
    const takes = [queue.take(), queue.take()].map(nameOf);
    queue.add(new Alarm("soon", 5));
    await time.tick(5);
    await expectOutcomes(takes, ["soon", PENDING]);
    queue.removeIf(() => true);
    expect(time.count()).to.equal(0);
  });

  it("serves a poll whose time is up just as the head is due, and no shorter one", async () => {
    const queue = new DelayQueue();
    const polls = [9, 10].map((millis) => nameOf(queue.poll(millis, MILLISECONDS)));
    queue.add(new Alarm("a", 10));
    await time.tick(10);
    await expectOutcomes(polls, [null, "a"]);
  });

  it("asks again for the delay, which may have grown", async () => {
    const alarm = new Alarm("a", 10);
    const taken = nameOf(new DelayQueue([alarm]).take());
    alarm.due += 5;
    await time.tick(14);
    await expectOutcomes([taken], [PENDING]);
    await time.tick(1);
    await expectOutcomes([taken], ["a"]);
  });

  it("takes any long as a delay, and tells a waiting consumer of anything else", async () => {
    const withDelay = (delay) => ({ getDelay: () => delay, compareTo: () => 0 });
    const polled = [0n, JSBI.BigInt(-1), 1n].map((delay) => new DelayQueue([withDelay(delay)]).poll() !== null);
    expect(polled).to.eql([true, true, false]);
    const queue = new DelayQueue();
    const taken = queue.take();
    queue.add(withDelay(undefined));
    await expectOutcomes([taken], ["IllegalArgumentException"]);
    expect(queue.size()).to.equal(1);
  });

  it("refuses what is not Delayed", () => {
    const queue = new DelayQueue();
    expectThrows(() => queue.addAll([new Alarm("a", 0), 1]), ClassCastException, "getDelay");
    expect([queue.size(), new Alarm("a", 0) instanceof library.Delayed]).to.eql([0, true]);
  });
});

describe("SynchronousQueue", () => {
  const time = useFakeTimers();

  it("stays empty while producers wait, and serves the newest first unless it is fair", async () => {
    for (const [fair, order] of [
      [undefined, [2, 1]],
      [true, [1, 2]],
    ]) {
      const [queue, drained] = [new SynchronousQueue(fair), []];
      const puts = [queue.put(1), queue.put(2)];
      queue.clear();
      expect([queue.size(), queue.peek(), queue.contains(1), queue.remove(1), `${queue}`]).to.eql([
        0,
        null,
        false,
        false,
        "[]",
      ]);
      queue.drainTo(drained);
      expect(drained).to.eql(order);
      await expectOutcomes(puts, [undefined, undefined]);
    }
  });

  it("forgets the element of a producer whose time is up", async () => {
    const queue = new SynchronousQueue();
    const offered = queue.offer(1, 5, MILLISECONDS);
    await time.tick(5);
    await expectOutcomes([offered], [false]);
    expect(queue.poll()).to.equal(null);
  });
});

describe("LinkedTransferQueue", () => {
  const time = useFakeTimers();

  it("withdraws the element of a transfer that times out or is interrupted", async () => {
    const queue = new LinkedTransferQueue(["first"]);
    const timed = queue.tryTransfer("timed", 5, MILLISECONDS);
    const thread = spawn(() => queue.transfer("interrupted"));
    await time.tick(4);
    queue.add("last");
    expectElements(queue, ["first", "timed", "interrupted", "last"]);
    thread.interrupt();
    await time.tick(1);
    await expectOutcomes([timed, thread.result], [false, INTERRUPTED]);
    expectElements(queue, ["first", "last"]);
  });

  it("is the only TransferQueue", () => {
    const queues = [new LinkedTransferQueue(), new SynchronousQueue()];
    expect(queues.map((queue) => queue instanceof library.TransferQueue)).to.eql([true, false]);
  });
});
