import { expect } from "chai";
import { rejects } from "node:assert/strict";
import { mock } from "node:test";
import {
  ArrayList,
  ConcurrentLinkedDeque,
  ConcurrentLinkedQueue,
  IllegalArgumentException,
  IllegalStateException,
  InterruptedException,
  LinkedBlockingDeque,
  LinkedBlockingQueue,
  NullPointerException,
  TimeUnit,
} from "../../../../src/index.js";
import { describeDequeClass } from "../../../contracts/deque.js";
import { expectElements, expectThrows, range } from "../../../support/helpers.js";

const { MILLISECONDS, SECONDS, DAYS } = TimeUnit;

/** What a promise has resolved with by now, or "pending". */
const stateOf = (promise) => Promise.race([promise, Promise.resolve().then(() => "pending")]);

function useFakeClock() {
  beforeEach(() => mock.timers.enable({ apis: ["setTimeout"] }));
  afterEach(() => mock.timers.reset());
}

describeDequeClass(ConcurrentLinkedDeque);
describeDequeClass(LinkedBlockingDeque);

describe("ConcurrentLinkedQueue", () => {
  it("can be drained and fed while it is iterated", () => {
    const queue = new ConcurrentLinkedQueue([1, 2, 3]);
    const it = queue.iterator();
    queue.poll();
    queue.poll();
    queue.offer(4);
    expectElements(it, [1, 3, 4]);
  });
});

describe("a forEach that adds ten times each element of 1, 2", () => {
  for (const Class of [LinkedBlockingQueue, LinkedBlockingDeque]) {
    it(`ends on a ${Class.name}, as on the JVM`, () => {
      const queue = new Class([1, 2]);
      queue.forEach((n) => queue.add(n * 10));
      expectElements(queue, [1, 2, 10, 20]);
    });
  }
});

for (const Class of [LinkedBlockingQueue, LinkedBlockingDeque]) {
  describe(`${Class.name}, as a BlockingQueue`, () => {
    useFakeClock();

    const full = (...items) => {
      const queue = new Class(items.length);
      queue.addAll(items);
      return queue;
    };

    it("keeps to its capacity", () => {
      const queue = full(1);
      expect([queue.offer(2), queue.remainingCapacity(), new Class().remainingCapacity()]).to.deep.equal([
        false,
        0,
        2 ** 31 - 1,
      ]);
      expectThrows(() => queue.add(2), IllegalStateException, "full");
      expectThrows(() => new Class(0), IllegalArgumentException, "capacity");
    });

    it("serves waiters in the order they came", async () => {
      const queue = full(0);
      const puts = [queue.put(1), queue.put(2)];
      expect(
        await Promise.all([queue.take(), queue.take(), queue.take(), queue.take(), queue.put(3), ...puts]),
      ).to.deep.equal([0, 1, 2, 3, undefined, undefined, undefined]);
    });

    it("wakes a producer on every path that frees room", async () => {
      const paths = [
        (q) => q.poll(),
        (q) => q.remove(1),
        (q) => q.clear(),
        (q) => q.removeIf(() => true),
        (q) => q.drainTo([]),
        (q) => {
          const it = q.iterator();
          it.next();
          it.remove();
        },
      ];
      for (const free of paths) {
        const queue = full(1);
        const offered = queue.offer(2, 1, DAYS);
        free(queue);
        expect(await stateOf(offered)).to.equal(true);
        expectElements(queue, [2]);
      }
    });

    it("times out with nothing lost, also beyond what one timer can wait", async () => {
      const queue = new Class();
      const polled = queue.poll(30, DAYS);
      mock.timers.tick(2 ** 31 - 1);
      expect(await stateOf(polled)).to.equal("pending");
      mock.timers.tick(DAYS.toMillis(30) - (2 ** 31 - 1));
      queue.add(1);
      expect([await polled, await queue.poll(0, SECONDS), await queue.poll(-1n, SECONDS)]).to.deep.equal([
        null,
        1,
        null,
      ]);
    });

    it("rejects an aborted wait, with nothing lost", async () => {
      const queue = new Class();
      const controller = new AbortController();
      const taken = queue.take({ signal: controller.signal });
      controller.abort("stop");
      queue.add(1);
      await rejects(taken, (e) => e instanceof InterruptedException && e.getCause() === "stop");
      await rejects(queue.take({ signal: controller.signal }), InterruptedException);
      expectElements(queue, [1]);
    });

    it("throws at once for a bad argument", () => {
      const queue = new Class();
      expectThrows(() => queue.put(null), NullPointerException);
      expectThrows(() => queue.poll(1), NullPointerException, "time unit");
      expectThrows(() => queue.poll("1", SECONDS), IllegalArgumentException, "time-out");
      expectThrows(() => queue.poll(1, "SECONDS"), IllegalArgumentException, "TimeUnit");
      expectThrows(() => queue.take(new AbortController().signal), IllegalArgumentException, "{ signal }");
      expectThrows(() => queue.drainTo(queue), IllegalArgumentException);
      expectThrows(() => queue.drainTo({}), IllegalArgumentException);
    });

    it("drains, and keeps what the target refuses", () => {
      const queue = new Class([1, 2, 3, 4]);
      expect(queue.drainTo(new ArrayList(), 1)).to.equal(1);
      expectThrows(() => queue.drainTo(new Class(1)), IllegalStateException);
      expectElements(queue, [3, 4]);
    });
  });
}

