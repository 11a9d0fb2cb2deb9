// The recording of the classes that are no collections: JSON, one scenario a line.

/** An argument. An array starts with a tag, which decode.ts explains; anything else stands for itself. */
export type Encoded = null | boolean | number | string | [tag: string, ...details: unknown[]];

/**
 * A call and what came of it on the JVM: the result or the exception, then the arrays among the arguments as they are
 * afterwards, then the receiver. The first call that gives an instance of the subject makes the receiver of the rest.
 */
export type Step = [method: string, args: Encoded[], outcome: string];

export type Scenario = [subject: string, steps: Step[]];

export function parseScenarios(text: string): Scenario[] {
  return text.split("\n").flatMap((line) => (line === "" ? [] : [JSON.parse(line)]));
}
