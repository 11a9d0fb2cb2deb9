// The jobs of the growth table. Each would be quadratic, or would fall off a cliff, if it were written naively.
import * as java from "java-util-concurrent";
import { bytesInUse } from "./heap.js";
import { integers } from "./keys.js";
import { sumBelow } from "./mapCases.js";

/** Past the 2.1 million keys at which one `WeakMap` degrades. */
const LARGE = 3_000_000;

const ascendingPairs = (keys) => Array.from(Int32Array.from(keys).sort(), (key) => [key, key]);
const sortedMap = (keys) => new java.ConcurrentSkipListMap(ascendingPairs(keys));
const secondHalf = (keys) => keys.slice(keys.length / 2);
const counting = (n) => Array.from({ length: n }, (_, i) => i);

function putAll(map, keys) {
  for (const key of keys) map.put(key, key);
  return map;
}

const findsAll = (map, keys) => keys.every((key) => map.get(key) === key);

function removesOddPlaces(collection) {
  const half = collection.size() / 2;
  let place = 0;
  for (const it = collection.iterator(); it.hasNext();) {
    it.next();
    if (place++ % 2 === 1) it.remove();
  }
  return collection.size() === half;
}

/** A job on n scattered integers. `prepare(keys)` is not timed; `run(prepared, keys)` says whether its result is right. */
const onKeys = (prepare, run, most = LARGE) => ({
  most,
  prepare(n) {
    const keys = integers(n);
    const prepared = prepare(keys);
    return () => run(prepared, keys);
  },
});

/**
 * `most` is a job's largest size. `prepare(n)` returns the function to time, which says whether its result is right.
 * A job that measures something other than time has `measure(n)` instead.
 */
export const jobs = {
  "sorted map: put": onKeys(
    () => new java.ConcurrentSkipListMap(),
    (map, keys) => putAll(map, keys).size() === keys.length,
  ),
  "sorted map: get": onKeys(sortedMap, findsAll),
  "sorted map: build from sorted input": onKeys(
    ascendingPairs,
    (pairs) => new java.ConcurrentSkipListMap(pairs).size() === pairs.length,
  ),
  "sorted map: iterator removal": onKeys((keys) => sortedMap(keys).keySet(), removesOddPlaces),
  "sorted map: clear a range": onKeys(sortedMap, (map) => {
    map.tailMap(map.firstKey(), false).clear();
    return map.size() === 1;
  }),
  "sorted map: isEmpty on a range": onKeys(sortedMap, (map, keys) => keys.every((key) => !map.tailMap(key).isEmpty())),
  "hash map: put": onKeys(
    () => new java.HashMap(),
    (map, keys) => putAll(map, keys).size() === keys.length,
  ),
  "hash map: get": onKeys((keys) => putAll(new java.HashMap(), keys), findsAll),
  "built-in Map: get, for scale": onKeys((keys) => new Map(ascendingPairs(keys)), findsAll),
  "hash map: put plain objects": onKeys(
    (keys) => keys.map((id) => ({ id })),
    (objects) => putAll(new java.HashMap(), objects).size() === objects.length,
  ),
  "hash set: iterator removal": onKeys((keys) => new java.HashSet(keys), removesOddPlaces),
  "hash set: removeAll of a list": onKeys(
    (keys) => new java.HashSet(secondHalf(keys)),
    (set, keys) => set.removeAll(keys) && set.isEmpty(),
  ),
  "hash set of capacity 2²⁰: drain by iterator().next()": onKeys(
    (keys) => {
      const set = new java.HashSet(1 << 20);
      set.addAll(keys);
      return set;
    },
    (set, keys) => keys.every(() => set.remove(set.iterator().next())) && set.isEmpty(),
    10_000,
  ),
  "ConcurrentLinkedHashMap: remove and put on a descending walk": onKeys(
    (keys) => putAll(new java.ConcurrentLinkedHashMap(), keys),
    (map, keys) => {
      let visits = 0;
      for (const key of map.descendingKeySet()) {
        map.remove(key);
        map.put(key, ++visits);
      }
      return visits === keys.length && map.get(keys[0]) === visits;
    },
    300_000,
  ),
  "linked deque: iterator removal": onKeys((keys) => new java.ConcurrentLinkedDeque(keys), removesOddPlaces),
  "linked queue: kB kept with one element left": {
    most: 2_000_000,
    measure(n) {
      const before = bytesInUse();
      const queue = new java.ConcurrentLinkedQueue();
      for (let i = 0; i < n; i++) queue.offer(i);
      for (let i = 1; i < n; i++) queue.poll();
      const kept = bytesInUse() - before;
      if (queue.peek() !== n - 1) throw new Error("the wrong element is left");
      return Math.max(0, kept / 1000);
    },
  },
  "list: retainAll": onKeys(
    (keys) => new java.CopyOnWriteArrayList(keys),
    (list, keys) => list.retainAll(secondHalf(keys)) && list.size() === keys.length / 2,
  ),
  "list: containsAll": onKeys(
    (keys) => new java.ArrayList(keys),
    (list, keys) => list.containsAll(secondHalf(keys)),
  ),
  "list: addAllAbsent": onKeys(
    (keys) => new java.CopyOnWriteArrayList(secondHalf(keys)),
    (list, keys) => list.addAllAbsent(keys) === keys.length / 2,
  ),
  "list: shuffle": onKeys(
    (keys) => new java.ArrayList(counting(keys.length)),
    (list, { length }) => {
      java.Collections.shuffle(list);
      const items = list.toArray();
      return items.some((item, i) => item !== i) && items.reduce((a, b) => a + b) === sumBelow(length);
    },
  ),
  "list: a subList of a subList, n deep": onKeys(
    (keys) => new java.ArrayList(keys),
    (list, keys) => {
      let seen = 0;
      for (let rest = list; !rest.isEmpty(); rest = rest.subList(1, rest.size()))
        if (rest.get(0) === keys[seen]) seen++;
      return seen === keys.length;
    },
    200_000,
  ),
  "list: addAll at the front": onKeys(
    () => new java.ArrayList(),
    (list, keys) => keys.every((key) => list.addAll(0, [key, key])) && list.get(0) === keys.at(-1),
    30_000,
  ),
  "array: splice at the front, for scale": onKeys(
    () => [],
    (array, keys) => keys.every((key) => array.splice(0, 0, key, key)) && array[0] === keys.at(-1),
    30_000,
  ),
  "array set: build and equals": onKeys(
    (keys) => new java.CopyOnWriteArraySet(keys),
    (set, keys) => new java.CopyOnWriteArraySet(keys).equals(set),
  ),
  "pool: queue all tasks, then run them": {
    most: 1_000_000,
    prepare: (n) => async () => {
      const pool = java.Executors.newFixedThreadPool(8);
      let runs = 0;
      for (let i = 0; i < n; i++) pool.submit(async () => runs++);
      await pool.close();
      return runs === n;
    },
  },
  "pool: bytes a queued task": {
    most: 1_000_000,
    measure(n) {
      const before = bytesInUse();
      const pool = java.Executors.newFixedThreadPool(8);
      for (let i = 0; i < n; i++) pool.submit(() => i);
      const used = bytesInUse() - before;
      if (pool.shutdownNow().size() !== n - 8) throw new Error("a task was lost");
      return used / n;
    },
  },
  // A built-in Set holds at most 2 ** 24 values.
  "stream: distinct": {
    most: 17_000_000,
    prepare: (n) => () => java.IntStream.range(0, n).boxed().distinct().count() === n,
  },
};
