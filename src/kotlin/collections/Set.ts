import type { Collection, MutableCollection } from "./Collection.js";

/**
 * Kotlin's read-only set: a collection with no element twice.
 * @group Collection types
 */
export interface Set<E> extends Collection<E> {}

/**
 * A draft of a set. Adding an element that is there already changes nothing.
 * @group Collection types
 */
export interface MutableSet<E> extends MutableCollection<E> {}
