/* The two kinds of task that an executor is given. */
import { failExpecting, isPromise, requireNonNull } from "../../../../../core/checks.js";
import { requireRunnable } from "../../../../lang/impl/runnables.js";
import { Runnable } from "../../../../lang/Runnable.js";
import type { Callable } from "../../Callable.js";

/** Whether `task` is a function or has a `call` method. A function counts as a `Callable` wherever both kinds serve. */
export function isCallable(task: unknown): task is (() => unknown) | { call(): unknown } {
  return typeof task === "function" || typeof (task as { call?: unknown } | null | undefined)?.call === "function";
}

export function requireCallable(task: unknown): void {
  if (isCallable(requireNonNull(task, "the task"))) return;
  const hint = isPromise(task) ? "; pass the async function itself, and do not call it" : "";
  failExpecting("a function or an object with call()", task, hint);
}

/** A task that runs `runnable` and then has `result`. */
export function callableOf<V>(runnable: Runnable, result: V): () => V | Promise<V> {
  requireRunnable(runnable);
  return () => {
    const running = Runnable.run(runnable);
    return isPromise(running) ? Promise.resolve(running).then(() => result) : result;
  };
}

/** The task of a method that takes either a `Callable`, or a `Runnable` and perhaps its result. */
export function callableFor<V>(task: Callable<V> | Runnable, result: V | undefined): Callable<V> {
  return result === undefined && isCallable(task) ? (task as Callable<V>) : callableOf(task as Runnable, result as V);
}
