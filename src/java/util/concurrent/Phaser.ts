/*
 * Phasers form a tree, usually of one. The root has the phase and all waiters. A child with any parties is one party of
 * its parent, and arrives there when its own have all arrived. It notices only when next used that the phase has moved
 * on (`$catchUp`), so an advance costs the same however many children there are.
 */
import { failExpecting, MAX_INT, requireInteger, verdict } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { IllegalStateException } from "../../../core/exceptions.js";
import { INSPECT } from "../../../core/inspect.js";
import type { LongLike } from "../../../core/long.js";
import { resolved } from "../../../waiting/pacing.js";
import { OnInterrupt, refusal } from "../../../waiting/Waiter.js";
import { WaitingLine } from "../../../waiting/WaitingLine.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { limitsOf, type MaybeTimed } from "./impl/maybeTimed.js";
import { objectText } from "./impl/objectText.js";
import { requireCount } from "./impl/synchronizerChecks.js";
import { TimingOut } from "./impl/TimingOut.js";
import type { TimeUnit } from "./TimeUnit.js";

const MAX_PARTIES = 0xffff;
/** The sign bit, which the phase of a terminated phaser has set. */
const TERMINATED = -0x80000000;

/**
 * A barrier whose parties can come and go, and can arrive without waiting. Its rounds are phases, numbered from 0. Once
 * it has terminated, its phase is negative, and every call returns at once.
 *
 * @throws NullPointerException if `unit` is null
 * @example
 * ```ts
 * const phaser = new Phaser(1);
 * for (let i = 0; i < 3; i++) {
 *   phaser.register();
 *   new Thread(() => phaser.arriveAndDeregister()).start();
 * }
 * await phaser.arriveAndAwaitAdvance(); // 1
 * phaser.getRegisteredParties(); // 1
 * ```
 * @group java.util.concurrent
 */
export class Phaser {
  static {
    declareClass(this, "Phaser");
  }

  /** @internal */
  private readonly $parent: Phaser | null;
  /** @internal */
  private readonly $root: Phaser;
  /** @internal */
  private readonly $line: WaitingLine<TimingOut<number>>;
  /** @internal In a child, the phase to which `$unarrived` belongs. */
  private $phase = 0;
  /** @internal */
  private $parties = 0;
  /** @internal */
  private $unarrived = 0;

  /**
   * A phaser with this many parties, by default none.
   * @throws IllegalArgumentException if `parties` is not from 0 to 65535
   */
  constructor(parties?: number);
  /**
   * A phaser that advances together with `parent`. For as long as it has any parties of its own, it counts as one party
   * of the parent.
   * @throws IllegalArgumentException if `parties` is not from 0 to 65535
   */
  constructor(parent: Phaser | null, parties?: number);
  constructor(first?: Phaser | number | null, second = 0) {
    const [parent, count] = first === undefined || typeof first === "object" ? [first ?? null, second] : [null, first];
    if (parent !== null && !(parent instanceof Phaser)) failExpecting("a Phaser as the parent", parent);
    const parties = requireCount(count, "parties", 0, MAX_PARTIES);
    this.$parent = parent;
    this.$root = parent?.$root ?? this;
    this.$line = parent?.$line ?? new WaitingLine();
    if (parent !== null && parties > 0) this.$phase = parent.$register(1);
    this.$parties = this.$unarrived = parties;
  }

  /**
   * Adds a party that has yet to arrive. It never waits. If all the parties of a child phaser have already arrived, the
   * new one still joins the current phase, where the JVM would block until the next.
   * @returns the phase that the party joins, or a negative number if the phaser has terminated
   * @throws IllegalStateException if there would be more than 65535 parties, or `onAdvance` is running
   */
  register(): number {
    return this.$register(1);
  }

  /**
   * Adds several parties that have yet to arrive, as `register` adds one.
   * @returns the phase that they join, or a negative number if the phaser has terminated
   * @throws IllegalArgumentException if `parties` is negative
   * @throws IllegalStateException if there would be more than 65535 parties, or `onAdvance` is running
   */
  bulkRegister(parties: number): number {
    return requireCount(parties, "parties") === 0 ? this.getPhase() : this.$register(parties);
  }

  /**
   * Records that one party has arrived, without waiting for the others.
   * @returns the phase at which it arrived, or a negative number if the phaser has terminated
   * @throws IllegalStateException if all the registered parties have already arrived
   */
  arrive(): number {
    return this.$arrive(false);
  }

  /**
   * Records that one party has arrived, and removes it from later phases, without waiting for the others.
   * @returns the phase at which it arrived, or a negative number if the phaser has terminated
   * @throws IllegalStateException if all the registered parties have already arrived
   */
  arriveAndDeregister(): number {
    return this.$arrive(true);
  }

  /**
   * Records that one party has arrived, and waits for the others. An interrupt does not end the wait.
   * @returns a promise of the next phase, or of a negative number if the phaser has terminated
   * @throws IllegalStateException if all the registered parties have already arrived
   * @example
   * ```ts
   * const phaser = new Phaser(2);
   * await Promise.all([
   *   phaser.arriveAndAwaitAdvance(),
   *   phaser.arriveAndAwaitAdvance(),
   * ]); // [1, 1]
   * ```
   */
  arriveAndAwaitAdvance(): Promise<number> {
    const phase = this.$arrive(false);
    if (phase < 0) return resolved(phase);
    const current = this.getPhase();
    // As on the JVM, the last to arrive is not told if its own arrival terminated the phaser.
    return current === (nextPhase(phase) | TERMINATED) ? resolved(nextPhase(phase)) : this.$awaitAdvance(phase);
  }

