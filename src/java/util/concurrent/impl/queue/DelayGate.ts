/*
 * The waiting side of `DelayQueue`.
 *
 * Invariant, between calls: there is a timer, set for the head's delay, exactly while there are a head and a taker.
 *
 * Takers get their turn in the JVM's order. There one taker, the leader, sleeps until the head is due, and gets it. A new
 * head deposes the leader and calls up the first in line, as does a taker that leaves while there is no leader. One that
 * is called up and finds the head not yet due goes to the back of the line, and leads if it can wait that long.
 */
import { failExpecting } from "../../../../../core/checks.js";
import type { InterruptedException } from "../../../../../core/exceptions.js";
import { longAsNumber } from "../../../../../core/long.js";
import type { Heap } from "../../../../../storage/Heap.js";
import { now } from "../../../../../waiting/clock.js";
import { signalOf } from "../../../../../waiting/signals.js";
import { KeepAlive, startTimer } from "../../../../../waiting/timer.js";
import { type AnyWaiter, refusal, Waiter } from "../../../../../waiting/Waiter.js";
import { WaitingLine } from "../../../../../waiting/WaitingLine.js";
import type { WaitOptions } from "../../../../../waiting/WaitOptions.js";
import type { Delayed } from "../../Delayed.js";
import { TimeUnit } from "../../TimeUnit.js";

/** The milliseconds until the heap's head is due; infinite if it has none. */
export function delayOfHead(heap: Heap<Delayed>): number {
  const head = heap.peek();
  if (head === null) return Infinity;
  const nanos = longAsNumber(head.getDelay(TimeUnit.NANOSECONDS));
  if (typeof nanos !== "number" || Number.isNaN(nanos)) failExpecting("getDelay to return a number", nanos);
  return nanos / 1e6;
}

const whileAwaited = (): KeepAlive => KeepAlive.WhileAwaited;

class Taker<E extends Delayed> extends Waiter<E | null> {
  /** Whether it took the lead when it last went to the back. On the JVM it then sleeps with a time limit. */
  tookLead = false;

  constructor(
    private readonly gate: DelayGate<E>,
    readonly deadline: number,
  ) {
    super(null);
  }

  override get state(): AnyWaiter["state"] {
    return this.tookLead ? "TIMED_WAITING" : super.state;
  }

  override gaveUp(interruption: InterruptedException | null): void {
    // A head that falls due just as the time runs out still counts.
    if (interruption !== null || !this.gate.tryToServe(this)) super.gaveUp(interruption);
    this.gate.takerLeft(this);
  }
}

export class DelayGate<E extends Delayed> {
  private readonly takers = new WaitingLine<Taker<E>>();
  private leader: Taker<E> | null = null;
  private cancelTimer: (() => void) | null = null;
  /** How many takers, from the first on, have been called up and have yet to look at the head. */
  private calledUp = 0;
  /** While positive, takers are left waiting. */
  private holds = 0;

  /** `keepAlive` is asked each time that the timer is set. */
  constructor(
    private readonly heap: Heap<E>,
    private readonly keepAlive = whileAwaited,
  ) {}

  /** Removes the head once it is due, and resolves with it; or with null, after `millis`. */
  pollWithin(millis: number, options: WaitOptions | undefined): Promise<E | null> {
    const signal = signalOf(options);
    const refused = refusal(signal);
    if (refused !== null) return refused;
    const taker = new Taker(this, millis === Infinity ? Infinity : now() + millis);
    if (this.tryToServe(taker)) this.takerLeft(taker);
    else {
      void taker.wait(this.takers, millis, signal);
      if (taker.isWaiting) this.sendToBack(taker);
    }
    return taker.promise;
  }

  /** Call it when an insertion has given the heap a new head. */
  headArrived(): void {
    this.leader = null;
    this.callUpNext();
    this.giveTurns();
  }

  /** Call it after a removal, and pass its result through. */
  afterRemoval<T>(result: T): T {
    this.resetTimer();
    return result;
  }

  /** Runs several insertions as one step, so that a taker gets the earliest of them. */
  holdingTakers<T>(change: () => T): T {
    this.holds++;
    try {
      return change();
    } finally {
      this.holds--;
      this.giveTurns();
    }
  }

  /** Ends the taker's wait if the head is due, or if its `getDelay` or `compareTo` throws. Says whether it did. */
  tryToServe(taker: Taker<E>): boolean {
    try {
      if (delayOfHead(this.heap) > 0) return false;
      taker.serve(this.heap.poll());
    } catch (error) {
      taker.fail(error);
    }
    return true;
  }

  takerLeft(taker: Taker<E>): void {
    if (this.leader === taker) this.leader = null;
    this.callUpNext();
    this.giveTurns();
  }

  /** Calls up one more taker, if there is a head that no leader watches. */
  private callUpNext(): void {
    if (this.leader === null && this.heap.size > 0 && this.calledUp < this.takers.size) this.calledUp++;
  }

  /** Serves each taker that has been called up, or sends it to the back. */
  private giveTurns(): void {
    if (this.holds > 0) return;
    for (let taker = this.takers.first; taker !== null && this.calledUp > 0; taker = this.takers.first) {
      this.calledUp--;
      if (this.tryToServe(taker)) this.callUpNext();
      else this.sendToBack(taker);
    }
    this.calledUp = 0;
    this.resetTimer();
  }

  private sendToBack(taker: Taker<E>): void {
    this.takers.remove(taker);
    this.takers.add(taker);
    const delay = this.resetTimer();
    taker.tookLead = this.leader === null && delay < Infinity && now() + delay <= taker.deadline;
    if (taker.tookLead) this.leader = taker;
  }

  /** Restores the invariant, and returns the delay of the timer; infinite if there is none. */
  private resetTimer(): number {
    if (this.takers.isEmpty && this.cancelTimer === null) return Infinity;
    let delay = Infinity;
    try {
      if (!this.takers.isEmpty) delay = delayOfHead(this.heap);
    } catch {
      // The taker that the timer calls up asks again, and is the one to hear of the error.
      delay = 0;
    }
    this.cancelTimer?.();
    this.cancelTimer = delay < Infinity ? startTimer(delay, () => this.headFellDue(), this.keepAlive()) : null;
    return delay;
  }

  private headFellDue(): void {
    const taker = this.leader ?? this.takers.first!;
    this.leader = this.cancelTimer = null;
    if (this.tryToServe(taker)) this.takerLeft(taker);
    else this.sendToBack(taker);
  }
}
