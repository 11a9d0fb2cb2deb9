/* The hash map, the sorted map and the sorted set. */
import type { Subject } from "../explore.js";
import { same } from "../history.js";
import { resize } from "../Library.js";
import { MEMORY_EVENTS, operations, SMALL_MEMORY } from "./common.js";
import { type Draw, keyedTrial } from "./keyed.js";
import { between, explainsSize, explainsSortedTraversal, explainsTraversal, finding, onKey } from "./mapModel.js";

const merged = (old, value) => (old === null ? value : `${old}+${value}`.slice(-9));

const on = operations({
  get: { run: (map, key) => map.get(key), model: onKey((old) => [old, old]) },
  containsKey: { run: (map, key) => map.containsKey(key), model: onKey((old) => [old !== null, old]) },
  put: { run: (map, key, value) => map.put(key, value), model: onKey((old, value) => [old, value]) },
  putIfAbsent: { run: (map, key, v) => map.putIfAbsent(key, v), model: onKey((old, v) => [old, old ?? v]) },
  remove: { run: (map, key) => map.remove(key), model: onKey((old) => [old, null]) },
  removeMapping: {
    run: (map, key, expected) => map.remove(key, expected),
    model: onKey((old, expected) => (same(old, expected) ? [true, null] : [false, old])),
  },
  replace: {
    run: (map, key, value) => map.replace(key, value),
    model: onKey((old, value) => [old, old === null ? null : value]),
  },
  replaceMapping: {
    run: (map, key, expected, value) => map.replace(key, expected, value),
    model: onKey((old, expected, value) => (same(old, expected) ? [true, value] : [false, old])),
  },
  computeIfAbsent: {
    run: (map, key, value) => map.computeIfAbsent(key, () => value),
    model: onKey((old, value) => [old ?? value, old ?? value]),
  },
  merge: {
    run: (map, key, value) => map.merge(key, value, (a, b) => `${a}+${b}`.slice(-9)),
    model: onKey((old, value) => [merged(old, value), merged(old, value)]),
  },
  /** Its function reads the map, which it may. */
  toggle: {
    run: (map, key, value, other) => map.compute(key, (_, old) => (map.get(other), old === null ? value : null)),
    model: onKey((old, value) => (old === null ? [value, value] : [null, null])),
  },
  clear: { run: (map) => map.clear() },
  size: { run: (map) => map.size(), explains: explainsSize },
  iterate: { run: (map, { pairsOf }) => pairsOf(map), explains: explainsTraversal },
});

const withOwnValue = (make) => (draw: Draw) => {
  const key = draw.key();
  return make(key, draw.valueOf(key), draw.value());
};
const withNewValue = (make) => (draw: Draw) => make(draw.key(), draw.value());
const withKey = (make) => (draw: Draw) => make(draw.key());
const withRange = (make) => (draw: Draw) => make(...[draw.key(), draw.key()].sort((a, b) => (a < b ? -1 : 1)));
const alone = (make) => () => make();

const ON_ANY_MAP = {
  adding: [on.put, on.put, on.putIfAbsent, on.computeIfAbsent, on.merge].map(withNewValue),
  removing: [
    ...[on.remove, on.remove, on.remove].map(withKey),
    withOwnValue((key, held) => on.removeMapping(key, held)),
    (draw) => on.toggle(draw.key(), draw.value(), draw.key()),
  ],
  others: [
    ...[on.get, on.get, on.get, on.containsKey].map(withKey),
    withNewValue(on.replace),
    withOwnValue(on.replaceMapping),
  ],
  get: on.get,
  clear: alone(on.clear),
};

export const hashMap: Subject = {
  name: "SharedConcurrentHashMap",
  sizes: [
    ...SMALL_MEMORY,
    resize("storage/hash/segment.ts", "SEGMENT_BITS", 1),
    resize("storage/hash/segment.ts", "SPARSENESS", 4),
    // So few that keys often have the same.
    resize("storage/hash/segment.ts", "MARK_BITS", 6),
    resize("storage/hash/SegmentedTable.ts", "OPTIMISTIC_TRIES", 1),
  ],
  events: [...MEMORY_EVENTS, "growTable", "shrinkTable", "closeGap", "removeAll", "SegmentCursor.advanceWithinRank"],
  create: ({ SharedConcurrentHashMap }, dice) =>
    keyedTrial(dice, (options) => new SharedConcurrentHashMap(options), [3, 6, 6, 12], {
      ...ON_ANY_MAP,
      ranging: [withKey(on.get), alone(on.size), alone(on.iterate)],
      inspection: () => [on.size(), on.iterate()],
    }),
};

const first = (pairs) => pairs[0];
const last = (pairs) => pairs.at(-1);
const ceiling = (pairs, key) => pairs.find(([each]) => each >= key);
const higher = (pairs, key) => pairs.find(([each]) => each > key);
const floor = (pairs, key) => pairs.findLast(([each]) => each <= key);
const lower = (pairs, key) => pairs.findLast(([each]) => each < key);
const firstBetween = (pairs, from, to) => first(between(pairs, from, to));
const lastBetween = (pairs, from, to) => last(between(pairs, from, to));
const keyOf = ([key]) => key;
const taking = (find, resultOf?) => finding(find, resultOf, true);
const explainsRange = (states, seen, from, to) =>
  explainsSortedTraversal(
    states.map((pairs) => between(pairs, from, to)),
    seen,
  );

