import { strings } from "../keys.js";
import { everydaySuite, repeated } from "../workloads.js";

export const title = "Loops over a map's views";

export const about =
  "The keys are short strings. A run visits 100,000 entries, in one large map or in 2,000 small ones.";

const ENTRIES = 10_000;
const PASSES = 10;

const ourLoops = {
  keySet(map) {
    let total = 0;
    for (const key of map.keySet()) total += key.length;
    return total;
  },
  values(map) {
    let total = 0;
    for (const value of map.values()) total += value;
    return total;
  },
  entrySet(map) {
    let total = 0;
    for (const entry of map.entrySet()) total += entry.getKey().length + entry.getValue();
    return total;
  },
};

const peerLoops = {
  keySet(map) {
    let total = 0;
    for (const key of map.keys()) total += key.length;
    return total;
  },
  values: ourLoops.values,
  entrySet(map) {
    let total = 0;
    for (const entry of map.entries()) total += entry[0].length + entry[1];
    return total;
  },
};

const compareStrings = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

function looping(className, view, size) {
  const pairs = strings(ENTRIES).map((key, i) => [key, i]);
  const contents = Array.from({ length: ENTRIES / size }, (_, i) => pairs.slice(i * size, (i + 1) * size));
  const program = (loop, create) => ({
    shared: () => contents.map(create),
    run: repeated(PASSES * contents.length, (maps, i) => loop(maps[i % maps.length])),
  });
  function filled(map, entries) {
    for (const [key, value] of entries) map.put(key, value);
    return map;
  }
  return {
    count: PASSES * ENTRIES,
    ours: (java) => program(ourLoops[view], (entries) => filled(new java[className](), entries)),
    "built-in": () => program(peerLoops[view], (entries) => new Map(entries)),
    "sorted-btree": (BTree) => program(peerLoops[view], (entries) => new BTree(entries, compareStrings)),
  };
}

function group(name, peer) {
  const workloads = {};
  for (const size of [ENTRIES, 5]) {
    for (const view of Object.keys(ourLoops)) {
      workloads[`${name} ${view}, ${size.toLocaleString("en")} entries`] = () => looping(name, view, size);
    }
  }
  return { name, work: "for…of over keys, values, entries", peers: [peer], workloads };
}

export const groups = [
  group("HashMap", "built-in"),
  group("LinkedHashMap", "built-in"),
  group("TreeMap", "sorted-btree"),
];

export const { libraries, cases, rows } = everydaySuite(import.meta.url, groups);
