/*
 * Promises run before timers and I/O, so tasks that wake each other without pause would starve both. Every wait
 * therefore ends through this file. Now and then it sends a marker round the event loop. If the marker is still out
 * after a few milliseconds, the loop is being starved, and all waits resume, in order, only when it is back.
 */
import { now, timersAreFake } from "./clock.js";
import { host, isFakeHandle } from "./host.js";

const SLICE_MILLIS = 4;
const WAITS_PER_CHECK = 8;
/** Under fake timers a slice is a count of waits, so that a test does not depend on the speed of the machine. */
const MOST_CHECKS_PER_SLICE = 16_384;

export const SOON: Promise<void> = /* @__PURE__ */ Promise.resolve();

let waitsUntilCheck = WAITS_PER_CHECK;
let marker: { back: Promise<void>; sentAt: number; checks: number } | null = null;
let pause: Promise<void> | null = null;

/** Settles in a later turn of the event loop, also under fake timers. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (host.setImmediate && !timersAreFake() && !isFakeHandle(host.setImmediate(resolve))) return;
    if (!host.MessageChannel) return timersAreFake() ? resolve() : void host.setTimeout(resolve, 0);
    // A new channel each time, because Node reads up to 1,000 messages from one port before it looks at its timers.
    const { port1, port2 } = new host.MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

function check(): void {
  waitsUntilCheck = WAITS_PER_CHECK;
  if (marker === null) {
    marker = { back: nextTurn(), sentAt: now(), checks: 0 };
    void marker.back.then(() => (marker = pause = null));
  } else if (++marker.checks > MOST_CHECKS_PER_SLICE || (!timersAreFake() && now() - marker.sentAt > SLICE_MILLIS)) {
    pause = marker.back;
  }
}

/** Counts a wait that ends. Returns what it must wait for before it resumes, which is nearly always nothing. */
export function duePause(): Promise<void> | null {
  if (pause === null && --waitsUntilCheck === 0) check();
  return pause;
}

/**
 * `Promise.resolve`, for a call that could have waited and did not have to. Now and then it lets the event loop run
 * first, so that a loop of such calls does not starve timers.
 */
export function resolved<T>(result: T): Promise<T> {
  return duePause()?.then(() => result) ?? Promise.resolve(result);
}

/** `Promise.reject`, for a call that could have waited and failed at once. */
export function rejected(error: unknown): Promise<never> {
  return duePause()?.then(() => Promise.reject(error)) ?? Promise.reject(error);
}
