// Loads the workers entry point, and uses its classes with all kinds of value first, as siblings.js does for the others.
import { integers, strings, stringsOfAllForms } from "../keys.js";

const KEYS = 300;

export const KINDS = { integers, strings };

export async function loadSharedWithSiblingsUsed() {
  const shared = await import("java-util-concurrent/workers");
  const options = { codec: shared.jsonCodec };
  const kinds = [integers(KEYS), stringsOfAllForms(KEYS), integers(KEYS).map((n) => n / 7), integers(KEYS).map(BigInt)];
  for (const keys of kinds) {
    for (const Class of [shared.SharedConcurrentHashMap, shared.SharedConcurrentSkipListMap]) {
      useMap(new Class(options), keys);
    }
    for (const Class of [shared.SharedLinkedBlockingQueue, shared.SharedCopyOnWriteArrayList]) {
      useCollection(new Class(options), keys);
    }
  }
  return shared;
}

function useMap(map, keys) {
  for (const key of keys) map.put(key, key);
  for (const key of keys) map.merge(key, map.get(key), (old) => [String(old)]);
  for (const [key] of map) map.put(key, map.get(key));
  for (const key of keys) map.remove(key);
}

function useCollection(collection, keys) {
  for (const key of keys) collection.add(key);
  collection.add([]);
  for (const element of collection) collection.removeElement(element);
}
