import { declareClass } from "../../../core/classes.js";
import { INSPECT } from "../../../core/inspect.js";
import type { LongLike } from "../../../core/long.js";
import { WaitingLine } from "../../../waiting/WaitingLine.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { isUntimed, type MaybeTimed } from "./impl/maybeTimed.js";
import { objectText } from "./impl/objectText.js";
import { requireCount } from "./impl/synchronizerChecks.js";
import { millisOf, type TimeUnit } from "./TimeUnit.js";

/**
 * A gate that opens, for good, once it has been counted down to zero.
 *
 * @throws NullPointerException if `unit` is null
 * @example
 * ```ts
 * const done = new CountDownLatch(2);
 * for (let i = 0; i < 2; i++) new Thread(() => done.countDown()).start();
 * await done.await(5, TimeUnit.SECONDS); // true
 * ```
 * @group java.util.concurrent
 */
export class CountDownLatch {
  static {
    declareClass(this, "CountDownLatch");
  }

  /** @internal */
  private $count: number;
  /** @internal */
  private readonly $line = new WaitingLine();

  /**
   * A latch that opens after `count` calls of `countDown`.
   * @throws IllegalArgumentException if `count` is negative
   */
  constructor(count: number) {
    this.$count = requireCount(count, "the count");
  }

  /**
   * Waits until the count is zero.
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   * @example
   * ```ts
   * const ready = new CountDownLatch(2);
   * for (let i = 0; i < 2; i++) new Thread(() => ready.countDown()).start();
   * await ready.await();
   * ready.getCount(); // 0
   * ```
   */
  await(options?: WaitOptions): Promise<void>;
  /**
   * Waits up to `timeout` until the count is zero.
   * @returns a promise of true if the count is zero, or of false if the time ran out
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   * @example
   * ```ts
   * await new CountDownLatch(1).await(5, TimeUnit.MILLISECONDS); // false
   * ```
   */
  await(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  await(...args: MaybeTimed): Promise<boolean | void> {
    const open = this.$count === 0;
    if (isUntimed(args)) return this.$line.join(open, () => {}, Infinity, undefined, args[0]);
    return this.$line.join(open, () => true, millisOf(args[0], args[1]), false, args[2]);
  }

  /** Lowers the count by one, unless it is zero already. When it reaches zero, all waiting calls go on. */
  countDown(): void {
    if (this.$count > 0 && --this.$count === 0) this.$line.serveAll();
  }

  /** How many calls of `countDown` are still needed. */
  getCount(): number {
    return this.$count;
  }

  /** A description that ends in `[Count = count]`. */
  toString(): string {
    return objectText(this, CountDownLatch, "CountDownLatch", `Count = ${this.$count}`);
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }
}
