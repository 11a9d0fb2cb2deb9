import { requireFunction } from "../../../../core/checks.js";
import { AbstractSet } from "../../AbstractSet.js";
import type { Iterator } from "../../Iterator.js";
import type { Map } from "../../Map.js";
import type { Spliterator } from "../../Spliterator.js";
import type { Traversal } from "./Traversal.js";

/** What the views of a map share: they are read through a traversal, and cleared by clearing the map. */
export abstract class SetView<E, M extends Map<unknown, unknown>> extends AbstractSet<E> {
  constructor(
    readonly $map: M,
    readonly $traversal: Traversal<E>,
  ) {
    super();
  }

  size(): number {
    return this.$traversal.size();
  }

  override isEmpty(): boolean {
    return this.$traversal.isEmpty();
  }

  override clear(): void {
    this.$map.clear();
  }

  iterator(): Iterator<E> {
    return this.$traversal.iterator();
  }

  override [Symbol.iterator](): IterableIterator<E> {
    return this.$traversal[Symbol.iterator]();
  }

  override forEach(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    this.$traversal.forEach(action);
  }

  override spliterator(): Spliterator<E> {
    return this.$traversal.spliterator();
  }
}
