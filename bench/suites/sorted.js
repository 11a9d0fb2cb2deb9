import { comparePoints, integers, points, strings } from "../keys.js";
import { builtInStyleMap, fill, javaMap, mapCaseNames, mapCases, sumBelow } from "../mapCases.js";
import { loadOursWithSiblingsUsed } from "../siblings.js";

const SCAN = 100;

/** Each peer gets the cheapest comparator for the type of key. */
const subtract = (a, b) => a - b;
const compareStrings = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const comparatorFor = (key, compare) => compare ?? (typeof key === "string" ? compareStrings : subtract);

const ours = (name) => async () => {
  const Class = (await loadOursWithSiblingsUsed())[name];
  return {
    ...javaMap((_key, compare) => new Class(compare)),
    floorKey: (map, key) => map.floorKey(key),
    pollFirst: (map) => map.pollFirstEntry().getValue(),
    scan(map, from, to) {
      let sum = 0;
      map.subMap(from, to).forEach((_key, value) => (sum += value));
      return sum;
    },
  };
};

export const title = "Sorted maps";

export const about = `data-structure-typed answers \`get\` from a built-in \`Map\` beside its tree. That is quick, but cannot find
an equal copy of an object key, so it is given the same objects again. It and the JDK are in no ratio.`;

export const jdkClasses = ["java.util.concurrent.ConcurrentSkipListMap", "java.util.TreeMap"];

const rivals = { ours: ["ConcurrentSkipListMap", "TreeMap"], peers: ["sorted-btree", "js-sdsl"] };

export const rows = [
  {
    ...rivals,
    work: "integer and string keys",
    cases: [...mapCaseNames("integers", "strings"), "floorKey, integers", "floorKey, strings"],
  },
  {
    ...rivals,
    work: "object keys, ascending inserts, range scans, pollFirstEntry",
    cases: [...mapCaseNames("objects"), "ascending inserts", "range scans", "pollFirstEntry"],
  },
];

export const libraries = {
  ConcurrentSkipListMap: ours("ConcurrentSkipListMap"),
  TreeMap: ours("TreeMap"),

  async "sorted-btree"() {
    const BTree = (await import("sorted-btree")).default.default;
    const pair = [];
    return {
      ...builtInStyleMap((key, compare) => new BTree(undefined, comparatorFor(key, compare))),
      sum(map) {
        let sum = 0;
        map.forEachPair((_key, value) => void (sum += value));
        return sum;
      },
      floorKey: (map, key) => map.getPairOrNextLower(key, pair)?.[0],
      pollFirst(map) {
        const [key, value] = map.nextHigherPair(undefined, pair);
        map.delete(key);
        return value;
      },
      scan(map, from, to) {
        let sum = 0;
        map.forRange(from, to, false, (_key, value) => void (sum += value));
        return sum;
      },
    };
  },

  async "js-sdsl"() {
    const { OrderedMap, OrderedSet } = await import("js-sdsl");
    for (const keys of [integers(3000), strings(3000)]) new OrderedSet(keys).eraseElementByKey(keys[0]);
    return {
      create: (key, compare) => new OrderedMap([], comparatorFor(key, compare)),
      put: (map, key, value) => map.setElement(key, value),
      get: (map, key) => map.getElementByKey(key),
      remove: (map, key) => map.eraseElementByKey(key),
      size: (map) => map.size(),
      sum(map) {
        let sum = 0;
        map.forEach((pair) => (sum += pair[1]));
        return sum;
      },
      floorKey(map, key) {
        const found = map.reverseLowerBound(key);
        return found.equals(map.end()) ? undefined : found.pointer[0];
      },
      pollFirst(map) {
        const value = map.front()[1];
        map.eraseElementByIterator(map.begin());
        return value;
      },
      scan(map, from, to) {
        let sum = 0;
        for (const it = map.lowerBound(from), end = map.lowerBound(to); !it.equals(end); it.next())
          sum += it.pointer[1];
        return sum;
      },
    };
  },

  async "data-structure-typed"() {
    const { TreeMap } = await import("data-structure-typed");
    return {
      ...builtInStyleMap((key, compare) => new TreeMap([], { comparator: comparatorFor(key, compare) })),
      byIdentity: true,
      floorKey: (map, key) => map.floor(key)?.[0],
      pollFirst: (map) => map.pollFirst()[1],
      scan: (map, from, to) =>
        map.rangeSearch([from, to], { highInclusive: false }).reduce((sum, pair) => sum + pair[1], 0),
    };
  },
};

/** Asks for the floor of keys that are absent, and counts the answers that are right. */
function floorCase(library, keys, probes) {
  const floorOf = new Map();
  const isKey = new Set(keys);
  let floor;
  for (const key of [...keys, ...probes].sort(compareStrings)) {
    if (isKey.has(key)) floor = key;
    else floorOf.set(key, floor);
  }
  const floors = probes.map((probe) => floorOf.get(probe));
  return {
    count: probes.length,
    shared: () => fill(library, keys),
    run(map) {
      let right = 0;
      for (let i = 0; i < probes.length; i++)
        if ((library.floorKey(map, probes[i]) ?? undefined) === floors[i]) right++;
      return right;
    },
    expected: probes.length,
  };
}

function scanCase(library, keys) {
  const order = keys.map((_, i) => i).sort((a, b) => keys[a] - keys[b]);
  const starts = integers(Math.ceil(keys.length / SCAN)).map((n) => n % (keys.length - SCAN));
  const bounds = starts.map((start) => [keys[order[start]], keys[order[start + SCAN]]]);
  return {
    count: starts.length * SCAN,
    shared: () => fill(library, keys),
    run: (map) => bounds.reduce((sum, [from, to]) => sum + library.scan(map, from, to), 0),
    expected: starts.flatMap((start) => order.slice(start, start + SCAN)).reduce((a, b) => a + b),
  };
}

export function cases(library, count) {
  const [numbers, words, objects] = [integers(count), strings(count), points(count)];
  const ascending = [...numbers].sort(subtract);
  return {
    ...mapCases(library, "integers", numbers),
    "floorKey, integers": floorCase(library, numbers, integers(count, count)),
    ...mapCases(library, "strings", words),
    "floorKey, strings": floorCase(library, words, strings(count, count)),
    ...mapCases(library, "objects", objects, comparePoints, library.byIdentity ? objects : points(count)),
    "ascending inserts": { count, run: () => library.size(fill(library, ascending)), expected: count },
    "range scans": scanCase(library, numbers),
    pollFirstEntry: {
      count,
      fresh: () => fill(library, numbers),
      run(map) {
        let sum = 0;
        for (let i = 0; i < count; i++) sum += library.pollFirst(map);
        return sum;
      },
      expected: sumBelow(count),
    },
  };
}
