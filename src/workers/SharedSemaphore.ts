import { declareClass } from "../core/classes.js";
import { IllegalArgumentException } from "../core/exceptions.js";
import { INSPECT } from "../core/inspect.js";
import type { LongLike } from "../core/long.js";
import { isOptions } from "../java/lang/impl/timeouts.js";
import { requireCount, requireFairness } from "../java/util/concurrent/impl/synchronizerChecks.js";
import { millisOf, TimeUnit } from "../java/util/concurrent/TimeUnit.js";
import { resolved } from "../waiting/pacing.js";
import { type Signal, signalOf } from "../waiting/signals.js";
import { OnInterrupt, refusal } from "../waiting/Waiter.js";
import type { WaitOptions } from "../waiting/WaitOptions.js";
import { synchronizerText } from "./impl/synchronizerText.js";
import { Region } from "./memory/Region.js";
import type { SharedHandle } from "./SharedHandle.js";
import { MIN_INT, SharedCount } from "./storage/SharedCount.js";
import { nothing, SharedLine, succeeded } from "./waiting/SharedLine.js";

/**
 * A count of permits, which limits how many tasks of all workers do something at once. With one permit, it is a lock
 * between workers. A permit has no owner: any worker may release one, and those of a terminated worker stay taken.
 *
 * The calls that wait on one object are served in the order they came, so one that needs many permits holds up those
 * behind it. Between workers there is no fixed order, and a new call takes free permits ahead of any waiter. A pending
 * call keeps Node alive.
 *
 * @throws NullPointerException if `unit` is null
 * @example
 * ```ts
 * const slots = new SharedSemaphore(2);
 * const inWorker = SharedSemaphore.attach(slots.handle);
 * await inWorker.acquire();
 * try {
 *   slots.availablePermits(); // 1
 *   slots.tryAcquire(2); // false
 * } finally {
 *   inWorker.release();
 * }
 * ```
 * @group java.util.concurrent
 */
export class SharedSemaphore {
  static {
    declareClass(this, "SharedSemaphore");
  }

  /** @internal */
  private readonly $permits: SharedCount;
  /** @internal */
  private readonly $line: SharedLine;

  /**
   * A semaphore with this many permits. If the number is negative, that many releases must come first.
   * @throws IllegalArgumentException if `fair` is true: there is no fair mode
   * @throws UnsupportedOperationException if the host has no `SharedArrayBuffer`, as a page without the COOP and COEP
   *   headers
   */
  constructor(permits: number, fair?: false);
  /** @internal */
  constructor(region: Region);
  constructor(source: number | Region, fair = false) {
    if (requireFairness(fair)) throw new IllegalArgumentException("a SharedSemaphore has no fair mode");
    this.$permits =
      source instanceof Region
        ? new SharedCount(source)
        : SharedCount.create("SharedSemaphore", requireCount(source, "permits", MIN_INT));
    this.$line = new SharedLine(this.$permits.bell);
  }

  /**
   * The semaphore that `handle` came from, for use on this side.
   * @throws IllegalArgumentException if `handle` is not that of a `SharedSemaphore`
   */
  static attach(handle: SharedHandle): SharedSemaphore {
    return new SharedSemaphore(Region.attach("SharedSemaphore", handle));
  }

  /** What another worker passes to `attach` in order to use this semaphore. */
  get handle(): SharedHandle {
    return this.$permits.region.handle();
  }

  /**
   * Takes one permit, waiting for one if there is none.
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   * @example
   * ```ts
   * const slots = new SharedSemaphore(1);
   * await slots.acquire();
   * const second = slots.acquire(); // waits for the release
   * slots.release();
   * await second;
   * slots.availablePermits(); // 0
   * ```
   */
  acquire(options?: WaitOptions): Promise<void>;
  /**
   * Takes this many permits all at once, waiting until there are enough.
   * @throws IllegalArgumentException if `permits` is negative
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  acquire(permits: number, options?: WaitOptions): Promise<void>;
  acquire(first?: number | WaitOptions, second?: WaitOptions): Promise<void> {
    const single = isOptions(first);
    const permits = single ? 1 : requireCount(first, "permits");
    const signal = signalOf(single ? (first ?? second) : second);
    return refusal(signal) ?? this.$acquire(permits, nothing, Infinity, signal, OnInterrupt.Throw);
  }

  /**
   * Takes this many permits, by default one, waiting until there are enough. An interrupt does not end the wait, and
   * the thread's interrupt flag stays set.
   * @throws IllegalArgumentException if `permits` is negative
   */
  acquireUninterruptibly(permits = 1): Promise<void> {
    return this.$acquire(requireCount(permits, "permits"), nothing, Infinity, undefined, OnInterrupt.Ignore);
  }

