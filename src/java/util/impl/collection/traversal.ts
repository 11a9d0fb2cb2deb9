/* The loops over an iterator that collections share. Each also takes a user's bare `{ hasNext, next }`. */
import { equal } from "../../../../core/equality.js";
import type { Iterator } from "../../Iterator.js";
import { removeThrough } from "./iterators.js";

/** Moves the iterator on until it has given an element that equals `o`, and says whether there was one. */
export function seekElement(it: Iterator<unknown>, o: unknown): boolean {
  while (it.hasNext()) if (equal(o, it.next())) return true;
  return false;
}

/** Removes the first element that equals `o`, and says whether there was one. */
export function removeFirstMatch(it: Iterator<unknown>, o: unknown): boolean {
  if (!seekElement(it, o)) return false;
  removeThrough(it);
  return true;
}

/** Removes each element that passes the test, as it comes to it, and says whether there was one. */
export function removeEachWhere<E>(it: Iterator<E>, test: (element: E) => boolean): boolean {
  let changed = false;
  while (it.hasNext()) {
    if (!test(it.next())) continue;
    removeThrough(it);
    changed = true;
  }
  return changed;
}

/** A fresh array of the elements that are left, with null for undefined. */
export function remainingOf<E>(it: Iterator<E>): E[] {
  const items: E[] = [];
  while (it.hasNext()) items.push(it.next() ?? (null as E));
  return items;
}
