// Loads the peers of the everyday workloads. Each first sees several types of key, as this library does in siblings.js.
import { comparePoints, integers, points, strings } from "./keys.js";

const KEYS = 300;

function withEachKindOfKey(use) {
  use(integers(KEYS), (a, b) => a - b);
  use(strings(KEYS), (a, b) => (a < b ? -1 : a > b ? 1 : 0));
  use(points(KEYS), comparePoints);
}

function fillAndDrain(queue, keys) {
  keys.forEach((key, priority) => queue.push(key, priority));
  while (queue.length > 0) queue.pop();
}

export const peerLoaders = {
  "built-in": async () => globalThis,

  async denque() {
    const Denque = (await import("denque")).default;
    withEachKindOfKey((keys) => {
      const queue = new Denque();
      for (const key of keys) queue.push(key);
      while (!queue.isEmpty()) queue.shift();
    });
    return Denque;
  },

  async flatqueue() {
    const FlatQueue = (await import("flatqueue")).default;
    withEachKindOfKey((keys) => fillAndDrain(new FlatQueue(), keys));
    return FlatQueue;
  },

  async tinyqueue() {
    const TinyQueue = (await import("tinyqueue")).default;
    withEachKindOfKey((keys, compare) => fillAndDrain(new TinyQueue([], compare), keys));
    return TinyQueue;
  },

  async "js-sdsl"() {
    const sdsl = await import("js-sdsl");
    withEachKindOfKey((keys, compare) => {
      const [map, set] = [new sdsl.OrderedMap([], compare), new sdsl.OrderedSet([], compare)];
      for (const key of keys) map.setElement(key, set.insert(key));
    });
    return sdsl;
  },

  async mnemonist() {
    const mnemonist = await import("mnemonist");
    withEachKindOfKey((keys) => {
      const cache = new mnemonist.LRUMap(KEYS / 2);
      for (const key of keys) cache.set(key, cache.get(key));
    });
    return mnemonist;
  },

  async "sorted-btree"() {
    const BTree = (await import("sorted-btree")).default.default;
    withEachKindOfKey((keys, compare) => {
      const map = new BTree(undefined, compare);
      for (const key of keys) map.set(key, map.get(key) ?? key);
      for (const view of [map.keys(), map.values(), map.entries()]) Array.from(view);
      map.forEachPair((key) => void map.get(key));
      for (const key of keys) map.delete(key);
    });
    return BTree;
  },
};
