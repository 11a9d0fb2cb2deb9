/* The methods of `Arrays` that copy, and the copy beneath `System.arraycopy`. */
import { checkArrayRange, requireArray, requireLength } from "./arguments.js";
import { type Elements, elementsIn, elementTypeOf, OBJECT, type TypedArray } from "./elementTypes.js";

/** For ranges that are in two arrays of one element type. They may overlap. */
export function copyElements(source: unknown, from: number, target: unknown, to: number, count: number): void {
  const type = elementTypeOf(source);
  const [read, written] = [elementsIn(source, type), elementsIn(target, type)];
  if (type !== OBJECT) (written as TypedArray).set((read as TypedArray).subarray(from, from + count), to);
  else if (to <= from) for (let i = 0; i < count; i++) written[to + i] = read[from + i] ?? null;
  else for (let i = count - 1; i >= 0; i--) written[to + i] = read[from + i] ?? null;
}

export function copyOf<A extends ArrayLike<unknown>>(original: A, newLength: number): A {
  return copyOfRange(requireArray(original), 0, requireLength(newLength));
}

export function copyOfRange<A extends ArrayLike<unknown>>(original: A, from: number, to: number): A {
  const type = elementTypeOf(original);
  checkArrayRange(from, to, Infinity);
  checkArrayRange(0, from, original.length);
  const length = to - from;
  const copy = type === OBJECT ? new Array<unknown>(length) : newTypedArray(original, length);
  const count = Math.min(length, original.length - from);
  copyElements(original, from, copy, 0, count);
  if (type === OBJECT) copy.fill(null, count, length);
  return copy as ArrayLike<unknown> as A;
}

/** By the species, as `slice` does, so that a Node `Buffer` gives a `Buffer`. */
function newTypedArray(model: object, length: number): Elements {
  const { [Symbol.species]: Species } = model.constructor as unknown as Record<
    symbol,
    new (length: number) => Elements
  >;
  return new Species(length);
}
