import { isEntry } from "../recording/text.js";

/** The overridable methods that were reached; java/Log.java writes the same for the JDK's classes. */
export class Log {
  /** Null while nothing is being logged. */
  static current: Log | null = null;

  readonly writes: string[] = [];
  readonly reads = new Set<string>();

  constructor(private readonly original: unknown) {}

  note(receiver: unknown, method: string, isWrite: boolean, args: unknown[]): void {
    // An optional argument that is passed on as `undefined` is absent.
    const arity = args.findLastIndex((argument) => argument !== undefined) + 1;
    const name = receiver === this.original ? method : `copy.${method}`;
    if (isWrite) this.writes.push(`${name}(${args.slice(0, arity).map(brief).join(", ")})`);
    else this.reads.add(`${name}/${arity}`);
  }
}

function brief(argument: unknown): string {
  if (typeof argument === "string") return `'${argument}'`;
  if (argument === null || (typeof argument !== "object" && typeof argument !== "function")) return String(argument);
  return isEntry(argument) ? `${brief(argument.getKey())}=${brief(argument.getValue())}` : "_";
}
