import { requireNonNull } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { Kind } from "../../../core/kinds.js";
import type { LongLike } from "../../../core/long.js";
import { WaitingLine } from "../../../waiting/WaitingLine.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { AbstractQueue } from "../AbstractQueue.js";
import { FULLY_SIZED } from "../impl/collection/characteristics.js";
import { elementsOf, isCollection, requireIterable } from "../impl/collection/inputs.js";
import { ArraySpliterator } from "../impl/collection/spliterators.js";
import type { Iterator } from "../Iterator.js";
import type { Spliterator } from "../Spliterator.js";
import type { BlockingQueue } from "./BlockingQueue.js";
import { drainByPolling, isTimed } from "./impl/queue/blockingCalls.js";
import { CopyIterator } from "./impl/queue/CopyIterator.js";
import { Consumers, Producer } from "./impl/queue/handOffs.js";
import { requireFairness } from "./impl/synchronizerChecks.js";
import { millisOf, type TimeUnit } from "./TimeUnit.js";

/**
 * A queue with no room at all: an element passes straight from a producer to a consumer, and whichever comes first
 * waits for the other. As a collection it is always empty, however many producers wait.
 *
 * - **Consistency:** there is never anything to iterate.
 * - **Nulls:** refused.
 * - **Costs:** O(1).
 *
 * @throws IllegalArgumentException if `c` is this queue [in addAll]
 * @throws NullPointerException if `unit` is null
 * @throws IllegalStateException if no consumer is waiting for an element [in add, addAll]
 * @example
 * ```ts
 * const line = new SynchronousQueue<string>();
 * line.offer("nobody listens"); // false
 * const heard = line.take();
 * line.offer("hello"); // true
 * await heard; // "hello"
 * ```
 * @group java.util.concurrent
 */
export class SynchronousQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {
  static {
    declareClass(this, "SynchronousQueue", Kind.BlockingQueue);
  }

  private readonly $producers = new WaitingLine<Producer<E, unknown>>();
  private readonly $consumers: Consumers<E>;
  private readonly $fair: boolean;

  /**
   * A queue with nobody waiting.
   * @param fair - if true, the call that has waited longest is served first; by default it is the one that came last,
   *   as on the JVM
   */
  constructor(fair = false) {
    super();
    this.$fair = requireFairness(fair);
    this.$consumers = new Consumers(this.$fair);
  }

  /**
   * Hands the element to a consumer, waiting up to `timeout` for one.
   * @returns a promise of true if a consumer received it, or of false if the time ran out
   */
  offer(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /**
   * Hands the element to a consumer if one is waiting now.
   * @returns whether a consumer received it
   */
  offer(element: E): boolean;
  offer(element: E, timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): boolean | Promise<boolean> {
    requireNonNull(element, "an element");
    if (!isTimed(timeout, unit)) return this.$consumers.give(element);
    const millis = millisOf(timeout, unit);
    return this.$consumers.giveOrWaitTimed(element, options, (signal) =>
      new Producer(element, true, false).wait(this.$producers, millis, signal),
    );
  }

  /** Hands the element to a consumer, waiting for one if there is none. */
  put(element: E, options?: WaitOptions): Promise<void> {
    requireNonNull(element, "an element");
    return this.$consumers.giveOrWait(element, options, (signal) =>
      new Producer(element, undefined, undefined).wait(this.$producers, Infinity, signal),
    );
  }

  /** Takes the element of a producer, waiting up to `timeout` for one. */
  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  /** Takes the element of a producer that is waiting now, or returns `null` if there is none. */
  poll(): E | null;
  poll(timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): E | null | Promise<E | null> {
    if (!isTimed(timeout, unit)) return this.$receive();
    return this.$consumers.pollWithin(() => this.$receive(), millisOf(timeout, unit), options);
  }

  /** Takes the element of a producer and resolves with it, waiting for one if there is none. */
  take(options?: WaitOptions): Promise<E> {
    return this.$consumers.take(() => this.$receive(), options);
  }

  /**
   * Moves the elements that `poll()` can get now into `target`. It never waits. If `target` refuses an element by
   * throwing, that element is lost, as on the JVM.
   */
  drainTo(target: { add(element: E): unknown } | E[], maxElements?: number): number {
    return drainByPolling(this, target, maxElements);
  }

  /** Always 0, because the queue holds nothing. */
  size(): number {
    return 0;
  }

  /** Always true, even while producers are waiting. */
  override isEmpty(): boolean {
    return true;
  }

  /** Always 0, because the queue holds nothing. */
  remainingCapacity(): number {
    return 0;
  }

  /** Always `null`, even while producers are waiting. */
  peek(): E | null {
    return null;
  }

  /** Always returns false, because the queue holds nothing. */
  override contains(_o: unknown): boolean {
    return false;
  }

  /** Whether `c` is empty. */
  override containsAll(c: Iterable<unknown>): boolean {
    return isCollection(c) ? c.isEmpty() : elementsOf(c).length === 0;
  }

  /**
   * Takes the element of a producer that is waiting now.
   * @throws NoSuchElementException if no producer is waiting
   */
  override remove(): E;
  /** Always returns false, because the queue holds nothing. */
  override remove(o: unknown): boolean;
  override remove(_o?: unknown): E | boolean {
    return arguments.length === 0 ? super.remove() : false;
  }

  /**
   * Always returns false, because the queue holds nothing.
   * @throws NullPointerException never
   */
  override removeAll(c: Iterable<unknown>): boolean {
    if (c != null) requireIterable(c);
    return false;
  }

  /**
   * Always returns false, because the queue holds nothing.
   * @throws NullPointerException never
   */
  override retainAll(c: Iterable<unknown>): boolean {
    if (c != null) requireIterable(c);
    return false;
  }

  /** Does nothing: producers go on waiting. */
  override clear(): void {}

  iterator(): Iterator<E> {
    return new CopyIterator<E>([], () => {});
  }

  override spliterator(): Spliterator<E> {
    return new ArraySpliterator<E>([], FULLY_SIZED);
  }

  override toString(): string {
    return "[]";
  }

  /** @internal */
  override $toArray(): E[] {
    return [];
  }

  private $receive(): E | null {
    const producer = this.$fair ? this.$producers.first : this.$producers.last;
    return producer === null ? null : producer.handOver();
  }
}