  /**
   * Waits until the phaser has left `phase`. An interrupt does not end the wait.
   * @returns a promise of the phase that it is then in, or of `phase` itself if that is negative
   */
  awaitAdvance(phase: number): Promise<number> {
    return this.$awaitAdvance(requireInteger(phase, "the phase"));
  }

  /**
   * Waits until the phaser has left `phase`.
   * @returns a promise of the phase that it is then in, or of `phase` itself if that is negative
   * @throws InterruptedException if it has to wait, and the thread is interrupted or the signal aborts
   */
  awaitAdvanceInterruptibly(phase: number, options?: WaitOptions): Promise<number>;
  /**
   * Waits up to `timeout` until the phaser has left `phase`.
   * @returns a promise of the phase that it is then in, or of `phase` itself if that is negative
   * @throws TimeoutException if the time is up first
   * @throws InterruptedException if it has to wait, and the thread is interrupted or the signal aborts
   */
  awaitAdvanceInterruptibly(phase: number, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<number>;
  awaitAdvanceInterruptibly(phase: number, ...args: MaybeTimed): Promise<number> {
    const { millis, signal } = limitsOf(args);
    const passed = this.$passed(requireInteger(phase, "the phase"));
    return passed ?? refusal(signal) ?? newWaiter().wait(this.$line, millis, signal);
  }

  /** Terminates the whole tree of phasers, and lets all waiters go. */
  forceTermination(): void {
    this.$root.$enterPhase(this.$root.$phase | TERMINATED);
  }

  /**
   * A hook that is called on the root phaser by the last party to arrive, before any party goes on. An override must
   * not be async.
   * @param phase - the phase that is ending
   * @returns whether to terminate the phaser; by default, whether no party is left
   */
  protected onAdvance(phase: number, registeredParties: number): boolean {
    return registeredParties === 0;
  }

  /** The current phase. After 2³¹ − 1 it starts again from 0. */
  getPhase(): number {
    return this.$root.$phase;
  }

  /** Whether the phaser has terminated. */
  isTerminated(): boolean {
    return this.$root.$phase < 0;
  }

  /** How many parties this phaser has. */
  getRegisteredParties(): number {
    return this.$parties;
  }

  /** How many parties have arrived at the current phase. */
  getArrivedParties(): number {
    this.$catchUp();
    return this.$parties - this.$unarrived;
  }

  /** How many parties have yet to arrive at the current phase. */
  getUnarrivedParties(): number {
    this.$catchUp();
    return this.$unarrived;
  }

  /** The parent, or `null`. */
  getParent(): Phaser | null {
    return this.$parent;
  }

  /** The top of the tree, which is this phaser if it has no parent. */
  getRoot(): Phaser {
    return this.$root;
  }

  /** A description that ends in `[phase = n parties = n arrived = n]`. */
  toString(): string {
    const counts = `phase = ${this.$catchUp()} parties = ${this.$parties} arrived = ${this.$parties - this.$unarrived}`;
    return objectText(this, Phaser, "Phaser", counts);
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }

  /** @internal Returns the current phase. */
  private $catchUp(): number {
    const phase = this.$root.$phase;
    if (phase !== this.$phase && phase >= 0) this.$unarrived = this.$parties;
    return (this.$phase = phase);
  }

  /** @internal */
  private $register(parties: number): number {
    const phase = this.$catchUp();
    if (this.$parties + parties > MAX_PARTIES) {
      throw new IllegalStateException(`${String(this)} cannot have more than ${MAX_PARTIES} parties`);
    }
    if (phase < 0) return phase;
    if (this.$parties === 0) this.$parent?.$register(1);
    else this.$reopen();
    this.$parties += parties;
    this.$unarrived += parties;
    return phase;
  }

  /** @internal If all have arrived, takes back this phaser's arrival at its parent, since another party is to come. */
  private $reopen(): void {
    if (this.$unarrived > 0) return;
    if (this.$parent === null) throw new IllegalStateException("a party cannot register until onAdvance has returned");
    this.$parent.$reopen();
    this.$parent.$unarrived++;
  }

  /** @internal */
  private $arrive(deregister: boolean): number {
    const phase = this.$catchUp();
    if (phase < 0) return phase;
    if (this.$unarrived === 0) throw new IllegalStateException(`${String(this)} has no party that is yet to arrive`);
    if (deregister) this.$parties--;
    if (--this.$unarrived > 0) return phase;
    if (this.$parent !== null) return this.$parent.$arrive(this.$parties === 0);
    const terminate = verdict(this.onAdvance(phase, this.$parties));
    if (this.$phase < 0) return phase;
    if (!terminate) this.$unarrived = this.$parties;
    this.$enterPhase(terminate ? nextPhase(phase) | TERMINATED : nextPhase(phase));
    return phase;
  }

  /** @internal */
  private $enterPhase(phase: number): void {
    this.$phase = phase;
    // The JVM wakes the newest waiter first.
    while (this.$line.last !== null) this.$line.last.serve(phase);
  }

  /** @internal The result of waiting for the end of `phase`, if that needs no wait. */
  private $passed(phase: number): Promise<number> | null {
    if (phase < 0) return resolved(phase);
    const current = this.$catchUp();
    return current === phase ? null : resolved(current);
  }

  /** @internal */
  private $awaitAdvance(phase: number): Promise<number> {
    return this.$passed(phase) ?? newWaiter().wait(this.$line, Infinity, undefined, OnInterrupt.Ignore);
  }
}

function nextPhase(phase: number): number {
  return (phase + 1) & MAX_INT;
}

function newWaiter(): TimingOut<number> {
  return new TimingOut("the phase to advance");
}
