/*
 * The methods of `Collections` that overwrite a list's elements. Each works on a copy and writes it back in one pass,
 * so it is O(n) on a linked list too, and one write to a copy-on-write list. None is a structural change.
 */
import {
  checkIndex,
  checkUnchanged,
  requireFunction,
  requireInteger,
  requireNonNull,
} from "../../../../core/checks.js";
import { equal } from "../../../../core/equality.js";
import { IndexOutOfBoundsException } from "../../../../core/exceptions.js";
import type { RandomSource } from "../../Collections.js";
import type { List } from "../../List.js";
import { elementsOf, requireKind } from "../collection/inputs.js";
import { ListBase } from "../list/ListBase.js";

/** The one global that browsers, workers and Node all have for random numbers. */
declare const crypto: { getRandomValues(array: Uint32Array): Uint32Array };

const unseeded: RandomSource = {
  nextInt: (bound) => Math.floor((crypto.getRandomValues(new Uint32Array(1))[0] / 2 ** 32) * bound),
};

function read<E>(list: List<E>): E[] {
  return requireKind(list, "List").toArray();
}

/** Overwrites the start of the list. */
function write<E>(list: List<E>, items: E[]): void {
  if (items.length === 0) return;
  if (list instanceof ListBase) list.$splice(0, items.length, items);
  else items.forEach((item, i) => list.set(i, item));
}

export function reverse(list: List<unknown>): void {
  const items = read(list);
  if (items.length > 1) write(list, items.reverse());
}

export function shuffle(list: List<unknown>, random: RandomSource = unseeded): void {
  const items = read(list);
  requireFunction(requireNonNull(random, "the source of randomness").nextInt, "its nextInt");
  for (let last = items.length - 1; last > 0; last--) {
    const chosen = random.nextInt(last + 1);
    checkIndex(chosen, last + 1);
    [items[last], items[chosen]] = [items[chosen], items[last]];
  }
  checkUnchanged(list.size(), items.length);
  if (items.length > 1) write(list, items);
}

export function swap(list: List<unknown>, i: number, j: number): void {
  const first = requireKind(list, "List").get(i);
  list.set(i, list.set(j, first));
}

export function rotate(list: List<unknown>, distance: number): void {
  const items = read(list);
  const cut = -requireInteger(distance, "the distance") % items.length;
  if (cut) write(list, items.slice(cut).concat(items.slice(0, cut)));
}

export function fill<E>(list: List<E>, element: E): void {
  write(list, read(list).fill(element ?? (null as E)));
}

export function copy<E>(destination: List<E>, source: Iterable<E>): void {
  const items = elementsOf(source);
  const room = requireKind(destination, "List").size();
  if (items.length > room) {
    throw new IndexOutOfBoundsException(`${items.length} elements do not fit in a list of size ${room}`);
  }
  write(destination, items);
}

export function replaceAll<E>(list: List<E>, oldValue: E, newValue: E): boolean {
  let found = false;
  const items = read(list).map((item) => (equal(oldValue, item) ? ((found = true), newValue ?? (null as E)) : item));
  checkUnchanged(list.size(), items.length);
  if (found) write(list, items);
  return found;
}
