// The ready-made containers change their storage in place. Nothing may tell them from ones that copy at every write.
import fc from "fast-check";
import { deepStrictEqual } from "node:assert";
import * as java from "../../src/index.js";
import * as kotlin from "../../src/kotlin/index.js";
import { fail } from "./support.js";

export const range = (length) => Array.from({ length }, (_, i) => i);

/** Keys with one `id` are equal, and `mark` shows which of them is stored. Three ids have each hash code. */
class Key {
  constructor(id, mark) {
    Object.assign(this, { id, mark });
  }
  equals(other) {
    return other instanceof Key && other.id === this.id;
  }
  hashCode() {
    return Math.floor(this.id / 3) * 7;
  }
  toString() {
    return `${this.id}.${this.mark}`;
  }
}

/** Keys that are spread out, a few to a bucket, crowded, and of equal hash codes. */
const KEYS = [(n) => (n === 0 ? null : `k${n}`), (n) => n * 8, (n) => n * 32, (n, mark) => new Key(n, mark)];
const valueOf = (n) => [null, undefined, 0, 1, 2, 3, 4][n % 7];

// A call takes the draft, a key (for a list, an index), a value, and a second key.
const MAP_CALLS = {
  direct: [
    (d, k) => [d.get(k), d.containsKey(k), d.getOrDefault(k, 9), d.size, d.isEmpty()],
    (d, k) => d.getValue(k),
    (d, k, v) => d.put(k, v),
    (d, k, v, other) => d.putAll([k, other].map((key) => [key, v])),
    (d, k, v) => d.putIfAbsent(k, v),
    (d, k, v, other) => d.getOrPut(k, () => d.put(other, v)),
    (d, k) => d.remove(k),
    (d, k, v) => d.remove(k, v),
    (d, k, v, other) => [d.remove(k), d.put(other, v), d.put(k, v)],
    (d, k, v) => d.compute(k, (key, old) => v && `${key} ${old}`),
    (d, k, v) => d.computeIfAbsent(k, () => v),
    (d, k, v) => d.computeIfPresent(k, (_, old) => v && old + v),
    (d, k, v) => d.merge(k, v, (old, given) => (old === given ? null : given)),
    (d, k, v, other) => d.compute(k, () => d.put(other, v)),
    (d, k, v, other) => d.computeIfAbsent(k, () => d.remove(other)),
  ],
  copying: [
    (d) => `${d}`,
    (d, k) => d.keys.remove(k),
    (d, k, v) => d.compute(k, () => (d.containsValue(v), v)),
    (d, k, v, other) => d.compute(k, () => d.keys.remove(other)),
    (d, k, v) => d.putAll(range(50).map((n) => [n % 2 ? k : n, v])),
    (d, k, v) => d.values.removeIf((value) => value === v),
  ],
};

const SET_CALLS = {
  direct: [
    (d, k) => [d.contains(k), d.size],
    (d, k) => d.add(k),
    (d, k, v, other) => d.addAll([k, other, k]),
    (d, k) => d.remove(k),
    (d, k, v, other) => [d.remove(k), d.remove(other), d.add(k)],
  ],
  copying: [(d) => `${d}`, (d, k, v, other) => d.removeAll([k, other]), (d) => d.addAll(d), (d) => d.addAll(range(30))],
};

const LIST_CALLS = {
  direct: [
    (d, i) => [d.getOrNull(i), d.firstOrNull(), d.lastOrNull(), d.size],
    (d, i) => d.get(i),
    (d, i, v) => d.set(i, v),
    (d, i, v) => [d.set(d.lastIndex, v), d.set(0, i)],
    (d, i, v) => d.add(v),
    (d, i, v) => d.addAll([v, i].slice(i % 3)),
    (d) => d.removeLast(),
    (d) => [d.removeAt(d.lastIndex), d.removeLastOrNull()],
  ],
  copying: [
    (d) => `${d}`,
    (d, i, v) => d.add(i, v),
    (d, i) => d.removeAt(i),
    (d, i, v) => [d.contains(v), d.remove(v)],
    (d) => d.size < 99 && d.addAll(d),
    (d, i) => range(d.size).map((n) => d.set(n, n + i)),
    (d) => d.clear(),
  ],
};

