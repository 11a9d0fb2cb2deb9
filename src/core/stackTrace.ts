import { isError } from "./builtIns.js";
import { textOf } from "./text.js";

/** What any thrown value may have. A plain `Error` has no methods for these, but may have a `cause`. */
interface Thrown {
  cause?: unknown;
  getCause?(): unknown;
  getSuppressed?(): unknown[];
}

/** The lines of an error's stack that name a frame. V8 puts the message above them; other engines do not. */
function framesOf({ stack = "", name, message }: Error): string[] {
  const lines = stack.replace(`: ${message}`, "").split("\n");
  return lines.filter((line) => line !== name && /^\s+at |@/.test(line)).map((line) => line.trim());
}

function countSharedEnd(a: string[], b: string[]): number {
  let shared = 0;
  while (shared < a.length && a.at(-1 - shared) === b.at(-1 - shared)) shared++;
  return shared;
}

/** The text that Java's `printStackTrace` writes, for any thrown value. */
export function stackTraceOf(thrown: unknown): string {
  const lines: string[] = [];
  const seen = new Set<Error>();

  /** Writes a value and its causes. Frames that it shares with the exception that it belongs to are only counted. */
  function write(value: unknown, caption: string, indent: string, outerFrames: string[]): void {
    while (isError(value) && !seen.has(value)) {
      seen.add(value);
      const frames = framesOf(value);
      const shared = countSharedEnd(frames, outerFrames);
      lines.push(indent + caption + textOf(value));
      for (const frame of frames.slice(0, frames.length - shared)) lines.push(`${indent}\t${frame}`);
      if (shared > 0) lines.push(`${indent}\t... ${shared} more`);
      const error: Thrown = value;
      for (const other of error.getSuppressed?.() ?? []) write(other, "Suppressed: ", `${indent}\t`, frames);
      value = error.getCause ? error.getCause() : error.cause;
      if (value == null) return;
      caption = "Caused by: ";
      outerFrames = frames;
    }
    lines.push(indent + caption + (isError(value) ? `[CIRCULAR REFERENCE: ${textOf(value)}]` : textOf(value)));
  }

  write(thrown, "", "", []);
  return lines.join("\n");
}
