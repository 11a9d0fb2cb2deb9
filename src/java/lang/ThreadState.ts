import { declareClass } from "../../core/classes.js";
import { Enum } from "./Enum.js";

/**
 * What a thread is doing. Java calls it `Thread.State`, and so can you.
 *
 * @example
 * ```ts
 * new Thread(() => {}).getState() === Thread.State.NEW; // true
 * ```
 * @group java.lang
 */
export class ThreadState extends Enum {
  static {
    declareClass(this, "State");
  }

  /** It has not been started. */
  static readonly NEW = new ThreadState("NEW");
  /** It is running, or awaits a promise that is not one of this library's waits. */
  static readonly RUNNABLE = new ThreadState("RUNNABLE");
  /** It waits to enter a `synchronized` block, or to go on in one after `Monitor.wait`. */
  static readonly BLOCKED = new ThreadState("BLOCKED");
  /** It waits with no time-out. */
  static readonly WAITING = new ThreadState("WAITING");
  /** It sleeps, or waits with a time-out. */
  static readonly TIMED_WAITING = new ThreadState("TIMED_WAITING");
  /** Its task has finished. */
  static readonly TERMINATED = new ThreadState("TERMINATED");
}
