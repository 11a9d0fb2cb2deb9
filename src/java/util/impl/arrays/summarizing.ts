/* The hash code and the text of an array, and the deep forms of those and of equality, which enter nested arrays. */
import { equal } from "../../../../core/equality.js";
import { hashOf } from "../../../../core/hashing.js";
import { textOf } from "../../../../core/text.js";
import { isArray, requireArray } from "./arguments.js";
import { elementsIn, elementTypeOf, OBJECT } from "./elementTypes.js";

/** Takes `ofObject` for the elements of a plain array. */
function hashWith(array: unknown, ofObject: (element: unknown) => number): number {
  if (array == null) return 0;
  const type = elementTypeOf(array);
  const elements = elementsIn(array, type);
  const hashOfElement = type === OBJECT ? ofObject : type.hash;
  let hash = 1;
  for (let i = 0; i < elements.length; i++) hash = (Math.imul(hash, 31) + hashOfElement(elements[i])) | 0;
  return hash;
}

export function hashCode(array: unknown): number {
  return hashWith(array, hashOf);
}

export function deepHashCode(array: unknown): number {
  return hashWith(array, (element) => (isArray(element) ? deepHashCode(element) : hashOf(element)));
}

/** Takes `ofObject` for the elements of a plain array. */
function textWith(array: unknown, ofObject: (element: unknown) => string): string {
  if (array == null) return "null";
  const type = elementTypeOf(array);
  const textOfElement = type === OBJECT ? ofObject : type.text;
  return `[${Array.from(elementsIn(array, type), (element) => textOfElement(element)).join(", ")}]`;
}

export function toString(array: unknown): string {
  return textWith(array, textOf);
}

export function deepToString(array: unknown): string {
  const enclosing = new Set<unknown>();
  const textOfNested = (nested: unknown): string => {
    if (enclosing.has(nested)) return "[...]";
    enclosing.add(nested);
    const text = textWith(nested, (element) => (isArray(element) ? textOfNested(element) : textOf(element)));
    enclosing.delete(nested);
    return text;
  };
  return textOfNested(array);
}

export function deepEquals(a: unknown, b: unknown): boolean {
  return a == null || b == null ? a == b : deepEqual(requireArray(a), requireArray(b));
}

/** For any two values. Arrays are equal if their element types and their elements are. */
export function deepEqual(a: unknown, b: unknown): boolean {
  if (a === b || !isArray(a) || !isArray(b)) return equal(a, b);
  const type = elementTypeOf(a);
  if (type !== elementTypeOf(b) || a.length !== b.length) return false;
  const [left, right] = [elementsIn(a, type), elementsIn(b, type)];
  const match = type === OBJECT ? deepEqual : type.equal;
  for (let i = 0; i < left.length; i++) if (!match(left[i], right[i])) return false;
  return true;
}
