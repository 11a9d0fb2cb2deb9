import type { Collection, MutableCollection } from "./Collection.js";

/**
 * Kotlin's read-only set: a collection with no element twice.
 * @group Collection types
 */
export interface Set<out E> extends Collection<E> {
  /** Kotlin's `+`: a new set with one more element, or with those of an iterable, at the end. */
  plus(more: E | Iterable<E>): Set<E>;
  /** Kotlin's `-`: a new set without the given element, or without all that are in an iterable. */
  minus(unwanted: E | Iterable<E>): Set<E>;
}

/**
 * A draft of a set. Adding an element that is there already changes nothing.
 * @group Collection types
 */
export interface MutableSet<E> extends MutableCollection<E> {
  /** Kotlin's `+`: a new set with one more element, or with those of an iterable, at the end. */
  plus(more: E | Iterable<E>): Set<E>;
  /** Kotlin's `-`: a new set without the given element, or without all that are in an iterable. */
  minus(unwanted: E | Iterable<E>): Set<E>;
}
