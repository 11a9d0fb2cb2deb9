/* Which objects are in use as monitors. It imports only the types of a lock, so `TimeUnit` and `Thread` can ask without bringing one along. */
import { failExpecting, requireNonNull } from "../../../core/checks.js";
import { describe } from "../../../core/text.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import type { LockState } from "../../util/concurrent/locks/impl/LockState.js";
import type { WaitSet } from "../../util/concurrent/locks/impl/WaitSet.js";
import { IllegalMonitorStateException } from "../threadExceptions.js";

export interface ObjectMonitor {
  readonly lock: LockState;
  readonly waiters: WaitSet;
  wait(millis: number, options: WaitOptions | undefined): Promise<void>;
}

export const monitors = /* @__PURE__ */ new WeakMap<object, ObjectMonitor>();

/** The monitor of `object`, if it has ever been synchronized on. */
export function findMonitor(object: object): ObjectMonitor | undefined {
  if (Object(requireNonNull(object, "the monitor")) !== object) failExpecting("an object as the monitor", object);
  return monitors.get(object);
}

export function ownedMonitor(object: object): ObjectMonitor {
  const monitor = findMonitor(object);
  if (monitor?.lock.mayUse()) return monitor;
  throw new IllegalMonitorStateException(`the caller is not in a synchronized block on ${describe(object)}`);
}
