import type { Entry } from "../../Entry.js";
import type { Iterator } from "../../Iterator.js";
import type { Spliterator } from "../../Spliterator.js";

/** What a view gives of each mapping. A map's own `for…of` gives pairs. */
export interface Parts<K, V> {
  keys: K;
  values: V;
  entries: Entry<K, V>;
  pairs: [K, V];
}

export type Part = keyof Parts<unknown, unknown>;

/**
 * The ways to go through one part of a map. Each kind of storage has its own, with the JVM's answers under change, and
 * with loops that only it runs, which keeps them quick.
 */
export interface Traversal<E> {
  size(): number;
  isEmpty(): boolean;
  iterator(): Iterator<E>;
  [Symbol.iterator](): IterableIterator<E>;
  /** `action` has been checked to be a function. */
  forEach(action: (element: E) => unknown): void;
  spliterator(): Spliterator<E>;
}

/** For a view that borrows its methods: those among them that its parent leaves abstract. */
export interface Traversed<E> {
  size(): number;
  iterator(): Iterator<E>;
}

/** The given part of a mapping, for any part but entries, of which each map has a kind of its own. */
export function partOf<K, V>(part: Part, key: K, value: V): K | V | [K, V] {
  return part === "keys" ? key : part === "values" ? value : [key, value];
}
