import assert from "node:assert/strict";
import { CopyOnWriteArrayList, CopyOnWriteArrayNavigableSet, CopyOnWriteArraySet } from "../../src/index.js";
import { ascending, assertSame, between, check, range, steps } from "./support/tools.js";

/* Each write is a pair: what it does to the collection `c`, and the array that it makes of the array `a`. */

const isOdd = (n) => n % 2 === 1;
const without = (a, test) => a.filter((n) => !test(n));

const REMOVALS = {
  removeElement: [(c, x) => c.removeElement(x), (a, x) => a.filter((_, i) => i !== a.indexOf(x))],
  removeAll: [(c, x) => c.removeAll([x, x + 1]), (a, x) => without(a, (n) => n === x || n === x + 1)],
  retainAll: [(c, x) => c.retainAll(range(0, x + 5)), (a, x) => a.filter((n) => n < x + 5)],
  removeIf: [(c) => c.removeIf(isOdd), (a) => without(a, isOdd)],
  clear: [(c) => c.clear(), () => []],
};

const setWrites = (arrange) => ({
  ...REMOVALS,
  add: [(c, x) => c.add(x), (a, x) => arrange([...new Set([...a, x])])],
  addAll: [(c, x) => c.addAll([x + 2, x, x + 2]), (a, x) => arrange([...new Set([...a, x + 2, x])])],
});

const NAVIGABLE_SET_WRITES = {
  ...setWrites((a) => a.sort(ascending)),
  pollFirst: [(c) => c.pollFirst(), (a) => a.slice(1)],
  pollLast: [(c) => c.descendingSet().pollFirst(), (a) => a.slice(0, -1)],
  clearRange: [(c, x) => c.subSet(x, x + 3).clear(), (a, x) => without(a, (n) => n >= x && n < x + 3)],
  removeIfInRange: [(c, x) => c.tailSet(x).removeIf(isOdd), (a, x) => without(a, (n) => n >= x && isOdd(n))],
};

const half = (c) => c.subList(0, c.size() >> 1);
const inHalf = (a, edit) => [...edit(a.slice(0, a.length >> 1)), ...a.slice(a.length >> 1)];

const LIST_WRITES = {
  ...REMOVALS,
  add: [(c, x) => c.add(x), (a, x) => [...a, x]],
  addFirst: [(c, x) => c.addFirst(x), (a, x) => [x, ...a]],
  addAll: [(c, x) => c.addAll([x, x + 1]), (a, x) => [...a, x, x + 1]],
  addAllAbsent: [(c, x) => c.addAllAbsent([x, x]), (a, x) => (a.includes(x) ? a : [...a, x])],
  set: [(c, x) => c.isEmpty() || c.set(x % c.size(), x), (a, x) => a.map((n, i) => (i === x % a.length ? x : n))],
  removeLast: [(c) => c.isEmpty() || c.removeLast(), (a) => a.slice(0, -1)],
  replaceAll: [(c) => c.replaceAll((n) => n ^ 1), (a) => a.map((n) => n ^ 1)],
  sort: [(c) => c.sort(null), (a) => a.toSorted(ascending)],
  sortReversed: [(c) => c.reversed().sort(null), (a) => a.toSorted(ascending).reverse()],
  addToSubList: [(c, x) => half(c).addAll([x, x]), (a, x) => inHalf(a, (part) => [...part, x, x])],
  sortSubList: [(c) => half(c).sort(null), (a) => inHalf(a, (part) => part.sort(ascending))],
  clearSubList: [(c) => half(c).clear(), (a) => inHalf(a, () => [])],
};

function drain(spliterator) {
  const items = [];
  spliterator.forEachRemaining((item) => items.push(item));
  return items;
}

/** Each takes a snapshot now, and returns a function that reads it later, in the collection's order. */
const later = (taken, read) => () => read(taken);
const SNAPSHOTS = {
  iterator: (c) => later(c.iterator(), Array.from),
  forOf: (c) => later(c[Symbol.iterator](), Array.from),
  spliterator: (c) => later(c.spliterator(), drain),
  stream: (c) => later(c.stream(), Array.from),
  toArray: (c) => later(c.toArray(), Array.from),
  copy: (c) => later(c.clone?.() ?? new c.constructor(c), Array.from),
};
const REVERSED = { reversed: (c) => later(c.reversed().iterator(), (it) => [...it].reverse()) };
const SUB_LIST = { subList: (c) => later(c.subList(0, c.size()).iterator(), Array.from) };

describe("no lazy copy lets a snapshot change", () => {
  for (const [Class, writes, snapshots] of [
    [CopyOnWriteArrayList, LIST_WRITES, { ...SNAPSHOTS, ...REVERSED, ...SUB_LIST }],
    [CopyOnWriteArraySet, setWrites((a) => a), SNAPSHOTS],
    [CopyOnWriteArrayNavigableSet, NAVIGABLE_SET_WRITES, { ...SNAPSHOTS, ...REVERSED }],
  ]) {
    it(Class.name, () => {
      const actions = [...Object.keys(writes), ...Object.keys(snapshots), "add", "add", "addAll", "fork", "forEach"];
      check(400, { script: steps(actions, { x: between(0, 11) }, 30) }, ({ script }) => {
        let collection = new Class(range(0, 6));
        let model = range(0, 6);
        const taken = [];
        // Steps draw on one queue, so that those after a forEach run inside its action.
        const pending = [...script];
        const playOne = () => {
          if (pending.length === 0) return;
          const { action, x } = pending.shift();
          if (action in writes) {
            writes[action][0](collection, x);
            model = writes[action][1](model, x);
          } else if (action in snapshots) {
            taken.push([action, snapshots[action](collection), model]);
          } else if (action === "fork") {
            taken.push(["the original of a copy", later(collection, Array.from), model]);
            collection = collection.clone?.() ?? new Class(collection);
          } else {
            const seen = [];
            taken.push([action, () => seen, model]);
            collection.forEach((item) => (seen.push(item), playOne()));
          }
          // size() takes no snapshot, so it leaves the next write free to work in place.
          assert.equal(collection.size(), model.length);
        };
        while (pending.length > 0) playOne();
        assertSame(collection.toArray(), model);
        for (const [name, read, expected] of taken) assertSame(read(), expected, name);
      });
    });
  }
});
