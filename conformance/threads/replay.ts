// Plays a recorded script on the library, and reports the first step at which it departs from the JVM.
import FakeTimers from "@sinonjs/fake-timers";
import type { Library, Objects, Script, Subject } from "./format.js";

const THREADS = 4;

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Everything that a step sets off happens in promise callbacks, so it is over by the next turn of the event loop. */
const settle = () => new Promise((resolve) => setImmediate(resolve));

function valueOf(word: string, objects: Objects): unknown {
  if (/^(null|true|false|-?\d+)$/.test(word)) return JSON.parse(word);
  return word.startsWith("'") ? word.slice(1, -1) : objects[word];
}

function invoke(call: string, objects: Objects): unknown {
  const [target, method, ...args] = call.match(/[^.(,)]+/g)!;
  return (objects[target] as Methods)[method](...args.map((word) => valueOf(word, objects)));
}

/** An object of the script goes by its name. Of any other, the class and identity hash are left out. */
function textOf(value: unknown, objects: Objects): string {
  if (value === undefined) return "ok";
  if (Array.isArray(value)) return `[${value.map((element) => textOf(element, objects)).join(", ")}]`;
  const name = typeof value === "object" ? Object.keys(objects).find((key) => objects[key] === value) : undefined;
  return name ?? String(value).replace(/[\w.$]*@[0-9a-f]+/g, "");
}

/** Calls `finish` with the outcome: at once, or when the call's promise has settled. */
function start(call: string, objects: Objects, finish: (outcome: string) => void): void {
  const succeed = (result: unknown) => finish(textOf(result, objects));
  const fail = (error: Error) => finish(`!${error.name}`);
  let result: unknown;
  try {
    result = invoke(call, objects);
  } catch (error) {
    return fail(error as Error);
  }
  if (result instanceof Promise) result.then(succeed, fail);
  else succeed(result);
}

async function play(library: Library, subject: Subject, script: Script): Promise<string | null> {
  const [setUp, watched, keepsOrder, steps] = script;
  let endThreads!: () => void;
  const end = new Promise<void>((resolve) => (endThreads = resolve));
  const threads = Array.from({ length: THREADS }, (_, i) =>
    library.Thread.ofPlatform()
      .name(`t${i}`)
      .start(() => end),
  );
  const objects: Objects = {
    Thread: library.Thread,
    DAYS: library.TimeUnit.DAYS,
    ...Object.fromEntries(threads.map((thread) => [thread.getName(), thread])),
    ...subject(library, ...(setUp as never[])),
  };
  let finished: string[] = [];
  try {
    await settle();
    for (const [i, [number, call, ...expected]] of steps.entries()) {
      finished = [];
      const thread = threads[number];
      const finish = (outcome: string) => {
        finished.push(`${number}=${outcome}${thread.isInterrupted() ? "*" : ""}`);
      };
      if (number < 0) invoke(call, objects);
      else thread.within(() => start(call, objects, finish));
      await settle();

      const state: string[] = [];
      for (const query of watched) start(query, objects, (outcome) => state.push(outcome));
      const actual = [(keepsOrder ? finished : finished.sort()).join(" "), state.join(" ")];
      if (actual[0] !== expected[0] || actual[1] !== expected[1]) return describeMismatch(script, i, actual);
    }
    return null;
  } finally {
    (objects.close as (() => void) | undefined)?.();
    endThreads();
    await settle();
  }
}

function describeMismatch([setUp, watched, , steps]: Script, index: number, actual: string[]): string {
  const lines = steps
    .slice(0, index + 1)
    .map(
      ([thread, call, finished, state]) =>
        `  ${thread < 0 ? "  " : `t${thread}`} ${call.padEnd(40)} ${finished} | ${state}`,
    );
  const heading = `set up with ${JSON.stringify(setUp)}, watching ${watched.join(" ")}; on the JVM:`;
  return [heading, ...lines, `${"  but here the last step gave".padEnd(45)} ${actual.join(" | ")}`].join("\n");
}

/** A description of each script that departs from the JVM. Time stands still meanwhile, as it all but does on the JVM. */
export async function replay(library: Library, subject: Subject, scripts: Script[]): Promise<string[]> {
  const clock = FakeTimers.install({ toFake: ["setTimeout", "clearTimeout"], shouldClearNativeTimers: true });
  try {
    const mismatches: string[] = [];
    for (const script of scripts) {
      const mismatch = await play(library, subject, script);
      if (mismatch !== null) mismatches.push(mismatch);
    }
    return mismatches;
  } finally {
    clock.uninstall();
  }
}
