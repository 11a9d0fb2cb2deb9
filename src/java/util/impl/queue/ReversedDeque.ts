import { declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import { AbstractQueue } from "../../AbstractQueue.js";
import type { Deque } from "../../Deque.js";
import type { Iterator } from "../../Iterator.js";
import type { Spliterator } from "../../Spliterator.js";
import { FULLY_SIZED, ORDERED } from "../collection/characteristics.js";
import { admitAll } from "../collection/inputs.js";
import { type Membership, membershipOf } from "../collection/membership.js";
import { IteratorSpliterator } from "../collection/spliterators.js";

/** A deque without nulls, seen from its other end. Each call goes to the opposite public method of that deque. */
export class ReversedDeque<E> extends AbstractQueue<E> implements Deque<E> {
  static {
    declareClass(this, "ReversedDeque", Kind.Deque);
  }

  constructor(private readonly $base: Deque<E>) {
    super();
  }

  reversed(): Deque<E> {
    return this.$base;
  }

  override add(element: E): boolean {
    this.$base.addFirst(element);
    return true;
  }

  override addAll(c: Iterable<E>): boolean {
    const items = admitAll(this, c);
    for (const item of items) this.$base.addFirst(item);
    return items.length > 0;
  }

  override remove(): E;
  override remove(o: unknown): boolean;
  override remove(o?: unknown): E | boolean {
    return arguments.length === 0 ? this.$base.removeLast() : super.remove(o);
  }

  size(): number {
    return this.$base.size();
  }

  override isEmpty(): boolean {
    return this.$base.isEmpty();
  }

  override contains(o: unknown): boolean {
    return this.$base.contains(o);
  }

  override containsAll(c: Iterable<unknown>): boolean {
    return this.$base.containsAll(c);
  }

  addFirst(element: E): void {
    this.$base.addLast(element);
  }

  addLast(element: E): void {
    this.$base.addFirst(element);
  }

  push(element: E): void {
    this.$base.addLast(element);
  }

  offer(element: E): boolean {
    return this.$base.offerFirst(element);
  }

  offerFirst(element: E): boolean {
    return this.$base.offerLast(element);
  }

  offerLast(element: E): boolean {
    return this.$base.offerFirst(element);
  }

  poll(): E | null {
    return this.$base.pollLast();
  }

  pollFirst(): E | null {
    return this.$base.pollLast();
  }

  pollLast(): E | null {
    return this.$base.pollFirst();
  }

  pop(): E {
    return this.$base.removeLast();
  }

  removeFirst(): E {
    return this.$base.removeLast();
  }

  removeLast(): E {
    return this.$base.removeFirst();
  }

  peek(): E | null {
    return this.$base.peekLast();
  }

  peekFirst(): E | null {
    return this.$base.peekLast();
  }

  peekLast(): E | null {
    return this.$base.peekFirst();
  }

  override element(): E {
    return this.$base.getLast();
  }

  getFirst(): E {
    return this.$base.getLast();
  }

  getLast(): E {
    return this.$base.getFirst();
  }

  removeFirstOccurrence(o: unknown): boolean {
    return this.$base.removeLastOccurrence(o);
  }

  removeLastOccurrence(o: unknown): boolean {
    return this.$base.removeFirstOccurrence(o);
  }

  override clear(): void {
    this.$base.clear();
  }

  iterator(): Iterator<E> {
    return this.$base.descendingIterator();
  }

  descendingIterator(): Iterator<E> {
    return this.$base.iterator();
  }

  override spliterator(): Spliterator<E> {
    return new IteratorSpliterator(this, ORDERED | FULLY_SIZED);
  }

  override $toArray(): E[] {
    return this.$base.toArray().reverse();
  }

  override $membership(): Membership {
    return membershipOf(this.$base);
  }
}
