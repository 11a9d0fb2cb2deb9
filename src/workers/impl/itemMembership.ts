/*
 * Bulk searches in a list or queue of items. Bytes and coded values come out as copies, which Java's equality would
 * never find again, so they are compared as they are stored.
 */
import { isObject } from "../../core/equality.js";
import {
  indexedMembership,
  type Membership,
  membershipOf,
  rereadable,
} from "../../java/util/impl/collection/membership.js";
import type { Codec } from "../Codec.js";
import { Coded, type Item, soughtItem } from "../memory/items.js";

/** A stand-in under which a built-in `Set` agrees with `sameItem`. */
export function standInFor(item: Item | null): unknown {
  if (item instanceof Coded) return `coded ${standInFor(item.encoded)}`;
  if (typeof item === "string") return `text ${item}`;
  return isObject(item) ? `bytes ${item.join()}` : item;
}

/** Whether `c` contains a value, or one that is stored in the same way. */
export function storedMembership(c: Iterable<unknown>, codec: Codec<unknown> | undefined): Membership {
  const source = rereadable(c);
  const contains = membershipOf(source);
  const standIn = (value: unknown): unknown => standInFor(soughtItem(value, codec));
  let standIns: Set<unknown> | undefined;
  return (value) => {
    if (contains(value)) return true;
    const sought = isObject(value) ? standIn(value) : null;
    return sought !== null && (standIns ??= new Set(Array.from(source, standIn))).has(sought);
  };
}

/** The `$membership` of a collection of items. Only values that are no objects can go through an index of its elements. */
export function ownMembership(collection: { contains(o: unknown): boolean; toArray(): unknown[] }): Membership {
  const search: Membership = (value) => collection.contains(value);
  const indexed = indexedMembership(() => collection.toArray(), search);
  return (value) => (isObject(value) ? search(value) : indexed(value));
}
