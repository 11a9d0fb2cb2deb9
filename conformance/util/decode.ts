import JSBI from "jsbi";
import type { Encoded } from "./format.js";

/** The replay calls whatever the recording names, so it has no static types to go by. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Dynamic = any;

/** What arguments need from the scenario that is being replayed. */
export interface Context {
  /** The package's exports, and the ports of the sample classes. */
  classes: Record<string, Dynamic>;
  /** Whether to pass a JSBI for a `long`, and an unsigned typed array for a signed one. Neither may change a result. */
  usesOtherForms: boolean;
  receiver: Dynamic;
  /** The arguments of the present call so far. */
  args: unknown[];
}

/** For each primitive type, the usual typed array and the other one that stands for it. */
export const TYPED_ARRAYS: Record<string, Dynamic[]> = {
  byte: [Int8Array, Uint8Array],
  short: [Int16Array, Int16Array],
  char: [Uint16Array, Uint16Array],
  int: [Int32Array, Uint32Array],
  long: [BigInt64Array, BigUint64Array],
  float: [Float32Array, Float32Array],
  double: [Float64Array, Float64Array],
};

export function decode(encoded: Encoded, context: Context): Dynamic {
  if (!Array.isArray(encoded)) return encoded;
  const [tag, ...details] = encoded;
  return DECODERS[tag](context, ...details);
}

const construct =
  (className: string) =>
  (context: Context, ...args: Encoded[]) =>
    new context.classes[className](...args.map((arg) => decode(arg, context)));

const DECODERS: Record<string, (context: Context, ...details: Dynamic[]) => unknown> = {
  long: ({ usesOtherForms }, digits) => (usesOtherForms ? JSBI.BigInt(digits) : BigInt(digits)),
  double: (_, bits) => new Float64Array(BigUint64Array.of(BigInt(`0x${bits}`)).buffer)[0],
  receiver: ({ receiver }) => receiver,
  "first argument": ({ args }) => args[0],
  function: ({ classes }, name) =>
    name === "throw" ? () => raise(new classes.ArithmeticException()) : FUNCTIONS[name],
  Operation: ({ classes }, name) => classes.Operation[name],
  Reading: construct("Reading"),
  UUID: construct("UUID"),
  SplittableRandom: construct("SplittableRandom"),
  BitSet: (context, longs) => context.classes.BitSet.valueOf(decode(longs, context)),

  StringJoiner: ({ classes }, parts: string[]) =>
    parts.reduce((joiner, part) => joiner.add(part), new classes.StringJoiner("+", "<", ">")),

  array(context, elementType, items: Encoded[]) {
    if (elementType === "Object") return items.map((item) => decode(item, context));
    const values = items.map((item) => decode(item, { ...context, usesOtherForms: false }));
    return TYPED_ARRAYS[elementType][Number(context.usesOtherForms)].from(values);
  },
};

function raise(error: Error): never {
  throw error;
}

/** Those of java/Callbacks.java. Their integer arithmetic does not wrap round, so the library must see to that. */
const FUNCTIONS: Record<string, (a: Dynamic, b: Dynamic) => unknown> = {
  "triple int": (x) => x * 3 + 1,
  "subtract int": (a, b) => a - b,
  "triple long": (x) => x * 3n + 1n,
  "subtract long": (a, b) => a - b,
  "subtract double": (a, b) => a - b,
  "long of index": (i) => 2n ** 63n - 3n + BigInt(i),
  "double of index": (i) => i / 4,
  "text of index": (i) => (i === 2 ? undefined : `#${i}`),
  "swap a and null": (x) => (x === null ? "a" : undefined),
  "second or first": (a, b) => b ?? a,
  "by length": (a, b) => String(a).length - String(b).length,
};
