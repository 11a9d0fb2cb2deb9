import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Iterator } from "./Iterator.js";
import type { Queue } from "./Queue.js";
import type { SequencedCollection } from "./SequencedCollection.js";

/**
 * A queue that can insert and remove at both ends. Its head is its first element. Used as a stack, through `push` and
 * `pop`, its first element is the top.
 * @group java.util
 */
export interface Deque<E> extends Queue<E>, SequencedCollection<E> {
  addFirst(element: E): void;
  addLast(element: E): void;
  /**
   * Inserts the element at the front if there is room for it.
   * @returns whether it was inserted
   */
  offerFirst(element: E): boolean;
  /**
   * Inserts the element at the back if there is room for it.
   * @returns whether it was inserted
   */
  offerLast(element: E): boolean;
  /** Removes and returns the first element, or returns `null` if the deque is empty. */
  pollFirst(): E | null;
  /** Removes and returns the last element, or returns `null` if the deque is empty. */
  pollLast(): E | null;
  /** Returns the first element without removing it, or returns `null` if the deque is empty. */
  peekFirst(): E | null;
  /** Returns the last element without removing it, or returns `null` if the deque is empty. */
  peekLast(): E | null;
  /** Inserts the element at the front, which is the top of the stack. It is the same as `addFirst`. */
  push(element: E): void;
  /**
   * Removes and returns the first element, which is the top of the stack. It is the same as `removeFirst`.
   * @throws NoSuchElementException if the deque is empty
   */
  pop(): E;
  /**
   * Removes the first element that equals `o`.
   * @returns whether there was such an element
   */
  removeFirstOccurrence(o: unknown): boolean;
  /**
   * Removes the last element that equals `o`.
   * @returns whether there was such an element
   */
  removeLastOccurrence(o: unknown): boolean;
  /**
   * Removes and returns the first element. It is the same as `removeFirst`.
   * @throws NoSuchElementException if the deque is empty
   */
  remove(): E;
  /**
   * Removes the first element that equals `o`.
   * @returns whether there was such an element
   */
  remove(o: unknown): boolean;
  /** An iterator from the last element to the first. */
  descendingIterator(): Iterator<E>;
  reversed(): Deque<E>;
}

/**
 * The run-time side of {@link Deque}.
 * @group java.util
 */
export const Deque: {
  /** True for any `Deque` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is Deque<E>;
} = /* @__PURE__ */ interfaceValue(Kind.Deque);
