import { type Context, decodeAll, type Dynamic, type Library } from "../recording/decode.js";
import type { Call } from "../recording/format.js";
import { PROBES } from "../recording/probes.js";
import { textOf } from "../recording/text.js";
import type { Case, Observation, OverrideRecording } from "./format.js";
import { Log } from "./Log.js";
import type { Style } from "./minimal.js";
import { comparedPart, isSkipped } from "./omissions.js";
import { Subclasses } from "./Subclasses.js";

export interface Difference {
  calls: Call[];
  style: Style;
  expected: Observation;
  actual: Observation;
  /** What the last call threw, if anything. */
  error: unknown;
}

export function ownersIn(recording: OverrideRecording): string[] {
  return [...new Set(recording.cases.map(({ owner }) => owner))];
}

/** Runs one owner's cases on logging subclasses of the library's classes, and compares each with the JVM's. */
export async function replayOverrides(recording: OverrideRecording, owner: string, library: Library) {
  const styles = (["remove", "removeAt"] as const).map((style) => new Subclasses(recording, library, style));
  const differences: Difference[] = [];
  let passed = 0;
  for (const original of recording.cases.filter((candidate) => candidate.owner === owner)) {
    if (isSkipped(original)) continue;
    let difference: Difference | null = null;
    for (const [variant, subclasses] of variantsOf(original, styles, recording)) {
      const attempt = run(variant, subclasses, library);
      const { observation, error } = attempt instanceof Promise ? await attempt : attempt;
      const [expected, actual] = [variant.expected, observation].map(comparedPart(variant));
      if (!same(expected, actual))
        difference ??= { calls: variant.calls, style: subclasses.style, expected, actual, error };
    }
    if (difference) differences.push(difference);
    else passed++;
  }
  return { passed, differences };
}

function same(a: Observation, b: Observation): boolean {
  const sameList = (x: string[], y: string[]) => x.length === y.length && x.every((item, i) => item === y[i]);
  return (
    a.outcome === b.outcome && a.contents === b.contents && sameList(a.writes, b.writes) && sameList(a.reads, b.reads)
  );
}

/**
 * Java's `remove` has more spellings here. However a port spells the call, and in whichever style it overrides a list's
 * methods, the override must be reached as on the JVM.
 */
function variantsOf(original: Case, [usual, split]: Subclasses[], recording: OverrideRecording): [Case, Subclasses][] {
  const { calls, expected } = original;
  const overridable = recording.overridable[calls[0][0]];
  const isList = overridable.includes("subList");
  const hasJavasRemoveElement = overridable.includes("removeElement");
  const spellings = [original];
  const [target, method, args] = calls.at(-1)!;
  const onCollection = target === 0 && overridable.includes("iterator");
  if (method === "remove" && args.length === 1 && (onCollection || isList)) {
    const name = typeof args[0] === "number" ? "removeAt" : "removeElement";
    const isOurs = name === "removeAt" || !hasJavasRemoveElement;
    if (isOurs) spellings.push({ ...original, calls: [...calls.slice(0, -1), [target, name, args]] });
  }
  // A list's `remove` may itself be written with `removeAt` or `removeElement`, so those do not turn back to it.
  const turnsToRemove = !isList || (calls[0][0] === "AbstractList" && target === 0 && typeof args[0] === "number");
  const variants = (turnsToRemove ? spellings : [original]).map((spelling): [Case, Subclasses] => [spelling, usual]);
  if (!isList || !/^(remove|retain|clear|poll|pop|setSize)/.test(method)) return variants;

  // In this style `remove` itself is not overridden, so the forms that have no other name go unseen.
  const unseen = hasJavasRemoveElement ? /^remove\((\)|')/ : /^remove\(\)/;
  const writes = expected.writes.filter((write) => !unseen.test(write));
  for (const spelling of spellings) variants.push([{ ...spelling, expected: { ...expected, writes } }, split]);
  return variants;
}

interface Attempt {
  observation: Observation;
  error?: unknown;
}

function run({ calls, firstLogged }: Case, subclasses: Subclasses, library: Library): Attempt | Promise<Attempt> {
  const handles: Dynamic[] = [];
  const context: Context = {
    library,
    pools: {},
    useJsbi: false,
    sharedKeys: null,
    handles,
    seen: [],
    perform([target, method, encodedArgs]) {
      const args = decodeAll(encodedArgs, context);
      if (method === "logging" || method === "plain") return subclasses.instance(target as string, method, args);
      const receiver = typeof target === "string" ? library[target] : handles[target];
      const probe = PROBES.get(method);
      return probe ? probe(receiver, ...args) : receiver[method](...args);
    },
  };
  let log = new Log(null);
  const finish = (outcome: () => string, error?: unknown): Attempt => {
    Log.current = null;
    const observation = {
      writes: log.writes,
      reads: [...log.reads].sort(),
      outcome: outcome(),
      contents: String(handles[0]),
    };
    return { observation, error };
  };
  const succeed = (result: unknown) => finish(() => textOf(result));
  const fail = (error: Dynamic) => finish(() => `throws ${error.name}`, error);

  try {
    for (const call of calls) {
      if (handles.length === firstLogged) Log.current = log = new Log(handles[0]);
      handles.push(context.perform(call));
    }
  } catch (error) {
    return fail(error);
  }
  const result = handles.at(-1);
  return result instanceof Promise ? result.then(succeed, fail) : succeed(result);
}
