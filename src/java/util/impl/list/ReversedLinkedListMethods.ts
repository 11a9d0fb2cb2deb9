import type { Iterator } from "../../Iterator.js";
import type { LinkedList } from "../../LinkedList.js";
import { ReversedList } from "./ReversedList.js";

/**
 * The methods of a `LinkedList` seen back to front: those of any reversed list, and a deque's with the ends exchanged.
 * The view must itself be a `LinkedList`, so its class stands beside that one, and borrows these.
 */
export class ReversedLinkedListMethods<E> extends ReversedList<E> {
  declare protected readonly $base: LinkedList<E>;

  override getFirst(): E {
    return this.$base.getLast();
  }

  override getLast(): E {
    return this.$base.getFirst();
  }

  peekFirst(): E | null {
    return this.$base.peekLast();
  }

  peekLast(): E | null {
    return this.$base.peekFirst();
  }

  peek(): E | null {
    return this.$base.peekLast();
  }

  override addFirst(element: E): void {
    this.$base.addLast(element);
  }

  override addLast(element: E): void {
    this.$base.addFirst(element);
  }

  offerFirst(element: E): boolean {
    return this.$base.offerLast(element);
  }

  offerLast(element: E): boolean {
    return this.$base.offerFirst(element);
  }

  offer(element: E): boolean {
    return this.$base.offerFirst(element);
  }

  override removeFirst(): E {
    return this.$base.removeLast();
  }

  override removeLast(): E {
    return this.$base.removeFirst();
  }

  pollFirst(): E | null {
    return this.$base.pollLast();
  }

  pollLast(): E | null {
    return this.$base.pollFirst();
  }

  poll(): E | null {
    return this.$base.pollLast();
  }

  removeFirstOccurrence(o: unknown): boolean {
    return this.$base.removeLastOccurrence(o);
  }

  removeLastOccurrence(o: unknown): boolean {
    return this.$base.removeFirstOccurrence(o);
  }

  descendingIterator(): Iterator<E> {
    return this.$base.iterator();
  }
}
