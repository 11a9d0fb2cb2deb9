/* The methods of `Collections` that only read. */
import { equal } from "../../../../core/equality.js";
import { NoSuchElementException } from "../../../../core/exceptions.js";
import { isKind, Kind } from "../../../../core/kinds.js";
import type { ComparatorLike } from "../../Comparator.js";
import type { List } from "../../List.js";
import { requireIterable } from "../collection/inputs.js";
import { membershipOf, rereadable } from "../collection/membership.js";
import { remainingOf } from "../collection/traversal.js";
import { compareWith } from "../comparators.js";
import { ArrayAsList } from "../immutable/ArrayAsList.js";
import { goesByIndex } from "./access.js";
import { bisectToMatch } from "./bisectToMatch.js";

/** The elements of a list whose `get` would be slow, read once by its iterator. */
function indexableCopy<E>(list: List<E>): List<E> {
  return new ArrayAsList(remainingOf(list.listIterator(0)));
}

export function binarySearch<E>(list: List<E>, key: E, comparator?: ComparatorLike<E> | null): number {
  const compare = compareWith(comparator);
  const size = list.size();
  const sorted = goesByIndex("binarySearch", size, list) ? list : indexableCopy(list);
  return bisectToMatch(0, size, (index) => compare(sorted.get(index), key ?? (null as E)));
}

/** The first of the least or of the greatest elements. */
export function extreme<E>(which: "least" | "greatest", c: Iterable<E>, comparator?: ComparatorLike<E> | null): E {
  const compare = compareWith(comparator);
  const sign = which === "least" ? -1 : 1;
  requireIterable(c);
  let best: E | undefined;
  for (const item of c) {
    const element = item ?? (null as E);
    if (best === undefined || sign * compare(element, best) > 0) best = element;
  }
  if (best === undefined) throw new NoSuchElementException(`an empty collection has no ${which} element`);
  return best;
}

export function frequency(c: Iterable<unknown>, o: unknown): number {
  requireIterable(c);
  let count = 0;
  for (const element of c) if (equal(o, element)) count++;
  return count;
}

/**
 * Walks one collection and asks the other. As on the JVM, the one that is asked is the first if it is a set, else the
 * second if that is one, else the larger. So its idea of equality counts.
 */
export function disjoint(c1: Iterable<unknown>, c2: Iterable<unknown>): boolean {
  const [first, second] = [rereadable(c1), rereadable(c2)];
  let asksFirst = isKind(first, Kind.Set);
  if (!asksFirst && !isKind(second, Kind.Set)) {
    const [firstSize, secondSize] = [first, second].map((c) => (Array.isArray(c) ? c.length : c.size()));
    if (firstSize === 0 || secondSize === 0) return true;
    asksFirst = firstSize > secondSize;
  }
  const contains = membershipOf(asksFirst ? first : second);
  for (const element of asksFirst ? second : first) if (contains(element)) return false;
  return true;
}

/** The first or the last index from which the elements of `target` follow each other in `source`, or -1. */
export function findSubList(which: "first" | "last", source: List<unknown>, target: List<unknown>): number {
  const [size, length] = [source.size(), target.size()];
  if (length > size) return -1;
  const byIndex = goesByIndex("indexOfSubList", size, source, target);
  const [items, wanted] = byIndex ? [source, target] : [indexableCopy(source), indexableCopy(target)];
  for (let tried = 0; tried <= size - length; tried++) {
    const start = which === "first" ? tried : size - length - tried;
    let matched = 0;
    while (matched < length && equal(wanted.get(matched), items.get(start + matched))) matched++;
    if (matched === length) return start;
  }
  return -1;
}
