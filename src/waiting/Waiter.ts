/*
 * One call that waits. While it does, it may be in four places: a line, its thread's list of waits, a timer and a
 * signal's subscription. `leave` takes it out of all four in O(1), and every way of ending goes through `leave`.
 *
 * Whoever makes a waiter's turn come does the waiter's work there and then (takes the element, the lock, the permits)
 * and serves it the result. So nothing is ever reserved for a waiter that might still give up.
 */
import { InterruptedException } from "../core/exceptions.js";
import { currentStrand } from "./context.js";
import { countForegroundWait } from "./keepAlive.js";
import { duePause, rejected, resolved, SOON } from "./pacing.js";
import { abortion, type Signal, signalOf, Subscriptions } from "./signals.js";
import type { Strand } from "./Strand.js";
import { KeepAlive, startTimer } from "./timer.js";
import type { WaitOptions } from "./WaitOptions.js";

/** What an interrupt of its thread does to a wait. */
export const enum OnInterrupt {
  /** The wait ends with `InterruptedException`, and the flag is cleared. */
  Throw,
  /** The wait goes on, and the flag stays set. */
  Ignore,
  /** The wait ends as if its time were up, and the flag stays set. */
  Return,
}

/** A waiter, whatever its result. */
export type AnyWaiter = Waiter<unknown>;

/** What a waiter needs of a `WaitingLine`. */
export interface Line {
  add(waiter: AnyWaiter): void;
  remove(waiter: AnyWaiter): void;
}

interface Settlers<T> {
  resolve(result: T): void;
  reject(error: unknown): void;
}

const subscriptions = /* @__PURE__ */ new Subscriptions<AnyWaiter>((waiters, signal) =>
  interruptAll(waiters, () => abortion(signal)),
);

let idling = false;

/** A subclass adds what its call waits for, and overrides `gaveUp` to pass on what it would have had. */
export class Waiter<T> {
  readonly promise: Promise<T>;
  /** The thread that waits, or null for outside code. */
  readonly strand: Strand | null = currentStrand();
  onInterrupt = OnInterrupt.Throw;
  line: Line | null = null;
  ahead: AnyWaiter | null = null;
  behind: AnyWaiter | null = null;
  olderOfStrand: AnyWaiter | null = null;
  private newerOfStrand: AnyWaiter | null = null;
  private waiting = false;
  private foreground = false;
  private signal: Signal | undefined = undefined;
  private cancelTimer: (() => void) | null = null;
  private settlers!: Settlers<T>;

  /** @param timedOut the result if the time runs out */
  constructor(private readonly timedOut: T) {
    this.promise = new Promise((resolve, reject) => (this.settlers = { resolve, reject }));
  }

  /** Keeps Vue from wrapping a waiter in a proxy. */
  get [Symbol.toStringTag](): string {
    return "Waiter";
  }

  get isWaiting(): boolean {
    return this.waiting;
  }

  /** What `Thread.getState` calls this wait. */
  get state(): "BLOCKED" | "WAITING" | "TIMED_WAITING" {
    return this.cancelTimer === null ? "WAITING" : "TIMED_WAITING";
  }

  /**
   * Starts to wait, at the back of `line` if there is one. The caller has already asked `refusal`. With no time to wait
   * it gives up at once. A waiter that has left may wait again.
   */
  wait(line: Line | null, millis = Infinity, signal?: Signal, onInterrupt = OnInterrupt.Throw): Promise<T> {
    if (millis <= 0) {
      this.gaveUp(null);
      return this.promise;
    }
    const { strand } = this;
    if (signal !== undefined) subscriptions.add(signal, this);
    this.signal = signal;
    this.waiting = true;
    this.onInterrupt = onInterrupt;
    line?.add(this);
    if (strand !== null) {
      this.olderOfStrand = strand.newestWait;
      if (strand.newestWait !== null) strand.newestWait.newerOfStrand = this;
      strand.newestWait = this;
    }
    this.foreground = !idling && !strand?.daemon;
    if (this.foreground) countForegroundWait(1);
    if (millis < Infinity) this.startTimer(millis);
    return this.promise;
  }

