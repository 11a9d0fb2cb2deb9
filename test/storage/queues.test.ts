/* Memory and work are read from the storage, so that nothing here depends on timing. */
import assert from "node:assert/strict";
import { isProxy, reactive } from "@vue/reactivity";
import * as library from "../../src/index.js";
import { RankedLinks, Walker } from "../../src/storage/linked/RankedLinks.js";
import { checkStorage } from "../properties/support/invariants.js";
import { assertSame, range } from "../properties/support/tools.js";

const LINKED = [
  "LinkedList",
  "ConcurrentLinkedQueue",
  "LinkedTransferQueue",
  "ConcurrentLinkedDeque",
  "LinkedBlockingQueue",
  "LinkedBlockingDeque",
];

/** How many objects and array cells can be reached from `root`. */
function weightOf(root) {
  const seen = new Set([root]);
  let weight = 0;
  for (const object of seen) {
    weight += Array.isArray(object) ? object.length : 1;
    if (Array.isArray(object)) continue;
    for (const { value } of Object.values(Object.getOwnPropertyDescriptors(object))) {
      if (typeof value === "object" && value !== null) seen.add(value);
    }
  }
  return weight;
}

describe("a linked queue", () => {
  const SIZE = 3000;
  const shrinkers = {
    polling: (queue) => range(1, SIZE).forEach(() => queue.poll()),
    "removing from the middle": (queue) => queue.removeIf((n) => n !== 0 && n !== SIZE - 1) && queue.poll(),
  };

  for (const name of LINKED) {
    for (const [how, shrink] of Object.entries(shrinkers)) {
      it(`${name} gives its memory back after ${how}, with an iterator open`, () => {
        const queue = new library[name](range(0, SIZE));
        const iterator = queue.iterator();
        shrink(queue);
        checkStorage(queue);
        assertSame(queue.toArray(), [SIZE - 1]);
        assert(weightOf(queue) < 2100, `${weightOf(queue)} cells are kept`);
        if (name !== "LinkedList") assertSame([...iterator], [0, SIZE - 1]);
      });
    }

    it(`${name} does not grow while elements come and go behind a head that stays`, () => {
      const queue = new library[name](["head", 0]);
      for (const n of range(1, 500)) {
        queue.add(n);
        queue.removeElement(n - 1);
      }
      assertSame(queue.toArray(), ["head", 499]);
      assert(weightOf(queue) < 50, `${weightOf(queue)} cells are kept`);
    });
  }
});

describe("a ConcurrentLinkedDeque's iterator", () => {
  it("damages nothing by removing an element that left long ago", () => {
    const deque = new library.ConcurrentLinkedDeque(["a", "b", "c"]);
    deque.pollFirst();
    deque.pollLast();
    deque.addFirst("x");
    deque.addLast("y");
    const iterator = deque.iterator();
    assertSame([iterator.next(), iterator.next()], ["x", "b"]);
    deque.removeElement("b");
    deque.push(0);
    while (deque.poll() !== null);
    deque.add("z");
    iterator.remove();
    checkStorage(deque);
    assertSame(deque.toArray(), ["z"]);
  });
});

describe("a walk down ranked links", () => {
  it("takes a linear number of steps when each slot is removed and used again at the back", () => {
    let steps = 0;
    class Counting extends RankedLinks {
      step(slot, backwards) {
        steps++;
        return super.step(slot, backwards);
      }
    }
    const links = new Counting();
    for (const slot of range(1, 1001)) links.insert(slot, 0);
    const visited = [];
    for (const walker = new Walker(links, true, links.clock); walker.advance();) {
      visited.push(walker.slot);
      links.remove(walker.slot);
      links.insert(walker.slot, 0);
    }
    assertSame(visited, range(1, 1001).reverse());
    assert(steps < 3000, `${steps} steps`);
  });
});

describe("a queue changed through Vue's reactive", () => {
  const byId = (a, b) => a.id - b.id;
  const makers = {
    ...Object.fromEntries([...LINKED, "ArrayDeque"].map((name) => [name, () => new library[name]()])),
    ArrayBlockingQueue: () => new library.ArrayBlockingQueue(100),
    PriorityQueue: () => new library.PriorityQueue(byId),
    PriorityBlockingQueue: () => new library.PriorityBlockingQueue(1, byId),
  };

  for (const [name, make] of Object.entries(makers)) {
    it(`${name} holds the very objects that it was given`, async () => {
      const raw = make();
      const queue = reactive(raw);
      const items = range(0, 60).map((id) => ({ id }));
      const taken = queue.take?.();
      if (taken) queue.add({ id: "for the waiter" });
      for (const item of items.slice(1)) queue.add(item);
      queue[queue.addFirst ? "addFirst" : "add"](items[0]);
      queue.removeIf(({ id }) => id % 3 === 1);
      for (const iterator = queue.iterator(); iterator.hasNext();) if (iterator.next().id % 3 === 2) iterator.remove();
      checkStorage(raw);
      assert(!raw.toArray().some(isProxy));
      assertSame(
        raw.toArray().sort(byId),
        items.filter(({ id }) => id % 3 === 0),
      );
      if (taken) assert.equal((await taken).id, "for the waiter");
    });
  }
});
