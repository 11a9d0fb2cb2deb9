import { declareClass } from "./classes.js";
import { defineHidden } from "./hidden.js";

/**
 * The root of Java's exception hierarchy. It is an `Error`, and its `name` is that of the class thrown.
 * @group java.lang
 */
export class Throwable extends Error {
  static {
    declareClass(this, "Throwable");
    // An accessor, because the stack trace takes its heading before any constructor of ours has run.
    Object.defineProperty(this.prototype, "name", {
      get(this: Throwable) {
        return this.constructor.name;
      },
      set(this: Throwable, name: string) {
        defineHidden(this, "name", name);
      },
    });
  }

  /** An exception with a message and a cause, either of which may be left out. */
  constructor(message?: string | null, cause?: unknown);
  /** An exception that wraps `cause` and takes its text as the message. */
  constructor(cause: Error);
  constructor(message?: string | Error | null, cause?: unknown) {
    if (message instanceof Error) cause = message;
    super(message == null ? undefined : String(message), cause == null ? undefined : { cause });
  }

  /** The message, or `null` if none was given. */
  getMessage(): string | null {
    return Object.hasOwn(this, "message") ? this.message : null;
  }

  /** What led to this exception, or `null`. */
  getCause(): unknown {
    return this.cause ?? null;
  }
}
