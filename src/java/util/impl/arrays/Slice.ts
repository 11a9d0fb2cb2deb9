import { checkArrayRange } from "./arguments.js";
import { type Elements, elementsIn, type ElementType, elementTypeOf } from "./elementTypes.js";

/** A checked range of an array that a caller passed. */
export interface Slice {
  readonly type: ElementType;
  readonly elements: Elements;
  readonly from: number;
  readonly to: number;
}

/** `range` is empty for the whole array, or else holds `fromIndex` and `toIndex`. */
export function sliceOf(array: unknown, range: readonly unknown[] = []): Slice {
  const type = elementTypeOf(array);
  const elements = elementsIn(array, type);
  if (range.length === 0) return { type, elements, from: 0, to: elements.length };
  const [from, to] = range as number[];
  checkArrayRange(from, to, elements.length);
  return { type, elements, from, to };
}

/**
 * Parts the arguments after the array into the range and the rest. Java's overloads without a range have at most
 * `mostWithoutRange` of them.
 */
export function splitRange(args: unknown[], mostWithoutRange: number): [range: unknown[], rest: unknown[]] {
  return args.length > mostWithoutRange ? [args.slice(0, 2), args.slice(2)] : [[], args];
}
