import { MAX_INT, requireFunction } from "../core/checks.js";
import { declareClass } from "../core/classes.js";
import { Kind } from "../core/kinds.js";
import type { LongLike } from "../core/long.js";
import { AbstractQueue } from "../java/util/AbstractQueue.js";
import type { BlockingQueue } from "../java/util/concurrent/BlockingQueue.js";
import { drain, isTimed } from "../java/util/concurrent/impl/queue/blockingCalls.js";
import { requireCount } from "../java/util/concurrent/impl/synchronizerChecks.js";
import { millisOf, type TimeUnit } from "../java/util/concurrent/TimeUnit.js";
import type { Membership } from "../java/util/impl/collection/membership.js";
import { textOfElements } from "../java/util/impl/collection/textOfElements.js";
import type { Iterator } from "../java/util/Iterator.js";
import type { Spliterator } from "../java/util/Spliterator.js";
import { rejected, resolved } from "../waiting/pacing.js";
import { signalOf } from "../waiting/signals.js";
import { refusal } from "../waiting/Waiter.js";
import type { WaitOptions } from "../waiting/WaitOptions.js";
import { ownMembership, storedMembership } from "./impl/itemMembership.js";
import { Batches, PlaceIterator, PlaceSpliterator } from "./impl/queueTraversals.js";
import { checkWritable } from "./memory/computing.js";
import { copyOf, type Item, itemOf, soughtItem, valueOf } from "./memory/items.js";
import { Region } from "./memory/Region.js";
import type { SharedHandle } from "./SharedHandle.js";
import type { AttachOptions, SharedOptions } from "./SharedOptions.js";
import { RecordChain } from "./storage/RecordChain.js";
import { type Call, nothing, SharedLine, succeeded } from "./waiting/SharedLine.js";

/**
 * A first-in, first-out queue between the producers and consumers of several workers, with an optional capacity.
 *
 * - **Consistency:** each method on one element is atomic across workers, and so are `size`, `clear` and `toArray`.
 *   Iterators are weakly consistent. `forEach`, `removeIf` and streams read 64 elements ahead, as on the JVM.
 * - **Elements:** strings, numbers, booleans, bigints within 64 bits and `Uint8Array`s, and with a codec anything but
 *   null. All are copied in and out. If the codec fails on an element that is being taken, that element has left.
 * - **Waiting:** the calls that wait on one object are served in the order they came; those of different workers in no
 *   fixed order. A pending call keeps Node alive. `put` waits for capacity, but not for memory.
 * - **Costs:** inserting, taking, `size()` and removal through an iterator are O(1); searching is O(n). A producer and
 *   a consumer do not wait for each other. A search, and each step of a traversal, holds up both.
 *
 * @throws IllegalArgumentException if an element to store needs a codec and the queue has none [in add, addAll, offer,
 *   put]
 * @throws OutOfMemoryError if an element does not fit within `maxBytes`; it is then not added [in add, addAll, offer,
 *   put]
 * @throws IllegalStateException if called from within a `compute` or `merge` function of a shared hash map [in add,
 *   addAll, offer, put, poll, take, remove*, retainAll, drainTo, clear]
 * @throws IllegalStateException if an internal lock stays held for `lockTimeout`, as after a worker was terminated in a
 *   call [in add, addAll, offer, put, poll, take, remove*, retainAll, drainTo, clear, peek, element, contains*,
 *   iterator, forEach, to*]
 * @throws NullPointerException if `unit` is null
 * @throws IllegalArgumentException if `c` is this queue [in addAll]
 * @throws IllegalStateException if the queue is full [in add]
 * @throws IllegalStateException if the queue fills up, in which case the elements added so far stay [in addAll]
 * @example
 * ```ts
 * const jobs = new SharedLinkedBlockingQueue<string>(10);
 * const inWorker = SharedLinkedBlockingQueue.attach<string>(jobs.handle);
 * const next = inWorker.take();
 * await jobs.put("print");
 * await next; // "print"
 * await inWorker.poll(5, TimeUnit.MILLISECONDS); // null
 * ```
 * @group java.util.concurrent
 */
