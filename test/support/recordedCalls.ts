// Reads from the committed recordings which method of which class threw what on the JVM.
import { readFileSync } from "node:fs";
import { readCommittedOverrides } from "../../conformance/overrides/committed.js";
import { COMMITTED as KOTLIN_RECORDING } from "../../conformance/kotlin/record.js";
import { readCommittedRecording, RECORDING_NAMES } from "../../conformance/recording/committed.js";
import type { Call, Encoded } from "../../conformance/recording/format.js";
import type { Library } from "../../conformance/threads/format.js";
import { groupNames, loadGroup, readCommitted } from "../../conformance/threads/groups.js";
import { readCommittedCalls } from "../../conformance/util/committed.js";

export interface RecordedCall {
  /** The exported class or interface through which a program would make the call. */
  type: string;
  method: string;
  args: unknown[];
  /** Undefined if the call returned. */
  exception: string | undefined;
}

/** The declared class or interface of what a method returns. */
export type ResultType = (type: string, method: string) => string | undefined;

const exceptionIn = (outcome: string) => /^(?:throws|rejects with) (\w+)/.exec(outcome)?.[1];

/** An object of a scenario. */
interface Handle {
  type: string | undefined;
  /** Any method of a sub-list fails once its list has changed. That is said once, on `subList`. */
  canGoStale: boolean;
}

const isTagged = (arg: Encoded, tag: string): arg is [string, ...unknown[]] => Array.isArray(arg) && arg[0] === tag;

function handleAfter([target, method]: Call, handles: Handle[], resultType: ResultType): Handle {
  if (typeof target === "string") {
    return { type: /^(new|logging|plain)$/.test(method) ? target : resultType(target, method), canGoStale: false };
  }
  const { type, canGoStale } = handles[target];
  return { type: type && resultType(type, method), canGoStale: canGoStale || method === "subList" };
}

/** Nothing, if the outcome may be that of other code than the method: its callback, or a stale sub-list. */
function* callOf([target, method, args]: Call, outcome: string, handles: Handle[]): Iterable<RecordedCall> {
  const type = typeof target === "string" ? target : handles[target].type;
  const exception = exceptionIn(outcome);
  if (exception === "ConcurrentModificationException") {
    const used = [target, ...args.filter((arg) => isTagged(arg, "handle")).map((arg) => arg[1])];
    if (used.some((id) => handles[id as number]?.canGoStale)) return;
  } else if (args.some((arg) => isTagged(arg, "function") && (arg[2] as unknown[] | undefined)?.length)) return;
  if (type !== undefined) yield { type, method: method.replace(/AndShow$/, ""), args, exception };
}

export function* callsOnCollections(resultType: ResultType): Iterable<RecordedCall> {
  for (const { steps } of RECORDING_NAMES.flatMap((name) => readCommittedRecording(name).scenarios)) {
    const handles: Handle[] = [];
    for (const [target, method, args, outcome, , keepAs] of steps) {
      const call: Call = [target, method, args];
      // A digest stands for a long outcome, which may be an exception after many callbacks.
      if (!outcome.startsWith("#") && outcome !== "throws") yield* callOf(call, outcome, handles);
      if (keepAs !== undefined) handles[keepAs] = handleAfter(call, handles, resultType);
    }
  }
}

export function* callsOnSubclasses(resultType: ResultType): Iterable<RecordedCall> {
  for (const { calls, expected } of readCommittedOverrides().cases) {
    const handles: Handle[] = [];
    for (const call of calls.slice(0, -1)) handles.push(handleAfter(call, handles, resultType));
    yield* callOf(calls.at(-1)!, expected.outcome, handles);
  }
}

export function* callsOnUtilities(): Iterable<RecordedCall> {
  for (const [type, steps] of readCommittedCalls()) {
    for (const [method, args, outcome] of steps) {
      // The recorded functions divide by zero, to see what becomes of an exception from a callback.
      if (outcome.startsWith("#") || exceptionIn(outcome) === "ArithmeticException") continue;
      yield { type, method, args, exception: exceptionIn(outcome) };
    }
  }
}

/** The export that an object of a script is, or else its class, or else an interface of it. */
function typeOf(object: object, library: Library): string | undefined {
  const exported = Object.entries<object>(library);
  const isInstance = (type: object) => Symbol.hasInstance in type && object instanceof (type as typeof Object);
  const found =
    exported.find(([, type]) => type === object || type === object.constructor) ??
    exported.findLast(
      ([name, type]) => /^(Condition|ExecutorService|ThreadPoolExecutor)$/.test(name) && isInstance(type),
    );
  return found?.[0];
}

export async function callsByThreads(library: Library): Promise<RecordedCall[]> {
  const calls: RecordedCall[] = [];
  for (const name of groupNames()) {
    const { subjects } = await loadGroup(name);
    for (const [subject, scripts] of Object.entries(readCommitted(name))) {
      for (const [setUp, , , steps] of scripts) {
        const objects = { Thread: library.Thread, ...subjects[subject](library, ...(setUp as never[])) };
        const types = new Map(Object.entries(objects).map(([id, object]) => [id, typeOf(object, library)]));
        const pending: string[] = [];
        for (const [thread, call, finished] of steps) {
          pending[thread] = call;
          for (const [, thrower, exception] of finished.matchAll(/(\d)=!(\w+)/g)) {
            const [target, method, ...args] = pending[Number(thrower)].match(/[^.(,)]+/g)!;
            const type = /^t\d$/.test(target) ? "Thread" : types.get(target);
            // That is what the recorded barrier's action throws.
            if (type === "CyclicBarrier" && exception === "IllegalStateException") continue;
            if (type !== undefined) calls.push({ type, method, args, exception });
          }
        }
      }
    }
  }
  return calls;
}

/** Of Kotlin's recording, the lines that are a single call with at most a lambda. */
export function* callsInKotlin(): Iterable<RecordedCall> {
  const recording: Record<string, string[]> = JSON.parse(readFileSync(KOTLIN_RECORDING, "utf8"));
  for (const [line, outcomes] of Object.entries(recording)) {
    const call = /^(\w+)<.*>: c\.(\w+)(?:\(([^()]*)\))?( \{[^{}]*\})?$/.exec(line);
    if (call === null) continue;
    const [, type, method, list, lambda] = call;
    const args = [...(list ? list.split(", ") : []), ...(lambda ? [lambda] : [])];
    for (const outcome of outcomes) yield { type: `kotlin/${type}`, method, args, exception: exceptionIn(outcome) };
  }
}
