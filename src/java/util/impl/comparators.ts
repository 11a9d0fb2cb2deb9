/* Turns what users pass as a comparator into a checked function, and into the `Comparator` that they get back. */
import { requireFunction, requireNonNull } from "../../../core/checks.js";
import { compareLongs, compareNaturally, comparisonResult } from "../../../core/naturalOrder.js";
import { type Order, requireComparatorLike } from "../../../core/Order.js";
import type { Comparator, ComparatorLike } from "../Comparator.js";
import { signOfNaturalOrder, sortByKey, type SortKey } from "./keySort.js";

export type Compare<T> = (a: T, b: T) => number;

type KeyOf<T, U = unknown> = (value: T) => U;

interface OurComparator<T> extends Comparator<T> {
  /** Set if the order begins with a key. */
  readonly $byKey: OrderByKey<T> | null;
}

/** Below this length `Array.prototype.sort` is as quick, and it makes the very comparisons that the JVM makes. */
const SHORTEST_KEY_SORT = 32;

const wrappers = /* @__PURE__ */ new WeakMap<object, unknown>();
const reversals = /* @__PURE__ */ new WeakMap<object, unknown>();

export function isOurComparator<T>(value: unknown): value is OurComparator<T> {
  const candidate = value as Partial<Comparator<T>>;
  return typeof value === "function" && candidate.reversed === reversed && candidate.compare === value;
}

/** Gives a fresh function the methods of a `Comparator`. */
export function makeComparator<T>(compare: Compare<T>, order: OrderByKey<T> | null = null): Comparator<T> {
  const comparator = compare as { -readonly [Member in keyof OurComparator<T>]: OurComparator<T>[Member] } & Compare<T>;
  comparator.compare = compare;
  comparator.reversed = reversed;
  comparator.thenComparing = thenComparing;
  comparator.thenComparingInt = thenComparingKey;
  comparator.thenComparingLong = thenComparingLong;
  comparator.thenComparingDouble = thenComparingKey;
  comparator.$byKey = order;
  return comparator;
}

function reversed<T>(this: Comparator<T>): Comparator<T> {
  return reverseOf(this);
}

function thenComparing<T, U>(this: Comparator<T>, next: unknown, ...keyOrder: ComparatorLike<U>[]): Comparator<T> {
  if (keyOrder.length > 0) return thenByKey(this, next as KeyOf<T, U>, requiredCompare(keyOrder[0]));
  if (typeof next === "function" && next.length < 2) return thenByKey(this, next as KeyOf<T>, null);
  return inTurn(this, requiredCompare(next as ComparatorLike<T>));
}

function thenComparingKey<T>(this: Comparator<T>, keyOf: KeyOf<T>): Comparator<T> {
  return thenByKey(this, keyOf, null);
}

function thenComparingLong<T>(this: Comparator<T>, keyOf: KeyOf<T>): Comparator<T> {
  return thenByKey(this, keyOf, compareLongs);
}

function orderByKeyOf<T>(comparator: ComparatorLike<T>): OrderByKey<T> | null {
  return isOurComparator<T>(comparator) ? comparator.$byKey : null;
}

/** The order of `first`, with its ties broken by `next`. */
function inTurn<T>(first: Compare<T>, next: Compare<T>): Comparator<T> {
  return orderByKeyOf(first)?.followedBy(next) ?? makeComparator((a, b) => first(a, b) || next(a, b));
}

/** The order of `first`, with its ties broken by a key. A `keyOrder` of null is natural order. */
function thenByKey<T, U>(first: Compare<T>, keyOf: KeyOf<T, U>, keyOrder: Compare<U> | null): Comparator<T> {
  return (
    orderByKeyOf(first)?.followedByKey(keyOf, keyOrder) ?? inTurn(first, byKey(keyOf, keyOrder ?? compareNaturally))
  );
}

/**
 * What a comparator that begins with a key is made of, so that a sort can extract each key just once. Only `comparing`
 * and its like name this class, so a bundle without them holds neither it nor that sort.
 */
class OrderByKey<T> implements SortKey<T> {
  /** `breakTie` decides between two values whose keys tie, if anything does. */
  constructor(
    readonly keyOf: KeyOf<T>,
    readonly keyOrder: SortKey<T>["keyOrder"],
    readonly descending = false,
    private readonly breakTie: Compare<T> | null = null,
  ) {
    requireFunction(keyOf, "the key extractor");
  }

  comparator(): Comparator<T> {
    const { keyOf, keyOrder, descending, breakTie } = this;
    return makeComparator((a, b) => {
      const first = keyOf(descending ? b : a);
      const second = keyOf(descending ? a : b);
      const order = keyOrder === null ? compareNaturally(first, second) : keyOrder(first, second);
      return order !== 0 || breakTie === null ? order : breakTie(a, b);
    }, this);
  }

