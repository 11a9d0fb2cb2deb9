import { declareClass } from "../../core/classes.js";
import { inspectFields } from "../../core/inspectFields.js";
import type { TimerEntry } from "./impl/TimerEntry.js";

/**
 * A task for a {@link Timer}. It can be scheduled only once.
 *
 * @example
 * ```ts
 * const task = new (class extends TimerTask {
 *   run() { console.log("never"); }
 * })();
 * const timer = new Timer();
 * timer.schedule(task, 60_000);
 * task.cancel(); // true
 * timer.cancel();
 * ```
 * @group java.util
 */
export abstract class TimerTask {
  static {
    declareClass(this, "TimerTask");
    inspectFields(this, (task) => Object.fromEntries(Object.entries(task).filter(([name]) => !name.startsWith("$"))));
  }

  /** @internal Its place in a timer's queue, once it has been scheduled. */
  $entry: TimerEntry | null = null;
  /** @internal */
  $cancelled = false;

  /** What the timer runs. It may be async, and the timer's other tasks then wait for it. */
  abstract run(): unknown;

  /** Rules out any further run, and returns whether there would have been one. A run that is under way goes on. */
  cancel(): boolean {
    this.$cancelled = true;
    return this.$entry?.cancel() ?? false;
  }

  /** When the latest run was due, in milliseconds since 1970. */
  scheduledExecutionTime(): number {
    return this.$entry?.lastDueDate ?? 0;
  }
}
