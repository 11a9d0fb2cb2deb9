import { integers, Point, shuffled, strings } from "../keys.js";
import { sumBelow } from "../mapCases.js";
import { everydaySuite, repeated } from "../workloads.js";

export const title = "Maps at everyday work";

export const about = `\`get\` reads a map of 1,000 keys. \`merge\` and \`computeIfAbsent\` count and group 50,000 words, of which
2,000 differ. The grid search is breadth-first over 600 × 600 cells: our keys are points that hash to \`31 * x + y\`, and
the built-in, which cannot match equal objects, gets the text \`"x,y"\`. The cache holds 1,000 of 3,000 keys. A range view
covers 20 of 10,000 keys. In the map of a million keys, an operation is a \`get\`, a \`put\` and a \`remove\`.`;

const OPERATIONS = 50_000;

const subtract = (a, b) => a - b;

/** A text in which some of so many words are common and most are rare. */
function text(distinct) {
  const words = strings(distinct);
  return integers(OPERATIONS).map((n) => words[Math.floor((n / 2 ** 30) ** 3 * distinct)]);
}

const getting = (makeKeys) => () => {
  const keys = makeKeys(1000);
  const pairs = keys.map((key, i) => [key, i]);
  const probes = shuffled(keys);
  const run = repeated(OPERATIONS, (map, i) => map.get(probes[i % 1000]));
  return {
    count: OPERATIONS,
    expected: (OPERATIONS / 1000) * sumBelow(1000),
    ours: ({ HashMap }) => ({ shared: () => new HashMap(pairs), run }),
    "built-in": () => ({ shared: () => new Map(pairs), run }),
  };
};

const longStrings = (count) =>
  JSON.parse(JSON.stringify(strings(count).map((key) => key.padStart(100, "/some/folder"))));
const plainObjects = (count) => Array.from({ length: count }, (_, id) => ({ id }));

function merge() {
  const words = text(2000);
  return {
    count: OPERATIONS,
    ours: ({ HashMap }) => ({
      run() {
        const counts = new HashMap();
        for (const word of words) counts.merge(word, 1, (a, b) => a + b);
        return `${counts.size()} ${counts.get(words[0])}`;
      },
    }),
    "built-in": () => ({
      run() {
        const counts = new Map();
        for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
        return `${counts.size} ${counts.get(words[0])}`;
      },
    }),
  };
}

function computeIfAbsent() {
  const words = text(2000);
  return {
    count: OPERATIONS,
    ours: ({ ArrayList, HashMap }) => ({
      run() {
        const places = new HashMap();
        for (let i = 0; i < words.length; i++) places.computeIfAbsent(words[i], () => new ArrayList()).add(i);
        return `${places.size()} ${places.get(words[0]).size()}`;
      },
    }),
    "built-in": () => ({
      run() {
        const places = new Map();
        for (let i = 0; i < words.length; i++) {
          let list = places.get(words[i]);
          if (list === undefined) places.set(words[i], (list = []));
          list.push(i);
        }
        return `${places.size} ${places.get(words[0]).length}`;
      },
    }),
  };
}

function gridSearch() {
  const SIDE = 600;
  const STEPS = [new Point(1, 0), new Point(0, 1), new Point(-1, 0), new Point(0, -1)];
  const isInside = (x, y) => x >= 0 && y >= 0 && x < SIDE && y < SIDE;
  return {
    count: SIDE * SIDE,
    expected: `${SIDE * SIDE} ${2 * (SIDE - 1)}`,
    ours: ({ ArrayDeque, HashMap }) => ({
      run() {
        const distances = new HashMap([[new Point(0, 0), 0]]);
        const queue = new ArrayDeque([new Point(0, 0)]);
        while (!queue.isEmpty()) {
          const cell = queue.poll();
          const distance = distances.get(cell);
          for (const step of STEPS) {
            const next = new Point(cell.x + step.x, cell.y + step.y);
            if (!isInside(next.x, next.y) || distances.containsKey(next)) continue;
            distances.put(next, distance + 1);
            queue.add(next);
          }
        }
        return `${distances.size()} ${distances.get(new Point(SIDE - 1, SIDE - 1))}`;
      },
    }),
    "built-in": () => ({
      run() {
        const distances = new Map([["0,0", 0]]);
        const queue = [new Point(0, 0)];
        for (const cell of queue) {
          const distance = distances.get(`${cell.x},${cell.y}`);
          for (const step of STEPS) {
            const next = new Point(cell.x + step.x, cell.y + step.y);
            const key = `${next.x},${next.y}`;
            if (!isInside(next.x, next.y) || distances.has(key)) continue;
            distances.set(key, distance + 1);
            queue.push(next);
          }
        }
        return `${distances.size} ${distances.get(`${SIDE - 1},${SIDE - 1}`)}`;
      },
    }),
  };
}

