import { type Candidate, interfaceValue, Kind } from "../../core/kinds.js";
import type { Iterator } from "./Iterator.js";
import type { Spliterator } from "./Spliterator.js";
import type { Stream } from "./stream/Stream.js";

/**
 * A group of elements. Elements are matched by {@link Objects.equals}, or by the order of a sorted collection.
 * Where Java takes a `Collection`, these methods take any iterable but a string.
 *
 * A method that would change a collection that does not allow it throws {@link UnsupportedOperationException}. A class
 * that forbids null throws {@link NullPointerException} when given one.
 * @group java.util
 */
export interface Collection<E> extends Iterable<E> {
  /** How many elements there are. */
  size(): number;
  /** Whether there are no elements. */
  isEmpty(): boolean;
  /** Whether some element equals `o`. */
  contains(o: unknown): boolean;
  /** Whether each of the given values is an element. */
  containsAll(c: Iterable<unknown>): boolean;

  /** Adds an element, and says whether the collection changed. */
  add(element: E): boolean;
  /** Adds the elements in their order, and says whether the collection changed. A forbidden null adds nothing. */
  addAll(c: Iterable<E>): boolean;
  /**
   * Removes one element that equals `o`, and says whether there was one. If the collection is a {@link List} and `o`
   * is a number, it is taken as an index: use {@link Collection.removeElement | removeElement} for numbers.
   */
  remove(o: unknown): boolean;
  /** Java's `remove(Object)`: the argument is never an index. */
  removeElement(o: unknown): boolean;
  /** Removes every element that `c` contains, and says whether there was one. */
  removeAll(c: Iterable<unknown>): boolean;
  /** Removes every element that `c` does not contain, and says whether there was one. */
  retainAll(c: Iterable<unknown>): boolean;
  /**
   * Removes every element that passes the test, and says whether there was one.
   * @throws IllegalArgumentException if the predicate returns a promise
   */
  removeIf(predicate: (element: E) => boolean): boolean;
  /** Removes all elements. */
  clear(): void;

  /** A Java iterator over the elements. */
  iterator(): Iterator<E>;
  /** The elements for `for…of` and spread, with the same consistency as `iterator()`. */
  [Symbol.iterator](): IterableIterator<E>;
  /** Calls `action` on each element, with no other argument. */
  forEach(action: (element: E) => unknown): void;
  /** A traversal that can be split. */
  spliterator(): Spliterator<E>;
  /**
   * A stream of the elements, with the collection's consistency. A copy-on-write collection gives what it holds now;
   * any other is first read by the terminal operation.
   */
  stream(): Stream<E>;
  /** The same as `stream()`, marked as parallel. It runs in order all the same. */
  parallelStream(): Stream<E>;

  /** The elements in a new array. */
  toArray(): E[];
  /**
   * The elements in the given array if they fit, followed by one null if there is room; or else in a new array.
   * A function is asked for that array, with length 0.
   */
  toArray<T>(target: T[] | ((length: number) => T[])): E[];
  /** The elements in a new array, which a constructor reads back. `JSON.stringify` calls it. */
  toJSON(): E[];

  /** Lists equal lists with the same elements in order, sets equal sets with the same members; others only themselves. */
  equals(o: unknown): boolean;
  /** The hash code, which for a list or a set is the JVM's. */
  hashCode(): number;
  /** Java's form: `[1, 2]`. */
  toString(): string;
}

/**
 * The run-time side of {@link Collection:interface | Collection}.
 * @group java.util
 */
export const Collection: {
  /** Makes `x instanceof Collection` work. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is Collection<E>;
} = /* @__PURE__ */ interfaceValue(Kind.Collection);
