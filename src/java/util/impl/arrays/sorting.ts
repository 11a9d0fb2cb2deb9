/* The methods of `Arrays` that sort, or search what is sorted. */
import type { ComparatorLike } from "../../Comparator.js";
import { bisectToMatch } from "../algorithms/bisectToMatch.js";
import { compareWith, sortArray } from "../comparators.js";
import { OBJECT, type TypedArray } from "./elementTypes.js";
import { sliceOf, splitRange } from "./Slice.js";

type Order = ComparatorLike<unknown> | null | undefined;

export function sort(array: unknown, ...args: unknown[]): void {
  const [range, [comparator]] = splitRange(args, 1);
  const { type, elements, from, to } = sliceOf(array, range);
  if (type !== OBJECT && comparator == null) {
    // The built-in order of a typed array is Java's: `-0` before `0`, and `NaN` last.
    (elements as TypedArray).subarray(from, to).sort();
    return;
  }
  // The built-in sort would move `undefined` to the end unasked. A copy also leaves the array whole if a comparison throws.
  const items: unknown[] = [];
  for (let i = from; i < to; i++) items.push(elements[i] ?? null);
  sortArray(items, comparator as Order).forEach((item, i) => (elements[from + i] = item));
}

export function binarySearch(array: unknown, ...args: unknown[]): number {
  const [range, [wanted, comparator]] = splitRange(args, 2);
  const { type, elements, from, to } = sliceOf(array, range);
  const compare = comparator == null ? type.compare : compareWith(comparator as Order);
  const key = type.admit(wanted);
  return bisectToMatch(from, to, (index) => compare(elements[index] ?? null, key));
}
