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
   * @throws NullPointerException if an element is null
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

  /** Always `2 ** 31 - 1`. */
  remainingCapacity(): number {
    return MAX_INT;
  }

  /**
   * The same as `offer(element)`. It never waits, so it heeds neither the time, nor an interrupt, nor a signal.
   * @throws NullPointerException if the element is null
   * @throws ClassCastException if it lacks `getDelay` or `compareTo`
   */
  offer(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /**
   * Inserts the element, and returns true.
   * @throws NullPointerException if the element is null
   * @throws ClassCastException if it lacks `getDelay` or `compareTo`
   */
  offer(element: E): boolean;
  offer(element: E, timeout?: LongLike, unit?: TimeUnit): boolean | Promise<boolean> {
    if (isTimed(timeout, unit)) return resolved(this.offer(element));
    const cell = this.$heap.add(this.$admit(element));
    if (cell === 0) this.$gate.headArrived();
    return true;
  }

  /**
   * Inserts the element. It never waits, so it heeds neither an interrupt nor a signal.
   * @throws NullPointerException if the element is null
   * @throws ClassCastException if it lacks `getDelay` or `compareTo`
   */
  put(element: E, _options?: WaitOptions): Promise<void> {
    this.offer(element);
    return resolved(undefined);
  }

  /**
   * The same as `offer`.
   * @throws NullPointerException if the element is null
   * @throws ClassCastException if it lacks `getDelay` or `compareTo`
   */
  override add(element: E): boolean {
    return this.offer(element);
  }

  /**
   * Adds the elements, and says whether there were any. A waiting consumer gets the earliest of them.
   * @throws IllegalArgumentException if `c` is this queue
   * @throws NullPointerException if an element is null; none is added then
   */
  override addAll(c: Iterable<E>): boolean {
    return this.$gate.holdingTakers(() => super.addAll(c));
  }

  /**
   * Removes and returns the head; `null` if none is due within the time.
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  /** Removes and returns the head; `null` if none is due now. */
  poll(): E | null;
  poll(timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): E | null | Promise<E | null> {
    if (isTimed(timeout, unit)) return this.$gate.pollWithin(millisOf(timeout, unit), options);
    return delayOfHead(this.$heap) > 0 ? null : this.$gate.afterRemoval(this.$heap.poll());
  }

  /**
   * Removes and returns the head, once there is one and it is due.
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  take(options?: WaitOptions): Promise<E> {
    return this.$gate.pollWithin(Infinity, options) as Promise<E>;
  }

  /** The head, due or not, which stays; `null` if the queue is empty. */
  peek(): E | null {
    return this.$heap.peek();
  }

  /**
   * Removes and returns the head.
   * @throws NoSuchElementException if none is due
   */
  override remove(): E;
  /** Removes one element that equals `o`, due or not, and says whether there was one. */
  override remove(o: unknown): boolean;
  override remove(o?: unknown): E | boolean {
    return arguments.length === 0 ? super.remove() : this.$gate.afterRemoval(this.$heap.removeEqual(o));
  }

  /**
   * Moves the elements that are due, up to `maxElements`, into a collection or an array, and returns how many. If the
   * target refuses one by throwing, that one stays.
   * @throws IllegalArgumentException if the target is this queue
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
