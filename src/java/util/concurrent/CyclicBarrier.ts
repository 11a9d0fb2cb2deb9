import { isPromise } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import type { InterruptedException } from "../../../core/exceptions.js";
import { inspectFields } from "../../../core/inspectFields.js";
import type { LongLike } from "../../../core/long.js";
import { currentScope, currentStrand, runInScope } from "../../../waiting/context.js";
import { rejected, resolved } from "../../../waiting/pacing.js";
import type { Signal } from "../../../waiting/signals.js";
import type { Strand } from "../../../waiting/Strand.js";
import { OnInterrupt, pendingInterruption, Waiter } from "../../../waiting/Waiter.js";
import { WaitingLine } from "../../../waiting/WaitingLine.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { requireRunnable } from "../../lang/impl/runnables.js";
import { Runnable } from "../../lang/Runnable.js";
import { BrokenBarrierException } from "./BrokenBarrierException.js";
import { limitsOf, type MaybeTimed } from "./impl/maybeTimed.js";
import { requireCount } from "./impl/synchronizerChecks.js";
import { TimingOut } from "./impl/TimingOut.js";
import type { TimeUnit } from "./TimeUnit.js";

class Party extends TimingOut<number> {
  constructor(
    private readonly barrier: CyclicBarrier,
    readonly index: number,
  ) {
    super("the other parties");
  }

  override gaveUp(interruption: InterruptedException | null): void {
    super.gaveUp(interruption);
    this.barrier.$break(interruption === null ? "a party timed out" : "a party was interrupted");
  }
}

/** An async barrier action that has not finished. On the JVM, all other calls wait for the action. */
interface RunningAction {
  readonly strand: Strand | null;
  readonly latecomers: WaitingLine;
  resetAfter: boolean;
}

/**
 * A point where a fixed number of threads wait for each other, round after round. If one gives up, the barrier breaks,
 * and the others fail with {@link BrokenBarrierException} until it is reset.
 *
 * @throws NullPointerException if `unit` is null
 * @example
 * ```ts
 * let rounds = 0;
 * const barrier = new CyclicBarrier(3, () => rounds++);
 * await Promise.all([barrier.await(), barrier.await(), barrier.await()]); // [2, 1, 0]
 * rounds; // 1
 * ```
 * @group java.util.concurrent
 */
export class CyclicBarrier {
  static {
    declareClass(this, "CyclicBarrier");
    inspectFields(this, (barrier) => ({
      parties: barrier.$parties,
      waiting: barrier.$arrived,
      broken: barrier.isBroken(),
    }));
  }

  /** @internal */
  private readonly $parties: number;
  /** @internal */
  private readonly $action: Runnable | null;
  /** @internal */
  private readonly $line = new WaitingLine<Party>();
  /** @internal */
  private $arrived = 0;
  /** @internal Why the barrier is broken, if it is. */
  private $brokenBy: string | null = null;
  /** @internal */
  private $running: RunningAction | null = null;

  /**
   * A barrier at which `parties` threads must arrive before any of them goes on.
   * @param barrierAction - is run by the last thread to arrive, before the others go on; it may be async
   * @throws IllegalArgumentException if `parties` is less than 1
   */
  constructor(parties: number, barrierAction?: Runnable | null) {
    this.$parties = requireCount(parties, "parties", 1);
    if (barrierAction != null) requireRunnable(barrierAction);
    this.$action = barrierAction ?? null;
  }

