import { failExpecting, requireNonNull } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { IllegalArgumentException } from "../../../core/exceptions.js";
import { type LongLike, longValue, type Widened } from "../../../core/long.js";
import { describe } from "../../../core/text.js";
import { millisIn } from "../../../waiting/durations.js";
import { resolved } from "../../../waiting/pacing.js";
import { signalOf } from "../../../waiting/signals.js";
import { sleep } from "../../../waiting/Waiter.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { Enum, type EnumClass } from "../../lang/Enum.js";
import { ownedMonitor } from "../../lang/impl/monitors.js";
import type { Thread } from "../../lang/Thread.js";

const MAX_LONG = 2n ** 63n - 1n;
const MIN_LONG = -(2n ** 63n);

/**
 * A unit of time. Conversions truncate toward zero and stop at the limits of a `long`. They give a number for a
 * number, and a bigint for a bigint or a JSBI.
 *
 * @throws NullPointerException if `sourceUnit`, `name` or `enumClass` is null
 * @example
 * ```ts
 * TimeUnit.MINUTES.toSeconds(2); // 120
 * TimeUnit.SECONDS.convert(1999, TimeUnit.MILLISECONDS); // 1
 * ```
 * @group java.util.concurrent
 */
export class TimeUnit extends Enum {
  static {
    declareClass(this, "TimeUnit");
  }

  /** A thousandth of a microsecond. */
  static readonly NANOSECONDS = new TimeUnit("NANOSECONDS", 1n);
  /** A thousandth of a millisecond. */
  static readonly MICROSECONDS = new TimeUnit("MICROSECONDS", 1_000n);
  /** A thousandth of a second. */
  static readonly MILLISECONDS = new TimeUnit("MILLISECONDS", 1_000_000n);
  /** One second. */
  static readonly SECONDS = new TimeUnit("SECONDS", 1_000_000_000n);
  /** 60 seconds. */
  static readonly MINUTES = new TimeUnit("MINUTES", 60_000_000_000n);
  /** 60 minutes. */
  static readonly HOURS = new TimeUnit("HOURS", 3_600_000_000_000n);
  /** 24 hours. */
  static readonly DAYS = new TimeUnit("DAYS", 86_400_000_000_000n);

  /** @internal */
  readonly $nanos: bigint;

  private constructor(name: string, nanos: bigint) {
    super(name);
    this.$nanos = nanos;
  }

  // Unlike Enum's, these two also work apart from their class, as in `names.map(TimeUnit.valueOf)`.

  /** All units, from the shortest up. */
  static override values<E extends Enum>(this: EnumClass<E>): E[];
  /** All units, from the shortest up. This overload is for passing `TimeUnit.values` as a function. */
  static override values(): TimeUnit[];
  static override values(): Enum[] {
    return Enum.values.call(TimeUnit);
  }

  /**
   * The constant of `enumClass` with this name.
   * @throws IllegalArgumentException if there is none
   */
  static override valueOf<E extends Enum>(enumClass: EnumClass<E>, name: string): E;
  /**
   * The unit with this name.
   * @throws IllegalArgumentException if there is none
   */
  static override valueOf<E extends Enum>(this: EnumClass<E>, name: string): E;
  /**
   * The unit with this name. This overload is for passing `TimeUnit.valueOf` as a function.
   * @throws IllegalArgumentException if there is none
   */
  static override valueOf(name: string): TimeUnit;
  static override valueOf(first: string | EnumClass<Enum>, second = ""): Enum {
    return typeof first === "function" ? Enum.valueOf(first, second) : Enum.valueOf(TimeUnit, first as string);
  }

  /**
   * Converts a duration from `sourceUnit` to this unit.
   * @example
   * ```ts
   * TimeUnit.SECONDS.convert(2500, TimeUnit.MILLISECONDS); // 2
   * ```
   */
  convert<T extends LongLike>(duration: T, sourceUnit: TimeUnit): Widened<T> {
    const whole = typeof duration === "number" && Number.isInteger(duration) ? BigInt(duration) : longValue(duration);
    if (whole === null)
      throw new IllegalArgumentException(`a duration must be an integer, but is ${describe(duration)}`);
    const exact = (whole * requireUnit(sourceUnit).$nanos) / this.$nanos;
    const long = exact > MAX_LONG ? MAX_LONG : exact < MIN_LONG ? MIN_LONG : exact;
    return (typeof duration === "number" ? Number(long) : long) as Widened<T>;
  }

  /** A duration in this unit, as nanoseconds. */
  toNanos<T extends LongLike>(duration: T): Widened<T> {
    return TimeUnit.NANOSECONDS.convert(duration, this);
  }

  /** A duration in this unit, as microseconds. */
  toMicros<T extends LongLike>(duration: T): Widened<T> {
    return TimeUnit.MICROSECONDS.convert(duration, this);
  }

  /** A duration in this unit, as milliseconds. */
  toMillis<T extends LongLike>(duration: T): Widened<T> {
    return TimeUnit.MILLISECONDS.convert(duration, this);
  }

  /** A duration in this unit, as seconds. */
  toSeconds<T extends LongLike>(duration: T): Widened<T> {
    return TimeUnit.SECONDS.convert(duration, this);
  }

  /** A duration in this unit, as minutes. */
  toMinutes<T extends LongLike>(duration: T): Widened<T> {
    return TimeUnit.MINUTES.convert(duration, this);
  }

  /** A duration in this unit, as hours. */
  toHours<T extends LongLike>(duration: T): Widened<T> {
    return TimeUnit.HOURS.convert(duration, this);
  }

  /** A duration in this unit, as days. */
  toDays<T extends LongLike>(duration: T): Widened<T> {
    return TimeUnit.DAYS.convert(duration, this);
  }

  /**
   * Waits for `timeout` of this unit. If that is zero or less, it resolves at once and cannot be interrupted.
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  sleep(timeout: LongLike, options?: WaitOptions): Promise<void> {
    const millis = millisOf(timeout, this);
    return millis > 0 ? sleep(millis, options) : skipWait(options);
  }

  /**
   * Waits until `thread` has ended, for at most `timeout` of this unit. If that is zero or less, it resolves at once.
   * @throws InterruptedException if the calling thread is interrupted or the signal aborts first
   * @throws NullPointerException if `thread` is null
   */
  timedJoin(thread: Thread, timeout: LongLike, options?: WaitOptions): Promise<void> {
    const millis = millisOf(timeout, this);
    return millis > 0 ? requireNonNull(thread, "the thread").join(millis, options) : skipWait(options);
  }

  /**
   * Waits to be notified, as `Monitor.wait` does, for at most `timeout` of this unit. If that is zero or less, it
   * resolves at once.
   * @throws IllegalMonitorStateException if the caller is not in a `synchronized` block on `monitor`
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  timedWait(monitor: object, timeout: LongLike, options?: WaitOptions): Promise<void> {
    const millis = millisOf(timeout, this);
    return millis > 0 ? ownedMonitor(monitor).wait(millis, options) : skipWait(options);
  }
}

function skipWait(options: WaitOptions | undefined): Promise<void> {
  signalOf(options);
  return resolved(undefined);
}

function requireUnit(unit: TimeUnit): TimeUnit {
  if (requireNonNull(unit, "the time unit") instanceof TimeUnit) return unit;
  failExpecting("a TimeUnit", unit);
}

/** @internal A time-out in milliseconds. It may be fractional or infinite. */
export function millisOf(timeout: unknown, unit: unknown): number {
  return millisIn(timeout, Number(requireUnit(unit as TimeUnit).$nanos));
}
