/* Searching by Java's equality where there is no hash table, without letting bulk methods turn quadratic. */
import { builtInKey } from "../../../../core/equality.js";
import { isKind, Kind } from "../../../../core/kinds.js";
import { isTypeMismatch } from "../../../../core/naturalOrder.js";
import { unwrap } from "../../../../core/unwrap.js";
import { indexIn } from "../../../../storage/arraySearch.js";
import type { AbstractCollection } from "../../AbstractCollection.js";
import type { Collection } from "../../Collection.js";
import { elementsOf, isCollection, iterateAll } from "./inputs.js";

export type Membership = (value: unknown) => boolean;

/** A few searches are cheaper than building an index. */
const SEARCHES_BEFORE_INDEXING = 8;

/**
 * Answers as `search` does, but from an index of `elements()` once it has been asked often. Null goes to `search`,
 * which may refuse it, and so does a value with its own `equals`, which need not have a `hashCode`.
 */
export function indexedMembership(elements: () => Iterable<unknown>, search: Membership): Membership {
  let searches = 0;
  let hasNull: boolean | undefined;
  let index: Set<unknown> | undefined;
  return (value) => {
    const key = builtInKey(value);
    if (key === null) return (hasNull ??= search(value));
    if (key === undefined || searches++ < SEARCHES_BEFORE_INDEXING) return search(value);
    index ??= new Set(Array.from(elements(), builtInKey));
    return index.has(key);
  };
}

/**
 * `collection.contains`, for a bulk method that will ask many times. `own` is the prototype of a class whose `contains` is a
 * linear search. That may be replaced by an index; a subclass's `contains` may not.
 */
export function linearMembership(
  collection: AbstractCollection<unknown>,
  own: AbstractCollection<unknown>,
): Membership {
  const search: Membership = (value) => collection.contains(value);
  return collection.contains === own.contains ? indexedMembership(() => collection.$toArray(), search) : search;
}

/** `source.contains`, for a bulk method that will ask many times. A plain iterable counts as a list. */
export function membershipOf(source: Iterable<unknown>): Membership {
  const items = rereadable(source);
  if (!Array.isArray(items)) return (items as AbstractCollection<unknown>).$membership();
  return indexedMembership(
    () => items,
    (value) => indexIn(items, value) >= 0,
  );
}

/** The argument itself if it is a Java collection, or else an array of it, so that it can be read twice. */
export function rereadable(source: Iterable<unknown>): Collection<unknown> | unknown[] {
  const collection = unwrap(source);
  return isCollection(collection) ? collection : elementsOf(source);
}

/** The first of each group of equal `candidates`, less those that are in `present`. */
export function absentFrom<E>(present: readonly E[], candidates: readonly E[]): E[] {
  const seen = candidates.length > SEARCHES_BEFORE_INDEXING ? new Set(present.map(builtInKey)) : undefined;
  const absent: E[] = [];
  for (const candidate of candidates) {
    const key = builtInKey(candidate);
    if (seen !== undefined && key !== undefined) {
      if (seen.has(key)) continue;
      seen.add(key);
    } else if (indexIn(present, candidate) >= 0 || indexIn(absent, candidate) >= 0) continue;
    absent.push(candidate);
  }
  return absent;
}

/** Whether `o` is a set for which `hasSameMembers` holds. An element that one of the two cannot look up makes it false. */
export function equalsSet(self: object, o: unknown, hasSameMembers: (other: Collection<unknown>) => boolean): boolean {
  const other = unwrap(o);
  return (
    other === self ||
    (isKind(other, Kind.Set) && falseOnTypeMismatch(() => hasSameMembers(other as Collection<unknown>)))
  );
}

/** The equality of the concurrent sets. It asks for no size, which on the JVM may be out of date. */
export function equalsSetBothWays(self: Collection<unknown>, o: unknown): boolean {
  return equalsSet(self, o, (other) => self.containsAll(other) && other.containsAll(self));
}

export function falseOnTypeMismatch(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (isTypeMismatch(error)) return false;
    throw error;
  }
}

/** `removeAll` by the set's own lookup. */
export function removeEach(set: Collection<unknown>, c: Iterable<unknown>): boolean {
  let changed = false;
  for (const value of iterateAll(c)) if (set.remove(value)) changed = true;
  return changed;
}
