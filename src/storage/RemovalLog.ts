/*
 * Tells a weakly consistent cursor what was removed since its last step.
 *
 * On the JVM a removed node still points to what followed it, and a cursor that stands on it goes on from there. Our
 * storage has no such nodes, so it writes each removal down, and the cursor works out where the JVM's would go.
 *
 *   a cursor's mark -> [removal] -> [removal] -> [     ] <- the log
 *
 * The log holds only the empty mark at the end, so records that no cursor can reach are collected. Nothing is recorded
 * until a cursor asks for a mark, and recording stops `LONGEST_RUN` removals after the last one did. While others keep
 * it going, the chain is cut that far behind its end. Either way, a cursor that is left idle keeps few records alive.
 */
import { defineHidden } from "../core/hidden.js";

const LONGEST_RUN = 1024;

export interface Mark<T> {
  /** What happened next; null if nothing has yet, or if recording stopped here. */
  next: { removal: T; mark: Mark<T> } | null;
  stopped: boolean;
}

interface State<T> {
  /** Null while nothing is recorded. */
  end: Mark<T> | null;
  /** How many more removals are recorded if nobody asks for a mark. */
  room: number;
  count: number;
  nextCut: WeakRef<Mark<T>> | null;
}

export class RemovalLog<T> {
  /** Reading a collection changes it, so it is hidden from deep comparison. */
  declare private readonly state: State<T>;

  constructor() {
    defineHidden(this, "state", { end: null, room: 0, count: 0, nextCut: null });
  }

  get isRecording(): boolean {
    return this.state.end !== null;
  }

  /** The present moment, to pass to `removalsSince` later. */
  mark(): Mark<T> {
    this.state.room = LONGEST_RUN;
    return (this.state.end ??= { next: null, stopped: false });
  }

  record(removal: T): void {
    const { state } = this;
    if (state.end === null) return;
    const mark: Mark<T> = { next: null, stopped: false };
    state.end.next = { removal, mark };
    state.end = mark;
    if (++state.count % LONGEST_RUN === 0) {
      cutAt(state.nextCut?.deref());
      state.nextCut = new WeakRef(mark);
    }
    if (--state.room === 0) this.stop();
  }

  /** Tells the holders of all marks so far that the log cannot help them. */
  stop(): void {
    cutAt(this.state.end);
    this.state.end = null;
  }
}

function cutAt(mark: Mark<unknown> | null | undefined): void {
  if (mark == null) return;
  mark.next = null;
  mark.stopped = true;
}

/** The removals in their order, or null if some may be missing. */
export function removalsSince<T>(start: Mark<T>): T[] | null {
  const removals: T[] = [];
  let mark = start;
  for (; mark.next !== null; mark = mark.next.mark) removals.push(mark.next.removal);
  return mark.stopped ? null : removals;
}
