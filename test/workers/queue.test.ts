import { expect } from "chai";
import fc from "fast-check";
import {
  ArrayBlockingQueue,
  BlockingQueue,
  IllegalArgumentException,
  IllegalStateException,
  LinkedBlockingQueue,
  NullPointerException,
  TimeUnit,
} from "../../src/index.js";
import { jsonCodec, OutOfMemoryError, SharedLinkedBlockingQueue } from "../../src/workers/index.js";
import { effort } from "../support/effort.js";
import { expectElements, expectThrows, range } from "../support/helpers.js";
import { expectOutcomes, PENDING } from "../support/threads.js";

const SMALLEST = { maxBytes: 2 ** 14 };

function queueOf(items, ...args) {
  const queue = new SharedLinkedBlockingQueue(...args);
  queue.addAll(items);
  return queue;
}

/** Adds until the memory is full, and returns what went in. */
function fill(queue, elementFor) {
  expectThrows(() => range(0, 1e5).forEach((i) => queue.add(elementFor(i))), OutOfMemoryError);
  return queue.toArray();
}

describe("SharedLinkedBlockingQueue", () => {
  it("does what its namesake does, over many chunks and from two sides", () => {
    // Numbers, texts of every width that a record can have, and longer ones.
    const elementFor = (n) => (n % 3 === 0 ? n : String(n).padEnd(n % 80, "."));
    const numberOf = (element) => parseInt(element);
    const steps = {
      offer: (queue, n, state) => range(0, n).map(() => queue.offer(elementFor(state.next++))),
      poll: (queue, n) => range(0, n >> 1).map(() => queue.poll()),
      drain: (queue, n) => queue.drainTo([], n >> 2),
      remove: (queue, n, state) => [
        queue.contains(elementFor(state.next - n)),
        queue.remove(elementFor(state.next - n)),
      ],
      removeIf: (queue, n) => queue.removeIf((element) => numberOf(element) % ((n % 7) + 2) > 0),
      clear: (queue, n) => n < 20 && queue.clear(),
      iterate(queue, n, state) {
        if (!state.iterator?.hasNext()) state.iterator = queue.iterator();
        const seen = [];
        while (seen.length < n >> 2 && state.iterator.hasNext()) {
          seen.push(state.iterator.next());
          if (n % 2 === 0) state.iterator.remove();
        }
        return seen;
      },
    };
    const step = fc.tuple(fc.constantFrom("offer", "offer", "iterate", ...Object.keys(steps)), fc.nat(150));
    const property = fc.property(fc.array(step, { maxLength: 40, size: "max" }), (script) => {
      const model = new LinkedBlockingQueue(400);
      const sides = [new SharedLinkedBlockingQueue(400, { maxBytes: 2 ** 18 })];
      sides.push(SharedLinkedBlockingQueue.attach(sides[0].handle));
      const [ours, theirs] = [{ next: 0 }, { next: 0 }];
      for (const [i, [name, n]] of script.entries()) {
        // An iterator follows the JVM's only through the removals of its own side.
        const queue = sides[/remove|iterate/.test(name) ? 0 : i % 2];
        expect(steps[name](queue, n, ours)).to.eql(steps[name](model, n, theirs));
        const stateOf = (of) => [of.size(), of.remainingCapacity(), of.peek(), of.toString()];
        expect(stateOf(queue)).to.eql(stateOf(model));
      }
    });
    fc.assert(property, { seed: 1, numRuns: effort(25, 2000) });
  });

  it("reads ahead in its loops as its namesake does", () => {
    const loops = [
      (queue, action) => queue.forEach(action),
      (queue, action) => queue.iterator().forEachRemaining(action),
      (queue, action) => queue.spliterator().forEachRemaining(action),
      (queue, action) => queue.stream().anyMatch(action),
      (queue, action) => queue.removeIf(action),
    ];
    for (const loop of loops) {
      for (const size of [0, 1, 64, 65, 130]) {
        const [ours, theirs] = [queueOf(range(0, size)), new LinkedBlockingQueue(range(0, size))].map((queue) => {
          const seen = [];
          loop(queue, (n) => void (seen.push(n), n % 50 === 0 && n < 500 && queue.add(n + 500) && queue.remove(n + 2)));
          return seen;
        });
        expect(ours).to.eql(theirs);
      }
    }
  });

  it("ends an iterator that stands on an element which was removed as the last, as its namesake does", () => {
    for (const removals of [[], [2], [3], [2, 3], [3, 2], [1, 2, 3]]) {
      const [ours, theirs] = [queueOf([1, 2, 3]), new LinkedBlockingQueue([1, 2, 3])].map((queue) => {
        const it = queue.iterator();
        it.next();
        for (const n of removals) queue.remove(n);
        queue.add(4);
        return [...it];
      });
      expect(ours).to.eql(theirs);
    }
  });

  it("takes a capacity, options, both or neither", () => {
    const capacities = [[], [SMALLEST], [3], [3, SMALLEST], [undefined, SMALLEST]].map((args) =>
      new SharedLinkedBlockingQueue(...args).remainingCapacity(),
    );
    expect(capacities).to.eql([2 ** 31 - 1, 2 ** 31 - 1, 3, 3, 2 ** 31 - 1]);
    for (const args of [[0], [1.5], ["3"], [2 ** 31], [null], [[1, 2]], [{ capacity: 3 }], [SMALLEST, 3]]) {
      expectThrows(() => new SharedLinkedBlockingQueue(...args), IllegalArgumentException);
    }
    expect(new SharedLinkedBlockingQueue(SMALLEST)).to.be.instanceOf(BlockingQueue);
  });

  it("refuses a bad element at once, in bulk too", () => {
    const queue = queueOf([1]);
    expectThrows(() => queue.put(null), NullPointerException);
    expectThrows(() => queue.offer({}, 1, TimeUnit.DAYS), IllegalArgumentException, "needs a codec");
    expectThrows(() => queue.addAll([2, 2n ** 64n]), IllegalArgumentException, "64 bits");
    expect([null, {}, 2n ** 64n].some((o) => queue.contains(o) || queue.remove(o))).to.equal(false);
    expectElements(queue, [1]);
  });

  it("compares bytes by contents, and coded values by encoding", () => {
    const queue = queueOf([{ n: 1 }, Uint8Array.of(1), '{"n":1}', { n: 2 }, { n: 3 }], { codec: jsonCodec });
    expect(queue.containsAll(range(0, 12).map(() => ({ n: 2 })))).to.equal(true);
    queue.remove({ n: 3 });
    queue.removeAll([{ n: 1 }]);
    queue.retainAll([Uint8Array.of(1), '{"n":1}']);
    expectElements(queue, [Uint8Array.of(1), '{"n":1}']);
  });

  it("copies the bytes of a put that has to wait", async () => {
    const queue = queueOf([0], 1);
    const bytes = Buffer.from([1]);
    const put = queue.put(bytes);
    bytes[0] = 2;
    queue.poll();
    await put;
    expectElements(queue, [Uint8Array.of(1)]);
  });

  it("rejects the one call whose element the codec fails on", async () => {
    const queue = queueOf([], { codec: { encode: String, decode: JSON.parse } });
    const takes = [queue.take(), queue.take()];
    queue.addAll([{}, [1], {}]);
    await expectOutcomes([...takes, queue.take()], ["SyntaxError", 1, "SyntaxError"]);
  });

  it("keeps an element that the target of drainTo refuses", () => {
    const queue = queueOf([1, 2, 3]);
    const target = new ArrayBlockingQueue(1);
    expectThrows(() => queue.drainTo(target), IllegalStateException, "full");
    expectThrows(() => queue.drainTo({ add: () => queue.poll() }), IllegalStateException, "must not use the queue");
    expectThrows(() => queue.drainTo(queue), IllegalArgumentException);
    expect([`${target}`, `${queue}`]).to.eql(["[1]", "[2, 3]"]);
  });

  it("refuses what does not fit, changes nothing, and uses freed space again", async () => {
    for (const elementFor of [(i) => i, (i) => `${i}`.padEnd(40), (i) => `${i}`.padEnd(200)]) {
      const queue = new SharedLinkedBlockingQueue(SMALLEST);
      const full = fill(queue, elementFor);
      await expectOutcomes([queue.put("x".repeat(9000))], ["OutOfMemoryError"]);
      expectElements(queue, full);
      for (const element of full.slice(3, 9)) queue.remove(element);
      queue.addAll(full.slice(3, 8));
      expectElements(queue, [...full.slice(0, 3), ...full.slice(9), ...full.slice(3, 8)]);
      queue.clear();
      expect(fill(queue, elementFor)).to.eql(full);
    }
  });

  it("fails only the waiting put that does not fit", async () => {
    const queue = queueOf([0], 1, SMALLEST);
    const puts = [queue.put("x".repeat(9000)), queue.put(1), queue.put(2)];
    queue.poll();
    await expectOutcomes(puts, ["OutOfMemoryError", undefined, PENDING]);
    expect([queue.poll(), queue.poll()]).to.eql([1, 2]);
  });

  it("runs for ever in the least memory, as a window or behind a head that stays", () => {
    const queue = queueOf(range(0, 20), SMALLEST);
    const elementFor = (i) => `${i}`.padEnd(i % 100);
    for (let i = 0; i < effort(5000, 1e6); i++) {
      queue.add(elementFor(i));
      queue.poll();
    }
    const staying = queue.toArray();
    for (let i = 0; i < effort(2000, 1e5); i++) {
      queue.add(elementFor(i));
      queue.remove(elementFor(i));
    }
    expectElements(queue, staying);
  });

  it("keeps count and order when its counts wrap round", () => {
    const queue = new SharedLinkedBlockingQueue(4, SMALLEST);
    queue.add(0);
    queue.poll();
    // These are PUTS, TAKES and PUTS_SEEN; word 5 is TAKES_SEEN.
    const root = new Int32Array(queue.handle.buffer, 64, 32);
    expect([root[3], root[19], root[20]]).to.eql([1, 1, 1]);
    for (const start of [2 ** 31 - 3, -3]) {
      root[3] = root[5] = root[19] = root[20] = start;
      expect(range(0, 5).map((n) => queue.offer(n))).to.eql([true, true, true, true, false]);
      queue.removeIf((n) => n === 1);
      expectElements(queue, [0, 2, 3]);
      expect([queue.size(), queue.drainTo([]), queue.poll()]).to.eql([3, 3, null]);
    }
  });
});
