import { captureContext, type Context, runInContext } from "../../../waiting/context.js";
import type { Delayed } from "../concurrent/Delayed.js";
import { DueTime } from "../concurrent/impl/executor/DueTime.js";
import type { ScheduleQueue } from "../concurrent/impl/executor/ScheduleQueue.js";
import type { TimeUnit } from "../concurrent/TimeUnit.js";
import type { TimerTask } from "../TimerTask.js";

/** How a timer's task repeats: each period counts from when the last run was due, or from when it began. */
export interface Period {
  readonly millis: number;
  readonly fixedRate: boolean;
}

/** A task in a timer's queue. Delays follow the steady clock; dates are kept only for `scheduledExecutionTime`. */
export class TimerEntry implements Delayed {
  /** When the latest run was due, or the first one is, in milliseconds since 1970. */
  lastDueDate: number;
  private readonly due: DueTime;
  private context: Context | null = captureContext();

  /** @param task null once it has no further run */
  constructor(
    private readonly queue: ScheduleQueue<TimerEntry>,
    private task: TimerTask | null,
    private dueDate: number,
    delayMillis: number,
    private readonly period: Period | null,
  ) {
    this.lastDueDate = dueDate;
    this.due = new DueTime(delayMillis);
  }

  /** Keeps Vue from wrapping the entry in a proxy, so that it finds itself in the queue. */
  get [Symbol.toStringTag](): string {
    return "TimerEntry";
  }

  get isCancelled(): boolean {
    return this.task === null;
  }

  getDelay(unit: TimeUnit): number {
    return this.due.delayIn(unit);
  }

  compareTo(other: TimerEntry): number {
    return this.due.compareTo(other.due);
  }

  /** Says whether there would have been a further run. */
  cancel(): boolean {
    const wasScheduled = this.task !== null;
    this.task = this.context = null;
    this.queue.noteCancelled(this);
    return wasScheduled;
  }

  /** Queues the next run, if there is one, and then runs the task. */
  run(): unknown {
    const { task, context, period } = this;
    if (task === null) return;
    this.lastDueDate = this.dueDate;
    if (period === null) this.cancel();
    else this.repeat(period);
    return runInContext(context, () => task.run());
  }

  private repeat({ millis, fixedRate }: Period): void {
    if (fixedRate) this.due.advance(millis);
    else {
      this.due.restart(millis);
      this.lastDueDate = Date.now();
    }
    this.dueDate = this.lastDueDate + millis;
    this.queue.add(this);
  }
}
