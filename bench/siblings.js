// Uses all our classes with all kinds of key, so that the code they share has seen what it sees in a real program.
import { CLASS_TABLE } from "../conformance/table/classes.js";
import { comparePoints, integers, points, stringsOfAllForms } from "./keys.js";

/** Enough for tables to grow and trees to split. Some classes search in O(n), so more would be slow. */
const KEYS = 300;

export async function loadOursWithSiblingsUsed() {
  const ours = await import("java-util-concurrent");
  const kinds = [
    integers(KEYS),
    stringsOfAllForms(KEYS),
    points(KEYS),
    integers(KEYS).map((n) => n / 7),
    integers(KEYS).map(BigInt),
  ];
  for (const keys of kinds) {
    const compare = typeof keys[0] === "object" ? comparePoints : null;
    for (const row of CLASS_TABLE.filter((row) => row.name in ours && holdsAnyKeys(row))) {
      const container = create(ours[row.name], row, compare);
      if (container instanceof ours.Map) useMap(container, keys);
      else useCollection(container, keys);
    }
    useStreamsAndComparators(ours, keys);
  }
  return ours;
}

const holdsAnyKeys = ({ elements, capacity }) => elements === "any" && (capacity === null || capacity >= KEYS);

function create(Class, { order, capacity }, compare) {
  if (order === "sorted") return new Class(compare);
  if (order === "heap") return new Class(KEYS, compare);
  return capacity === null ? new Class() : new Class(capacity);
}

function useMap(map, keys) {
  for (const key of keys) map.put(key, key);
  for (const key of keys) map.merge(key, map.computeIfAbsent(key, String), (old) => old);
  for (const key of keys) map.put(key, [map.get(key), map.floorKey?.(key), map.headMap?.(key).get(key)]);
  map.forEach((key, value) => value.push(key));
  for (const [key, value] of map) value.push(key);
  for (const view of [map.keySet(), map.values(), map.entrySet()]) traverse(view);
  map.pollFirstEntry?.();
  for (const key of keys) map.remove(key);
}

function useCollection(collection, keys) {
  for (const key of keys) collection.add(key);
  traverse(collection);
  collection.contains(keys.at(-1));
  for (const key of keys)
    if (collection.poll) collection.poll();
    else collection.removeElement(key);
}

function traverse(collection) {
  const seen = [];
  for (const item of collection) seen.push(item);
  for (const it = collection.iterator(); it.hasNext();) seen.push(it.next());
  collection.forEach((item) => seen.push(item));
  collection.stream().forEach((item) => seen.push(item));
}

function useStreamsAndComparators({ ArrayList, Collectors, Comparator, IntStream, PriorityQueue }, keys) {
  const list = new ArrayList(keys.map((key, place) => ({ key, place, half: place % 2 })));
  list
    .stream()
    .filter((item) => item.half === 0)
    .map((item) => item.key)
    .collect(Collectors.toSet());
  list
    .stream()
    .map((item) => item.half)
    .filter(Boolean)
    .collect(Collectors.toList());
  list.stream().collect(Collectors.groupingBy((item) => item.half, Collectors.counting()));
  list
    .stream()
    .mapToInt((item) => item.place)
    .sum();
  IntStream.range(0, keys.length)
    .map((i) => i % 7)
    .max();

  const byHalfThenPlace = Comparator.comparing((item) => item.half).thenComparingInt((item) => item.place);
  for (const order of [byHalfThenPlace, Comparator.comparingInt((item) => -item.place), (a, b) => a.place - b.place]) {
    list.sort(order);
    const heap = new PriorityQueue(order);
    heap.addAll(list);
    while (!heap.isEmpty()) heap.poll();
  }
}
