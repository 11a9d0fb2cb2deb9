/*
 * The methods of `Collections` that overwrite a list's elements. Each makes the calls on the list that the JVM makes, in
 * the same order, so overrides and overlapping views behave as they do there. Each is O(n), on a linked list too.
 */
import { checkIndex, requireFunction, requireInteger, requireNonNull } from "../../../../core/checks.js";
import { equal } from "../../../../core/equality.js";
import { IndexOutOfBoundsException } from "../../../../core/exceptions.js";
import type { RandomSource } from "../../Collections.js";
import type { List } from "../../List.js";
import { ArrayAsList } from "../immutable/ArrayAsList.js";
import { overwrite } from "../list/listAlgorithms.js";
import { goesByIndex } from "./access.js";
import { unseededRandom } from "./unseededRandom.js";

export function swap(list: List<unknown>, i: number, j: number): void {
  list.set(i, list.set(j, list.get(i)));
}

export function reverse(list: List<unknown>): void {
  const size = list.size();
  if (goesByIndex("reverse", size, list)) {
    for (let low = 0, high = size - 1; low < high; low++, high--) swap(list, low, high);
    return;
  }
  const low = list.listIterator(0);
  const high = list.listIterator(size);
  for (let pairs = size >> 1; pairs > 0; pairs--) {
    const fromLow = low.next();
    low.set(high.previous());
    high.set(fromLow);
  }
}

export function shuffle(list: List<unknown>, random: RandomSource = unseededRandom): void {
  requireFunction(requireNonNull(random, "the source of randomness").nextInt, "its nextInt");
  const size = list.size();
  const copy = goesByIndex("shuffle", size, list) ? null : list.toArray();
  const shuffled = copy === null ? list : new ArrayAsList(copy);
  for (let last = size - 1; last > 0; last--) {
    const chosen = random.nextInt(last + 1);
    checkIndex(chosen, last + 1);
    swap(shuffled, last, chosen);
  }
  if (copy !== null) overwrite(list.listIterator(0), copy);
}

export function rotate(list: List<unknown>, distance: number): void {
  requireInteger(distance, "the distance");
  const size = list.size();
  const shift = size === 0 ? 0 : ((distance % size) + size) % size;
  if (shift === 0) return;
  if (goesByIndex("rotate", size, list)) return rotateInCycles(list, size, shift);
  reverse(list.subList(0, size - shift));
  reverse(list.subList(size - shift, size));
  reverse(list);
}

/** Carries an element to its new place, then the one that it displaced, and so on until the cycle closes. */
function rotateInCycles(list: List<unknown>, size: number, shift: number): void {
  for (let start = 0, left = size; left > 0; start++) {
    let carried = list.get(start);
    for (let index = (start + shift) % size; ; index = (index + shift) % size) {
      carried = list.set(index, carried);
      left--;
      if (index === start) break;
    }
  }
}

export function fill<E>(list: List<E>, element: E): void {
  const size = list.size();
  const value = element ?? (null as E);
  if (goesByIndex("fill", size, list)) for (let i = 0; i < size; i++) list.set(i, value);
  else overwrite(list.listIterator(0), new Array<E>(size).fill(value));
}

export function copy<E>(destination: List<E>, source: List<E>): void {
  const size = source.size();
  const room = destination.size();
  if (size > room) throw new IndexOutOfBoundsException(`${size} elements do not fit in a list of size ${room}`);
  if (goesByIndex("copy", size, destination, source)) {
    for (let i = 0; i < size; i++) destination.set(i, source.get(i));
    return;
  }
  const writer = destination.listIterator(0);
  const reader = source.listIterator(0);
  for (let i = 0; i < size; i++) {
    writer.next();
    writer.set(reader.next());
  }
}

export function replaceAll<E>(list: List<E>, oldValue: E, newValue: E): boolean {
  const size = list.size();
  const value = newValue ?? (null as E);
  const it = goesByIndex("replaceAll", size, list) ? null : list.listIterator(0);
  let found = false;
  for (let i = 0; i < size; i++) {
    if (!equal(oldValue, it === null ? list.get(i) : it.next())) continue;
    if (it === null) list.set(i, value);
    else it.set(value);
    found = true;
  }
  return found;
}
