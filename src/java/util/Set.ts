import { type Candidate, interfaceValue, Kind } from "../../internal/kinds.js";
import type { Collection } from "./Collection.js";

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
} = /* @__PURE__ */ interfaceValue(Kind.Set);
