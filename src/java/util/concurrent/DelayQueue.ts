import { MAX_INT } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { ClassCastException } from "../../../core/exceptions.js";
import { Kind } from "../../../core/kinds.js";
import type { LongLike } from "../../../core/long.js";
import { Order } from "../../../core/Order.js";
import { describe } from "../../../core/text.js";
import { Heap } from "../../../storage/Heap.js";
import { resolved } from "../../../waiting/pacing.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { AbstractQueue } from "../AbstractQueue.js";
import { admitAll } from "../impl/collection/inputs.js";
import type { Iterator } from "../Iterator.js";
import type { BlockingQueue } from "./BlockingQueue.js";
import { Delayed } from "./Delayed.js";
import { drain, isTimed } from "./impl/queue/blockingCalls.js";
import { CopyIterator } from "./impl/queue/CopyIterator.js";
import { DelayGate, delayOfHead } from "./impl/queue/DelayGate.js";
import { millisOf, type TimeUnit } from "./TimeUnit.js";

/**
 * A queue with no bound that gives up an element only once its delay is over. The head is the least element by
 * `compareTo`. `size`, `peek`, `remove(o)` and iteration also see the elements that are not yet due.
 *
 * A consumer that waits for an element to fall due keeps Node alive, unless it is a daemon thread.
 *
 * - **Consistency:** an iterator or a stream reads a copy, in heap order, not sorted. The iterator can remove.
 * - **Nulls:** refused.
 * - **Costs:** inserting and taking are O(log n), `peek` is O(1); searching, and starting an iterator, are O(n).
 *
 * @throws ConcurrentModificationException if `predicate` changes the queue
 * @throws InterruptedException never [in put, offer]
 * @throws ClassCastException if `element` lacks `getDelay` or `compareTo`
 * @throws ClassCastException if an element of `c` lacks `getDelay` or `compareTo` [in constructor(c), addAll]
 * @example
 * ```ts
 * class Reminder implements Delayed {
 *   constructor(readonly text: string, readonly due: number) {}
 *   getDelay(unit: TimeUnit) { return unit.convert(this.due - Date.now(), TimeUnit.MILLISECONDS); }
 *   compareTo(other: Reminder) { return this.due - other.due; }
 * }
 * const reminders = new DelayQueue<Reminder>();
 * reminders.add(new Reminder("next year", Date.now() + TimeUnit.DAYS.toMillis(365)));
 * reminders.poll(); // null
 * reminders.add(new Reminder("soon", Date.now() + 5));
 * (await reminders.take()).text; // "soon"
 * ```
 * @group java.util.concurrent
 */
export class DelayQueue<E extends Delayed> extends AbstractQueue<E> implements BlockingQueue<E> {
  static {
    declareClass(this, "DelayQueue", Kind.BlockingQueue);
  }

  private readonly $heap = new Heap<E>(new Order(null));
  private readonly $gate = new DelayGate(this.$heap);

  /** An empty queue. */
  constructor();
  /**
   * A queue of the given elements.
   * @throws NullPointerException if `c` or one of its elements is null
   */
  constructor(c: Iterable<E> | undefined);
  constructor(c?: Iterable<E>) {
    super();
    if (c === undefined) return;
    for (const item of admitAll(this, c)) this.$heap.add(item);
  }

  size(): number {
    return this.$heap.size;
  }

  /** Always `2 ** 31 - 1`, because the queue has no bound. */
  remainingCapacity(): number {
    return MAX_INT;
  }

  /**
   * Inserts the element. The queue has no bound, so this never waits, and ignores the time, an interrupt and a signal.
   * @returns a promise of true
   */
  offer(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /**
   * Inserts the element.
   * @returns always true, because the queue has no bound
   */
  offer(element: E): boolean;
  offer(element: E, timeout?: LongLike, unit?: TimeUnit): boolean | Promise<boolean> {
    if (isTimed(timeout, unit)) return resolved(this.offer(element));
    const cell = this.$heap.add(this.$admit(element));
    if (cell === 0) this.$gate.headArrived();
    return true;
  }

  /** Inserts the element. The queue has no bound, so this never waits, and ignores an interrupt and a signal. */
  put(element: E, _options?: WaitOptions): Promise<void> {
    this.offer(element);
    return resolved(undefined);
  }

  /**
   * Inserts the element.
   * @returns always true, because the queue has no bound
   */
  override add(element: E): boolean {
    return this.offer(element);
  }

  /**
   * Adds the elements of `c`. A waiting consumer gets the one that is due first. If one of them is null, none is added.
   * @throws IllegalArgumentException if `c` is this queue
   */
  override addAll(c: Iterable<E>): boolean {
    return this.$gate.holdingTakers(() => super.addAll(c));
  }

  /** Removes the head, waiting up to `timeout` until there is one and it is due. */
  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  /** Removes and returns the head if it is due now, and otherwise returns `null`. It never waits. */
  poll(): E | null;
  poll(timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): E | null | Promise<E | null> {
    if (isTimed(timeout, unit)) return this.$gate.pollWithin(millisOf(timeout, unit), options);
    return delayOfHead(this.$heap) > 0 ? null : this.$gate.afterRemoval(this.$heap.poll());
  }

  /** Removes the head and resolves with it, waiting until there is one and it is due. */
  take(options?: WaitOptions): Promise<E> {
    return this.$gate.pollWithin(Infinity, options) as Promise<E>;
  }

  /** Returns the head without removing it, whether it is due or not, or returns `null` if the queue is empty. */
  peek(): E | null {
    return this.$heap.peek();
  }

  /**
   * Removes and returns the head, which must be due.
   * @throws NoSuchElementException if no element is due
   */
  override remove(): E;
  /** Removes one element that equals `o`, whether it is due or not. */
  override remove(o: unknown): boolean;
  override remove(o?: unknown): E | boolean {
    return arguments.length === 0 ? super.remove() : this.$gate.afterRemoval(this.$heap.removeEqual(o));
  }

  /**
   * Moves the elements that are due now into `target`. It never waits. If `target` refuses an element by throwing, that
   * element stays in the queue.
   */
  drainTo(target: { add(element: E): unknown } | E[], maxElements?: number): number {
    return drain(this, target, maxElements, (receiver) => {
      if (delayOfHead(this.$heap) > 0) return false;
      this.$heap.handOverFirst(receiver);
      return this.$gate.afterRemoval(true);
    });
  }

  override clear(): void {
    this.$gate.afterRemoval(this.$heap.rebuild([]));
  }

  iterator(): Iterator<E> {
    return new CopyIterator(this.toArray(), (element) => this.$gate.afterRemoval(this.$heap.removeSame(element)));
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$heap.cells.slice();
  }

  /** @internal */
  override $admit(element: E): E {
    if (super.$admit(element) instanceof Delayed) return element;
    throw new ClassCastException(`${describe(element)} is not Delayed: it needs getDelay and compareTo`);
  }
}
