/*
 * The async context in which each queued task was submitted. The queue belongs to the user and holds the tasks
 * themselves, so the contexts are kept beside it. A task that is queued several times has them oldest first.
 *
 * The user may also add to the queue and take from it directly. A task that came that way has no context here, and
 * `keepOnly` drops the contexts of those that went that way.
 */
import type { Context } from "../../../../../waiting/context.js";
import type { Runnable } from "../../../../lang/Runnable.js";

/** The submissions of one task form a ring, in which the newest leads to the oldest. */
class Submission {
  next: Submission = this;

  constructor(readonly context: Context | null) {}
}

export class Submissions {
  size = 0;
  private readonly newest = new Map<Runnable, Submission>();

  add(task: Runnable, context: Context | null): void {
    const submission = new Submission(context);
    const previous = this.newest.get(task);
    if (previous !== undefined) {
      submission.next = previous.next;
      previous.next = submission;
    }
    this.newest.set(task, submission);
    this.size++;
  }

  has(task: Runnable): boolean {
    return this.newest.has(task);
  }

  /** Removes and returns the task's oldest context; undefined if it has none. */
  take(task: Runnable): Context | null | undefined {
    const newest = this.newest.get(task);
    if (newest === undefined) return undefined;
    const oldest = newest.next;
    if (oldest === newest) this.newest.delete(task);
    else newest.next = oldest.next;
    this.size--;
    return oldest.context;
  }

  /** Keeps as many contexts of each task, the newest ones, as the task has places in `queued`. */
  keepOnly(queued: Runnable[]): void {
    const places = new Map<Runnable, number>();
    for (const task of queued) places.set(task, (places.get(task) ?? 0) + 1);
    for (const [task, newest] of this.newest) {
      let surplus = 1 - (places.get(task) ?? 0);
      for (let each = newest.next; each !== newest; each = each.next) surplus++;
      for (; surplus > 0; surplus--) this.take(task);
    }
  }
}