describe("LinkedBlockingQueue.removeIf", () => {
  it("cuts its batches where the JVM does, counting a node that was removed meanwhile", () => {
    const queue = new LinkedBlockingQueue(range(1, 131));
    const changed = queue.removeIf((n) => {
      if (n === 1) queue.remove(65);
      if (n === 129) queue.add(999);
      return n === 999;
    });
    expect([changed, queue.contains(999)]).to.deep.equal([false, true]);
  });
});

describe("LinkedBlockingDeque", () => {
  it("waits at either end", async () => {
    const deque = new LinkedBlockingDeque(2);
    const puts = [deque.putLast(2), deque.putFirst(1), deque.offerFirst(0, 1, DAYS), deque.offerLast(3, 1, DAYS)];
    const taken = [deque.takeLast(), deque.takeFirst(), deque.pollLast(1, DAYS), deque.pollFirst(1, DAYS)];
    expect(await Promise.all(taken)).to.deep.equal([2, 0, 3, 1]);
    expect(await Promise.all(puts)).to.deep.equal([undefined, undefined, true, true]);
  });
});

describe("TimeUnit", () => {
  useFakeClock();

  it("converts as the JVM does: toward zero, and no further than a long", () => {
    expect([MILLISECONDS.toSeconds(-1999), DAYS.toNanos(1000000n), DAYS.toNanos(-1000000n)]).to.deep.equal([
      -1,
      2n ** 63n - 1n,
      -(2n ** 63n),
    ]);
    expect(["toMicros", "toMillis", "toMinutes", "toHours", "toDays"].map((to) => DAYS[to](1))).to.deep.equal([
      864e8, 864e5, 1440, 24, 1,
    ]);
    expectThrows(() => SECONDS.toMillis(1.5), IllegalArgumentException);
  });

  it("is an enum", () => {
    expect([TimeUnit.valueOf("DAYS"), SECONDS.ordinal(), SECONDS.compareTo(DAYS), SECONDS.name()]).to.deep.equal([
      DAYS,
      3,
      -3,
      "SECONDS",
    ]);
    expect(`${SECONDS} ${JSON.stringify(SECONDS)}`).to.equal('SECONDS "SECONDS"');
    expectThrows(() => TimeUnit.valueOf("days"), IllegalArgumentException);
  });

  it("sleeps, unless aborted", async () => {
    const slept = SECONDS.sleep(1);
    mock.timers.tick(999);
    expect(await stateOf(slept)).to.equal("pending");
    mock.timers.tick(1);
    expect(await stateOf(slept)).to.equal(undefined);
    await rejects(SECONDS.sleep(1, { signal: AbortSignal.abort() }), InterruptedException);
  });
});
