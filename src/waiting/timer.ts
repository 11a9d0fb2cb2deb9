import { advanceTo, now, timersAreFake } from "./clock.js";
import { host, type TimerHandle } from "./host.js";
import { countDaemonTimer, LONGEST_TIMEOUT, setReferenced } from "./keepAlive.js";

/** Whether a timer keeps Node alive. */
export const enum KeepAlive {
  Always,
  /** For a daemon: only while somebody who is no daemon waits. */
  WhileAwaited,
  /** For housekeeping, such as a pool's keep-alive time. */
  Never,
}

/** A real timer counts whole milliseconds, so it can be almost this early. A greater gap means a fake clock. */
const MOST_EARLY = 2;

/** Calls `callback` after any length of time, and never sooner. Returns a function that cancels it. */
export function startTimer(millis: number, callback: () => void, keepAlive = KeepAlive.Always): () => void {
  // A test may swap the timers before this one ends.
  const { setTimeout, clearTimeout } = host;
  const fake = timersAreFake();
  const deadline = now() + millis;
  let counted = keepAlive === KeepAlive.WhileAwaited && !fake;
  let handle: TimerHandle;
  let gap = MOST_EARLY;

  const arm = (delay: number, next: () => void): void => {
    handle = setTimeout(next, Math.ceil(delay));
    if (keepAlive !== KeepAlive.Always) setReferenced(handle, false);
  };
  const wait = (left: number): void => {
    if (left > LONGEST_TIMEOUT) arm(LONGEST_TIMEOUT, () => wait(left - LONGEST_TIMEOUT));
    else arm(Math.max(left, 0), fake ? finish : finishUnlessEarly);
  };
  const finishUnlessEarly = (): void => {
    const left = deadline - now();
    // The gap must shrink each time, or a stopped clock would keep us here.
    if (left <= 0 || left >= gap) return finish();
    gap = left;
    arm(left, finishUnlessEarly);
  };
  const finish = (): void => {
    uncount();
    if (fake) advanceTo(deadline);
    callback();
  };
  const uncount = (): void => {
    if (counted) countDaemonTimer(-1);
    counted = false;
  };

  if (counted) countDaemonTimer(1);
  wait(millis);
  return () => {
    uncount();
    clearTimeout(handle);
  };
}