  followedBy(next: Compare<T>): Comparator<T> {
    const breakTie = this.breakTie === null ? next : inTurn(this.breakTie, next);
    return new OrderByKey(this.keyOf, this.keyOrder, this.descending, breakTie).comparator();
  }

  followedByKey<U>(keyOf: KeyOf<T, U>, keyOrder: Compare<U> | null): Comparator<T> {
    return this.followedBy(new OrderByKey(keyOf, keyOrder).comparator());
  }

  reversed(): Comparator<T> {
    const breakTie = this.breakTie && reverseOf(this.breakTie);
    return new OrderByKey(this.keyOf, this.keyOrder, !this.descending, breakTie).comparator();
  }

  sort(items: T[]): void {
    const { breakTie } = this;
    sortByKey(items, this, breakTie && ((run) => sortArray(run, breakTie)));
  }
}

/** `Comparator.comparing`. */
export function comparing<T, U>(keyOf: KeyOf<T, U>, ...keyOrder: ComparatorLike<U>[]): Comparator<T> {
  return new OrderByKey(keyOf, keyOrder.length === 0 ? null : requiredCompare(keyOrder[0])).comparator();
}

/** `Comparator.comparingLong`. */
export function comparingLong<T>(keyOf: KeyOf<T>): Comparator<T> {
  return new OrderByKey(keyOf, compareLongs).comparator();
}

export function byKey<T, U>(keyOf: KeyOf<T, U>, compare: Compare<U>): Compare<T> {
  requireFunction(keyOf, "the key extractor");
  return (a, b) => compare(keyOf(a), keyOf(b));
}

let natural: Comparator<unknown> | undefined;

export function naturalOrder<T>(): Comparator<T> {
  return (natural ??= makeComparator((a, b) => compareNaturally(a, b))) as Comparator<T>;
}

export function requireComparator(source: unknown): void {
  requireComparatorLike(requireNonNull(source, "the comparator"));
}

/** The same `Comparator` each time for the same argument, which must not be null. */
export function toComparator<T>(source: ComparatorLike<T>): Comparator<T> {
  if (isOurComparator<T>(source)) return source;
  let wrapper = wrappers.get(source) as Comparator<T> | undefined;
  if (wrapper === undefined) {
    wrapper = makeComparator(requiredCompare(source));
    wrappers.set(source, wrapper);
  }
  return wrapper;
}

/** What a sorted container's `comparator()` gives: null for natural order. */
export function comparatorOf<T>({ source }: Order<T>): Comparator<T> | null {
  return source === null ? null : toComparator(source as ComparatorLike<T>);
}

/** A checked function for a comparator that must not be null. */
export function requiredCompare<T>(source: ComparatorLike<T>): Compare<T> {
  if (isOurComparator<T>(source)) return source;
  requireComparator(source);
  return typeof source === "function"
    ? (a, b) => comparisonResult(source(a, b))
    : (a, b) => comparisonResult(source.compare(a, b));
}

/** A checked function for an optional comparator: natural order for null. */
export function compareWith<T>(source: ComparatorLike<T> | null | undefined): Compare<T> {
  return source == null ? compareNaturally : requiredCompare(source);
}

/** The opposite order; null stands for natural order. Reversing twice gives back the first `Comparator`. */
export function reverseOf<T>(source: ComparatorLike<T> | null): Comparator<T> {
  const forward = source === null ? naturalOrder<T>() : toComparator(source);
  let backward = reversals.get(forward) as Comparator<T> | undefined;
  if (backward === undefined) {
    backward = orderByKeyOf(forward)?.reversed() ?? makeComparator((a, b) => forward(b, a));
    reversals.set(forward, backward).set(backward, forward);
  }
  return backward;
}

/** Picks the lesser of two, and the first of equals. */
export function lesserBy<T>(comparator: ComparatorLike<T>): (a: T, b: T) => T {
  const compare = requiredCompare(comparator);
  return (a, b) => (compare(a, b) <= 0 ? a : b);
}

/** Picks the greater of two, and the first of equals. */
export function greaterBy<T>(comparator: ComparatorLike<T>): (a: T, b: T) => T {
  const compare = requiredCompare(comparator);
  return (a, b) => (compare(a, b) >= 0 ? a : b);
}

/** Sorts stably, in place. */
export function sortArray<T>(items: T[], comparator: ComparatorLike<T> | null | undefined): T[] {
  if (comparator == null || comparator === natural) return items.sort(signOfNaturalOrder);
  const order = items.length < SHORTEST_KEY_SORT ? null : orderByKeyOf(comparator);
  if (order === null) return items.sort(requiredCompare(comparator));
  order.sort(items);
  return items;
}
