/*
 * When Node may exit. A JVM runs while any thread but a daemon is waiting, so a daemon can finish the work that `main`
 * waits for. Here neither an endless wait nor a daemon's timer keeps Node alive by itself, but the two together do.
 */
import { host, type TimerHandle } from "./host.js";

/** `setTimeout` fires at once for anything longer: about 24.8 days. */
export const LONGEST_TIMEOUT = 0x7fffffff;

let foregroundWaits = 0;
let daemonTimers = 0;
/** A timer that exists while a daemon has one, and is referenced while somebody else waits. */
let anchor: { handle: TimerHandle; clear(handle: TimerHandle): void } | null = null;

export function setReferenced(handle: TimerHandle, referenced: boolean): void {
  if (typeof handle !== "object") return;
  if (referenced) handle.ref?.();
  else handle.unref?.();
}

export function countForegroundWait(change: 1 | -1): void {
  foregroundWaits += change;
  if (anchor !== null) setReferenced(anchor.handle, foregroundWaits > 0);
}

function startAnchor(): void {
  anchor = { handle: host.setTimeout(startAnchor, LONGEST_TIMEOUT), clear: host.clearTimeout };
  setReferenced(anchor.handle, foregroundWaits > 0);
}

export function countDaemonTimer(change: 1 | -1): void {
  daemonTimers += change;
  if (anchor === null) startAnchor();
  else if (daemonTimers === 0) {
    const { handle, clear } = anchor;
    anchor = null;
    clear(handle);
  }
}
