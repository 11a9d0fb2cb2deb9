/*
 * Throwable, and the exceptions that its own methods throw. They extend it, so in two files neither could be loaded first.
 * Import them from exceptions.ts, with all the others.
 */
import { isError } from "./builtIns.js";
import { declareClass } from "./classes.js";
import { defineHidden } from "./hidden.js";
import { stackTraceOf } from "./stackTrace.js";

declare const console: { error(text: string): void };

/**
 * The root of Java's exception hierarchy. It is an `Error`, and its `name` is that of the class thrown. Any value that
 * JavaScript can throw may be its cause, or be suppressed by it.
 *
 * @example
 * ```ts
 * const failure = new IllegalStateException("cannot save").initCause(new RangeError("disk full"));
 * failure.addSuppressed(new RuntimeException("cannot close"));
 * failure.getSuppressed().length; // 1
 * ```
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

  /** @internal Set if the cause was given as null, which leaves no `cause` property but rules out `initCause`. */
  declare private $hasNullCause?: true;
  /** @internal Absent until the first is added; null if suppression is switched off. */
  declare private $suppressed?: unknown[] | null;

  /** An exception with a message and a cause, either of which may be left out. */
  constructor(message?: string | null, cause?: unknown);
  /** An exception that may ignore `addSuppressed`, and may go without the frames of a stack trace. */
  constructor(message: string | null, cause: unknown, enableSuppression: boolean, writableStackTrace: boolean);
  /** An exception that wraps `cause` and takes its text as the message. */
  constructor(cause: Error);
  constructor(message?: string | Error | null, cause?: unknown, enableSuppression = true, writableStackTrace = true) {
    if (isError(message)) cause = message;
    super(message == null ? undefined : String(message), cause == null ? undefined : { cause });
    if (cause === null) defineHidden(this, "$hasNullCause", true);
    if (!enableSuppression) defineHidden(this, "$suppressed", null);
    if (!writableStackTrace) this.stack = Error.prototype.toString.call(this);
  }

  /** The message, or `null` if none was given. */
  getMessage(): string | null {
    return Object.hasOwn(this, "message") ? this.message : null;
  }

  /** What led to this exception, or `null`. */
  getCause(): unknown {
    return this.cause ?? null;
  }

  /**
   * Sets the cause, which may be null, and returns this exception.
   * @throws IllegalStateException if a cause was given before, here or to the constructor, even a null one
   * @throws IllegalArgumentException if `cause` is this exception
   */
  initCause(cause: unknown): this {
    if (this.cause != null || this.$hasNullCause) throw new IllegalStateException("the cause is already set", this);
    if (cause === this) throw new IllegalArgumentException("an exception cannot be its own cause", this);
    if (cause == null) defineHidden(this, "$hasNullCause", true);
    else defineHidden(this, "cause", cause);
    return this;
  }

  /**
   * Notes an exception that was given up in favour of this one, as when closing a resource fails too.
   * @throws NullPointerException if `exception` is null
   * @throws IllegalArgumentException if `exception` is this one
   */
  addSuppressed(exception: unknown): void {
    if (exception === this) throw new IllegalArgumentException("an exception cannot suppress itself", this);
    if (exception == null) throw new NullPointerException("the suppressed exception must not be null");
    if (this.$suppressed === undefined) defineHidden(this, "$suppressed", []);
    this.$suppressed?.push(exception);
  }

  /** A new array of the suppressed exceptions, in the order they were added. */
  getSuppressed(): unknown[] {
    return this.$suppressed?.slice() ?? [];
  }

  /** Writes this exception to `console.error` in the JVM's layout: its frames, what it suppressed, and its causes. */
  printStackTrace(): void {
    console.error(stackTraceOf(this));
  }

  /** @internal As an `Error`'s, but through `getMessage`, which a subclass may override. */
  override toString(): string {
    const message = this.getMessage() ?? (this.message || null);
    return message === null ? this.name : `${this.name}: ${message}`;
  }
}

/**
 * The parent of every exception that a program is expected to catch.
 * @group java.lang
 */
export class Exception extends Throwable {
  static {
    declareClass(this, "Exception");
  }
}

/**
 * The parent of the exceptions that Java does not make a method declare.
 * @group java.lang
 */
export class RuntimeException extends Exception {
  static {
    declareClass(this, "RuntimeException");
  }
}

/**
 * An argument has a value, or a type, that the method cannot accept.
 * @group java.lang
 */
export class IllegalArgumentException extends RuntimeException {
  static {
    declareClass(this, "IllegalArgumentException");
  }
}

/**
 * The call is not allowed at this point, such as `remove()` on an iterator before `next()`.
 * @group java.lang
 */
export class IllegalStateException extends RuntimeException {
  static {
    declareClass(this, "IllegalStateException");
  }
}

/**
 * `null` or `undefined` was given where a value is needed.
 * @group java.lang
 */
export class NullPointerException extends RuntimeException {
  static {
    declareClass(this, "NullPointerException");
  }
}
