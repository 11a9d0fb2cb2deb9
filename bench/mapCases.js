// The work that sorted and hashed maps share. A library supplies `create`, `put`, `get`, `remove`, `size` and `sum`.
import { shuffled } from "./keys.js";

export const sumBelow = (count) => (count * (count - 1)) / 2;

/** A map in which each key has its index as its value. */
export function fill(library, keys, compare) {
  const map = library.create(keys[0], compare);
  for (let i = 0; i < keys.length; i++) library.put(map, keys[i], i);
  return map;
}

/** The names that `mapCases` gives its cases. */
export const mapCaseNames = (...labels) =>
  labels.flatMap((label) => ["put", "get", "forEach", "remove"].map((operation) => `${operation}, ${label}`));

/** `probes` equal `keys`, and are looked up in another order than they were put. */
export function mapCases(library, label, keys, compare, probes = keys) {
  const count = keys.length;
  const lookups = shuffled(probes);
  const filled = () => fill(library, keys, compare);
  return {
    [`put, ${label}`]: { count, run: () => library.size(filled()), expected: count },
    [`get, ${label}`]: {
      count,
      shared: filled,
      run(map) {
        let sum = 0;
        for (let i = 0; i < count; i++) sum += library.get(map, lookups[i]);
        return sum;
      },
      expected: sumBelow(count),
    },
    [`forEach, ${label}`]: { count, shared: filled, run: (map) => library.sum(map), expected: sumBelow(count) },
    [`remove, ${label}`]: {
      count,
      fresh: filled,
      run(map) {
        for (let i = 0; i < count; i++) library.remove(map, lookups[i]);
        return library.size(map);
      },
      expected: 0,
    },
  };
}

/** The adapter of any of our maps. */
export const javaMap = (create) => ({
  create,
  put: (map, key, value) => map.put(key, value),
  get: (map, key) => map.get(key),
  remove: (map, key) => map.remove(key),
  size: (map) => map.size(),
  sum(map) {
    let sum = 0;
    map.forEach((_key, value) => (sum += value));
    return sum;
  },
});

/** The adapter of a map with the built-in's method names. */
export const builtInStyleMap = (create) => ({
  create,
  put: (map, key, value) => map.set(key, value),
  get: (map, key) => map.get(key),
  remove: (map, key) => map.delete(key),
  size: (map) => map.size,
  sum(map) {
    let sum = 0;
    map.forEach((value) => (sum += value));
    return sum;
  },
});