const ALL_SNAPSHOTS = [(c) => c.iterator(), (c) => c[Symbol.iterator]()];
const MAP_SNAPSHOTS = [...ALL_SNAPSHOTS, (c) => c.entries, (c) => c.values];
const SNAPSHOTS = [...ALL_SNAPSHOTS, (c) => c.stream()];
export const withValues = (keys) => keys.map((key, i) => [key, valueOf(i)]);

/** The reference copies through a plain array, so it shares no short cut with the container under test. */
const SUBJECTS = [
  ["CopyOnWriteArrayList", "CopyOnWriteList", java.ArrayList, LIST_CALLS, [...SNAPSHOTS, (c) => c.subList(0, c.size)]],
  ["CopyOnWriteHashSet", "CopyOnWriteSet", java.HashSet, SET_CALLS, SNAPSHOTS],
  ["CopyOnWriteHashMap", "CopyOnWriteMap", java.HashMap, MAP_CALLS, MAP_SNAPSHOTS],
  ["CopyOnWriteLinkedHashMap", "CopyOnWriteMap", java.LinkedHashMap, MAP_CALLS, MAP_SNAPSHOTS],
];

/** What can be seen of a random run of writes, which the seed and the size determine. */
function observe(create, calls, snapshots, seed, size) {
  const random = new java.Random(seed);
  const below = (bound) => random.nextInt(bound);
  const oneOf = (items) => items[below(items.length)];
  const keyOf = calls === LIST_CALLS ? (n) => n - 1 : oneOf(KEYS);
  const spread = calls === LIST_CALLS ? size + 4 : 2 * size + 4;
  let lastKey = 0;
  const someKey = () => keyOf((lastKey = below(3) === 0 ? lastKey : below(spread)), below(9));

  const keys = range(size).map((n) => keyOf(2 * n, 0));
  const container = create(calls === MAP_CALLS ? withValues(keys) : keys);
  const follower = new container.constructor(container, () => fail());
  const seen = [];
  const taken = [];
  const attempt = (action) => {
    try {
      seen.push(action());
    } catch (error) {
      seen.push(error.constructor.name);
    }
  };
  const maybeSnapshot = () => below(12) === 0 && taken.push(oneOf(snapshots)(below(2) ? container : follower));

  for (let writes = 0; writes < 30; writes++) {
    maybeSnapshot();
    attempt(() =>
      container.write((draft) => {
        for (let count = 1 + below(below(4) ? 3 : 12); count > 0; count--) {
          const call = oneOf(below(25) === 0 ? calls.copying : calls.direct);
          attempt(() => call(draft, someKey(), valueOf(below(35)), someKey()));
        }
        attempt(() => [container.size, (container.get ?? container.contains).call(container, someKey())]);
        maybeSnapshot();
        if (below(10) === 0) fail();
      }),
    );
  }
  return [seen, `${container}`, taken.map((snapshot) => [...snapshot].map(String))];
}

/** Compares so many random runs of each container with the plain copying path. */
export function itWritesAsACopyDoes(runs) {
  // Tables grow after 24, 48 and 96 entries.
  const sizes = fc.oneof(fc.constantFrom(0, 1, 24, 25, 47, 48, 49, 95, 96, 97), fc.integer({ min: 2, max: 150 }));

  for (const [name, plainName, Storage, calls, snapshots] of SUBJECTS) {
    it(`on a ${name} gives the results, the order and the snapshots of a copy`, () => {
      const readyMade = (items) => new kotlin[name](items);
      const plain = (items) => new kotlin[plainName](items, (data) => new Storage([...data]));
      const property = fc.property(fc.nat(), sizes, (seed, size) =>
        deepStrictEqual(observe(readyMade, calls, snapshots, seed, size), observe(plain, calls, snapshots, seed, size)),
      );
      fc.assert(property, { seed: 16, numRuns: runs });
    });
  }
}
