import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Collection } from "./Collection.js";

/**
 * A collection that gives up its elements one at a time, from its head.
 * @group java.util
 */
export interface Queue<E> extends Collection<E> {
  /**
   * Inserts the element, and returns true.
   * @throws IllegalStateException if the queue has a capacity and is full
   * @throws NullPointerException if the element is null, in any queue but a `LinkedList`
   */
  add(element: E): boolean;
  /**
   * Inserts the element if there is room, and says whether there was.
   * @throws NullPointerException if the element is null, in any queue but a `LinkedList`
   */
  offer(element: E): boolean;
  /**
   * Removes and returns the head.
   * @throws NoSuchElementException if there is none
   */
  remove(): E;
  /** Removes one element that equals `o`, and says whether there was one. */
  remove(o: unknown): boolean;
  /** Removes and returns the head; `null` if there is none. */
  poll(): E | null;
  /**
   * The head, which stays.
   * @throws NoSuchElementException if there is none
   */
  element(): E;
  /** The head, which stays; `null` if there is none. */
  peek(): E | null;
}

/**
 * The run-time side of {@link Queue:interface | Queue}.
 * @group java.util
 */
export const Queue: {
  /** Makes `x instanceof Queue` work. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is Queue<E>;
} = /* @__PURE__ */ interfaceValue(Kind.Queue);
