/* The methods of `Collections` that only read. */
import { equal } from "../../../../core/equality.js";
import { NoSuchElementException } from "../../../../core/exceptions.js";
import { isKind, Kind } from "../../../../core/kinds.js";
import type { ComparatorLike } from "../../Comparator.js";
import type { List } from "../../List.js";
import { elementsOf, requireKind } from "../collection/inputs.js";
import { membershipOf, rereadable } from "../collection/membership.js";
import { compareWith } from "../comparators.js";

/** It stops at the first match that it probes, so among equal elements it finds the one that the JVM does. */
export function binarySearch<E>(list: List<E>, key: E, comparator?: ComparatorLike<E> | null): number {
  const compare = compareWith(comparator);
  let from = 0;
  let to = requireKind(list, "List").size();
  while (from < to) {
    const middle = (from + to - 1) >>> 1;
    const order = compare(list.get(middle), key ?? (null as E));
    if (order === 0) return middle;
    if (order < 0) from = middle + 1;
    else to = middle;
  }
  return -from - 1;
}

/** The first of the greatest elements if `sign` is 1, and of the least if it is -1. */
export function extreme<E>(sign: number, c: Iterable<E>, comparator?: ComparatorLike<E> | null): E {
  const compare = compareWith(comparator);
  const items = elementsOf(c);
  if (items.length === 0) throw new NoSuchElementException("an empty collection has no least or greatest element");
  return items.reduce((best, item) => (sign * compare(item, best) > 0 ? item : best));
}

export function frequency(c: Iterable<unknown>, o: unknown): number {
  return elementsOf(c).filter((element) => equal(o, element)).length;
}

/** Whose idea of equality counts is as on the JVM: a set's, the first one's before the second's; else the larger's. */
export function disjoint(c1: Iterable<unknown>, c2: Iterable<unknown>): boolean {
  const [first, second] = [rereadable(c1), rereadable(c2)];
  const sizeOf = (c: typeof first): number => (Array.isArray(c) ? c.length : c.size());
  const asksFirst = isKind(first, Kind.Set) || (!isKind(second, Kind.Set) && sizeOf(first) > sizeOf(second));
  const contains = membershipOf(asksFirst ? first : second);
  for (const element of asksFirst ? second : first) if (contains(element)) return false;
  return true;
}

/** The first index at which `target` occurs if `step` is 1, the last if it is -1; or -1. */
export function findSubList(step: number, source: Iterable<unknown>, target: Iterable<unknown>): number {
  const [items, wanted] = [elementsOf(source), elementsOf(target)];
  const lastStart = items.length - wanted.length;
  for (let start = step > 0 ? 0 : lastStart; start >= 0 && start <= lastStart; start += step) {
    if (wanted.every((element, i) => equal(element, items[start + i]))) return start;
  }
  return -1;
}
