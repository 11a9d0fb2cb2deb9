import { declareClass } from "../../../core/classes.js";
import { inspectFields } from "../../../core/inspectFields.js";
import type { LongLike } from "../../../core/long.js";
import { rejected, resolved } from "../../../waiting/pacing.js";
import { abortion } from "../../../waiting/signals.js";
import { refusal } from "../../../waiting/Waiter.js";
import { WaitingLine } from "../../../waiting/WaitingLine.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { limitsOf, type MaybeTimed } from "./impl/maybeTimed.js";
import { TimingOut } from "./impl/TimingOut.js";
import type { TimeUnit } from "./TimeUnit.js";

class Offer<V> extends TimingOut<V> {
  constructor(readonly value: V) {
    super("a partner to exchange with");
  }
}

/**
 * A place where two threads meet and swap values. `null` is a value like any other.
 *
 * @throws NullPointerException if `unit` is null
 * @example
 * ```ts
 * const exchanger = new Exchanger<string>();
 * await Promise.all([exchanger.exchange("full"), exchanger.exchange("empty")]); // ["empty", "full"]
 * ```
 * @group java.util.concurrent
 */
export class Exchanger<V> {
  static {
    declareClass(this, "Exchanger");
    inspectFields(this, (exchanger) => ({ waiting: exchanger.$line.size }));
  }

  /** @internal It never has more than one waiter. */
  private readonly $line = new WaitingLine<Offer<V>>();

  /**
   * Waits for another thread to call `exchange`, gives it `value`, and resolves with that thread's value.
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   * @example
   * ```ts
   * const exchanger = new Exchanger<string>();
   * await Promise.all([exchanger.exchange("ping"), exchanger.exchange("pong")]); // ["pong", "ping"]
   * ```
   */
  exchange(value: V, options?: WaitOptions): Promise<V>;
  /**
   * Waits up to `timeout` for another thread to call `exchange`, gives it `value`, and resolves with that thread's
   * value.
   * @throws TimeoutException if the time is up first
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  exchange(value: V, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<V>;
  exchange(value: V, ...args: MaybeTimed): Promise<V> {
    const { millis, signal } = limitsOf(args);
    if (signal?.aborted) return rejected(abortion(signal));
    const given = (value ?? null) as V;
    const partner = this.$line.first;
    // As on the JVM, a thread whose interrupt flag is set still exchanges with a partner that is waiting.
    if (partner === null) return refusal(undefined) ?? new Offer(given).wait(this.$line, millis, signal);
    partner.serve(given);
    return resolved(partner.value);
  }
}
