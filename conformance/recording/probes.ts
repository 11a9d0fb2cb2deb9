import type { Dynamic } from "./decode.js";

/** Steps that are more than one method call. Call, Transcript and Traversal do the same in Java. */
export const PROBES = new Map<string, (target: Dynamic, ...args: Dynamic[]) => unknown>([
  ["new", (type, ...args) => new type(...args)],
  ["spread", (iterable) => [...iterable]],
  ["stream().toList", (collection) => [...collection.stream().toList()]],
  ["forOf", forOf],
  ["forOfPairs", (map, action) => forOf(map, ([key, value]) => action({ getKey: () => key, getValue: () => value }))],
  ["stream().forEach", (collection, action) => collection.stream().forEach(action)],
  ["stream().allMatch", (collection, action) => void collection.stream().allMatch((e: unknown) => action(e) === null)],
  ["stream().iterator", (collection) => collection.stream().iterator()],
  ["parallelStream().toList", (collection) => [...collection.parallelStream().toList()]],
  ["signOfCompare", (comparator, a, b) => Math.sign(comparator.compare(a, b))],
  ["drainToAndShow", (queue, sink, ...limit) => [queue.drainTo(sink, ...limit), [...sink]]],
  ["splitAndDrain", (spliterator) => splitAndDrain(spliterator, 4, [])],
]);

function forOf(iterable: Dynamic, action: (element: Dynamic) => unknown): void {
  for (const element of iterable) action(element);
}

function splitAndDrain(whole: Dynamic, depth: number, elements: unknown[]): unknown[] {
  const prefix = depth === 0 ? null : whole.trySplit();
  if (prefix === null) whole.forEachRemaining((element: unknown) => elements.push(element));
  else for (const part of [prefix, whole]) splitAndDrain(part, depth - 1, elements);
  return elements;
}
