/*
 * The bulk work of `ArrayList`, its sub-lists and `Vector`, each on the range `[from, to)` of the list's array.
 * A callback that adds or removes is reported before the array is touched again.
 */
import { checkUnchanged, requireFunction } from "../../../../core/checks.js";
import { removeIndexes, spliceArray } from "../../../../storage/arrays.js";
import type { AbstractList } from "../../AbstractList.js";
import type { ComparatorLike } from "../../Comparator.js";
import { sortArray } from "../comparators.js";

/** A list that keeps its elements in `$items`, with null for undefined, and counts every change of length in `modCount`. */
export type ArrayBacked<E> = AbstractList<E> & { readonly $items: E[] };

export function forEachItem<E>(list: ArrayBacked<E>, action: (element: E) => unknown): void {
  requireFunction(action, "the action");
  const items = list.$items;
  const expected = list["modCount"];
  for (let i = 0; i < items.length; i++) {
    action(items[i]);
    checkUnchanged(list["modCount"], expected);
  }
}

export function replaceItems<E>(list: ArrayBacked<E>, from: number, to: number, operator: (element: E) => E): void {
  requireFunction(operator, "the operator");
  const items = list.$items;
  const expected = list["modCount"];
  for (let i = from; i < to; i++) {
    const replacement = operator(items[i]);
    checkUnchanged(list["modCount"], expected);
    items[i] = replacement ?? (null as E);
  }
}

/** Sorts a copy, so that nothing has moved if the comparator throws. */
export function sortItems<E>(list: ArrayBacked<E>, from: number, to: number, order: ComparatorLike<E> | null): void {
  const expected = list["modCount"];
  const sorted = sortArray(list.$items.slice(from, to), order);
  checkUnchanged(list["modCount"], expected);
  spliceArray(list.$items, from, to, sorted);
}

/** Tests every element before it removes any, and returns how many it removed. */
export function removeItems<E>(list: ArrayBacked<E>, from: number, to: number, test: (element: E) => boolean): number {
  const items = list.$items;
  const expected = list["modCount"];
  const doomed: number[] = [];
  for (let i = from; i < to; i++) {
    if (test(items[i])) doomed.push(i);
    checkUnchanged(list["modCount"], expected);
  }
  if (doomed.length > 0) list["modCount"]++;
  removeIndexes(items, doomed);
  return doomed.length;
}
