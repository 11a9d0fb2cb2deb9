import { failExpecting, requireInteger, requireNonNull } from "../../../core/checks.js";
import { IllegalArgumentException } from "../../../core/exceptions.js";
import type { Strand } from "../../../waiting/Strand.js";
import type { Thread } from "../Thread.js";

export function requireName(name: unknown): string {
  if (typeof name === "string") return name;
  failExpecting("a string as the thread's name", requireNonNull(name, "the name"));
}

export function requirePriority(priority: number): number {
  if (requireInteger(priority, "the priority") >= 1 && priority <= 10) return priority;
  throw new IllegalArgumentException(`the priority must be from 1 to 10, but is ${priority}`);
}

export function requireHandler(handler: Thread.UncaughtExceptionHandler): Thread.UncaughtExceptionHandler {
  if (typeof handler === "function" || typeof handler.uncaughtException === "function") return handler;
  failExpecting("a function or an object with uncaughtException()", handler);
}

/** The state behind a `Thread` argument. */
export function strandOf(thread: Thread): Strand {
  return requireNonNull(thread, "the thread").$strand ?? failExpecting("a Thread", thread);
}
