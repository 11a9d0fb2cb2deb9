import { Chain } from "../../../../storage/linked/Chain.js";
import { RankedLinks } from "../../../../storage/linked/RankedLinks.js";
import { AbstractQueue } from "../../AbstractQueue.js";
import { CONCURRENT, NONNULL, ORDERED } from "../../impl/collection/characteristics.js";
import type { Iterator } from "../../Iterator.js";
import { ChainIterator } from "./ChainIterator.js";

/** The four linked concurrent queues: a chain without nulls, with weakly consistent iterators. */
export abstract class LinkedQueueBase<E> extends AbstractQueue<E> {
  /** @internal */
  readonly $chain = new Chain<E, RankedLinks>(new RankedLinks());

  /** @internal Takes a constructor's optional collection. */
  constructor(initial: Iterable<E>[]) {
    super();
    if (initial.length > 0) for (const element of this.$admitAll(initial[0])) this.$chain.add(element, false);
  }

  size(): number {
    return this.$chain.size;
  }

  offer(element: E): boolean {
    return this.$offer(element, false);
  }

  poll(): E | null {
    return this.$poll(true);
  }

  peek(): E | null {
    return this.$peek(true);
  }

  override clear(): void {
    this.$chain.clear();
  }

  iterator(): Iterator<E> {
    return this.$iterator(false);
  }

  /** @internal */
  $iterator(backwards: boolean): Iterator<E> {
    return new ChainIterator(this.$chain, backwards);
  }

  /** @internal */
  $offer(element: E, atFront: boolean): boolean {
    this.$chain.add(this.$admit(element), atFront);
    return true;
  }

  /** @internal */
  $poll(atFront: boolean): E | null {
    return this.$chain.poll(atFront);
  }

  /** @internal */
  $peek(atFront: boolean): E | null {
    return this.$chain.peek(atFront);
  }

  /** @internal */
  override $characteristics(): number {
    return ORDERED | NONNULL | CONCURRENT;
  }
}
