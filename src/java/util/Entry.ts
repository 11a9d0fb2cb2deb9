import { requireNonNull } from "../../core/checks.js";
import type { Candidate } from "../../core/kinds.js";
import type { Comparator, ComparatorLike } from "./Comparator.js";
import { isEntry, pairOf } from "./impl/collection/inputs.js";
import { comparing } from "./impl/comparators.js";
import { SimpleImmutableEntry } from "./SimpleImmutableEntry.js";

/** TypeScript gives the parts of a destructured value their own types only if it is a tuple. */
export interface Pair<K, V> extends Readonly<[K, V]> {
  /** The key, as the first of the pair. */
  readonly 0: K;
  /** The value, as the second of the pair. */
  readonly 1: V;
  /** The length of a pair. */
  readonly length: 2;
}

/**
 * A key with its value, also known as `Map.Entry`. It is also a read-only pair, and destructures as `[key, value]`.
 * To write your own, extend {@link SimpleEntry}.
 * @group java.util
 */
export interface Entry<K, V> extends Pair<K, V> {
  /** The key. */
  getKey(): K;
  /** The value. */
  getValue(): V;
  /**
   * Replaces the value. If the entry came from iterating a map that allows it, the map changes too.
   * @returns the previous value
   * @throws UnsupportedOperationException if the entry is a copy, like that of `firstEntry()`, or its map is
   *   unmodifiable
   * @throws NullPointerException if `value` is null and the entry's map refuses null
   */
  setValue(value: V): V;
  /** Whether `o` is an entry with an equal key and an equal value. */
  equals(o: unknown): boolean;
  /** The exclusive or of the key's and the value's hash codes. */
  hashCode(): number;
  /** The key and the value as Java prints them: `a=1`. */
  toString(): string;
  /** The pair `[key, value]`. */
  toJSON(): [K, V];
}

function comparingBy<T>(part: 0 | 1, order: ComparatorLike<never> | undefined): Comparator<T> {
  const partOf = (entry: T): unknown => pairOf(entry)[part];
  return order === undefined ? comparing(partOf) : comparing(partOf, order as ComparatorLike<unknown>);
}

/**
 * The run-time side of {@link Entry | Map.Entry}.
 *
 * @throws NullPointerException if `keyOrder` or `valueOrder` is null
 * @group java.util
 */
export const Entry: {
  /** True for any object that has `getKey` and `getValue`. */
  [Symbol.hasInstance]<K, V>(value: Entry<K, V> | Candidate<never>): value is Entry<K, V>;
  /** A comparator that orders entries by their keys: in `keyOrder`, or by default in natural order. */
  comparingByKey<K, V>(keyOrder?: ComparatorLike<K>): Comparator<Entry<K, V>>;
  /** A comparator that orders entries by their values: in `valueOrder`, or by default in natural order. */
  comparingByValue<K, V>(valueOrder?: ComparatorLike<V>): Comparator<Entry<K, V>>;
  /**
   * An unmodifiable copy of the entry, which does not show later changes to its map.
   * @throws NullPointerException if `entry`, its key or its value is null
   */
  copyOf<K, V>(entry: Entry<K, V>): Entry<K, V>;
} = {
  [Symbol.hasInstance]: (value): value is never => isEntry(value),
  comparingByKey: (order) => comparingBy(0, order),
  comparingByValue: (order) => comparingBy(1, order),
  copyOf<K, V>(entry: Entry<K, V>) {
    const [key, value] = pairOf(entry) as [K, V];
    return new SimpleImmutableEntry<K, V>(requireNonNull(key, "the key"), requireNonNull(value, "the value"));
  },
};
