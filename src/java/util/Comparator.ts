import type { LongLike } from "../../core/long.js";
import {
  comparing,
  comparingLong,
  isOurComparator,
  makeComparator,
  naturalOrder,
  requiredCompare,
  reverseOf,
  toComparator,
} from "./impl/comparators.js";

/**
 * What a comparator parameter takes: a function, or an object with `compare`. The result is negative, zero or positive.
 * @group java.util
 */
export type ComparatorLike<T> =
  | ((a: T, b: T) => number | bigint)
  | {
      /** Negative if `a` comes first, zero if they tie, positive if `b` comes first. */
      compare(a: T, b: T): number | bigint;
    };

/** Taken from a method, whose parameters TypeScript compares both ways: so `List<Dog>` stays a `List<Animal>`. */
type CompareFunction<T> = { compare(a: T, b: T): number }["compare"];

/**
 * An order. It is a function, so it also suits `Array.prototype.sort`. This library's own sorts may extract each key
 * just once, so a key extractor should have no side effects.
 *
 * @example
 * ```ts
 * const byLength = Comparator.comparing((word: string) => word.length).thenComparing(Comparator.naturalOrder());
 * ["pear", "fig", "kiwi"].sort(byLength); // fig, kiwi, pear
 * ```
 * @group java.util
 */
export interface Comparator<T> extends CompareFunction<T> {
  /** Negative if `a` comes first, zero if they tie, positive if `b` comes first. Calling the comparator does the same. */
  compare(a: T, b: T): number;
  /** The opposite order. */
  reversed(): Comparator<T>;
  /**
   * Breaks ties with another comparator, or by the natural order of a key. A function that declares two parameters
   * is a comparator; one that declares fewer extracts a key.
   */
  thenComparing(next: ((a: T, b: T) => unknown) | ComparatorLike<T>): Comparator<T>;
  /** Breaks ties by a key, in the given order. */
  thenComparing<U>(key: (value: T) => U, keyOrder: ComparatorLike<U>): Comparator<T>;
  /** Breaks ties by an `int` key. */
  thenComparingInt(key: (value: T) => number): Comparator<T>;
  /** Breaks ties by a `long` key. */
  thenComparingLong(key: (value: T) => LongLike): Comparator<T>;
  /** Breaks ties by a `double` key, with `NaN` last. */
  thenComparingDouble(key: (value: T) => number): Comparator<T>;
}

function withNulls<T>(sign: number, order: ComparatorLike<NonNullable<T>> | null): Comparator<T | null> {
  const compare = order == null ? () => 0 : requiredCompare(order);
  return makeComparator((a, b) => (a == null ? (b == null ? 0 : sign) : b == null ? -sign : compare(a, b)));
}

/**
 * The static methods of {@link Comparator:interface | Comparator}.
 * @group java.util
 */
export const Comparator: {
  /** True for the comparators that this library makes. */
  [Symbol.hasInstance](value: unknown): value is Comparator<unknown>;
  /** Gives a lambda the methods of a `Comparator`, as assigning it to that type does in Java. */
  of<T>(comparator: ComparatorLike<T>): Comparator<T>;
  /** The natural order of the values. */
  naturalOrder<T>(): Comparator<T>;
  /** The opposite of natural order. */
  reverseOrder<T>(): Comparator<T>;
  /** Orders by the natural order of a key. */
  comparing<T>(key: (value: T) => unknown): Comparator<T>;
  /** Orders by a key, in the given order. */
  comparing<T, U>(key: (value: T) => U, keyOrder: ComparatorLike<U>): Comparator<T>;
  /** Orders by an `int` key. */
  comparingInt<T>(key: (value: T) => number): Comparator<T>;
  /** Orders by a `long` key. */
  comparingLong<T>(key: (value: T) => LongLike): Comparator<T>;
  /** Orders by a `double` key, with `NaN` last. */
  comparingDouble<T>(key: (value: T) => number): Comparator<T>;
  /** Puts null before everything else. If `order` is null, all other values tie. */
  nullsFirst<T>(order: ComparatorLike<NonNullable<T>> | null): Comparator<T | null>;
  /** Puts null after everything else. If `order` is null, all other values tie. */
  nullsLast<T>(order: ComparatorLike<NonNullable<T>> | null): Comparator<T | null>;
} = {
  [Symbol.hasInstance]: (value): value is Comparator<unknown> => isOurComparator(value),
  of: toComparator,
  naturalOrder,
  reverseOrder: () => reverseOf(null),
  comparing,
  comparingInt: comparing,
  comparingLong,
  comparingDouble: comparing,
  nullsFirst: (order) => withNulls(-1, order),
  nullsLast: (order) => withNulls(1, order),
};
