/*
 * The calls of one worker that wait for the same thing in shared memory, in the order they came.
 *
 * Shared memory holds no trace of a waiter but the bell's one bit. A call is an attempt, which succeeds or changes
 * nothing, and the first in line makes it again whenever it might succeed: when this worker has made a change, when the
 * bell rings, and on a slow timer. So nothing is reserved for a call that gives up, or for a worker that is terminated.
 *
 * The timer has three jobs. It finds a change whose writer was terminated before it rang. It keeps Node alive, which
 * `Atomics.waitAsync` does not. And on a host without `waitAsync` it runs faster, and stands in for the bell.
 */
import { type InterruptedException, IllegalStateException } from "../../core/exceptions.js";
import { timersAreFake } from "../../waiting/clock.js";
import type { Signal } from "../../waiting/signals.js";
import { KeepAlive, startTimer } from "../../waiting/timer.js";
import { OnInterrupt, Waiter } from "../../waiting/Waiter.js";
import { WaitingLine } from "../../waiting/WaitingLine.js";
import { type Bell, canSleep } from "./Bell.js";

const LOOK_AGAIN_MILLIS = 250;
/** Without a bell, the time between two looks doubles from 1 ms up to this. */
const LONGEST_POLL_MILLIS = 16;

/** One call that waits. */
export interface Call<Got, Result> {
  /** Does the call's work and returns what it got, or changes nothing and returns null. It runs no user code. */
  attempt(): Got | null;
  /** The call's result, from what it got; or from null, if its time ran out. */
  finish(got: Got | null): Result;
}

/** The `finish` of a call that has no result. */
export function nothing(): void {}

/** The `finish` of a timed call that says whether it was in time. */
export function succeeded(got: unknown): boolean {
  return got !== null;
}

class Request<Got> extends Waiter<unknown> {
  constructor(
    private readonly owner: SharedLine,
    readonly call: Call<Got, unknown>,
  ) {
    super(null);
  }

  /** What came in time counts, even if this worker was too busy to hear of it. */
  protected override timeIsUp(): void {
    this.owner.serve();
    if (this.isWaiting) super.timeIsUp();
  }

  override gaveUp(interruption: InterruptedException | null): void {
    super.gaveUp(interruption);
    this.owner.review();
  }

  protected override resolve(got: unknown): void {
    try {
      super.resolve(this.call.finish(got as Got | null));
    } catch (error) {
      this.reject(error);
    }
  }
}

export class SharedLine {
  /** The line whose first call may be able to go on when one of this line has. */
  opposite: SharedLine | null = null;
  private readonly requests = new WaitingLine<Request<unknown>>();
  private serving = false;
  /** Whether a `sleep` on the bell is under way. One serves the whole line. */
  private asleep = false;
  private cancelTimer: (() => void) | null = null;
  private pollMillis = 1;

  constructor(private readonly bell: Bell) {}

  get isEmpty(): boolean {
    return this.requests.size === 0;
  }

  /** Puts a call at the back of the line. The caller has already asked `refusal`. */
  join<Got, Result>(
    call: Call<Got, Result>,
    millis: number,
    signal: Signal | undefined,
    onInterrupt = OnInterrupt.Throw,
  ): Promise<Result> {
    const promise = new Request(this, call).wait(this.requests, millis, signal, onInterrupt);
    this.serve();
    return promise as Promise<Result>;
  }

  /** Serves each call that can go on. */
  serve(): void {
    if (this.requests.size > 0) this.review();
  }

  /** As `serve`; and if the line is empty, it leaves no timer and no sleep behind. */
  review(): void {
    // The loop that is under way will look at the line again.
    if (this.serving) return;
    this.serving = true;
    try {
      while (!this.isEmpty) {
        if (this.serveFirst()) continue;
        const heard = this.bell.listen();
        if (!this.serveFirst() && this.sleep(heard)) return;
      }
      this.rest();
    } finally {
      this.serving = false;
    }
  }

  /** Says whether the first call has ended. */
  private serveFirst(): boolean {
    const request = this.requests.first!;
    let got: unknown;
    try {
      got = request.call.attempt();
    } catch (error) {
      // A lock that was never released would stall this worker for `lockTimeout` again for each call in line.
      const failed = error instanceof IllegalStateException ? this.requests.toArray() : [request];
      for (const each of failed) each.fail(error);
      return true;
    }
    if (got === null) return false;
    request.serve(got);
    this.pollMillis = 1;
    this.opposite?.serve();
    return true;
  }

  /** Arranges to look again. Returns false if that is due at once, because the bell has rung meanwhile. */
  private sleep(heard: number): boolean {
    if (!canSleep()) {
      this.lookAgainIn(this.pollMillis);
      return true;
    }
    // A test that runs its fake timers until none is left would never end, so there the sleep itself has the limit.
    const fake = timersAreFake();
    if (!fake) this.lookAgainIn(LOOK_AGAIN_MILLIS);
    this.asleep ||= this.bell.sleep(heard, fake ? LOOK_AGAIN_MILLIS : Infinity, () => {
      this.asleep = false;
      this.serve();
    });
    return this.asleep;
  }

  private lookAgainIn(millis: number): void {
    const look = (): void => {
      this.cancelTimer = null;
      this.pollMillis = Math.min(2 * this.pollMillis, LONGEST_POLL_MILLIS);
      this.serve();
    };
    // Every call in line counts as awaiting this timer, unless its thread is a daemon.
    this.cancelTimer ??= startTimer(millis, look, KeepAlive.WhileAwaited);
  }

  private rest(): void {
    this.cancelTimer?.();
    this.cancelTimer = null;
    this.pollMillis = 1;
    // The host would hold on to the sleep, and through it to all of the shared memory, until the next ring.
    if (this.asleep) this.bell.wakeSleepers();
  }
}