export class SharedLinkedBlockingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {
  static {
    declareClass(this, "SharedLinkedBlockingQueue", Kind.BlockingQueue);
  }

  /** @internal */
  private readonly $chain: RecordChain;
  /** @internal Each change ends by serving the line that it may let on. The storage rings for the other workers. */
  private readonly $takers: SharedLine;
  /** @internal */
  private readonly $putters: SharedLine;

  /**
   * An empty queue that is bounded only by its memory.
   * @throws IllegalArgumentException if an option is unknown or out of range
   * @throws UnsupportedOperationException if the host has no `SharedArrayBuffer`, as a page without the COOP and COEP
   *   headers
   * @throws OutOfMemoryError if the host cannot reserve `maxBytes` of address space
   */
  constructor(options?: SharedOptions<E>);
  /**
   * An empty queue for at most `capacity` elements.
   * @throws IllegalArgumentException if `capacity` is less than 1, or an option is unknown or out of range
   * @throws UnsupportedOperationException if the host has no `SharedArrayBuffer`, as a page without the COOP and COEP
   *   headers
   * @throws OutOfMemoryError if the host cannot reserve `maxBytes` of address space
   */
  constructor(capacity: number | undefined, options?: SharedOptions<E>);
  /** @internal */
  constructor(region: Region);
  constructor(first?: number | SharedOptions<E> | Region, second?: SharedOptions<E>) {
    super();
    if (first instanceof Region) this.$chain = new RecordChain(first);
    else if (typeof first === "object" && second === undefined) this.$chain = RecordChain.create(MAX_INT, first);
    else this.$chain = RecordChain.create(requireCount(first === undefined ? MAX_INT : first, "capacity", 1), second);
    this.$takers = new SharedLine(this.$chain.notEmpty);
    this.$putters = new SharedLine(this.$chain.notFull);
    this.$takers.opposite = this.$putters;
    this.$putters.opposite = this.$takers;
  }

  /**
   * The queue that `handle` came from, for use on this side. The type of its elements is taken on trust.
   * @throws IllegalArgumentException if `handle` is not that of a shared queue of this release's layout, if only one of
   * the two sides has a codec, or if an option is unknown or out of range
   */
  static attach<E>(handle: SharedHandle, options?: AttachOptions<E>): SharedLinkedBlockingQueue<E> {
    return new SharedLinkedBlockingQueue<E>(Region.attach("SharedLinkedBlockingQueue", handle, options));
  }

  /** What another worker passes to `attach` in order to use this queue. */
  get handle(): SharedHandle {
    return this.$chain.region.handle();
  }

  size(): number {
    return this.$chain.size();
  }

  remainingCapacity(): number {
    return this.$chain.capacity - this.$chain.size();
  }

