import { declareClass } from "../../../../core/classes.js";
import type { LongLike } from "../../../../core/long.js";
import { millisIn, NANOS_PER_MILLI } from "../../../../waiting/durations.js";
import { resolved } from "../../../../waiting/pacing.js";
import { askingStrand, type Strand } from "../../../../waiting/Strand.js";
import { OnInterrupt, Waiter } from "../../../../waiting/Waiter.js";
import { WaitingLine } from "../../../../waiting/WaitingLine.js";
import { strandOf } from "../../../lang/impl/threadChecks.js";
import type { Thread } from "../../../lang/Thread.js";

/** What `LockSupport` keeps for one thread. The line has more than one waiter only for `main`, or under `Promise.all`. */
interface Parking {
  permit: boolean;
  blocker: unknown;
  readonly line: WaitingLine;
}

type Blocker = [] | [blocker: unknown];

const parkings = /* @__PURE__ */ new WeakMap<Strand, Parking>();

/**
 * Parks and unparks threads, for building a synchronizer of your own. Each thread has at most one permit, which `unpark`
 * gives and `park` uses up. An interrupt ends a park without an exception, and the flag stays set.
 *
 * @example
 * ```ts
 * const sleeper = Thread.startVirtualThread(() => LockSupport.park());
 * LockSupport.unpark(sleeper);
 * await sleeper.join();
 * sleeper.isAlive(); // false
 * ```
 * @group java.util.concurrent.locks
 */
export class LockSupport {
  static {
    declareClass(this, "LockSupport");
  }

  private constructor() {}

  /**
   * Waits until the running thread has a permit, which it then uses up, or is interrupted.
   * @param blocker - what `getBlocker` returns for the thread during the wait
   */
  static park(blocker?: unknown): Promise<void> {
    return park(Infinity, blocker === undefined ? [] : [blocker]);
  }

  /** Waits as `park` does, for at most `nanos` nanoseconds. If that is zero or less, it does not use up the permit. */
  static parkNanos(nanos: LongLike): Promise<void>;
  /**
   * Waits as `park` does, for at most `nanos` nanoseconds, and records what the thread waits for.
   * @param blocker - what `getBlocker` returns for the thread during the wait
   */
  static parkNanos(blocker: unknown, nanos: LongLike): Promise<void>;
  static parkNanos(...args: unknown[]): Promise<void> {
    const millis = millisIn(args.at(-1), 1);
    return millis > 0 ? park(millis, blockerIn(args)) : resolved(undefined);
  }

  /**
   * Waits as `park` does, until `deadline` at the latest.
   * @param deadline - a time as `Date.now()` gives it
   */
  static parkUntil(deadline: LongLike): Promise<void>;
  /**
   * Waits as `park` does, until `deadline` at the latest, and records what the thread waits for.
   * @param blocker - what `getBlocker` returns for the thread during the wait
   * @param deadline - a time as `Date.now()` gives it
   */
  static parkUntil(blocker: unknown, deadline: LongLike): Promise<void>;
  static parkUntil(...args: unknown[]): Promise<void> {
    return park(Math.round(millisIn(args.at(-1), NANOS_PER_MILLI)) - Date.now(), blockerIn(args));
  }

  /** Ends the park of `thread`, or else lets its next one through. It does nothing if the thread is null or not alive. */
  static unpark(thread: Thread | null): void {
    if (thread == null || !strandOf(thread).isAlive) return;
    const parking = parkingOf(strandOf(thread));
    if (parking.line.isEmpty) parking.permit = true;
    else parking.line.serveAll();
  }

  /**
   * What `thread` passed to the park that it is in, or to `setCurrentBlocker`; or else `null`.
   * @throws NullPointerException if `thread` is null
   */
  static getBlocker(thread: Thread): unknown {
    return parkingOf(strandOf(thread)).blocker ?? null;
  }

  /** Sets what `getBlocker` returns for the running thread. */
  static setCurrentBlocker(blocker: unknown): void {
    parkingOf(askingStrand()).blocker = blocker;
  }
}

function blockerIn(args: unknown[]): Blocker {
  return args.length > 1 ? [args[0]] : [];
}

function parkingOf(strand: Strand): Parking {
  let parking = parkings.get(strand);
  if (parking === undefined)
    parkings.set(strand, (parking = { permit: false, blocker: null, line: new WaitingLine() }));
  return parking;
}

function park(millis: number, blocker: Blocker): Promise<void> {
  const strand = askingStrand();
  const parking = parkingOf(strand);
  const parked =
    parking.permit || strand.interrupted
      ? resolved(undefined)
      : new Waiter<void>(undefined).wait(parking.line, millis, undefined, OnInterrupt.Return);
  parking.permit = false;
  if (blocker.length === 0) return parked;
  parking.blocker = blocker[0];
  return parked.then(() => void (parking.blocker = null));
}
