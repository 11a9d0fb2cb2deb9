import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Iterator } from "./Iterator.js";
import type { Queue } from "./Queue.js";
import type { SequencedCollection } from "./SequencedCollection.js";

/**
 * A queue that is open at both ends. Its head is its first element, which is also the top when it serves as a stack.
 * @group java.util
 */
export interface Deque<E> extends Queue<E>, SequencedCollection<E> {
  /**
   * Inserts at the front.
   * @throws IllegalStateException if the deque has a capacity and is full
   * @throws NullPointerException if the element is null, in any deque but a `LinkedList`
   */
  addFirst(element: E): void;
  /**
   * Inserts at the back.
   * @throws IllegalStateException if the deque has a capacity and is full
   * @throws NullPointerException if the element is null, in any deque but a `LinkedList`
   */
  addLast(element: E): void;
  /**
   * Inserts at the front if there is room, and says whether there was.
   * @throws NullPointerException if the element is null, in any deque but a `LinkedList`
   */
  offerFirst(element: E): boolean;
  /**
   * Inserts at the back if there is room, and says whether there was.
   * @throws NullPointerException if the element is null, in any deque but a `LinkedList`
   */
  offerLast(element: E): boolean;
  /** Removes and returns the first element; `null` if there is none. */
  pollFirst(): E | null;
  /** Removes and returns the last element; `null` if there is none. */
  pollLast(): E | null;
  /** The first element, or `null`. */
  peekFirst(): E | null;
  /** The last element, or `null`. */
  peekLast(): E | null;
  /**
   * The same as `addFirst`.
   * @throws IllegalStateException if the deque has a capacity and is full
   * @throws NullPointerException if the element is null, in any deque but a `LinkedList`
   */
  push(element: E): void;
  /**
   * The same as `removeFirst`.
   * @throws NoSuchElementException if the deque is empty
   */
  pop(): E;
  /** Removes the first element that equals `o`, and says whether there was one. */
  removeFirstOccurrence(o: unknown): boolean;
  /** Removes the last element that equals `o`, and says whether there was one. */
  removeLastOccurrence(o: unknown): boolean;
  /**
   * The same as `removeFirst`.
   * @throws NoSuchElementException if the deque is empty
   */
  remove(): E;
  /** The same as `removeFirstOccurrence`. */
  remove(o: unknown): boolean;
  /** An iterator from the last element to the first. */
  descendingIterator(): Iterator<E>;
  /** A live view in the opposite order. */
  reversed(): Deque<E>;
}

/**
 * The run-time side of {@link Deque:interface | Deque}.
 * @group java.util
 */
export const Deque: {
  /** Makes `x instanceof Deque` work. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is Deque<E>;
} = /* @__PURE__ */ interfaceValue(Kind.Deque);
