import { isDate } from "../../core/builtIns.js";
import { failExpecting, requireNonNull } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { IllegalArgumentException, IllegalStateException, InterruptedException } from "../../core/exceptions.js";
import { inspectFields } from "../../core/inspectFields.js";
import type { LongLike } from "../../core/long.js";
import { asBoolean, asString } from "../../core/primitives.js";
import { millisIn, NANOS_PER_MILLI } from "../../waiting/durations.js";
import { whileIdle } from "../../waiting/Waiter.js";
import { Thread } from "../lang/Thread.js";
import { ScheduleQueue } from "./concurrent/impl/executor/ScheduleQueue.js";
import { type Period, TimerEntry } from "./impl/TimerEntry.js";
import { TimerTask } from "./TimerTask.js";

let unnamedTimers = 0;

/**
 * Runs tasks at given times, one at a time, on a thread of its own. An exception from a task goes to that thread's
 * handler and cancels the timer. A task that is still to run keeps Node alive, unless the timer is a daemon.
 *
 * @example
 * ```ts
 * const timer = new Timer("reminders");
 * const rung = new CountDownLatch(1);
 * timer.schedule(new (class extends TimerTask { run() { rung.countDown(); } })(), 1);
 * await rung.await(5, TimeUnit.SECONDS); // true
 * timer.cancel();
 * ```
 * @group java.util
 */
export class Timer {
  static {
    declareClass(this, "Timer");
    inspectFields(this, (timer) => ({ name: timer.$thread.getName(), tasks: timer.$queue.size() }));
  }

  /** @internal */
  private readonly $queue = new ScheduleQueue<TimerEntry>();
  /** @internal */
  private readonly $thread: Thread;
  /** @internal */
  private $cancelled = false;
  /** @internal */
  private $idle = false;

  /** A timer whose thread is called `Timer-0`, `Timer-1` and so on. */
  constructor(isDaemon?: boolean);
  /**
   * A timer whose thread has this name.
   * @throws NullPointerException if `name` is null
   */
  constructor(name: string, isDaemon?: boolean);
  constructor(first: string | boolean = false, second = false) {
    const [name, isDaemon] = typeof first === "boolean" ? [`Timer-${unnamedTimers++}`, first] : [first, second];
    this.$thread = new Thread(() => this.$runTasks(), asString(name, "the name"));
    this.$thread.setDaemon(asBoolean(isDaemon, "isDaemon"));
    this.$queue.noteThread(isDaemon);
    this.$thread.start();
  }

  /**
   * Schedules the task to run once, or repeatedly if `period` is given.
   * @param when - a delay in milliseconds, or the date of the first run
   * @param period - the milliseconds from the start of one run to the start of the next, so a late run delays all later
   *   ones
   * @throws IllegalArgumentException if the delay or the date is negative, or `period` is not positive
   * @throws IllegalStateException if the task has been scheduled or cancelled, or the timer has been cancelled
   * @throws NullPointerException if `task` or `when` is null
   */
  schedule(task: TimerTask, when: LongLike | Date, period?: LongLike): void {
    this.$add(task, when, period === undefined ? null : periodOf(period, false));
  }

  /**
   * Schedules the task to run repeatedly, at times that are counted from the first so that they do not drift. Runs that
   * are late, or were due in the past, follow each other at once.
   * @param when - a delay in milliseconds, or the date of the first run
   * @param period - the milliseconds between the times at which the runs are due
   * @throws IllegalArgumentException if the delay or the date is negative, or `period` is not positive
   * @throws IllegalStateException if the task has been scheduled or cancelled, or the timer has been cancelled
   * @throws NullPointerException if `task` or `when` is null
   */
  scheduleAtFixedRate(task: TimerTask, when: LongLike | Date, period: LongLike): void {
    this.$add(task, when, periodOf(period, true));
  }

  /** Drops all tasks and ends the thread. A run that is under way goes on. */
  cancel(): void {
    this.$cancelled = true;
    this.$queue.clear();
    if (this.$idle) this.$thread.$strand.interrupt();
  }

  /** Takes the cancelled tasks out of the queue, and returns how many there were. */
  purge(): number {
    const cancelled = this.$queue.toArray().filter((entry) => entry.isCancelled);
    for (const entry of cancelled) this.$queue.remove(entry);
    return cancelled.length;
  }

  /** @internal */
  private $add(task: TimerTask, when: LongLike | Date, period: Period | null): void {
    const today = Date.now();
    const given = isDate(when) ? when.getTime() : millisIn(requireNonNull(when, "the time"), NANOS_PER_MILLI);
    if (!(given >= 0)) throw new IllegalArgumentException(`a delay or a date must be 0 or more, but is ${given}`);
    if (!(requireNonNull(task, "the task") instanceof TimerTask)) failExpecting("a subclass of TimerTask", task);
    if (this.$cancelled) throw new IllegalStateException("the timer has been cancelled");
    if (task.$entry !== null || task.$cancelled) {
      throw new IllegalStateException("the task has been scheduled or cancelled before");
    }
    const delay = isDate(when) ? given - today : given;
    task.$entry = new TimerEntry(this.$queue, task, today + delay, delay, period);
    this.$queue.add(task.$entry);
  }

  /** @internal */
  private async $runTasks(): Promise<void> {
    try {
      while (!this.$cancelled) {
        const entry = await this.$nextEntry();
        if (!this.$cancelled) await this.$thread.within(() => entry?.run());
      }
    } finally {
      this.cancel();
    }
  }

  /** @internal Null if the thread is interrupted. */
  private async $nextEntry(): Promise<TimerEntry | null> {
    this.$idle = true;
    try {
      return await this.$thread.within(() => whileIdle(() => this.$queue.take()));
    } catch (error) {
      if (error instanceof InterruptedException) return null;
      throw error;
    } finally {
      this.$idle = false;
    }
  }
}

function periodOf(period: LongLike, fixedRate: boolean): Period {
  const millis = millisIn(period, NANOS_PER_MILLI);
  if (millis > 0) return { millis, fixedRate };
  throw new IllegalArgumentException(`the period must be above 0, but is ${millis}`);
}
