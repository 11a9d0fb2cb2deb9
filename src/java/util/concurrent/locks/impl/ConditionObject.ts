import { isDate } from "../../../../../core/builtIns.js";
import { failExpecting, requireNonNull } from "../../../../../core/checks.js";
import { declareClass } from "../../../../../core/classes.js";
import { IllegalArgumentException } from "../../../../../core/exceptions.js";
import { inspectFields } from "../../../../../core/inspectFields.js";
import type { LongLike } from "../../../../../core/long.js";
import { now } from "../../../../../waiting/clock.js";
import { millisIn, NANOS_PER_MILLI } from "../../../../../waiting/durations.js";
import { signalOf } from "../../../../../waiting/signals.js";
import { OnInterrupt, refusal } from "../../../../../waiting/Waiter.js";
import type { WaitOptions } from "../../../../../waiting/WaitOptions.js";
import { isUntimed, type MaybeTimed } from "../../impl/maybeTimed.js";
import { millisOf, type TimeUnit } from "../../TimeUnit.js";
import type { Condition } from "../Condition.js";
import type { LockState } from "./LockState.js";
import { type Outcome, WaitSet } from "./WaitSet.js";

const nothing = (): void => {};
const wasSignalled = (signalled: boolean): boolean => signalled;

export class ConditionObject implements Condition {
  static {
    declareClass(this, "ConditionObject");
    inspectFields(this, (condition) => ({ waiting: condition.$waiters.line.size }));
  }

  readonly $waiters: WaitSet;

  constructor(lock: LockState) {
    this.$waiters = new WaitSet(lock);
  }

  await(options?: WaitOptions): Promise<void>;
  await(time: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  await(...args: MaybeTimed): Promise<boolean | void> {
    if (isUntimed(args)) return this.$await(Infinity, args[0], nothing);
    return this.$await(millisOf(args[0], args[1]), args[2], wasSignalled);
  }

  awaitNanos(nanosTimeout: LongLike, options?: WaitOptions): Promise<number> {
    const millis = Math.max(millisIn(nanosTimeout, 1), 0);
    const start = now();
    return this.$await(millis, options, (signalled) => {
      const left = Math.round((millis - (now() - start)) * NANOS_PER_MILLI);
      return signalled ? left : Math.min(left, 0);
    });
  }

  awaitUntil(deadline: Date, options?: WaitOptions): Promise<boolean> {
    if (!isDate(requireNonNull(deadline, "the deadline")) || Number.isNaN(deadline.getTime())) {
      failExpecting("a valid Date as the deadline", deadline);
    }
    return this.$await(deadline.getTime() - Date.now(), options, wasSignalled);
  }

  awaitUninterruptibly(): Promise<void> {
    this.$waiters.lock.requireHold();
    return this.$waiters.wait(Infinity, undefined, OnInterrupt.Ignore, nothing);
  }

  signal(): void {
    this.$waiters.lock.requireHold();
    this.$waiters.wakeFirst();
  }

  signalAll(): void {
    this.$waiters.lock.requireHold();
    this.$waiters.wakeAll();
  }

  private $await<T>(millis: number, options: WaitOptions | undefined, outcome: Outcome<T>): Promise<T> {
    const signal = signalOf(options);
    const refused = refusal(signal);
    if (refused !== null) return refused;
    this.$waiters.lock.requireHold();
    return this.$waiters.wait(millis, signal, OnInterrupt.Throw, outcome);
  }
}

/** How many wait on `condition`, which must belong to `lock`, which the caller must hold. */
export function waitQueueLength(lock: LockState, condition: Condition): number {
  requireNonNull(condition, "the condition");
  if (!(condition instanceof ConditionObject) || condition.$waiters.lock !== lock) {
    throw new IllegalArgumentException("the condition does not belong to this lock");
  }
  lock.requireHold();
  return condition.$waiters.line.size;
}
