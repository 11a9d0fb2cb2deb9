// The recording: JSON, one value a line. The first line is the header, and each of the others a scenario.

/** An argument. An array starts with a tag, which decode.ts explains; anything else stands for itself. */
export type Encoded = null | boolean | number | string | [tag: string, ...details: unknown[]];

/**
 * How much of an outcome counts:
 * - `exact`: the result or exception class, and the arguments that callbacks were given;
 * - `unordered`: the same, in any order;
 * - `result`: the result or exception class;
 * - `completion`: only whether it returns or throws.
 */
export type Comparison = "exact" | "unordered" | "result" | "completion";

/** A target is a class, by name, or the result of an earlier step, by the handle under which it was kept. */
export type Call = [target: number | string, method: string, args: Encoded[]];

/** A call and the JVM's outcome: its text, or `#` and a digest of a long one. */
export type Step = [...call: Call, outcome: string, comparison?: Comparison, keepAs?: number];

export interface Scenario {
  className: string;
  index: number;
  steps: Step[];
}

export interface Recording {
  seed: number;
  /** Named lists of keys, which bulk arguments refer to. */
  pools: Record<string, Encoded[]>;
  scenarios: Scenario[];
}

export function parseRecording(text: string): Recording {
  const [header, ...scenarios] = text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  return { ...header, scenarios };
}
