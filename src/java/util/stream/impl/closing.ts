/* What becomes of the errors when several things fail while a stream is being closed. */
import { Throwable } from "../../../../core/Throwable.js";

/** Runs `action`, and adds what it throws to `errors`. */
export function attempt(action: () => unknown, errors: unknown[]): void {
  try {
    action();
  } catch (error) {
    errors.push(error);
  }
}

/** Throws the first error, with the others suppressed by it. Only a `Throwable` can hold them. */
export function throwFirst([first, ...others]: unknown[]): never {
  if (first instanceof Throwable) {
    for (const other of others) if (other != null && other !== first) first.addSuppressed(other);
  }
  throw first;
}
