import { MAX_INT } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import type { InterruptedException } from "../../../core/exceptions.js";
import { INSPECT } from "../../../core/inspect.js";
import type { LongLike } from "../../../core/long.js";
import { resolved } from "../../../waiting/pacing.js";
import { type Signal, signalOf } from "../../../waiting/signals.js";
import { OnInterrupt, refusal, Waiter } from "../../../waiting/Waiter.js";
import { WaitingLine } from "../../../waiting/WaitingLine.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { isOptions } from "../../lang/impl/timeouts.js";
import { objectText } from "./impl/objectText.js";
import { requireCount, requireFairness } from "./impl/synchronizerChecks.js";
import { millisOf, TimeUnit } from "./TimeUnit.js";

const MIN_INT = -0x80000000;

/** A call that waits for permits. Its result is `true` or `false` if it is timed, and otherwise nothing. */
class PermitRequest<T> extends Waiter<T> {
  constructor(
    private readonly semaphore: Semaphore,
    readonly permits: number,
    readonly granted: T,
    timedOut: T,
  ) {
    super(timedOut);
  }

  override gaveUp(interruption: InterruptedException | null): void {
    super.gaveUp(interruption);
    this.semaphore.$admitWaiters();
  }
}

/**
 * A count of permits, which limits how many tasks do something at once. A permit has no owner: anybody may release one.
 * Waiters are served in the order they came, so one that needs many holds up those behind it. A new call takes free
 * permits ahead of such a waiter, unless the semaphore is fair.
 *
 * @throws NullPointerException if `unit` is null
 * @example
 * ```ts
 * const slots = new Semaphore(2);
 * await slots.acquire();
 * try {
 *   slots.availablePermits(); // 1
 *   slots.tryAcquire(2); // false
 * } finally {
 *   slots.release();
 * }
 * ```
 * @group java.util.concurrent
 */
export class Semaphore {
  static {
    declareClass(this, "Semaphore");
  }

  /** @internal */
  private $permits: number;
  /** @internal */
  private readonly $fair: boolean;
  /** @internal Between calls, the first in line needs more permits than there are. */
  private readonly $line = new WaitingLine<PermitRequest<unknown>>();

  /**
   * A semaphore with this many permits. If the number is negative, that many must be released before any can be taken.
   * @param fair - whether a new call waits behind those that are already waiting, even if there are enough permits for
   *   it
   */
  constructor(permits: number, fair = false) {
    this.$permits = requireCount(permits, "permits", MIN_INT);
    this.$fair = requireFairness(fair);
  }

  /**
   * Takes one permit, waiting for one if there is none.
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   * @example
   * ```ts
   * const slots = new Semaphore(1);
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
    return refusal(signal) ?? this.$acquire(permits, Infinity, signal, OnInterrupt.Throw, undefined, undefined);
  }

  /**
   * Takes this many permits, by default one, waiting until there are enough. An interrupt does not end the wait, and
   * the thread's interrupt flag stays set.
   * @throws IllegalArgumentException if `permits` is negative
   */
  acquireUninterruptibly(permits = 1): Promise<void> {
    requireCount(permits, "permits");
    return this.$acquire(permits, Infinity, undefined, OnInterrupt.Ignore, undefined, undefined);
  }

  /**
   * Takes this many permits, by default one, if there are enough now. It never waits, and goes ahead of waiting calls
   * even if the semaphore is fair.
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
   * const slots = new Semaphore(1);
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
    if (args.length < 2) return this.$take(args[0] === undefined ? 1 : requireCount(args[0], "permits"));
    const [count, timeout, unit, options] = args.length === 2 || args[1] instanceof TimeUnit ? [1, ...args] : args;
    const permits = requireCount(count, "permits");
    const millis = millisOf(timeout, unit);
    const signal = signalOf(options as WaitOptions | undefined);
    return refusal(signal) ?? this.$acquire(permits, millis, signal, OnInterrupt.Throw, true, false);
  }

  /**
   * Adds this many permits, by default one. The waiting calls for which there are now enough have taken theirs by the
   * time this returns.
   * @throws IllegalArgumentException if `permits` is negative
   * @throws Error if there would be more than 2³¹ − 1
   */
  release(permits = 1): void {
    this.$add(requireCount(permits, "permits"));
  }

  /** How many permits are free now. */
  availablePermits(): number {
    return this.$permits;
  }

  /** Sets the number of permits to zero, and returns what it was. */
  drainPermits(): number {
    const permits = this.$permits;
    this.$add(-permits);
    return permits;
  }

  /**
   * Removes permits without waiting, which may leave a negative number.
   * @throws IllegalArgumentException if `reduction` is negative
   * @throws Error if there would be fewer than −2³¹
   */
  protected reducePermits(reduction: number): void {
    this.$add(-requireCount(reduction, "the reduction"));
  }

  /** Whether a new call that can wait stays behind those that are waiting. */
  isFair(): boolean {
    return this.$fair;
  }

  /** Whether any call is waiting for permits. */
  hasQueuedThreads(): boolean {
    return !this.$line.isEmpty;
  }

  /** How many calls are waiting for permits. */
  getQueueLength(): number {
    return this.$line.size;
  }

  /** A description that ends in `[Permits = count]`. */
  toString(): string {
    return objectText(this, Semaphore, "Semaphore", `Permits = ${this.$permits}`);
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }

  /** @internal */
  $admitWaiters(): void {
    for (let first; (first = this.$line.first) !== null && this.$take(first.permits);) first.serve(first.granted);
  }

  /** @internal */
  private $acquire<T>(
    permits: number,
    millis: number,
    signal: Signal | undefined,
    mode: OnInterrupt,
    granted: T,
    timedOut: T,
  ): Promise<T> {
    if ((!this.$fair || this.$line.isEmpty) && this.$take(permits)) return resolved(granted);
    return new PermitRequest(this, permits, granted, timedOut).wait(this.$line, millis, signal, mode);
  }

  /** @internal */
  private $take(permits: number): boolean {
    if (this.$permits < permits) return false;
    this.$permits -= permits;
    return true;
  }

  /** @internal */
  private $add(change: number): void {
    const permits = this.$permits + change;
    if (permits > MAX_INT || permits < MIN_INT) throw new Error(`${permits} permits do not fit an int`);
    this.$permits = permits;
    this.$admitWaiters();
  }
}
