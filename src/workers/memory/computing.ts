/*
 * The hash map runs a `compute` or `merge` function while it holds a lock. A write from within that function would wait
 * for a second lock, perhaps for ever: for the same one, or for one whose holder is waiting for this one.
 */
import { IllegalStateException } from "../../core/exceptions.js";

let computing = false;

/** Every write to a shared collection calls this first. */
export function checkWritable(): void {
  if (computing) failWrite();
}

function failWrite(): never {
  throw new IllegalStateException(
    "a shared collection cannot be changed from within a compute or merge function of a SharedConcurrentHashMap",
  );
}

export function isComputing(): boolean {
  return computing;
}

/** Calls `fn`, and refuses this thread's writes meanwhile. */
export function whileComputing<A, R>(fn: (argument: A) => R, argument: A): R {
  computing = true;
  try {
    return fn(argument);
  } finally {
    computing = false;
  }
}
