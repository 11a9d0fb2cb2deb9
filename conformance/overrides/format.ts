// The recording of overrides: JSON, one value a line. The first line is the header, and each of the others a case.
import type { Call } from "../recording/format.js";

/** What a case did. */
export interface Observation {
  /** The overridable methods reached that change something, in order, with their arguments. */
  writes: string[];
  /** The other overridable methods reached, as `name/arity`, sorted. */
  reads: string[];
  /** The last call's result or exception class. */
  outcome: string;
  /** The text of the logging collection afterwards. */
  contents: string;
}

export interface Case {
  /** The class whose code is put to the test: the logging subclass's parent, or a class that gets it as an argument. */
  owner: string;
  /**
   * The first call makes the logging collection. A call's target is the position of an earlier call, or a class. On a
   * class, `logging` and `plain` make an instance that holds the arguments.
   */
  calls: Call[];
  /** The position of the call at which the log starts. */
  firstLogged: number;
  expected: Observation;
}

export interface OverrideRecording {
  /** Matches the names of the methods that change something. */
  writes: RegExp;
  /** For each class, the names of the methods that its logging subclass overrides. */
  overridable: Record<string, string[]>;
  cases: Case[];
}

export function parseOverrideRecording(text: string): OverrideRecording {
  const [header, ...lines] = JSON.parse(`[${text.trimEnd().replaceAll("\n", ",")}]`);
  const cases = lines.map(([owner, calls, firstLogged, writes, reads, outcome, contents]: never[]) => ({
    owner,
    calls,
    firstLogged,
    expected: { writes, reads, outcome, contents },
  }));
  return { writes: new RegExp(`^${header.writes}$`), overridable: header.overridable, cases };
}
