import type { AbstractCollection } from "../../AbstractCollection.js";
import { indexedMembership, type Membership } from "../collection/membership.js";

/**
 * `queue.contains`, for a bulk method that will ask many times. The linear search of the class `own` may be replaced by
 * an index; a subclass's `contains` may not.
 */
export function linearMembership(queue: AbstractCollection<unknown>, own: AbstractCollection<unknown>): Membership {
  const search: Membership = (value) => queue.contains(value);
  return queue.contains === own.contains ? indexedMembership(() => queue.$toArray(), search) : search;
}
