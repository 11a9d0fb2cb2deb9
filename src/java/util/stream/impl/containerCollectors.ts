/* The collectors that put the elements into a collection, a map or a string. */
import { requireFunction, requireNonNull } from "../../../../core/checks.js";
import { IllegalStateException } from "../../../../core/exceptions.js";
import { describe, textOf } from "../../../../core/text.js";
import { ArrayList } from "../../ArrayList.js";
import type { Collection } from "../../Collection.js";
import { HashSet } from "../../HashSet.js";
import type { List } from "../../List.js";
import type { Map } from "../../Map.js";
import type { InferredCollector } from "../Collector.js";
import { BuiltCollector, itself } from "./BuiltCollector.js";
import { Trait } from "./Recipe.js";

export type Merge<V> = (old: V, value: V) => V | null;

function addAll<T, C extends Collection<T>>(left: C, right: C): C {
  left.addAll(right);
  return left;
}

export function toCollection<T, C extends Collection<T>>(
  supply: () => C,
  traits = Trait.None,
): InferredCollector<T, C, C> {
  requireFunction(supply, "the collection factory");
  return new BuiltCollector<T, C, C>({
    supply,
    accumulate: (collection, element) => collection.add(element),
    combine: addAll,
    finish: itself,
    traits: traits | Trait.IdentityFinish,
  });
}

/**
 * `toList()` is the commonest collector, so it is made only once. It shares no function with the other collectors, so
 * that the engine sees only `ArrayList` in them, and inlines `add`.
 */
export const TO_LIST = /* @__PURE__ */ new BuiltCollector<unknown, ArrayList<unknown>, ArrayList<unknown>>({
  supply: () => new ArrayList(),
  accumulate: (list, element) => list.add(element),
  combine: addAll,
  finish: itself,
  traits: Trait.IdentityFinish,
  fillerOf: (list) => (element) => list.add(element),
});

export function toList<T>(): InferredCollector<T, unknown, List<T>> {
  return TO_LIST as InferredCollector<T, unknown, List<T>>;
}

/** As on the JVM, the smaller of two sets is added to the larger, which shows in the order of colliding elements. */
export function toSet<T>(): InferredCollector<T, HashSet<T>, HashSet<T>> {
  return new BuiltCollector<T, HashSet<T>, HashSet<T>>({
    supply: () => new HashSet(),
    accumulate: (set, element) => set.add(element),
    combine: (left, right) => (left.size() < right.size() ? addAll(right, left) : addAll(left, right)),
    finish: itself,
    traits: Trait.Unordered | Trait.IdentityFinish,
  });
}

/** Gathers what `itemOf` makes of each element in an array, for `finish`. */
export function toArrayAndThen<T, U, R>(
  itemOf: (element: T) => U,
  finish: (items: U[]) => R,
): InferredCollector<T, U[], R> {
  return new BuiltCollector<T, U[], R>({
    supply: () => [],
    accumulate: (items, element) => items.push(itemOf(element)),
    combine: (left, right) => left.concat(right),
    finish,
    traits: Trait.None,
  });
}

export function joining(delimiter = "", prefix = "", suffix = ""): InferredCollector<unknown, string[], string> {
  requireNonNull(delimiter, "the delimiter");
  requireNonNull(prefix, "the prefix");
  requireNonNull(suffix, "the suffix");
  return toArrayAndThen(textOf, (texts) => prefix + texts.join(delimiter) + suffix);
}

function putOnce<K, V>(map: Map<K, V>, key: K, value: V): void {
  const old = map.putIfAbsent(key, requireNonNull(value, "the value"));
  if (old === null) return;
  throw new IllegalStateException(
    `the key ${describe(key)} has two values, ${describe(old)} and ${describe(value)}: pass a merge function`,
  );
}

/** Without `merge`, a second value for a key is refused. The map's methods are those that the JVM calls. */
export function toMap<T, K, V, M extends Map<K, V>>(
  keyOf: (element: T) => K,
  valueOf: (element: T) => V,
  merge: Merge<V> | undefined,
  supply: () => M,
  traits = Trait.None,
): InferredCollector<T, M, M> {
  requireFunction(keyOf, "the key mapper");
  requireFunction(valueOf, "the value mapper");
  if (merge !== undefined) requireFunction(merge, "the merge function");
  requireFunction(supply, "the map factory");
  const put: (map: M, key: K, value: V) => unknown = merge
    ? (map, key, value) => map.merge(key, value, merge)
    : putOnce;
  return new BuiltCollector<T, M, M>({
    supply,
    accumulate: (map, element) => put(map, keyOf(element), valueOf(element)),
    combine(left, right) {
      for (const entry of right.entrySet()) put(left, entry.getKey(), entry.getValue());
      return left;
    },
    finish: itself,
    traits: traits | Trait.IdentityFinish,
  });
}
