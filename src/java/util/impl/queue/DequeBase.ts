/* The surface of every deque, and its reversed view, which shares this file because it extends the class that creates it. */
import { failEmpty } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import { AbstractCollection } from "../../AbstractCollection.js";
import { AbstractQueue } from "../../AbstractQueue.js";
import type { Deque } from "../../Deque.js";
import type { Iterator } from "../../Iterator.js";
import { FULLY_SIZED, ORDERED } from "../collection/characteristics.js";
import { failFull } from "./queueChecks.js";

/** All of `Deque`, from four primitives. An element may be null, so emptiness is asked, never inferred. */
export abstract class DequeBase<E> extends AbstractQueue<E> implements Deque<E> {
  static {
    declareClass(this, "Deque", Kind.Deque);
  }

  /** @internal Inserts at one end if there is room. */
  abstract $offer(element: E, atFront: boolean): boolean;

  /** @internal */
  abstract $poll(atFront: boolean): E | null;

  /** @internal */
  abstract $peek(atFront: boolean): E | null;

  abstract descendingIterator(): Iterator<E>;

  offerFirst(element: E): boolean {
    return this.$offer(element, true);
  }

  offerLast(element: E): boolean {
    return this.$offer(element, false);
  }

  offer(element: E): boolean {
    return this.offerLast(element);
  }

  addFirst(element: E): void {
    if (!this.offerFirst(element)) failFull(element);
  }

  addLast(element: E): void {
    if (!this.offerLast(element)) failFull(element);
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pollFirst(): E | null {
    return this.$poll(true);
  }

  pollLast(): E | null {
    return this.$poll(false);
  }

  poll(): E | null {
    return this.pollFirst();
  }

  removeFirst(): E {
    return this.isEmpty() ? failEmpty(this) : (this.pollFirst() as E);
  }

  removeLast(): E {
    return this.isEmpty() ? failEmpty(this) : (this.pollLast() as E);
  }

  pop(): E {
    return this.removeFirst();
  }

  peekFirst(): E | null {
    return this.$peek(true);
  }

  peekLast(): E | null {
    return this.$peek(false);
  }

  peek(): E | null {
    return this.peekFirst();
  }

  getFirst(): E {
    return this.isEmpty() ? failEmpty(this) : (this.peekFirst() as E);
  }

  getLast(): E {
    return this.isEmpty() ? failEmpty(this) : (this.peekLast() as E);
  }

  override element(): E {
    return this.getFirst();
  }

  removeFirstOccurrence(o: unknown): boolean {
    return this.$removeMatch(this.iterator(), o);
  }

  removeLastOccurrence(o: unknown): boolean {
    return this.$removeMatch(this.descendingIterator(), o);
  }

  reversed(): Deque<E> {
    return new ReversedDeque(this);
  }
}

class ReversedDeque<E> extends DequeBase<E> {
  static {
    declareClass(this, "ReversedDeque");
  }

  constructor(private readonly $base: DequeBase<E>) {
    super();
  }

  size(): number {
    return this.$base.size();
  }

  iterator(): Iterator<E> {
    return this.$base.descendingIterator();
  }

  descendingIterator(): Iterator<E> {
    return this.$base.iterator();
  }

  override addAll(c: Iterable<E>): boolean {
    return AbstractCollection.prototype.addAll.call(this, c);
  }

  override clear(): void {
    this.$base.clear();
  }

  override reversed(): Deque<E> {
    return this.$base;
  }

  override removeFirstOccurrence(o: unknown): boolean {
    return this.$base.removeLastOccurrence(o);
  }

  override removeLastOccurrence(o: unknown): boolean {
    return this.$base.removeFirstOccurrence(o);
  }

  $offer(element: E, atFront: boolean): boolean {
    return this.$base.$offer(element, !atFront);
  }

  $poll(atFront: boolean): E | null {
    return this.$base.$poll(!atFront);
  }

  $peek(atFront: boolean): E | null {
    return this.$base.$peek(!atFront);
  }

  override $scan(o: unknown): boolean {
    return this.$base.contains(o);
  }

  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$base.$removeWhere(test);
  }

  override $characteristics(): number {
    return ORDERED | FULLY_SIZED;
  }
}
