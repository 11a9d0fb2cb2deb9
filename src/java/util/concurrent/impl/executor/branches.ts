/*
 * A synchronous call cannot wait for an async task that it runs, so the task and its caller then go on side by side. Were
 * they one thread, each could enter a lock that the other holds. So the task runs in a branch: it has its caller's
 * `Thread` and thread-locals, but locks and interruptible waits of its own.
 */
import { isPromise } from "../../../../../core/checks.js";
import { currentStrand, followsAwait, runInScope } from "../../../../../waiting/context.js";
import { Strand } from "../../../../../waiting/Strand.js";
import { threadOf } from "../../../../lang/Thread.js";

/** Runs `action` within the call, as a branch of the running thread. Outside code needs none: it never re-enters a lock. */
export function runInBranch(action: () => unknown): unknown {
  const trunk = currentStrand();
  if (trunk === null || !followsAwait()) return action();
  const branch = new Strand();
  branch.thread = threadOf(trunk);
  branch.daemon = trunk.daemon;
  branch.locals = trunk.locals ??= new WeakMap();
  branch.heirlooms = trunk.heirlooms;
  branch.begin();
  // The interrupt flag is lent to the branch for the length of the call.
  if (trunk.takeInterrupt()) branch.interrupt();
  let result: unknown;
  try {
    result = runInScope(branch, action);
    return isPromise(result) ? Promise.resolve(result).finally(() => branch.end()) : result;
  } finally {
    if (branch.takeInterrupt()) trunk.interrupt();
    if (!isPromise(result)) branch.end();
  }
}
