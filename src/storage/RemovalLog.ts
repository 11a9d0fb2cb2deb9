/*
 * Tells a weakly consistent cursor what was removed since its last step.
 *
 * On the JVM a removed node still points to what followed it, and a cursor that stands on it goes on from there. Our
 * storage has no such nodes, so it writes each removal down, and the cursor works out where the JVM's would go.
 *
 *   a cursor's mark -> [removal] -> [removal] -> [     ] <- the log
 *
 * The log holds only the empty mark at the end, so records that no cursor can reach are collected. Nothing is recorded
 * until a cursor asks for a mark, and recording stops `LONGEST_RUN` removals later, so an idle cursor keeps few alive.
 */
import { defineHidden } from "../core/hidden.js";

const LONGEST_RUN = 1024;

export interface Mark<T> {
  /** What happened next; null if nothing has yet, or if recording stopped here. */
  next: { removal: T; mark: Mark<T> } | null;
  stopped: boolean;
}

export class RemovalLog<T> {
  // Reading a collection changes these two, so they are hidden from deep comparison.
  declare private end: Mark<T> | null;
  declare private room: number;

  constructor() {
    defineHidden(this, "end", null);
    defineHidden(this, "room", 0);
  }

  get isRecording(): boolean {
    return this.end !== null;
  }

  /** The present moment, to pass to `removalsSince` later. */
  mark(): Mark<T> {
    this.room = LONGEST_RUN;
    return (this.end ??= { next: null, stopped: false });
  }

  record(removal: T): void {
    if (this.end === null) return;
    const mark: Mark<T> = { next: null, stopped: false };
    this.end.next = { removal, mark };
    this.end = mark;
    if (--this.room === 0) this.stop();
  }

  /** Tells the holders of all marks so far that the log cannot help them. */
  stop(): void {
    if (this.end !== null) this.end.stopped = true;
    this.end = null;
  }
}

/** The removals in their order, or null if some may be missing. */
export function removalsSince<T>(start: Mark<T>): T[] | null {
  const removals: T[] = [];
  let mark = start;
  for (; mark.next !== null; mark = mark.next.mark) removals.push(mark.next.removal);
  return mark.stopped ? null : removals;
}
