/*
 * What the two blocking queues share.
 *
 * Invariant, between calls: nobody waits to take unless the queue is empty, and nobody waits to put unless it is full.
 * Every change ends in `$wake`, which restores it by doing the waiters' work for them there and then. So an element is
 * never reserved for a waiter that might still give up, and a newcomer cannot overtake.
 */
import { failExpecting, MAX_INT, requireAtLeast, requireInteger, requireNonNull } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import { Kind } from "../../../../core/kinds.js";
import { WaitingLine } from "../../../../waiting/WaitingLine.js";
import type { WaitOptions } from "../../../../waiting/WaitOptions.js";
import type { Iterator } from "../../Iterator.js";
import type { BlockingQueue } from "../BlockingQueue.js";
import { millisOf, type TimeUnit } from "../TimeUnit.js";
import { ChainIterator } from "./ChainIterator.js";
import { LinkedQueueBase } from "./LinkedQueueBase.js";

/** The arguments that make `offer` and `poll` wait, or none. */
export type Timeout = [] | [timeout: number | bigint, unit: TimeUnit, options?: WaitOptions];

export abstract class BlockingQueueBase<E> extends LinkedQueueBase<E> implements BlockingQueue<E> {
  static {
    declareClass(this, "BlockingQueue", Kind.BlockingQueue);
  }

  private readonly $capacity: number;
  private readonly $takers = new WaitingLine();
  private readonly $putters = new WaitingLine();
  /** While positive, waiters are left waiting, so that a bulk call does not meet the elements that it makes room for. */
  private $holds = 0;

  /** @internal Takes a constructor's optional capacity or collection. */
  constructor(args: (number | Iterable<E>)[]) {
    const [source] = args;
    super(typeof source === "number" ? [] : (args as Iterable<E>[]));
    this.$capacity = typeof source === "number" ? requireAtLeast(source, 1, "capacity") : MAX_INT;
  }

  remainingCapacity(): number {
    return this.$capacity - this.$chain.size;
  }

  override offer(element: E): boolean;
  override offer(element: E, timeout: number | bigint, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  override offer(element: E, ...timeout: Timeout): boolean | Promise<boolean> {
    return this.$offerWithin(element, false, timeout);
  }

  put(element: E, options?: WaitOptions): Promise<void> {
    return this.$put(element, false, options);
  }

  override poll(): E | null;
  override poll(timeout: number | bigint, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  override poll(...timeout: Timeout): E | null | Promise<E | null> {
    return this.$pollWithin(true, timeout);
  }

  take(options?: WaitOptions): Promise<E> {
    return this.$take(true, Infinity, options) as Promise<E>;
  }

  drainTo(target: { add(element: E): unknown } | E[], maxElements = MAX_INT): number {
    requireNonNull(target, "the target");
    if ((target as unknown) === this) throw new IllegalArgumentException("a queue cannot be drained into itself");
    if (!Array.isArray(target) && typeof target.add !== "function") {
      failExpecting("a collection or an array to drain into", target);
    }
    const limit = Math.min(requireInteger(maxElements, "maxElements"), this.size());
    return this.$holdingWaiters(() => {
      let count = 0;
      for (; count < limit && !this.isEmpty(); count++) {
        const it = this.iterator();
        // An element leaves only once the target has taken it.
        if (Array.isArray(target)) target.push(it.next());
        else target.add(it.next());
        it.remove();
      }
      return count;
    });
  }

  override clear(): void {
    super.clear();
    this.$wake();
  }

  /** @internal */
  $offerWithin(element: E, atFront: boolean, timeout: Timeout): boolean | Promise<boolean> {
    if (timeout.length === 0) return this.$offer(element, atFront);
    this.$admit(element);
    const millis = millisOf(timeout[0], timeout[1]);
    return this.$putters.join(this.$hasRoom(), () => this.$offer(element, atFront), millis, false, timeout[2]);
  }

  /** @internal */
  $put(element: E, atFront: boolean, options: WaitOptions | undefined): Promise<void> {
    this.$admit(element);
    return this.$putters.join(this.$hasRoom(), () => void this.$offer(element, atFront), Infinity, undefined, options);
  }

  /** @internal */
  $pollWithin(atFront: boolean, timeout: Timeout): E | null | Promise<E | null> {
    if (timeout.length === 0) return this.$poll(atFront);
    return this.$take(atFront, millisOf(timeout[0], timeout[1]), timeout[2]);
  }

  /** @internal */
  $take(atFront: boolean, millis: number, options: WaitOptions | undefined): Promise<E | null> {
    const ready = this.$chain.size > 0 && this.$takers.isEmpty;
    return this.$takers.join(ready, () => this.$poll(atFront), millis, null, options);
  }

  /** @internal */
  override $offer(element: E, atFront: boolean): boolean {
    this.$admit(element);
    if (this.$chain.size >= this.$capacity) return false;
    this.$chain.add(element, atFront);
    this.$wake();
    return true;
  }

  /** @internal */
  override $poll(atFront: boolean): E | null {
    const element = this.$chain.poll(atFront);
    this.$wake();
    return element;
  }

  /** @internal */
  override $iterator(backwards: boolean): Iterator<E> {
    return new ChainIterator(this.$chain, backwards, () => this.$wake());
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$holdingWaiters(() => super.$removeWhere(test));
  }

  private $hasRoom(): boolean {
    return this.$chain.size < this.$capacity && this.$putters.isEmpty;
  }

  private $holdingWaiters<T>(work: () => T): T {
    this.$holds++;
    try {
      return work();
    } finally {
      this.$holds--;
      this.$wake();
    }
  }

  private $wake(): void {
    if (this.$holds > 0) return;
    // Serving a waiter changes the queue, which calls this again; the hold turns that recursion into the loop.
    this.$holds++;
    for (;;) {
      if (this.$chain.size > 0 && !this.$takers.isEmpty) this.$takers.serveFirst();
      else if (this.$chain.size < this.$capacity && !this.$putters.isEmpty) this.$putters.serveFirst();
      else break;
    }
    this.$holds--;
  }
}
