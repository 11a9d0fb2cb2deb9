import { failExpecting, isPromise, requireNonNull } from "../../../core/checks.js";

/** Checks that `task` is a function or has a `run` method. */
export function requireRunnable(task: unknown): void {
  if (typeof task === "function") return;
  if (typeof (requireNonNull(task, "the task") as { run?: unknown }).run === "function") return;
  const hint = isPromise(task) ? "; pass the async function itself, and do not call it" : "";
  failExpecting("a function or an object with run()", task, hint);
}
