/* The collectors that take elements themselves, with no other collector beneath them. */
import { requireFunction, requireNonNull } from "../../../../core/checks.js";
import { IllegalStateException } from "../../../../core/exceptions.js";
import { describe, textOf } from "../../../../core/text.js";
import type { Collection } from "../../Collection.js";
import { HashSet } from "../../HashSet.js";
import type { Map } from "../../Map.js";
import { Optional } from "../../Optional.js";
import type { Collector } from "../Collector.js";
import { build } from "./BuiltCollector.js";
import type { Fn } from "./StreamBase.js";
import type { SummaryStatistics } from "./SummaryStatistics.js";

export type Merge = (left: unknown, right: unknown) => unknown;
export type AnyMap = Map<unknown, unknown>;
export type Traits = Collector.Characteristics[];

type Box = { value: unknown };
type Statistics = SummaryStatistics<number | bigint>;

export function intoCollection(supply: () => Collection<unknown>, ...traits: Traits): never {
  requireFunction(supply, "the collection factory");
  return build<unknown, Collection<unknown>>(
    {
      supply,
      accumulate: (collection, element) => collection.add(element),
      combine: (left, right) => (left.addAll(right), left),
    },
    ...traits,
  );
}

/** As on the JVM, the smaller of two sets is added to the larger, which shows in the order of colliding elements. */
export function intoHashSet(): never {
  const combine = (left: HashSet<unknown>, right: HashSet<unknown>): HashSet<unknown> =>
    left.size() < right.size() ? combine(right, left) : (left.addAll(right), left);
  return build({ supply: () => new HashSet(), accumulate: (set, element) => set.add(element), combine }, "UNORDERED");
}

export function intoArray(finish: (items: unknown[]) => unknown, ...traits: Traits): never {
  return build<unknown, unknown[]>(
    { supply: () => [], accumulate: (items, item) => items.push(item), combine: (a, b) => a.concat(b), finish },
    ...traits,
  );
}

export function joining(...texts: string[]): never {
  const [delimiter = "", prefix = "", suffix = ""] = texts.map((text) => requireNonNull(text, "a delimiter or affix"));
  return intoArray((items) => prefix + items.map(textOf).join(delimiter) + suffix);
}

/** Folds from `identity`. If that is undefined, it folds from the first element, and gives an `Optional`. */
export function folding(identity: unknown, mapper: Fn<unknown>, merge: Merge): never {
  requireFunction(mapper, "the mapper");
  requireFunction(merge, "the operator");
  const fold = (box: Box, value: unknown): Box => {
    box.value = (box.value === undefined ? value : merge(box.value, value)) ?? null;
    return box;
  };
  return build<unknown, Box>({
    supply: () => ({ value: identity }),
    accumulate: (box, element) => fold(box, mapper(element) ?? null),
    combine: (left, right) => (right.value === undefined ? left : fold(left, right.value)),
    finish: ({ value }) => (identity === undefined ? Optional.ofNullable(value) : value),
  });
}

export function summarizing(Type: new () => Statistics, mapper: Fn<never>, finish?: Fn<Statistics>): never {
  requireFunction(mapper, "the mapper");
  return build<never, Statistics>({
    supply: () => new Type(),
    accumulate: (statistics, element) => statistics.accept(mapper(element) as number),
    combine: (left, right) => (left.combine(right), left),
    finish,
  });
}

/** Without `merge`, a second value for a key is refused. The map's methods are those that give the JVM's order. */
export function intoMap(newMap: () => AnyMap, traits: Traits, args: unknown[]): never {
  for (const fn of args) requireFunction(fn, "each argument");
  const [keyOf, valueOf, merge, supply = newMap] = args as [Fn<unknown>, Fn<unknown>, Merge?, (() => AnyMap)?];
  requireFunction(valueOf, "the value mapper");
  const put = (map: AnyMap, key: unknown, value: unknown): void => {
    if (merge) return void map.merge(key, value, merge);
    const old = map.putIfAbsent(key, requireNonNull(value, "the value"));
    if (old === null) return;
    throw new IllegalStateException(
      `the key ${describe(key)} has two values, ${describe(old)} and ${describe(value)}: pass a merge function`,
    );
  };
  return build<unknown, AnyMap>(
    {
      supply,
      accumulate: (map, element) => put(map, keyOf(element), valueOf(element)),
      combine: (left, right) => (right.forEach((key, value) => put(left, key, value)), left),
    },
    ...traits,
  );
}