function lru() {
  const CAPACITY = 1000;
  const requests = text(3000);
  return {
    count: OPERATIONS,
    ours({ LinkedHashMap }) {
      class Cache extends LinkedHashMap {
        removeEldestEntry() {
          return this.size() > CAPACITY;
        }
      }
      return {
        fresh: () => new Cache(16, 0.75, true),
        run: repeated(OPERATIONS, (cache, i) => {
          if (cache.get(requests[i]) !== null) return 1;
          cache.put(requests[i], i);
          return 0;
        }),
      };
    },
    mnemonist: ({ LRUMap }) => ({
      fresh: () => new LRUMap(CAPACITY),
      run: repeated(OPERATIONS, (cache, i) => {
        if (cache.get(requests[i]) !== undefined) return 1;
        cache.set(requests[i], i);
        return 0;
      }),
    }),
  };
}

function rangeViews() {
  const pairs = Array.from({ length: 10_000 }, (_, i) => [10 * i, i]);
  const starts = integers(5000).map((n) => n % 99_000);
  return {
    count: starts.length,
    ours: ({ TreeMap }) => ({
      shared: () => new TreeMap(pairs),
      run: repeated(starts.length, (map, i) => {
        let total = 0;
        map.subMap(starts[i], starts[i] + 200).forEach((_key, value) => (total += value));
        return total;
      }),
    }),
    "sorted-btree": (BTree) => ({
      shared: () => new BTree(pairs, subtract),
      run: repeated(starts.length, (map, i) => {
        let total = 0;
        map.forRange(starts[i], starts[i] + 200, false, (_key, value) => void (total += value));
        return total;
      }),
    }),
  };
}

function millionKeys() {
  const SIZE = 1_000_000;
  const evenKeys = () => Array.from({ length: SIZE }, (_, i) => [2 * i, 1]);
  const randomEvenKeys = (first) => integers(10_000, first).map((n) => 2 * (n % SIZE));
  const [read, written] = [randomEvenKeys(0), randomEvenKeys(SIZE)];
  return {
    count: read.length,
    expected: 2 * read.length,
    ours: ({ TreeMap }) => ({
      shared: () => new TreeMap(evenKeys()),
      run: repeated(read.length, (map, i) => {
        map.put(written[i] + 1, 1);
        return map.get(read[i]) + map.remove(written[i] + 1);
      }),
    }),
    "sorted-btree": (BTree) => ({
      shared: () => new BTree(evenKeys(), subtract),
      run: repeated(read.length, (map, i) => {
        map.set(written[i] + 1, 1);
        return map.get(read[i]) + Number(map.delete(written[i] + 1));
      }),
    }),
  };
}

export const groups = [
  {
    name: "HashMap",
    work: "get by long strings and plain objects",
    peers: ["built-in"],
    workloads: { "get, long strings": getting(longStrings), "get, plain objects": getting(plainObjects) },
  },
  {
    name: "HashMap",
    work: "counting, grouping, a grid search",
    peers: ["built-in"],
    workloads: { merge, computeIfAbsent, "grid search": gridSearch },
  },
  { name: "LinkedHashMap", work: "an LRU cache", peers: ["mnemonist"], workloads: { LRU: lru } },
  {
    name: "TreeMap",
    work: "range views, a million keys",
    peers: ["sorted-btree"],
    workloads: { "range views": rangeViews, "a million keys": millionKeys },
  },
];

export const { libraries, cases, rows } = everydaySuite(import.meta.url, groups);
