import { isError } from "../../core/builtIns.js";
import { declareClass } from "../../core/classes.js";
import { textOf } from "../../core/text.js";
import { Throwable } from "../../core/Throwable.js";

/**
 * Something happened that the program holds impossible. As in Java, it is a `Throwable` but not an `Exception`.
 *
 * @example
 * ```ts
 * new AssertionError(404).getMessage(); // "404"
 * new AssertionError("unreachable") instanceof Exception; // false
 * ```
 * @group java.lang
 */
export class AssertionError extends Throwable {
  static {
    declareClass(this, "AssertionError");
  }

  /** An error with a message and a cause. */
  constructor(message: string | null, cause: unknown);
  /** An error whose message is the text of `detail`, if that is given. An `Error` also becomes the cause. */
  constructor(detail?: unknown);
  constructor(detail?: unknown, cause?: unknown) {
    const hasMessage = cause === undefined ? detail !== undefined : detail != null;
    super(hasMessage ? textOf(detail) : null, isError(detail) ? detail : cause);
  }
}
