/* The three traversals behind `ConcurrentHashMap`'s bulk methods. They are sequential, and skip null results. */
import { requireFunction } from "../../../../core/checks.js";
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import { longValue } from "../../../../core/long.js";
import { describe } from "../../../../core/text.js";

export type Transform<T, U> = (item: T) => U | null | undefined;

function checkCall(threshold: unknown, ...callbacks: unknown[]): void {
  for (const callback of callbacks) requireFunction(callback, "the function");
  if (typeof threshold === "number" || longValue(threshold) !== null) return;
  throw new IllegalArgumentException(`parallelismThreshold must be a number, but is ${describe(threshold)}`);
}

/** The transformer and the last function of a method whose transformer may be left out. */
function split<T, F>(threshold: unknown, callbacks: unknown[]): [Transform<T, unknown>, F] {
  checkCall(threshold, callbacks[0], ...callbacks);
  return (callbacks.length > 1 ? callbacks : [(item: T) => item, callbacks[0]]) as [Transform<T, unknown>, F];
}

/** A function of key and value, as a function of the pair. */
export function ofPair<K, V, U>(fn: (key: K, value: V) => U): (pair: [K, V]) => U {
  requireFunction(fn, "the function");
  return (pair) => fn(pair[0], pair[1]);
}

export function forEachOf<T>(items: Iterable<T>, threshold: unknown, callbacks: unknown[]): void {
  const [transform, action] = split<T, (item: unknown) => unknown>(threshold, callbacks);
  for (const item of items) {
    const result = transform(item);
    if (result != null) action(result);
  }
}

export function searchOf<T, U>(items: Iterable<T>, threshold: unknown, search: Transform<T, U>): U | null {
  checkCall(threshold, search);
  for (const item of items) {
    const result = search(item);
    if (result != null) return result;
  }
  return null;
}

export function reduceOf<T>(items: Iterable<T>, threshold: unknown, callbacks: unknown[]): unknown {
  const [transform, reducer] = split<T, (a: unknown, b: unknown) => unknown>(threshold, callbacks);
  let total: unknown = null;
  forEachOf(items, threshold, [transform, (next: unknown) => (total = total == null ? next : reducer(total, next))]);
  return total ?? null;
}

export function foldOf<T, N>(
  items: Iterable<T>,
  threshold: unknown,
  transform: (item: T) => N,
  basis: N,
  reducer: (a: N, b: N) => N,
): N {
  checkCall(threshold, transform, reducer);
  let total = basis;
  for (const item of items) total = reducer(total, transform(item));
  return total;
}
