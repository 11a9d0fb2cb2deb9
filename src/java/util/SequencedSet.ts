import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { SequencedCollection } from "./SequencedCollection.js";
import type { Set } from "./Set.js";

/**
 * A set with a first and a last element.
 * @group java.util
 */
export interface SequencedSet<E> extends SequencedCollection<E>, Set<E> {
  reversed(): SequencedSet<E>;
}

/**
 * The run-time side of {@link SequencedSet}.
 * @group java.util
 */
export const SequencedSet: {
  /** True for any `SequencedSet` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is SequencedSet<E>;
} = /* @__PURE__ */ interfaceValue(Kind.SequencedSet);
