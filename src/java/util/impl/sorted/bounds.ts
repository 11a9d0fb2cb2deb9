/* Reads the arguments of `subMap`, `headSet` and their like. */
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import { describe } from "../../../../core/text.js";
import type { Bound } from "../../../../storage/tree/Range.js";

export function boundOf<K>(key: unknown, inclusive: unknown): Bound<K> {
  if (typeof inclusive === "boolean") return { key: (key ?? null) as K, inclusive };
  throw new IllegalArgumentException(`inclusive must be true or false, but is ${describe(inclusive)}`);
}

export function twoBounds<K>(args: unknown[]): [Bound<K>, Bound<K>] {
  return args.length <= 2
    ? [boundOf(args[0], true), boundOf(args[1], false)]
    : [boundOf(args[0], args[1]), boundOf(args[2], args[3])];
}
