import { checkRange, requireInteger } from "../../core/checks.js";
import { IllegalArgumentException } from "../../core/exceptions.js";
import { comparisonResult } from "../../core/naturalOrder.js";
import { isComparatorLike } from "../../core/Order.js";
import type { ComparatorLike } from "../../java/util/Comparator.js";
import { compareWith } from "../../java/util/impl/comparators.js";
import type { List as JavaList } from "../../java/util/List.js";
import { compareValues } from "./lambdas.js";

/** Says whether an element comes before what is sought (negative), after it (positive), or is it. */
type Comparison<E> = (element: E) => number;

/** Brings the overloads of `List.binarySearch` to one form. */
function readArguments<E>(args: unknown[]): { comparison: Comparison<E>; from: unknown; to: unknown } {
  const [first, second, third, fourth] = args;
  const sought = (first ?? null) as E;
  if (isComparatorLike(second)) {
    const compare = compareWith(second as ComparatorLike<E>);
    return { comparison: (element) => compare(element, sought), from: third, to: fourth };
  }
  if (typeof third === "function") return { comparison: (e) => comparisonResult(third(e)), from: first, to: second };
  if (typeof first === "function") return { comparison: (e) => comparisonResult(first(e)), from: second, to: third };
  return { comparison: (element) => compareValues(element, sought), from: second, to: third };
}

/** It stops at the first match that it probes, so among equal elements it finds the one that Kotlin does. */
export function binarySearch<E>(list: JavaList<E>, args: unknown[]): number {
  const { comparison, from = 0, to = list.size() } = readArguments<E>(args);
  let start = requireInteger(from, "fromIndex");
  let end = requireInteger(to, "toIndex");
  if (start > end) throw new IllegalArgumentException(`range ${start} to ${end} is the wrong way round`);
  checkRange(start, end, list.size());
  while (start < end) {
    const middle = (start + end - 1) >>> 1;
    const sign = comparison(list.get(middle));
    if (sign === 0) return middle;
    if (sign < 0) start = middle + 1;
    else end = middle;
  }
  return -start - 1;
}
