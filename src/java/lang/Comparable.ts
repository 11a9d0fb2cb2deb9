/**
 * An object with a natural order.
 * @group java.lang
 */
export interface Comparable<T> {
  /** Negative if this object comes before `other`, zero if they tie, positive if it comes after. */
  compareTo(other: T): number | bigint;
}

/**
 * The types that have a natural order. The last is the shape of a JSBI value.
 * @group java.lang
 */
export type NaturallyOrdered =
  string | number | bigint | boolean | Date | Comparable<never> | Record<"toDebugString", () => string>;
