import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Collection } from "./Collection.js";
import { immutableSet } from "./impl/immutable/immutableHashed.js";

/**
 * A collection in which no two elements are equal. It is exported as `JavaSet` too.
 * @group java.util
 */
export interface Set<E> extends Collection<E> {
  /** Adds the element unless an equal one is there, and says whether it did. */
  add(element: E): boolean;
}

/**
 * The run-time side of {@link Set:interface | Set}.
 * @group java.util
 */
export const Set: {
  /** Makes `x instanceof Set` work. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is Set<E>;
  /**
   * A set of the arguments that cannot be changed, in the order given. It refuses null, even in `contains`.
   * @throws NullPointerException if an element is null
   * @throws IllegalArgumentException if two are equal
   */
  of<E>(...elements: E[]): Set<E>;
  /** As `of`, with the elements of `c`; of equal ones it keeps the first. A set that `of` made is returned as it is. */
  copyOf<E>(c: Iterable<E>): Set<E>;
} = {
  ...interfaceValue(Kind.Set),
  of: (...elements) => immutableSet(elements, true),
  copyOf: (c) => immutableSet(c, false),
};
