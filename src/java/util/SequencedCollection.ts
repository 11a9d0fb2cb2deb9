import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Collection } from "./Collection.js";

/** The methods that a class has to borrow to be sequenced. */
export interface EndMethods<E> {
  /**
   * Makes the element the first.
   * @throws UnsupportedOperationException if the collection decides the order itself, as a sorted one does
   */
  addFirst(element: E): void;
  /**
   * Makes the element the last.
   * @throws UnsupportedOperationException if the collection decides the order itself, as a sorted one does
   */
  addLast(element: E): void;
  /**
   * The first element.
   * @throws NoSuchElementException if there is none
   */
  getFirst(): E;
  /**
   * The last element.
   * @throws NoSuchElementException if there is none
   */
  getLast(): E;
  /**
   * Removes and returns the first element.
   * @throws NoSuchElementException if there is none
   */
  removeFirst(): E;
  /**
   * Removes and returns the last element.
   * @throws NoSuchElementException if there is none
   */
  removeLast(): E;
}

/**
 * A collection with a first and a last element.
 * @group java.util
 */
export interface SequencedCollection<E> extends Collection<E>, EndMethods<E> {
  /** A live view in the opposite order. */
  reversed(): SequencedCollection<E>;
}

/**
 * The run-time side of {@link SequencedCollection:interface | SequencedCollection}.
 * @group java.util
 */
export const SequencedCollection: {
  /** Makes `x instanceof SequencedCollection` work. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is SequencedCollection<E>;
} = /* @__PURE__ */ interfaceValue(Kind.SequencedCollection);
