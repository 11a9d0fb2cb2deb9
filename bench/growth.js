// How cost grows, in a process of its own: `growth.js size`. Prints ns an element as JSON. A flat line is linear in all.
import * as ours from "java-util-concurrent";
import { integers } from "./keys.js";

const size = Number(process.argv[2]);
const keys = integers(size);
const half = keys.slice(size / 2);
const pairs = (items) => items.map((key) => [key, key]);
const sortedMap = () => new ours.ConcurrentSkipListMap(ascendingPairs);
const ascendingPairs = pairs(Array.from(Int32Array.from(keys).sort()));

function putAll(map) {
  for (const key of keys) map.put(key, key);
  return map;
}

function countFound(get) {
  let found = 0;
  for (const key of keys) if (get(key) === key) found++;
  return found;
}

function removeOddPlaces(collection) {
  let place = 0;
  for (const it = collection.iterator(); it.hasNext();) {
    it.next();
    if (place++ % 2 === 1) it.remove();
  }
  return collection.size();
}

/** For each piece of work: what to prepare, what to time, and the result that it must have. */
const work = {
  "sorted map: put": [() => new ours.ConcurrentSkipListMap(), (map) => putAll(map).size(), size],
  "sorted map: get": [sortedMap, (map) => countFound((key) => map.get(key)), size],
  "sorted map: build from sorted input": [() => null, () => sortedMap().size(), size],
  "sorted map: iterator removal": [sortedMap, (map) => removeOddPlaces(map.keySet()), size / 2],
  "sorted map: clear a range": [sortedMap, (map) => (map.tailMap(map.firstKey(), false).clear(), map.size()), 1],
  "sorted map: isEmpty on a range": [sortedMap, (map) => countFound((key) => map.tailMap(key).isEmpty() || key), size],
  "hash map: put": [() => new ours.HashMap(), (map) => putAll(map).size(), size],
  "hash map: get": [() => putAll(new ours.HashMap()), (map) => countFound((key) => map.get(key)), size],
  "built-in Map: get, for scale": [() => new Map(ascendingPairs), (map) => countFound((key) => map.get(key)), size],
  "hash set: iterator removal": [() => new ours.HashSet(keys), removeOddPlaces, size / 2],
  "hash set: removeAll of a list": [() => new ours.HashSet(half), (set) => (set.removeAll(keys), set.size()), 0],
  "linked deque: iterator removal": [() => new ours.ConcurrentLinkedDeque(keys), removeOddPlaces, size / 2],
  "list: retainAll": [
    () => new ours.CopyOnWriteArrayList(keys),
    (list) => (list.retainAll(half), list.size()),
    size / 2,
  ],
  "list: containsAll": [() => new ours.ArrayList(keys), (list) => list.containsAll(half), true],
  "list: addAllAbsent": [() => new ours.CopyOnWriteArrayList(half), (list) => list.addAllAbsent(keys), size / 2],
  "array set: build and equals": [
    () => null,
    () => new ours.CopyOnWriteArraySet(keys).equals(new ours.CopyOnWriteArraySet(keys)),
    true,
  ],
};

function time([prepare, run, expected], name) {
  const state = prepare();
  globalThis.gc();
  const start = performance.now();
  const result = run(state);
  const nanos = ((performance.now() - start) * 1e6) / size;
  if (result !== expected) throw new Error(`${name}: got ${result}, expected ${expected}`);
  return nanos;
}

const runs = size > 1e6 ? 1 : 3;
const best = (name) => Math.min(...Array.from({ length: runs }, () => time(work[name], name)));
console.log(JSON.stringify(Object.fromEntries(Object.keys(work).map((name) => [name, best(name)]))));
