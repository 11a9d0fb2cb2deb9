import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { SequencedCollection } from "./SequencedCollection.js";
import type { Set } from "./Set.js";

/**
 * A set with a first and a last element.
 * @group java.util
 */
export interface SequencedSet<E> extends SequencedCollection<E>, Set<E> {
  /** A live view in the opposite order. */
  reversed(): SequencedSet<E>;
}

/**
 * The run-time side of {@link SequencedSet:interface | SequencedSet}.
 * @group java.util
 */
export const SequencedSet: {
  /** Makes `x instanceof SequencedSet` work. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is SequencedSet<E>;
} = /* @__PURE__ */ interfaceValue(Kind.SequencedSet);
