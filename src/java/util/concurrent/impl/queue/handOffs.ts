/*
 * The waiting side of `SynchronousQueue` and `LinkedTransferQueue`, whose producers pass elements straight to consumers.
 *
 * As on the JVM, a call with no time limit looks at its thread's interrupt flag at once, and a timed call only if it
 * finds no partner. An aborted signal stops either before it has any effect.
 */
import { resolved } from "../../../../../waiting/pacing.js";
import { type Signal, signalOf } from "../../../../../waiting/signals.js";
import { refusal, Waiter } from "../../../../../waiting/Waiter.js";
import { WaitingLine } from "../../../../../waiting/WaitingLine.js";
import type { WaitOptions } from "../../../../../waiting/WaitOptions.js";

/** Starts a producer's wait, in the way of its queue. */
type StartWaiting<T> = (signal: Signal | undefined) => Promise<T>;

/** The consumers that wait for an element. */
export class Consumers<E> {
  private readonly line = new WaitingLine<Waiter<E | null>>();

  /** Unless `oldestFirst`, the one that came last is served first. */
  constructor(private readonly oldestFirst: boolean) {}

  get size(): number {
    return this.line.size;
  }

  /** Serves the element to a consumer, and says whether one was waiting. */
  give(element: E): boolean {
    const consumer = this.oldestFirst ? this.line.first : this.line.last;
    consumer?.serve(element);
    return consumer !== null;
  }

  /** A producer's call with no time limit. */
  giveOrWait(element: E, options: WaitOptions | undefined, wait: StartWaiting<void>): Promise<void> {
    const signal = signalOf(options);
    return refusal(signal) ?? (this.give(element) ? resolved(undefined) : wait(signal));
  }

  /** A producer's timed call. */
  giveOrWaitTimed(element: E, options: WaitOptions | undefined, wait: StartWaiting<boolean>): Promise<boolean> {
    const signal = signalOf(options);
    if (!signal?.aborted && this.give(element)) return resolved(true);
    return refusal(signal) ?? wait(signal);
  }

  /** Resolves with the element that `receive` finds now, or else with the one that is given later. */
  take(receive: () => E | null, options: WaitOptions | undefined): Promise<E> {
    // With no time limit, the result is never null.
    return (refusal(signalOf(options)) ?? this.pollWithin(receive, Infinity, options)) as Promise<E>;
  }

  /** As `take`, but resolves with null after `millis`. */
  pollWithin(receive: () => E | null, millis: number, options: WaitOptions | undefined): Promise<E | null> {
    const signal = signalOf(options);
    const element = signal?.aborted ? null : receive();
    if (element !== null) return resolved(element);
    return refusal(signal) ?? new Waiter<E | null>(null).wait(this.line, millis, signal);
  }
}

/** A producer that waits, element in hand, for a consumer. */
export class Producer<E, T> extends Waiter<T> {
  constructor(
    private readonly element: E,
    private readonly onDelivery: T,
    onTimeOut: T,
  ) {
    super(onTimeOut);
  }

  /** Ends the wait as a success, and returns the element. */
  handOver(): E {
    this.serve(this.onDelivery);
    return this.element;
  }
}