  /**
   * Takes this many permits, by default one, if there are enough now. It never waits.
   * @returns whether it took them
   * @throws IllegalArgumentException if `permits` is negative
   */
  tryAcquire(permits?: number): boolean;
  /**
   * Takes one permit, waiting up to `timeout` for one.
   * @returns a promise of true if it took one, or of false if the time ran out
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   * @example
   * ```ts
   * const slots = new SharedSemaphore(1);
   * await slots.tryAcquire(5, TimeUnit.MILLISECONDS); // true
   * await slots.tryAcquire(5, TimeUnit.MILLISECONDS); // false
   * ```
   */
  tryAcquire(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /**
   * Takes this many permits all at once, waiting up to `timeout` until there are enough.
   * @returns a promise of true if it took them, or of false if the time ran out
   * @throws IllegalArgumentException if `permits` is negative
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  tryAcquire(permits: number, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  tryAcquire(...args: unknown[]): boolean | Promise<boolean> {
    if (args.length < 2) return this.$permits.take(args[0] === undefined ? 1 : requireCount(args[0], "permits"));
    const [count, timeout, unit, options] = args.length === 2 || args[1] instanceof TimeUnit ? [1, ...args] : args;
    const permits = requireCount(count, "permits");
    const millis = millisOf(timeout, unit);
    const signal = signalOf(options as WaitOptions | undefined);
    return refusal(signal) ?? this.$acquire(permits, succeeded, millis, signal, OnInterrupt.Throw);
  }

  /**
   * Adds permits, by default one, and wakes the waiters of all workers.
   * @throws IllegalArgumentException if `permits` is negative
   * @throws Error if there would be more than 2³¹ − 1
   */
  release(permits = 1): void {
    if (!this.$permits.addWithin(requireCount(permits, "permits"), MIN_INT)) failOverflow(`${permits} more`);
    this.$wake();
  }

  /** How many permits are free now. */
  availablePermits(): number {
    return this.$permits.get();
  }

  /** Sets the number of permits to zero, and returns what it was. */
  drainPermits(): number {
    const permits = this.$permits.drain();
    if (permits < 0) this.$wake();
    return permits;
  }

  /**
   * Removes permits without waiting, which may leave a negative number.
   * @throws IllegalArgumentException if `reduction` is negative
   * @throws Error if there would be fewer than −2³¹
   */
  protected reducePermits(reduction: number): void {
    if (!this.$permits.addWithin(-requireCount(reduction, "the reduction"), MIN_INT)) failOverflow(`${reduction} less`);
  }

  /** Always false: a new call may overtake those that are waiting. */
  isFair(): boolean {
    return false;
  }

  /** A description that ends in `[Permits = count]`. */
  toString(): string {
    return synchronizerText(this, `Permits = ${this.$permits.get()}`);
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }

  /** @internal */
  private $acquire<T>(
    permits: number,
    finish: (taken: true | null) => T,
    millis: number,
    signal: Signal | undefined,
    onInterrupt: OnInterrupt,
  ): Promise<T> {
    if (this.$permits.take(permits)) return resolved(finish(true));
    const attempt = (): true | null => this.$permits.take(permits) || null;
    return this.$line.join({ attempt, finish }, millis, signal, onInterrupt);
  }

  /** @internal */
  private $wake(): void {
    this.$permits.bell.ring();
    this.$line.serve();
  }
}

function failOverflow(change: string): never {
  throw new Error(`with ${change}, the number of permits would not fit an int`);
}
