import JSBI from "jsbi";
import { enumClass } from "./enums.js";
import type { Call, Encoded, Recording } from "./format.js";
import { Due, Key, Token, Twin } from "./keys.js";
import { hashOf, textOf } from "./text.js";

/** The replay calls whatever the recording names, so it has no static types to go by. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Dynamic = any;

/** The exports of the package under test. */
export type Library = Record<string, Dynamic>;

/** What arguments need from the scenario that is being replayed. */
export interface Context {
  library: Library;
  pools: Recording["pools"];
  useJsbi: boolean;
  /**
   * The recorder has one object for each key. The replay makes a new one each time, so that only `equals` can match
   * them, unless it keeps them here: a heap's iterator removes by identity.
   */
  sharedKeys: Map<string, unknown> | null;
  handles: unknown[];
  /** The arguments that callbacks were given in the current step. */
  seen: string[];
  perform(call: Call): unknown;
}

class CallbackFailure extends Error {
  override name = "CallbackFailure";
}

const KEY_TAGS = new Set(["long", "Key", "Token", "Due"]);

export function decode(encoded: Encoded, context: Context): Dynamic {
  if (!Array.isArray(encoded)) return encoded;
  const [tag, ...details] = encoded;
  const value = DECODERS[tag](context, ...details);
  if (context.sharedKeys === null || !KEY_TAGS.has(tag)) return value;
  const name = String(encoded);
  if (!context.sharedKeys.has(name)) context.sharedKeys.set(name, value);
  return context.sharedKeys.get(name);
}

export function decodeAll(items: Encoded[], context: Context): Dynamic[] {
  const values = items.map((item) => decode(item, context));
  const last = items.at(-1);
  if (Array.isArray(last) && last[0] === "varargs") values.push(...values.pop());
  return values;
}

const DECODERS: Record<string, (context: Context, ...details: Dynamic[]) => unknown> = {
  NaN: () => NaN,
  long: ({ useJsbi }, digits) => (useJsbi ? JSBI.BigInt(digits) : BigInt(digits)),
  Key: ({ library }, id, hash) => new Key(id, hash, library.ClassCastException),
  Token: (_, id, hash) => new Token(id, hash),
  Due: ({ library }, id) => new Due(id, library),
  Twin: (_, id) => Twin.of(id),
  enum: ({ library }, className, name) => enumClass(library, className)[name],
  enumClass: ({ library }, className) => enumClass(library, className),
  TimeUnit: ({ library }, name) => library.TimeUnit[name],
  handle: ({ handles }, id) => handles[id],
  entry: (context, key, value) => entry(context, decode(key, context), decode(value, context)),
  array: (context, items) => decodeAll(items, context),
  varargs: (context, items) => decodeAll(items, context),
  alwaysZero: () => ({ nextInt: () => 0 }),
  arrayMaker: () => (length: number) => new Array(length),
  comparator: ({ library }, name) => COMPARATORS[name] ?? library.Comparator[name](),

  run: (context, pool, offset, range, start, stride, length) =>
    Array.from({ length }, (_, i) => decode(context.pools[pool][offset + ((start + i * stride) % range)], context)),

  entries: (context, keys, values) =>
    decode(keys, context).map((key: unknown, i: number) => entry(context, key, values[i % values.length])),

  filled(context, className, constructorArguments, items) {
    const container = context.perform([className, "new", constructorArguments]) as Dynamic;
    for (const item of decode(items, context)) {
      if (container instanceof context.library.Map) container.put(item.getKey(), item.getValue());
      else container.add(item);
    }
    return container;
  },

  /** A table of answers, indexed by a hash of the arguments. Each scripted call is made after so many callbacks. */
  function:
    (context, answers: Encoded[], script: [number, Call][] = []) =>
    (...args: unknown[]) => {
      for (const [turn, call] of script) if (turn === context.seen.length) context.perform(call);
      const text = args.map(textOf).join(",");
      context.seen.push(text);
      return decode(answers[hashOf(text) % answers.length], context);
    },

  throw() {
    throw new CallbackFailure();
  },
};

function entry({ library }: Context, key: unknown, value: unknown): unknown {
  return new library.AbstractMap.SimpleEntry(key, value);
}

// One is a function and the other an object, since a comparator may be either.
const COMPARATORS: Record<string, unknown> = {
  byText(a: unknown, b: unknown) {
    const [first, second] = [textOf(a), textOf(b)];
    return first < second ? -1 : first > second ? 1 : 0;
  },
  coarse: { compare: (a: unknown, b: unknown) => (hashOf(textOf(a)) % 13) - (hashOf(textOf(b)) % 13) },
};
