import { points, strings } from "../keys.js";
import { loadOursWithSiblingsUsed } from "../siblings.js";

const LENGTH = 1000;
const SETS = 10;
const STRIDE = LENGTH / SETS;

export const title = "Kotlin `write`";

export const about =
  "Each operation is one all-or-nothing write. With a snapshot out, an iterator is taken before each write, so that " +
  "ours must copy as immer and mutative always do. immutable.js shares structure, and never copies it all.";

const row = (peers, work, name) => ({ ours: ["Kotlin write"], peers, work, cases: [name] });

export const rows = [
  row(["immer", "mutative"], "10 sets in a list of 1,000", "10 sets in 1,000"),
  row(["immutable"], "1 set in a list of 100,000", "list: 1 set"),
  row(["immutable"], "1 put in a map of 100,000", "map: 1 put"),
  row(["immer", "mutative"], "1 put in a map of 100,000, while an iterator is open", "map: 1 put, snapshot out"),
];

// A library makes lists and maps, and has three writes, each of which returns the collection to go on with.

const drafting = (produce) => ({
  copiesAlways: true,
  list: (items) => items,
  map: (pairs) => new Map(pairs),
  at: (list, index) => list[index],
  setMany: (list, value) =>
    produce(list, (draft) => {
      for (let i = 0; i < SETS; i++) draft[i * STRIDE] = value;
    }),
  put: (map, key, value) => produce(map, (draft) => void draft.set(key, value)),
});

export const libraries = {
  async "Kotlin write"() {
    await loadOursWithSiblingsUsed();
    const { CopyOnWriteArrayList, CopyOnWriteHashMap, CopyOnWriteHashSet, CopyOnWriteLinkedHashMap } =
      await import("java-util-concurrent/kotlin");
    const siblings = { set: new CopyOnWriteHashSet(), linked: new CopyOnWriteLinkedHashMap() };
    for (const key of strings(300)) {
      siblings.set.write((draft) => draft.add(key));
      siblings.linked.write((draft) => draft.put(key, key));
    }
    return {
      list: (items) => new CopyOnWriteArrayList(items),
      map: (pairs) => new CopyOnWriteHashMap(pairs),
      at: (list, index) => list.get(index),
      setMany(list, value) {
        list.write((draft) => {
          for (let i = 0; i < SETS; i++) draft.set(i * STRIDE, value);
        });
        return list;
      },
      set(list, index, value) {
        list.write((draft) => draft.set(index, value));
        return list;
      },
      put(map, key, value) {
        map.write((draft) => draft.put(key, value));
        return map;
      },
    };
  },

  async immutable() {
    const { List, Map } = await import("immutable");
    return {
      list: (items) => List(items),
      map: (pairs) => Map(pairs),
      at: (list, index) => list.get(index),
      setMany: (list, value) =>
        list.withMutations((draft) => {
          for (let i = 0; i < SETS; i++) draft.set(i * STRIDE, value);
        }),
      set: (list, index, value) => list.set(index, value),
      put: (map, key, value) => map.set(key, value),
    };
  },

  async immer() {
    const { enableMapSet, produce, setAutoFreeze } = await import("immer");
    enableMapSet();
    setAutoFreeze(false);
    for (const point of points(300)) produce({ ...point }, (draft) => void draft.x++);
    return drafting(produce);
  },

  async mutative() {
    const { create } = await import("mutative");
    for (const point of points(300)) create({ ...point }, (draft) => void draft.x++);
    return drafting(create);
  },
};

export function cases(library, size) {
  for (const items of [strings(LENGTH), points(LENGTH)]) {
    for (const item of items.slice(0, 100)) library.setMany(library.list(items), item);
  }
  const numbers = (length) => Array.from({ length }, (_, i) => i);
  const keys = strings(size);
  /** Each run writes new values, since a peer may skip a write that changes nothing. */
  const newState = (collection) => ({ collection, written: 0 });
  const newMap = () => newState(library.map(keys.map((key, i) => [key, i])));
  const somewhere = (written) => (written * 7919) % size;

  /** `count` writes; `isThere` says whether the last of them took effect. */
  const writes = (count, shared, write, isThere) => ({
    count,
    shared,
    run(state) {
      let { collection, written } = state;
      for (let i = 0; i < count; i++) collection = write(collection, ++written);
      Object.assign(state, { collection, written });
      return isThere(collection, written);
    },
    expected: true,
  });
  const put = (map, n) => library.put(map, keys[somewhere(n)], -n);
  const wasPut = (map, n) => map.get(keys[somewhere(n)]) === -n;

  const forAll = {
    "10 sets in 1,000": writes(
      size / 100,
      () => newState(library.list(numbers(LENGTH))),
      (list, n) => library.setMany(list, -n),
      (list, n) => library.at(list, LENGTH - STRIDE) === -n,
    ),
    "map: 1 put, snapshot out": writes(4, newMap, (map, n) => (map[Symbol.iterator](), put(map, n)), wasPut),
  };
  if (library.copiesAlways) return forAll;

  const fill = size / 10;
  return {
    ...forAll,
    "list: 1 set": writes(
      size / 10,
      () => newState(library.list(numbers(size))),
      (list, n) => library.set(list, somewhere(n), -n),
      (list, n) => library.at(list, somewhere(n)) === -n,
    ),
    "map: 1 put": writes(size / 10, newMap, put, wasPut),
    "map: fill by single writes": {
      count: fill,
      run() {
        let map = library.map([]);
        for (let i = 0; i < fill; i++) map = library.put(map, keys[i], i);
        return map.size;
      },
      expected: fill,
    },
  };
}
