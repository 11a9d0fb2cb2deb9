/* Turns what users pass as a comparator into a checked function, and into the `Comparator` that they get back. */
import { requireFunction, requireNonNull } from "../../../core/checks.js";
import { compareNaturally, comparisonResult } from "../../../core/naturalOrder.js";
import { type Order, requireComparatorLike } from "../../../core/Order.js";
import type { Comparator, ComparatorLike } from "../Comparator.js";

export type Compare<T> = (a: T, b: T) => number;

const made = /* @__PURE__ */ new WeakSet<object>();
const wrappers = /* @__PURE__ */ new WeakMap<object, unknown>();
const reversals = /* @__PURE__ */ new WeakMap<object, unknown>();

export function isOurComparator(value: unknown): boolean {
  return made.has(value as object);
}

/** Gives a fresh function the methods of a `Comparator`. */
export function makeComparator<T>(compare: Compare<T>): Comparator<T> {
  const thenBy = (next: Compare<T>): Comparator<T> => makeComparator((a, b) => compare(a, b) || next(a, b));
  const thenByKey = (key: (value: T) => unknown): Comparator<T> => thenBy(byKey(key, compareNaturally));
  const self: Comparator<T> = Object.assign(compare, {
    compare,
    reversed: () => reverseOf(self),
    thenComparing(next: unknown, ...keyOrder: unknown[]): Comparator<T> {
      const key = next as (value: T) => unknown;
      if (keyOrder.length > 0) return thenBy(byKey(key, toComparator(keyOrder[0] as ComparatorLike<unknown>)));
      const isKey = typeof next === "function" && next.length < 2 && !isOurComparator(next);
      return isKey ? thenByKey(key) : thenBy(toComparator(next as ComparatorLike<T>));
    },
    thenComparingInt: thenByKey,
    thenComparingLong: thenByKey,
    thenComparingDouble: thenByKey,
  });
  made.add(self);
  return self;
}

export function byKey<T, U>(key: (value: T) => U, compare: Compare<U>): Compare<T> {
  requireFunction(key, "the key extractor");
  return (a, b) => compare(key(a), key(b));
}

let natural: Comparator<unknown> | undefined;

export function naturalOrder<T>(): Comparator<T> {
  return (natural ??= makeComparator((a, b) => compareNaturally(a, b))) as Comparator<T>;
}

/** The same `Comparator` each time for the same argument, which must not be null. */
export function toComparator<T>(source: ComparatorLike<T>): Comparator<T> {
  if (made.has(requireNonNull(source, "the comparator"))) return source as Comparator<T>;
  requireComparatorLike(source);
  let wrapper = wrappers.get(source) as Comparator<T> | undefined;
  if (wrapper === undefined) {
    wrapper = makeComparator(checked(source));
    wrappers.set(source, wrapper);
  }
  return wrapper;
}

/** What a sorted container's `comparator()` gives: null for natural order. */
export function comparatorOf<T>({ source }: Order<T>): Comparator<T> | null {
  return source === null ? null : toComparator(source as ComparatorLike<T>);
}

function checked<T>(source: ComparatorLike<T>): Compare<T> {
  return typeof source === "function"
    ? (a, b) => comparisonResult(source(a, b))
    : (a, b) => comparisonResult(source.compare(a, b));
}

/** A checked function for an optional comparator: natural order for null. */
export function compareWith<T>(source: ComparatorLike<T> | null | undefined): Compare<T> {
  if (source == null) return compareNaturally;
  return typeof source === "function" && !made.has(source) ? checked(source) : toComparator(source);
}

/** The opposite order; null stands for natural order. Reversing twice gives back the first `Comparator`. */
export function reverseOf<T>(source: ComparatorLike<T> | null): Comparator<T> {
  const forward = source === null ? naturalOrder<T>() : toComparator(source);
  let backward = reversals.get(forward) as Comparator<T> | undefined;
  if (backward === undefined) {
    backward = makeComparator((a, b) => forward(b, a));
    reversals.set(forward, backward).set(backward, forward);
  }
  return backward;
}

/** Sorts stably, in place. */
export function sortArray<T>(items: T[], comparator: ComparatorLike<T> | null | undefined): T[] {
  return items.sort(compareWith(comparator));
}
