// Uses all our classes with all kinds of key, so that the code they share has seen what it sees in a real program.
import { comparePoints, integers, points, strings } from "../keys.js";

export async function loadOursWithSiblingsUsed() {
  const ours = await import("java-util-concurrent");
  const kinds = [
    integers(3000),
    strings(3000),
    points(3000),
    integers(3000).map((n) => n / 7),
    integers(3000).map(BigInt),
  ];
  for (const keys of kinds) {
    const compare = typeof keys[0] === "object" ? comparePoints : null;
    const sorted = [
      "TreeMap",
      "ConcurrentSkipListMap",
      "TreeSet",
      "ConcurrentSkipListSet",
      "CopyOnWriteArrayNavigableSet",
    ];
    const others = [
      "HashMap",
      "LinkedHashMap",
      "ConcurrentHashMap",
      "ConcurrentLinkedHashMap",
      "HashSet",
      "LinkedHashSet",
    ];
    others.push(
      "ArrayList",
      "LinkedList",
      "CopyOnWriteArrayList",
      "ArrayDeque",
      "ConcurrentLinkedDeque",
      "LinkedBlockingQueue",
    );
    for (const name of [...sorted, ...others]) {
      const container = sorted.includes(name) ? new ours[name](compare) : new ours[name]();
      if (container instanceof ours.Map) useMap(container, keys);
      else useCollection(container, keys);
    }
  }
  return ours;
}

function useMap(map, keys) {
  for (const key of keys) map.put(key, key);
  for (const key of keys) map.put(key, [map.get(key), map.floorKey?.(key), map.headMap?.(key).get(key)]);
  map.forEach((key, value) => value.push(key));
  for (const [key, value] of map) value.push(key);
  map.pollFirstEntry?.();
  for (const key of keys) map.remove(key);
}

function useCollection(collection, keys) {
  const seen = [];
  for (const key of keys) collection.add(key);
  for (const key of collection) seen.push(key);
  collection.forEach((key) => seen.push(key));
  for (const key of keys)
    if (collection.poll) collection.poll();
    else collection.removeElement(key);
}
