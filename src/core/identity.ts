/*
 * Identity hashes, kept beside their objects in weak maps, so that an object is neither changed nor kept alive.
 *
 * V8 has about 2²¹ different hashes for the keys of a WeakMap, and one that holds more keys than that all but stops. So
 * each 2²⁰ new objects go into the next map of a ring. The ring bounds the search in a long-running program, and by the
 * time it comes round, a map has lost the objects that died. A program that has hashed fewer objects has only one map.
 */

const OBJECTS_PER_TURN = 2 ** 20;
const MAPS_IN_RING = 32;

/** The map that answered last, which is asked first: objects that are used together were mostly hashed together. */
let recent = /* @__PURE__ */ new WeakMap<object, number>();
const ring = [recent];
let count = 0;

/** Java's `System.identityHashCode`. The values depend only on the order in which objects are first hashed. */
export function identityHash(value: object): number {
  return recent.get(value) ?? searchRing(value);
}

function searchRing(value: object): number {
  for (const map of ring) {
    const hash = map === recent ? undefined : map.get(value);
    if (hash === undefined) continue;
    recent = map;
    return hash;
  }
  // Multiplying by 2³² over the golden ratio spreads consecutive counts over all the bits.
  const hash = Math.imul(++count, 0x9e3779b1) >>> 1;
  recent = ring[Math.floor(count / OBJECTS_PER_TURN) % MAPS_IN_RING] ??= new WeakMap();
  recent.set(value, hash);
  return hash;
}
