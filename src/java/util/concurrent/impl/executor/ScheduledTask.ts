import { declareClass } from "../../../../../core/classes.js";
import { longAsNumber } from "../../../../../core/long.js";
import { captureContext, type Context, runInContext } from "../../../../../waiting/context.js";
import type { Callable } from "../../Callable.js";
import type { Delayed } from "../../Delayed.js";
import { FutureTask } from "../../FutureTask.js";
import type { RunnableScheduledFuture } from "../../RunnableScheduledFuture.js";
import type { ScheduledThreadPoolExecutor } from "../../ScheduledThreadPoolExecutor.js";
import { TimeUnit } from "../../TimeUnit.js";
import { DueTime } from "./DueTime.js";

/** Sets the time of a periodic task's next run, when a run has ended. */
export type Repetition = (due: DueTime) => void;

/** A task of a scheduled pool. A periodic one is out of the queue while it runs, so it cannot overlap itself. */
export class ScheduledTask<V> extends FutureTask<V> implements RunnableScheduledFuture<V> {
  static {
    declareClass(this, "ScheduledFutureTask");
  }

  /** What `decorateTask` made of it, which is what stands in the queue. */
  decorated: RunnableScheduledFuture<V> = this;
  private readonly due: DueTime;
  private context: Context | null = captureContext();

  constructor(
    private readonly pool: ScheduledThreadPoolExecutor,
    callable: Callable<V>,
    delayMillis: number,
    private readonly repetition: Repetition | null,
  ) {
    super(callable);
    this.due = new DueTime(Math.max(delayMillis, 0));
  }

  /** Keeps Vue from wrapping the task in a proxy, so that it finds itself in the queue. */
  get [Symbol.toStringTag](): string {
    return "ScheduledFutureTask";
  }

  getDelay(unit: TimeUnit): number {
    return this.due.delayIn(unit);
  }

  compareTo(other: Delayed): number {
    if (other instanceof ScheduledTask) return this.due.compareTo(other.due);
    const { NANOSECONDS } = TimeUnit;
    return Math.sign(this.getDelay(NANOSECONDS) - Number(longAsNumber(other.getDelay(NANOSECONDS))));
  }

  isPeriodic(): boolean {
    return this.repetition !== null;
  }

  override run(): unknown {
    if (!this.pool.$mayRun(this)) return void this.cancel(false);
    return runInContext(this.context, () => (this.repetition === null ? super.run() : this.runOnce(this.repetition)));
  }

  protected override done(): void {
    this.context = null;
    if (this.isCancelled()) this.pool.$noteCancelled(this.decorated);
  }

  private runOnce(repetition: Repetition): unknown {
    const repeatIf = (canRunAgain: boolean): void => {
      if (!canRunAgain) return;
      repetition(this.due);
      if (this.pool.$mayRun(this.decorated)) this.pool.$enqueue(this.decorated);
      else this.decorated.cancel(false);
    };
    const outcome = this.runAndReset();
    return typeof outcome === "boolean" ? repeatIf(outcome) : outcome.then(repeatIf);
  }
}
