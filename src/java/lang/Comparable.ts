import { hasNaturalOrder } from "../../core/naturalOrder.js";

/**
 * An object with a natural order.
 * @group java.lang
 */
export interface Comparable<T> {
  /** Negative if this object comes before `other`, zero if they tie, positive if it comes after. */
  compareTo(other: T): number | bigint;
}

/**
 * The run-time side of {@link Comparable}.
 * @group java.lang
 */
export const Comparable: {
  /** Makes `x instanceof Comparable` work. As in Java, it holds for strings, numbers and dates too. */
  [Symbol.hasInstance](value: unknown): value is NaturallyOrdered;
} = { [Symbol.hasInstance]: (value): value is NaturallyOrdered => hasNaturalOrder(value) };

/**
 * The types that have a natural order. The last is the shape of a JSBI value.
 * @group java.lang
 */
export type NaturallyOrdered =
  string | number | bigint | boolean | Date | Comparable<never> | Record<"toDebugString", () => string>;
