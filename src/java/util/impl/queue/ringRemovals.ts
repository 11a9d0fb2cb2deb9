/* The removals of `ArrayDeque` that ask the user's code. Each searches first, from either end, and changes afterwards. */
import type { Ring } from "../../../../storage/Ring.js";
import { failRingChanged, findCell } from "./ringTraversals.js";

/** Removes the first or last element that equals `o`, and says whether there was one. */
export function removeEqual(ring: Ring<unknown>, o: unknown, step: 1 | -1): boolean {
  const cell = findCell(ring, o, step);
  if (cell >= 0) ring.removeCell(cell);
  return cell >= 0;
}

/** Removes the elements that pass the test, and says whether there was one. */
export function removeWhere<E>(ring: Ring<E>, test: (element: E) => boolean, step: 1 | -1): boolean {
  const items = ring.toArray();
  const fails = (item: E): boolean => !test(item);
  const kept = step === 1 ? items.filter(fails) : items.slice().reverse().filter(fails).reverse();
  if (ring.size !== items.length || items.some((item, i) => !Object.is(item, ring.at(i)))) failRingChanged();
  if (kept.length < items.length) ring.refill(kept);
  return kept.length < items.length;
}
