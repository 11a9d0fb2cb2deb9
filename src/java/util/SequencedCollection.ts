import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Collection } from "./Collection.js";

/** The methods that a class has to borrow to be sequenced. */
export interface EndMethods<E> {
  /** Inserts the element at the front. */
  addFirst(element: E): void;
  /** Inserts the element at the back. */
  addLast(element: E): void;
  /**
   * The first element.
   * @throws NoSuchElementException if the collection is empty
   */
  getFirst(): E;
  /**
   * The last element.
   * @throws NoSuchElementException if the collection is empty
   */
  getLast(): E;
  /**
   * Removes and returns the first element.
   * @throws NoSuchElementException if the collection is empty
   */
  removeFirst(): E;
  /**
   * Removes and returns the last element.
   * @throws NoSuchElementException if the collection is empty
   */
  removeLast(): E;
}

/**
 * A collection with a first and a last element.
 * @group java.util
 */
export interface SequencedCollection<E> extends Collection<E>, EndMethods<E> {
  /**
   * A view of the elements in the opposite order. A change to either the view or this collection shows in the other.
   */
  reversed(): SequencedCollection<E>;
}

/**
 * The run-time side of {@link SequencedCollection}.
 * @group java.util
 */
export const SequencedCollection: {
  /** True for any `SequencedCollection` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is SequencedCollection<E>;
} = /* @__PURE__ */ interfaceValue(Kind.SequencedCollection);
