/* The functions of the standard library that make one value of many. */
import { failExpecting, requireInteger, requireNonNull } from "../../core/checks.js";
import { longValue } from "../../core/long.js";
import { compareNaturally } from "../../core/naturalOrder.js";
import { textOf } from "../../core/text.js";
import type { JoinOptions } from "../collections/Collection.js";
import { elementsFor } from "./lambdas.js";

export const LEAST = -1;
export const GREATEST = 1;

/** The first element with the least or greatest key. The selector is not called on a lone element. */
export function extremeBy<E>(
  end: typeof LEAST | typeof GREATEST,
  source: Iterable<E>,
  selector: (element: E) => unknown,
): E | null {
  let best: E | undefined;
  let bestKey: unknown;
  for (const element of elementsFor(source, selector)) {
    if (best === undefined) {
      best = element;
      continue;
    }
    bestKey ??= selector(best);
    const key = selector(element);
    if (end * compareNaturally(bestKey, key) >= 0) continue;
    best = element;
    bestKey = key;
  }
  return best ?? null;
}

/** The sum of numbers, or of longs, which wraps at 64 bits. The first term decides which. */
export function sumOf<E>(source: Iterable<E>, selector: (element: E) => unknown): number | bigint {
  let sum: number | bigint | undefined;
  for (const element of elementsFor(source, selector)) {
    const term = requireNonNull(selector(element), "a term of the sum");
    sum ??= typeof term === "number" ? 0 : 0n;
    if (typeof sum === "number") sum += typeof term === "number" ? term : failExpecting("one more number", term);
    else sum = BigInt.asIntN(64, sum + (longValue(term) ?? failExpecting("all numbers or all bigints", term)));
  }
  return sum ?? 0;
}

const JOIN_PARAMETERS = ["separator", "prefix", "postfix", "limit", "truncated"];

/** Reads the arguments of `joinToString`: in Kotlin's order or by name, and in both cases with a lambda at the end. */
function joinOptionsOf<E>(args: unknown[]): JoinOptions<E> {
  const transform = typeof args.at(-1) === "function" || args.length > 5 ? args.at(-1) : undefined;
  const others = transform === undefined ? args : args.slice(0, -1);
  const [first] = others;
  const isByName = typeof first === "object" && first !== null && !Array.isArray(first);
  const options = isByName ? first : Object.fromEntries(JOIN_PARAMETERS.map((name, i) => [name, others[i]]));
  return (transform === undefined ? options : { ...options, transform }) as JoinOptions<E>;
}

export function joinToString<E>(source: Iterable<E>, args: unknown[]): string {
  const options = joinOptionsOf<E>(args);
  const { separator = ", ", prefix = "", postfix = "", limit = -1, truncated = "..." } = options;
  const transform = options.transform ?? textOf;
  const elements = elementsFor(source, transform);
  for (const text of [separator, prefix, postfix, truncated]) {
    if (typeof requireNonNull(text, "a text to join with") !== "string") failExpecting("a string", text);
  }
  requireInteger(limit, "limit");
  const parts: string[] = [];
  for (const element of elements) {
    const isBeyondLimit = parts.length === limit;
    parts.push(isBeyondLimit ? truncated : textOf(transform(element)));
    if (isBeyondLimit) break;
  }
  return prefix + parts.join(separator) + postfix;
}
