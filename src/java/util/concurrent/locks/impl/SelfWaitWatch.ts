import { followsAwait } from "../../../../../waiting/context.js";
import { startTimer } from "../../../../../waiting/timer.js";
import type { AnyWaiter } from "../../../../../waiting/Waiter.js";
import type { WaitingLine } from "../../../../../waiting/WaitingLine.js";
import { hasWarned, warnOnce } from "../../../../../waiting/warnings.js";

const PATIENCE_MILLIS = 1000;
const OUTSIDE_CODE =
  "code that runs in no thread has waited a second for a lock that such code holds. Its calls cannot re-enter a lock, " +
  "so it may be waiting for itself. Start it with runInThread(), or use withLock().";
const LOST_THREAD =
  "a call whose thread is not known has waited a second for a lock, and may be waiting for itself. This host cannot " +
  "follow a thread across an await, so start the code with runInThread(), and re-enter in thread.within(() => …).";

function warning(): string {
  return followsAwait() ? OUTSIDE_CODE : LOST_THREAD;
}

/**
 * Warns when outside code has waited a second for a lock that it may hold itself. One timer serves all waiters of a
 * lock. It keeps Node alive for that second, or a script that waits for itself would exit without a word.
 */
export class SelfWaitWatch {
  private waiting = 0;
  private cancelTimer: (() => void) | null = null;

  constructor(private readonly lock: { readonly line: WaitingLine; mayBeHeldByOutsideCode(): boolean }) {}

  add(waiter: AnyWaiter): void {
    this.waiting++;
    if (this.cancelTimer === null && this.lock.mayBeHeldByOutsideCode()) this.watch(waiter);
  }

  remove(): void {
    if (--this.waiting > 0) return;
    this.cancelTimer?.();
    this.cancelTimer = null;
  }

  private watch(waiter: AnyWaiter): void {
    if (hasWarned(warning())) return;
    this.cancelTimer = startTimer(PATIENCE_MILLIS, () => {
      this.cancelTimer = null;
      if (!this.lock.mayBeHeldByOutsideCode()) return;
      if (waiter.isWaiting) return warnOnce(warning());
      let oldest: AnyWaiter | null = this.lock.line.first;
      while (oldest !== null && oldest.strand !== null) oldest = oldest.behind;
      if (oldest !== null) this.watch(oldest);
    });
  }
}