const onSorted = operations({
  firstEntry: { run: (map, { pairOf }) => pairOf(map.firstEntry()), model: finding(first) },
  lastEntry: { run: (map, { pairOf }) => pairOf(map.lastEntry()), model: finding(last) },
  ceilingEntry: { run: (map, key, { pairOf }) => pairOf(map.ceilingEntry(key)), model: finding(ceiling) },
  lowerEntry: { run: (map, key, { pairOf }) => pairOf(map.lowerEntry(key)), model: finding(lower) },
  higherKey: { run: (map, key) => map.higherKey(key), model: finding(higher, keyOf) },
  floorKey: { run: (map, key) => map.floorKey(key), model: finding(floor, keyOf) },
  pollFirstEntry: { run: (map, { pairOf }) => pairOf(map.pollFirstEntry()), model: taking(first) },
  pollLastEntry: { run: (map, { pairOf }) => pairOf(map.pollLastEntry()), model: taking(last) },
  pollFirstBetween: {
    run: (map, from, to, { pairOf }) => pairOf(map.subMap(from, to).pollFirstEntry()),
    model: taking(firstBetween),
  },
  pollLastBetween: {
    run: (map, from, to, { pairOf }) => pairOf(map.subMap(from, to).pollLastEntry()),
    model: taking(lastBetween),
  },
  size: { run: (map) => map.size(), model: (pairs) => [pairs.length, pairs] },
  isEmpty: { run: (map) => map.isEmpty(), model: (pairs) => [pairs.length === 0, pairs] },
  iterate: { run: (map, { pairsOf }) => pairsOf(map), explains: explainsSortedTraversal },
  iterateBetween: { run: (map, from, to, { pairsOf }) => pairsOf(map.subMap(from, to)), explains: explainsRange },
  iterateDownBetween: {
    run: (map, from, to, { pairsOf }) => pairsOf(map.subMap(from, to).descendingMap()).reverse(),
    explains: explainsRange,
  },
});

const TREE = {
  sizes: [
    ...SMALL_MEMORY,
    resize("storage/tree/nodes.ts", "CAPACITY", 4),
    resize("storage/tree/nodes.ts", "KEY_WORDS", 3),
    resize("storage/tree/SharedTree.ts", "PATIENCE", 1),
  ],
  events: [
    ...MEMORY_EVENTS,
    ...["splitLeaf", "mergeLeaves", "growTop", "shrinkTop"],
    ...["retireLeaf", "retireBranch", "takeSpare", "enterNeighbour", "awaitShape"],
  ],
  rareEvents: ["splitBranch", "mergeBranches", "borrowChild", "readReserved"],
};
/** Enough for one, two and three levels. */
const TREE_KEYS = [6, 10, 10, 20, 30];

export const sortedMap: Subject = {
  name: "SharedConcurrentSkipListMap",
  ...TREE,
  create: ({ SharedConcurrentSkipListMap }, dice) =>
    keyedTrial(dice, (options) => new SharedConcurrentSkipListMap(options), TREE_KEYS, {
      ...ON_ANY_MAP,
      ranging: [
        ...[onSorted.ceilingEntry, onSorted.lowerEntry, onSorted.higherKey, onSorted.floorKey].map(withKey),
        ...[onSorted.firstEntry, onSorted.lastEntry, onSorted.isEmpty, onSorted.size].map(alone),
        ...[onSorted.pollFirstEntry, onSorted.pollLastEntry].map(alone),
        ...[onSorted.pollFirstBetween, onSorted.pollLastBetween].map(withRange),
        ...[onSorted.iterateBetween, onSorted.iterateDownBetween].map(withRange),
      ],
      inspection: () => [onSorted.size(), onSorted.iterate()],
    }),
};

const onSet = operations({
  add: { run: (set, e) => set.add(e), model: onKey((old) => [old === null, true]) },
  remove: { run: (set, e) => set.remove(e), model: onKey((old) => [old !== null, null]) },
  contains: { run: (set, e) => set.contains(e), model: onKey((old) => [old !== null, old]) },
  ceiling: { run: (set, e) => set.ceiling(e), model: finding(ceiling, keyOf) },
  lower: { run: (set, e) => set.lower(e), model: finding(lower, keyOf) },
  pollFirst: { run: (set) => set.pollFirst(), model: taking(first, keyOf) },
  pollCeiling: { run: (set, e) => set.tailSet(e).pollFirst(), model: taking(ceiling, keyOf) },
  pollLower: { run: (set, e) => set.headSet(e).pollLast(), model: taking(lower, keyOf) },
  iterate: {
    run: (set, { elementsOf }) => elementsOf(set).map((e) => [e, true]),
    explains: explainsSortedTraversal,
  },
});

export const sortedSet: Subject = {
  name: "SharedConcurrentSkipListSet",
  ...TREE,
  create: ({ SharedConcurrentSkipListSet }, dice) =>
    keyedTrial(dice, (options) => new SharedConcurrentSkipListSet(options), TREE_KEYS, {
      adding: [withKey(onSet.add)],
      removing: [withKey(onSet.remove)],
      others: [withKey(onSet.contains)],
      ranging: [
        ...[onSet.ceiling, onSet.lower, onSet.pollCeiling, onSet.pollLower].map(withKey),
        ...[onSet.ceiling, onSet.lower, onSet.pollCeiling, onSet.pollLower].map(withKey),
        ...[onSet.pollFirst, onSet.iterate, onSorted.size].map(alone),
      ],
      get: onSet.contains,
      clear: alone(on.clear),
      inspection: () => [onSorted.size(), onSet.iterate()],
    }),
};
