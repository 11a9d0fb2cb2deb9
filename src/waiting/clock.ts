/* The time by which waits are measured: the host's steady clock, or that of the fake timers which a test has installed. */
import { host, isFakeHandle } from "./host.js";

let knownSetTimeout: unknown;
let fake = false;
/** Added to each reading, so that time goes on from where it was when fakes come or go. */
let offset = 0;
let latest = 0;

/** Whether `setTimeout` is a test's fake. Each new `setTimeout` is tried out once. */
export function timersAreFake(): boolean {
  if (host.setTimeout !== knownSetTimeout) {
    knownSetTimeout = host.setTimeout;
    const wasFake = fake;
    const handle = host.setTimeout(() => {}, 1);
    host.clearTimeout(handle);
    fake = host.setTimeout.clock !== undefined || isFakeHandle(handle);
    if (fake || wasFake) offset = Math.ceil(latest - read());
  }
  return fake;
}

function read(): number {
  if (!fake) return (host.performance ?? host.Date).now();
  const { clock } = host.setTimeout;
  if (clock !== undefined) return clock.performance?.now() ?? clock.now;
  return host.Date.isMock ? host.Date.now() : 0;
}

/** Milliseconds since some fixed moment. Inside a timer's callback it is at least that timer's deadline. */
export function now(): number {
  timersAreFake();
  return (latest = read() + offset);
}

/** Tells the clock that a fake timer has fired. Some fakes have no clock to read, and this is all that moves ours. */
export function advanceTo(time: number): void {
  if (timersAreFake()) offset += Math.max(0, time - now());
}
