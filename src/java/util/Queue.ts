import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Collection } from "./Collection.js";

/**
 * A collection that hands out its elements one at a time, from its head. Each operation has two forms. `add`, `remove`
 * and `element` throw when they cannot be done, while `offer`, `poll` and `peek` return false or `null`.
 *
 * @mayThrow IllegalStateException if the queue has a capacity and is full [in add, addAll, addFirst, addLast, push]
 * @mayThrow IllegalArgumentException if `c` is this queue [in addAll]
 * @group java.util
 */
export interface Queue<E> extends Collection<E> {
  /**
   * Inserts the element.
   * @returns always true
   */
  add(element: E): boolean;
  /**
   * Inserts the element if there is room for it.
   * @returns whether it was inserted
   */
  offer(element: E): boolean;
  /**
   * Removes and returns the head.
   * @throws NoSuchElementException if the queue is empty
   */
  remove(): E;
  /**
   * Removes one element that equals `o`, wherever it is in the queue.
   * @returns whether there was such an element
   */
  remove(o: unknown): boolean;
  /** Removes and returns the head, or returns `null` if the queue is empty. */
  poll(): E | null;
  /**
   * Returns the head without removing it.
   * @throws NoSuchElementException if the queue is empty
   */
  element(): E;
  /** Returns the head without removing it, or returns `null` if the queue is empty. */
  peek(): E | null;
}

/**
 * The run-time side of {@link Queue}.
 * @group java.util
 */
export const Queue: {
  /** True for any `Queue` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is Queue<E>;
} = /* @__PURE__ */ interfaceValue(Kind.Queue);