  offer(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  offer(element: E): boolean;
  offer(element: E, timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): boolean | Promise<boolean> {
    const item = this.$itemToInsert(element);
    if (isTimed(timeout, unit)) return this.$insert(item, succeeded, millisOf(timeout, unit), options);
    const inserted = this.$chain.offer(item);
    this.$takers.serve();
    return inserted;
  }

  put(element: E, options?: WaitOptions): Promise<void> {
    return this.$insert(this.$itemToInsert(element), nothing, Infinity, options);
  }

  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  poll(): E | null;
  poll(timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): E | null | Promise<E | null> {
    checkWritable();
    if (isTimed(timeout, unit)) return this.$take(millisOf(timeout, unit), options);
    const item = this.$chain.poll();
    this.$putters.serve();
    return this.$elementOf(item);
  }

  take(options?: WaitOptions): Promise<E> {
    checkWritable();
    return this.$take(Infinity, options) as Promise<E>;
  }

  peek(): E | null {
    return this.$elementOf(this.$chain.peek());
  }

  override remove(): E;
  override remove(o: unknown): boolean;
  override remove(o?: unknown): E | boolean {
    if (arguments.length === 0) return super.remove();
    checkWritable();
    const item = soughtItem(o, this.$chain.region.codec);
    const removed = item !== null && this.$chain.removeEqual(item);
    this.$putters.serve();
    return removed;
  }

  override removeAll(c: Iterable<unknown>): boolean {
    return this.$removeWhere(storedMembership(c, this.$chain.region.codec));
  }

  override retainAll(c: Iterable<unknown>): boolean {
    const contains = storedMembership(c, this.$chain.region.codec);
    return this.$removeWhere((element) => !contains(element));
  }

  /**
   * {@inheritDoc}
   *
   * Other consumers may take elements in between. They wait while `target` takes one, and `target` must not use this queue.
   */
  drainTo(target: { add(element: E): unknown } | E[], maxElements?: number): number {
    checkWritable();
    let left = this.$chain.size();
    const moveOne = (receiver: (element: E) => void): boolean =>
      left-- > 0 && this.$chain.handOverFirst((item) => receiver(this.$elementOf(item)!));
    try {
      return drain(this, target, maxElements, moveOne);
    } finally {
      this.$putters.serve();
    }
  }

  override clear(): void {
    checkWritable();
    this.$chain.clear();
    this.$putters.serve();
  }

  override contains(o: unknown): boolean {
    const item = soughtItem(o, this.$chain.region.codec);
    return item !== null && this.$chain.contains(item);
  }

  iterator(): Iterator<E> {
    return new PlaceIterator(this.$chain, this.$putters);
  }

  override forEach(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    new Batches<E>(this.$chain).forEach(action);
  }

  override spliterator(): Spliterator<E> {
    return new PlaceSpliterator(this.$chain);
  }

  override toString(): string {
    return textOfElements(this.toArray(), this);
  }

  /** @internal */
  override $toArray(): E[] {
    return this.$chain.read(0, null, Infinity).map(({ item }) => this.$elementOf(item)!);
  }

  /** @internal */
  override $admit(element: E): E {
    this.$itemToInsert(element);
    return element;
  }

  /** @internal */
  override $membership(): Membership {
    return ownMembership(this);
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    checkWritable();
    try {
      return new Batches<E>(this.$chain).removePassing(test);
    } finally {
      this.$putters.serve();
    }
  }

  /** @internal */
  private $itemToInsert(element: E): Item {
    checkWritable();
    return itemOf(element, this.$chain.region.codec, "an element");
  }

  /** @internal */
  private $elementOf(item: Item | null): E | null {
    return valueOf<E>(item, this.$chain.region.codec);
  }

  /** @internal `put` and the timed `offer`. */
  private $insert<T>(
    item: Item,
    finish: (inserted: true | null) => T,
    millis: number,
    options?: WaitOptions,
  ): Promise<T> {
    const signal = signalOf(options);
    const refused = refusal(signal);
    if (refused !== null) return refused;
    try {
      // Those who are waiting already go first.
      this.$putters.serve();
      if (!this.$putters.isEmpty || !this.$chain.offer(item)) {
        return this.$putters.join({ attempt: offering(this.$chain, copyOf(item)), finish }, millis, signal);
      }
    } catch (error) {
      return rejected(error);
    }
    const done = resolved(finish(true));
    this.$takers.serve();
    return done;
  }

  /** @internal `take` and the timed `poll`. */
  private $take(millis: number, options: WaitOptions | undefined): Promise<E | null> {
    const signal = signalOf(options);
    const refused = refusal(signal);
    if (refused !== null) return refused;
    try {
      this.$takers.serve();
      const item = this.$takers.isEmpty ? this.$chain.poll() : null;
      return item === null
        ? this.$takers.join(taking<E>(this.$chain), millis, signal)
        : resolved(this.$elementOf(item));
    } catch (error) {
      return rejected(error);
    } finally {
      this.$putters.serve();
    }
  }
}

// These make their closures outside the methods above, whose calls that need not wait then allocate none.

function offering(chain: RecordChain, item: Item): () => true | null {
  return () => chain.offer(item) || null;
}

function taking<E>(chain: RecordChain): Call<Item, E | null> {
  return { attempt: () => chain.poll(), finish: (item) => valueOf<E>(item, chain.region.codec) };
}
