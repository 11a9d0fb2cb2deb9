/*
 * A million elements go through every bulk call. A spread argument or a recursion would overflow the stack, and a
 * quadratic call would take hours.
 */
import assert from "node:assert/strict";
import {
  AbstractCollection,
  ArrayList,
  Arrays,
  BlockingQueue,
  Collections,
  ConcurrentHashMap,
  List,
  Stream,
} from "../../src/index.js";
import { forEachSubject, SUBJECTS } from "../properties/support/subjects.js";
import { assertSame, range } from "../properties/support/tools.js";

const SIZE = 1_000_000;
const SUM = (SIZE * (SIZE - 1)) / 2;
/** The count of digits in all the numbers below SIZE. */
const DIGITS = 5_888_890;

let ids;

/** The hash tables fold a hash's two halves together; all other classes give 0, 1, 2 and so on in that order. */
function checkContents(subject, items) {
  assertSame(subject.order === "hash" ? Int32Array.from(items).sort() : items, ids);
}

/*
 * A call is listed under the members that do its work. It runs on the first class to have each combination of them, so
 * code that classes share runs once, and a new override is picked up.
 */
const ON_COLLECTIONS = {
  "toArray $toArray": (c, subject) => checkContents(subject, c.toArray()),
  toString: (c) => assert.equal(c.toString().length, DIGITS + 2 * SIZE),
  forEach(c) {
    let sum = 0;
    c.forEach((id) => (sum += id));
    assert.equal(sum, SUM);
  },
  hashCode(c, { isList, distinct }) {
    const expected = ids.reduce((hash, id) => (isList ? Math.imul(hash, 31) + id : hash + id) | 0, isList ? 1 : 0);
    if (isList || distinct) assert.equal(c.hashCode(), expected);
  },
  equals: (c, subject) => assert.equal(c.equals(subject.copyOf(c)), subject.isList || subject.distinct),
  "containsAll $membership": (c) => assert(c.containsAll(ids)),
  clone: (c) => assert.equal(c.clone().size(), SIZE),
  addAllAbsent: (c) => assert.equal(c.addAllAbsent(ids), 0),
  "sort replaceAll"(list) {
    list.reversed().sort(null);
    list.subList(0, SIZE).replaceAll((id) => SIZE - 1 - id);
    assertSame(list.toArray(), ids);
  },
  "subList addAll removeRange"(list) {
    list.addAll(1, ids);
    assert.equal(list.lastIndexOf(0), 1);
    list.subList(1, SIZE + 1).clear();
  },
  retainAll: (c) => assert.equal(c.retainAll(ids), false),
  removeAll(c, subject) {
    const copy = subject.copyOf(c);
    assert(copy.removeAll(ids) && copy.isEmpty());
  },
};

const ON_MAPS = {
  toString: (map) => assert.equal(map.toString().length, 2 * DIGITS + 3 * SIZE),
  toJSON: (map) => assert.equal(map.toJSON().length, SIZE),
  hashCode: (map) => assert.equal(map.hashCode(), 0),
  "equals entrySet": (map, subject) => assert(map.equals(subject.copyOf(map))),
  clone: (map) => assert.equal(map.clone().size(), SIZE),
  "containsValue entrySet": (map) => assert(!map.containsValue(-1)),
  replaceAll(map, subject) {
    map.replaceAll((_key, value) => SIZE - 1 - value);
    checkContents(subject, map.values().toArray().reverse());
  },
  "putAll put"(map) {
    map.putAll(map);
    assert.equal(map.size(), SIZE);
  },
};

function callsFor(subject) {
  const peers = SUBJECTS.filter(({ isMap }) => isMap === subject.isMap);
  const calls = Object.entries(subject.isMap ? ON_MAPS : ON_COLLECTIONS).filter(([title]) => {
    const members = title.split(" ");
    const isAlike = ({ Class }) => members.every((name) => Class.prototype[name] === subject.Class.prototype[name]);
    return members[0] in subject.Class.prototype && peers.find(isAlike) === subject;
  });
  return calls.map(([, call]) => call);
}

describe("a million elements", () => {
  before(() => (ids = range(0, SIZE)));
  after(() => (ids = undefined));

  forEachSubject("pass through every bulk call", SUBJECTS, (subject) => {
    const root = subject.isMap ? subject.of(ids) : subject.empty();
    if (!subject.isMap) root.addAll(ids);
    assert.equal(root.size(), SIZE);
    for (const call of callsFor(subject)) call(root, subject);

    const keys = subject.isMap ? root.keySet() : root;
    assert(keys.removeIf((id) => id % 4 === 0));
    assert.equal(root.size(), 0.75 * SIZE);
    (keys.tailSet?.(2) ?? keys).clear();
    assert.equal(root.size(), keys.tailSet ? 1 : 0);
  });

  it("pass through ConcurrentHashMap's key set and its three bulk traversals", () => {
    const keys = ConcurrentHashMap.newKeySet();
    keys.addAll(ids);
    const map = keys.getMap();
    let count = 0;
    map.forEachEntry(1, () => count++);
    assert.deepEqual([count, map.search(1, () => null), map.reduceKeys(1, (a, b) => a + b)], [SIZE, null, SUM]);
    assert(keys.removeAll(ids) && keys.isEmpty());
  });

  const blocking = SUBJECTS.filter(({ Class }) => Class.prototype instanceof BlockingQueue);
  forEachSubject("are drained", blocking, (subject) => {
    const target = [];
    assert.equal(subject.copyOf(ids).drainTo(target), SIZE);
    assertSame(target, ids);
  });

  it("pass through a stream, the factories and Collections", () => {
    const list = new ArrayList(List.copyOf(Arrays.asList(ids)));
    Collections.reverse(list);
    assert.equal(Collections.max(list), SIZE - 1);
    const flattened = Stream.of(1).flatMap(() => list.stream());
    assertSame(flattened.sorted().toList().toArray(), ids);
  });

  it("are split down to small parts", () => {
    const sumOf = (spliterator) => {
      let sum = 0;
      while (spliterator.estimateSize() > SIZE / 4) sum += sumOf(spliterator.trySplit());
      spliterator.forEachRemaining((id) => (sum += id));
      return sum;
    };
    assert.equal(sumOf(new ArrayList(ids).spliterator()), SUM);
  });
});

describe("a bulk call on many nulls", () => {
  it("does not search its argument once for each", () => {
    const numbers = new ArrayList(range(0, 1000));
    let searches = 0;
    class Counting extends AbstractCollection {
      size = () => numbers.size();
      iterator = () => (searches++, numbers.iterator());
    }
    assert.equal(new ArrayList(Array(1000).fill(null)).removeAll(new Counting()), false);
    assert(searches < 20, `${searches} searches`);
  });
});
