import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Collection } from "./Collection.js";
import { immutableSet } from "./impl/immutable/immutableHashed.js";

/**
 * A collection in which no two elements are equal. It is exported as `JavaSet` too.
 * @group java.util
 */
export interface Set<E> extends Collection<E> {
  /**
   * Adds the element, unless the set already has one that matches it.
   * @returns whether it was added
   */
  add(element: E): boolean;
}

/**
 * The run-time side of {@link Set}.
 * @group java.util
 */
export const Set: {
  /** True for any `Set` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is Set<E>;
  /**
   * An unmodifiable set of the arguments, which iterates in the order given. It refuses null, even in `contains`.
   * @throws NullPointerException if an element is null
   * @throws IllegalArgumentException if two elements are equal
   */
  of<E>(...elements: E[]): Set<E>;
  /**
   * An unmodifiable set of the elements of `c`, like that of `Set.of`. Of equal elements it keeps the first. If `c` is
   * already such a set, it is returned.
   * @throws NullPointerException if `c` or one of its elements is null
   */
  copyOf<E>(c: Iterable<E>): Set<E>;
} = {
  ...interfaceValue(Kind.Set),
  of: (...elements) => immutableSet(elements, true),
  copyOf: (c) => immutableSet(c, false),
};
