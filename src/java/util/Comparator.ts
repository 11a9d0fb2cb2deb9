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
 * @throws NullPointerException if `next`, `key` or `keyOrder` is null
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
  /** A comparator for the opposite order. */
  reversed(): Comparator<T>;
  /**
   * A comparator that breaks this one's ties with another comparator, or by the natural order of a key. A function that
   * declares two parameters is taken as a comparator, and one that declares fewer as extracting a key.
   */
  thenComparing(next: ((a: T, b: T) => unknown) | ComparatorLike<T>): Comparator<T>;
  /** A comparator that breaks this one's ties by the key that `key` extracts, in `keyOrder`. */
  thenComparing<U>(key: (value: T) => U, keyOrder: ComparatorLike<U>): Comparator<T>;
  /** A comparator that breaks this one's ties by the `int` that `key` extracts. */
  thenComparingInt(key: (value: T) => number): Comparator<T>;
  /** A comparator that breaks this one's ties by the `long` that `key` extracts. */
  thenComparingLong(key: (value: T) => LongLike): Comparator<T>;
  /** A comparator that breaks this one's ties by the `double` that `key` extracts, with `NaN` last. */
  thenComparingDouble(key: (value: T) => number): Comparator<T>;
}

function withNulls<T>(sign: number, order: ComparatorLike<NonNullable<T>> | null): Comparator<T | null> {
  const compare = order == null ? () => 0 : requiredCompare(order);
  return makeComparator((a, b) => (a == null ? (b == null ? 0 : sign) : b == null ? -sign : compare(a, b)));
}

/**
 * The static methods of {@link Comparator}.
 *
 * @throws NullPointerException if `comparator`, `key` or `keyOrder` is null
 * @group java.util
 */
export const Comparator: {
  /** True for the comparators that this library makes. */
  [Symbol.hasInstance](value: unknown): value is Comparator<unknown>;
  /** Gives a lambda the methods of a `Comparator`, as assigning it to that type does in Java. */
  of<T>(comparator: ComparatorLike<T>): Comparator<T>;
  /** A comparator for the natural order of the values. */
  naturalOrder<T>(): Comparator<T>;
  /** A comparator for the opposite of natural order. */
  reverseOrder<T>(): Comparator<T>;
  /** A comparator that orders values by the key that `key` extracts from each, in natural order. */
  comparing<T>(key: (value: T) => unknown): Comparator<T>;
  /** A comparator that orders values by the key that `key` extracts from each, in `keyOrder`. */
  comparing<T, U>(key: (value: T) => U, keyOrder: ComparatorLike<U>): Comparator<T>;
  /** A comparator that orders values by the `int` that `key` extracts from each. */
  comparingInt<T>(key: (value: T) => number): Comparator<T>;
  /** A comparator that orders values by the `long` that `key` extracts from each. */
  comparingLong<T>(key: (value: T) => LongLike): Comparator<T>;
  /** A comparator that orders values by the `double` that `key` extracts from each, with `NaN` last. */
  comparingDouble<T>(key: (value: T) => number): Comparator<T>;
  /** A comparator that puts null first, and other values in `order`. If `order` is null, those all tie. */
  nullsFirst<T>(order: ComparatorLike<NonNullable<T>> | null): Comparator<T | null>;
  /** A comparator that puts null last, and other values in `order`. If `order` is null, those all tie. */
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
