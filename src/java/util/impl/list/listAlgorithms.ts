/* What every list answers in the same way, whichever class it extends. This file must import no collection class. */
import { failEmpty } from "../../../../core/checks.js";
import { equal } from "../../../../core/equality.js";
import { isKind, Kind, kindOf } from "../../../../core/kinds.js";
import { unwrap } from "../../../../core/unwrap.js";
import type { AbstractCollection } from "../../AbstractCollection.js";
import type { Collection } from "../../Collection.js";
import type { Iterator } from "../../Iterator.js";
import type { List } from "../../List.js";
import type { ListIterator } from "../../ListIterator.js";
import { linearMembership, type Membership } from "../collection/membership.js";
import { seekElement } from "../collection/traversal.js";

/** True for our lists, and for a user's class that implements `List` without extending one of ours. */
export function isList<E>(value: Iterable<E> | unknown): value is List<E> {
  if (kindOf(value) !== 0) return isKind(value, Kind.List);
  const candidate = value as Partial<List<E>> | null | undefined;
  return typeof candidate?.listIterator === "function" && typeof candidate.size === "function";
}

/** Whether `get` takes constant time: what Java's marker interface `RandomAccess` says. */
export function isRandomAccess(list: List<unknown> & { $isRandomAccess?(): boolean }): boolean {
  return list.$isRandomAccess?.() ?? false;
}

/** A list's `equals`. `hasSameElements` is asked only about another list. */
export function listEquals(list: object, o: unknown, hasSameElements: (other: List<unknown>) => boolean): boolean {
  const other = unwrap(o);
  return other === list || (isList(other) && hasSameElements(other));
}

export function sameElements(mine: Iterator<unknown>, theirs: Iterator<unknown>): boolean {
  while (mine.hasNext() && theirs.hasNext()) if (!equal(mine.next(), theirs.next())) return false;
  return !mine.hasNext() && !theirs.hasNext();
}

/** The index of the next element that equals `o`, or -1. */
export function searchForwards(it: ListIterator<unknown>, o: unknown): number {
  return seekElement(it, o) ? it.previousIndex() : -1;
}

/** The index of the nearest element before the iterator that equals `o`, or -1. */
export function searchBackwards(it: ListIterator<unknown>, o: unknown): number {
  while (it.hasPrevious()) if (equal(o, it.previous())) return it.nextIndex();
  return -1;
}

type SearchableList = AbstractCollection<unknown> & Pick<List<unknown>, "indexOf">;

/** `linearMembership` for a list whose `contains` calls `indexOf`, so that an override of that is not passed over. */
export function listMembership(list: SearchableList, own: SearchableList): Membership {
  return list.indexOf === own.indexOf ? linearMembership(list, own) : (value) => list.contains(value);
}

/** The index of the first element, which must exist. */
export function firstIndex(list: Collection<unknown>): number {
  return list.isEmpty() ? failEmpty(list) : 0;
}

/** The index of the last element, which must exist. */
export function lastIndex(list: Collection<unknown>): number {
  return list.isEmpty() ? failEmpty(list) : list.size() - 1;
}

/** Overwrites the elements from the iterator on. */
export function overwrite<E>(it: ListIterator<E>, items: readonly E[]): void {
  for (const item of items) {
    it.next();
    it.set(item);
  }
}

/** Java's `remove(Object)`. A subclass may have overridden it as `remove`, which on a list takes a number as an index. */
export function removeObject(c: Collection<unknown>, o: unknown): boolean {
  return typeof o === "number" && isList(c) ? c.removeElement(o) : c.remove(o);
}