  /**
   * Waits until all parties have arrived. If the barrier action fails, the last thread to arrive gets its exception,
   * and the barrier breaks.
   * @returns a promise of the number of parties that arrived after the caller, so 0 for the last one
   * @throws BrokenBarrierException if the barrier is broken, breaks or is reset
   * @throws InterruptedException if the thread is interrupted or the signal aborts first, which breaks the barrier
   * @example
   * ```ts
   * const barrier = new CyclicBarrier(2);
   * await Promise.all([barrier.await(), barrier.await()]); // [1, 0]
   * ```
   */
  await(options?: WaitOptions): Promise<number>;
  /**
   * Waits up to `timeout` until all parties have arrived. If the barrier action fails, the last thread to arrive gets
   * its exception, and the barrier breaks.
   * @returns a promise of the number of parties that arrived after the caller, so 0 for the last one
   * @throws TimeoutException if the time is up first, which breaks the barrier
   * @throws BrokenBarrierException if the barrier is broken, breaks or is reset
   * @throws InterruptedException if the thread is interrupted or the signal aborts first, which breaks the barrier
   */
  await(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<number>;
  await(...args: MaybeTimed): Promise<number> {
    const { millis, signal } = limitsOf(args);
    return this.$arrive(millis, signal);
  }

  /** Puts the barrier back in its first state. The calls that are waiting fail with `BrokenBarrierException`. */
  reset(): void {
    const running = this.$running;
    if (running !== null && (running.strand === null || running.strand !== currentStrand())) {
      running.resetAfter = true;
      return;
    }
    this.$break("it was reset");
    this.$brokenBy = null;
  }

  /** Whether a party has given up or the action has failed, since the last reset. */
  isBroken(): boolean {
    return this.$brokenBy !== null;
  }

  /** How many threads must arrive before the barrier lets them go on. */
  getParties(): number {
    return this.$parties;
  }

  /** How many threads have arrived in this round, and are waiting. */
  getNumberWaiting(): number {
    return this.$arrived;
  }

  /** @internal */
  $break(reason: string): void {
    this.$brokenBy ??= reason;
    this.$arrived = 0;
    for (const party of this.$line.toArray()) party.fail(this.$brokenException());
  }

  /** @internal */
  private $brokenException(): BrokenBarrierException {
    return new BrokenBarrierException(`the barrier is broken, because ${this.$brokenBy}`);
  }

  /** @internal */
  private $arrive(millis: number, signal: Signal | undefined): Promise<number> {
    if (this.$running !== null) {
      const scope = currentScope();
      const turn = new Waiter<void>(undefined).wait(this.$running.latecomers, Infinity, undefined, OnInterrupt.Ignore);
      return turn.then(() => runInScope(scope, () => this.$arrive(millis, signal)));
    }
    if (this.$brokenBy !== null) return rejected(this.$brokenException());
    const interruption = pendingInterruption(signal);
    if (interruption !== null) {
      this.$break("a party was interrupted");
      return rejected(interruption);
    }
    const index = this.$parties - ++this.$arrived;
    return index > 0 ? new Party(this, index).wait(this.$line, millis, signal) : this.$trip();
  }

  /** @internal */
  private $trip(): Promise<number> {
    if (this.$action === null) return resolved(this.$letThrough());
    this.$holdParties();
    try {
      const result = Runnable.run(this.$action);
      return isPromise(result) ? this.$finishAction(result) : resolved(this.$letThrough());
    } catch (error) {
      this.$break("its action failed");
      return rejected(error);
    }
  }

  /** @internal */
  private async $finishAction(action: PromiseLike<unknown>): Promise<number> {
    const running = { strand: currentStrand(), latecomers: new WaitingLine(), resetAfter: false };
    this.$running = running;
    try {
      await action;
      return this.$letThrough();
    } catch (error) {
      this.$break("its action failed");
      throw error;
    } finally {
      this.$running = null;
      if (running.resetAfter) this.$brokenBy = null;
      running.latecomers.serveAll();
    }
  }

  /** @internal Returns the index of the last to arrive. */
  private $letThrough(): number {
    this.$arrived = 0;
    for (const party of this.$line.toArray()) party.serve(party.index);
    return 0;
  }

  /** @internal Once all have arrived, it is too late for any to time out or be interrupted. */
  private $holdParties(): void {
    for (const party of this.$line.toArray()) {
      party.leave();
      void party.wait(this.$line, Infinity, undefined, OnInterrupt.Ignore);
    }
  }
}
