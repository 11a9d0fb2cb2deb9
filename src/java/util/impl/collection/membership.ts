/* Searching by Java's equality where there is no hash table, without letting bulk methods turn quadratic. */
import { builtInKey } from "../../../../core/equality.js";
import { unwrap } from "../../../../core/unwrap.js";
import { indexIn } from "../../../../storage/arraySearch.js";
import type { AbstractCollection } from "../../AbstractCollection.js";
import type { Collection } from "../../Collection.js";
import { elementsOf, isCollection } from "./inputs.js";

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
