/* The methods of `Arrays` that overwrite elements. */
import { requireFunction } from "../../../../core/checks.js";
import { sliceOf, splitRange } from "./Slice.js";

export function fill(array: unknown, ...args: unknown[]): void {
  const [range, [value]] = splitRange(args, 1);
  const { type, elements, from, to } = sliceOf(array, range);
  elements.fill(type.admit(value), from, to);
}

export function setAll(array: unknown, generator: (index: number) => unknown): void {
  requireFunction(generator, "the generator");
  const { type, elements, to } = sliceOf(array);
  for (let i = 0; i < to; i++) elements[i] = type.admit(generator(i));
}

export function parallelPrefix(array: unknown, ...args: unknown[]): void {
  const [range, rest] = splitRange(args, 1);
  const operator = rest[0] as (left: unknown, right: unknown) => unknown;
  requireFunction(operator, "the operator");
  const { type, elements, from, to } = sliceOf(array, range);
  for (let i = from + 1; i < to; i++) elements[i] = type.admit(operator(elements[i - 1] ?? null, elements[i] ?? null));
}