  private startTimer(millis: number): void {
    const keepAlive = this.foreground ? KeepAlive.Always : idling ? KeepAlive.Never : KeepAlive.WhileAwaited;
    this.cancelTimer = startTimer(millis, () => this.timeIsUp(), keepAlive);
  }

  /** Runs when the timer fires, while the waiter still has its place. */
  protected timeIsUp(): void {
    this.leave();
    this.gaveUp(null);
  }

  /** Stops waiting, and leaves the promise pending. */
  leave(): void {
    if (!this.waiting) return;
    this.waiting = false;
    this.line?.remove(this);
    const { strand, olderOfStrand: older, newerOfStrand: newer } = this;
    if (strand !== null) {
      if (older !== null) older.newerOfStrand = newer;
      if (newer !== null) newer.olderOfStrand = older;
      else strand.newestWait = older;
      this.olderOfStrand = this.newerOfStrand = null;
    }
    if (this.foreground) countForegroundWait(-1);
    if (this.signal !== undefined) subscriptions.remove(this.signal, this);
    this.cancelTimer?.();
    this.cancelTimer = null;
  }

  /** Ends the wait with a result. */
  serve(result: T): void {
    this.leave();
    void this.resumption().then(() => this.resolve(result));
  }

  /** Ends the wait with an exception. */
  fail(error: unknown): void {
    this.leave();
    void this.resumption().then(() => this.reject(error));
  }

  /** What `serveFirst` and `serveAll` of its line call. */
  takeTurn(): void {
    this.serve(this.timedOut);
  }

  /** Runs once the waiter has left because it was interrupted or aborted, or, with null, because its time ran out. */
  gaveUp(interruption: InterruptedException | null): void {
    if (interruption === null) this.serve(this.timedOut);
    else this.fail(interruption);
  }

  /** When the promise settles. It is never at once, so whoever ended the wait goes on first, as a thread would. */
  protected resumption(): Promise<void> {
    return duePause() ?? SOON;
  }

  protected resolve(result: T): void {
    this.settlers.resolve(result);
  }

  protected reject(error: unknown): void {
    this.settlers.reject(error);
  }
}

/** All leave before any gives up, so that none is passed what another would have had. */
export function interruptAll(waiters: AnyWaiter[], interruption: () => InterruptedException): void {
  for (const waiter of waiters) waiter.leave();
  for (const waiter of waiters) waiter.gaveUp(waiter.onInterrupt === OnInterrupt.Return ? null : interruption());
}

/** Why an interruptible call must fail before it starts, if it must. This clears the running thread's interrupt flag. */
export function pendingInterruption(signal: Signal | undefined): InterruptedException | null {
  if (currentStrand()?.takeInterrupt()) return new InterruptedException("the thread was interrupted");
  return signal?.aborted ? abortion(signal) : null;
}

/** The first step of an interruptible call: the rejection to return if there is a `pendingInterruption`, or else null. */
export function refusal(signal: Signal | undefined): Promise<never> | null {
  const interruption = pendingInterruption(signal);
  return interruption === null ? null : rejected(interruption);
}

/** An interruptible wait for nothing but time. */
export function sleep(millis: number, options: WaitOptions | undefined): Promise<void> {
  const signal = signalOf(options);
  return refusal(signal) ?? (millis > 0 ? new Waiter<void>(undefined).wait(null, millis, signal) : resolved(undefined));
}

/** The waits that `start` begins are those of an idle worker: neither they nor their timers ever keep Node alive. */
export function whileIdle<R>(start: () => R): R {
  const before = idling;
  idling = true;
  try {
    return start();
  } finally {
    idling = before;
  }
}
