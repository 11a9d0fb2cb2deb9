import { integers } from "../keys.js";
import { everydaySuite } from "../workloads.js";

export const title = "Making tiny collections";

export const about = "An operation makes one collection and fills it with integers. The last thousand stay in use.";

const COUNT = 20_000;
const KEPT = 1000;

const subtract = (a, b) => a - b;

/** For each class, and each peer of it, how to make one that holds `keys`. */
export const makers = {
  HashMap: {
    ours(HashMap, keys) {
      const map = new HashMap();
      for (let i = 0; i < keys.length; i++) map.put(keys[i], i);
      return map;
    },
    "built-in"(_, keys) {
      const map = new Map();
      for (let i = 0; i < keys.length; i++) map.set(keys[i], i);
      return map;
    },
  },
  HashSet: {
    ours(HashSet, keys) {
      const set = new HashSet();
      for (let i = 0; i < keys.length; i++) set.add(keys[i]);
      return set;
    },
    "built-in"(_, keys) {
      const set = new Set();
      for (let i = 0; i < keys.length; i++) set.add(keys[i]);
      return set;
    },
  },
  TreeMap: {
    ours(TreeMap, keys) {
      const map = new TreeMap();
      for (let i = 0; i < keys.length; i++) map.put(keys[i], i);
      return map;
    },
    "js-sdsl"(OrderedMap, keys) {
      const map = new OrderedMap([], subtract);
      for (let i = 0; i < keys.length; i++) map.setElement(keys[i], i);
      return map;
    },
  },
  ArrayList: {
    ours(ArrayList, keys) {
      const list = new ArrayList();
      for (let i = 0; i < keys.length; i++) list.add(keys[i]);
      return list;
    },
    "built-in"(_, keys) {
      const list = [];
      for (let i = 0; i < keys.length; i++) list.push(keys[i]);
      return list;
    },
  },
};

/** The first argument of a maker: our class of that name, or js-sdsl's map. */
export const classIn = (library, className) => library[className] ?? library.OrderedMap;

export const sizeOf = (made) => (typeof made.size === "function" ? made.size() : (made.size ?? made.length));

function making(className, size) {
  const keySets = Array.from({ length: KEPT }, (_, i) => integers(size, i * size));
  const program = (make) => (library) => ({
    shared: () => ({ Class: classIn(library, className), kept: new Array(KEPT).fill(null) }),
    run({ Class, kept }) {
      let total = 0;
      for (let i = 0; i < COUNT; i++) total += sizeOf((kept[i % KEPT] = make(Class, keySets[i % KEPT])));
      return total;
    },
  });
  const programs = Object.entries(makers[className]).map(([library, make]) => [library, program(make)]);
  return { count: COUNT, expected: COUNT * size, ...Object.fromEntries(programs) };
}

const group = (name, sizes) => ({
  name,
  work: `make and fill, ${sizes[0]} to ${sizes.at(-1)} entries`,
  peers: Object.keys(makers[name]).filter((library) => library !== "ours"),
  workloads: Object.fromEntries(sizes.map((size) => [`${name} of ${size}`, () => making(name, size)])),
});

export const groups = [
  group("HashMap", [0, 3, 8]),
  group("HashSet", [0, 3, 8]),
  group("TreeMap", [3, 8]),
  group("ArrayList", [3, 8]),
];

export const { libraries, cases, rows } = everydaySuite(import.meta.url, groups);
