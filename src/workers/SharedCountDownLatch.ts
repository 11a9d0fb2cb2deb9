import { declareClass } from "../core/classes.js";
import { INSPECT } from "../core/inspect.js";
import type { LongLike } from "../core/long.js";
import { isUntimed, limitsOf, type MaybeTimed } from "../java/util/concurrent/impl/maybeTimed.js";
import { requireCount } from "../java/util/concurrent/impl/synchronizerChecks.js";
import type { TimeUnit } from "../java/util/concurrent/TimeUnit.js";
import { resolved } from "../waiting/pacing.js";
import { refusal } from "../waiting/Waiter.js";
import type { WaitOptions } from "../waiting/WaitOptions.js";
import { synchronizerText } from "./impl/synchronizerText.js";
import { Region } from "./memory/Region.js";
import type { SharedHandle } from "./SharedHandle.js";
import { SharedCount } from "./storage/SharedCount.js";
import { nothing, SharedLine, succeeded } from "./waiting/SharedLine.js";

/**
 * A gate between workers that opens, for good, once it has been counted down to zero. What a worker wrote to shared
 * memory before `countDown` is there for whoever has got through `await`.
 *
 * A pending `await` keeps Node alive. The latch has no lock, so a worker that is terminated cannot damage it. But the
 * `countDown` of such a worker never comes, so give `await` a time-out or a signal where that can happen.
 *
 * @throws NullPointerException if `unit` is null
 * @example
 * ```ts
 * const done = new SharedCountDownLatch(2);
 * const inWorker = SharedCountDownLatch.attach(done.handle);
 * inWorker.countDown();
 * await done.await(1, TimeUnit.MILLISECONDS); // false
 * inWorker.countDown();
 * await done.await(5, TimeUnit.SECONDS); // true
 * ```
 * @group java.util.concurrent
 */
export class SharedCountDownLatch {
  static {
    declareClass(this, "SharedCountDownLatch");
  }

  /** @internal */
  private readonly $count: SharedCount;
  /** @internal */
  private readonly $line: SharedLine;

  /**
   * A latch that opens after `count` calls of `countDown`, by any workers.
   * @throws IllegalArgumentException if `count` is negative
   * @throws UnsupportedOperationException if the host has no `SharedArrayBuffer`, as a page without the COOP and COEP
   *   headers
   */
  constructor(count: number);
  /** @internal */
  constructor(region: Region);
  constructor(source: number | Region) {
    this.$count =
      source instanceof Region
        ? new SharedCount(source)
        : SharedCount.create("SharedCountDownLatch", requireCount(source, "the count"));
    this.$line = new SharedLine(this.$count.bell);
  }

  /**
   * The latch that `handle` came from, for use on this side.
   * @throws IllegalArgumentException if `handle` is not that of a `SharedCountDownLatch`
   */
  static attach(handle: SharedHandle): SharedCountDownLatch {
    return new SharedCountDownLatch(Region.attach("SharedCountDownLatch", handle));
  }

  /** What another worker passes to `attach` in order to use this latch. */
  get handle(): SharedHandle {
    return this.$count.region.handle();
  }

  /**
   * Waits until the count is zero.
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  await(options?: WaitOptions): Promise<void>;
  /**
   * Waits up to `timeout` until the count is zero.
   * @returns a promise of true if the count is zero, or of false if the time ran out
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   * @example
   * ```ts
   * await new SharedCountDownLatch(1).await(5, TimeUnit.MILLISECONDS); // false
   * ```
   */
  await(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  await(...args: MaybeTimed): Promise<boolean | void> {
    const { millis, signal } = limitsOf(args);
    const attempt = (): true | null => this.$count.get() === 0 || null;
    const finish: (opened: true | null) => boolean | void = isUntimed(args) ? nothing : succeeded;
    return (
      refusal(signal) ?? (attempt() ? resolved(finish(true)) : this.$line.join({ attempt, finish }, millis, signal))
    );
  }

  /**
   * Lowers the count by one, unless it is zero already. When it reaches zero, the waiting calls of all workers go on.
   */
  countDown(): void {
    const count = this.$count;
    if (!count.take(1) || count.get() > 0) return;
    count.bell.ring();
    this.$line.serve();
  }

  /** How many calls of `countDown` are still needed. */
  getCount(): number {
    return this.$count.get();
  }

  /** A description that ends in `[Count = count]`. */
  toString(): string {
    return synchronizerText(this, `Count = ${this.$count.get()}`);
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }
}
