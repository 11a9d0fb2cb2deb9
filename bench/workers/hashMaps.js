// The shared hash map against the two shared maps of npm, on one thread.
import { builtInStyleMap, fill, javaMap, mapCases } from "../mapCases.js";
import { shuffled } from "../keys.js";
import { loadOursWithSiblingsUsed } from "../siblings.js";
import { KINDS, loadSharedWithSiblingsUsed } from "./shared.js";

const ENTRIES = 100_000;

/** Neither peer takes a number as a key, and sharedmap gives every value back as a string. */
const withStringKeys = (create) => ({
  ...builtInStyleMap(create),
  put: (map, key, value) => map.set(String(key), value),
  get: (map, key) => Number(map.get(String(key))),
});

export const libraries = {
  async SharedConcurrentHashMap() {
    const { SharedConcurrentHashMap } = await loadSharedWithSiblingsUsed();
    return javaMap(() => new SharedConcurrentHashMap());
  },

  async sharedmap() {
    const { default: SharedMap } = await import("sharedmap");
    const [keyUnits, valueUnits] = [12, 8];
    return { ...withStringKeys(() => new SharedMap(2 * ENTRIES, keyUnits, valueUnits)), size: (map) => map.length };
  },

  async "shared-memory-datastructures"() {
    const { ShareableMap } = (await import("shared-memory-datastructures")).default;
    const bytesAnEntry = 48;
    // Its documentation says that the value of a key cannot be changed.
    return { ...withStringKeys(() => new ShareableMap(ENTRIES, bytesAnEntry)), onlyInserts: true };
  },

  async ConcurrentHashMap() {
    const { ConcurrentHashMap } = await loadOursWithSiblingsUsed();
    return javaMap(() => new ConcurrentHashMap());
  },
};

/** Unlike a new map, a cleared one has memory that the operating system has already handed over. */
function refill(library, keys) {
  let map;
  return {
    count: keys.length,
    fresh: () => (map ??= fill(library, keys)).clear(),
    run() {
      for (let i = 0; i < keys.length; i++) library.put(map, keys[i], i);
      return library.size(map);
    },
    expected: keys.length,
  };
}

function putAgain(library, keys) {
  const order = shuffled(keys);
  return {
    count: keys.length,
    shared: () => fill(library, keys),
    run(map) {
      for (let i = 0; i < order.length; i++) library.put(map, order[i], i);
      return library.get(map, order.at(-1));
    },
    expected: keys.length - 1,
  };
}

export function cases(library, count) {
  const all = {};
  for (const [label, makeKeys] of Object.entries(KINDS)) {
    const keys = makeKeys(count);
    const common = mapCases(library, label, keys);
    all[`get, ${label}`] = common[`get, ${label}`];
    if (!library.onlyInserts) all[`put a present key, ${label}`] = putAgain(library, keys);
    all[`put into a cleared map, ${label}`] = refill(library, keys);
    all[`put into a new map, ${label}`] = common[`put, ${label}`];
  }
  return all;
}
