import type { Iterator } from "../../Iterator.js";
import type { Spliterator } from "../../Spliterator.js";
import { DISTINCT, FULLY_SIZED } from "../collection/characteristics.js";
import { ForOf } from "../collection/ForOf.js";
import { IteratorSpliterator } from "../collection/spliterators.js";
import type { Part, Traversal } from "./Traversal.js";

/** For the maps whose views, on the JVM too, do all their traversing through an iterator. */
export class IteratorTraversal<S extends { readonly size: number }, P extends Part, E> implements Traversal<E> {
  constructor(
    private readonly PartIterator: new (storage: S, part: P) => Iterator<E>,
    private readonly storage: S,
    private readonly part: P,
    private readonly sizeTraits = FULLY_SIZED,
  ) {}

  size(): number {
    return this.storage.size;
  }

  isEmpty(): boolean {
    return this.storage.size === 0;
  }

  iterator(): Iterator<E> {
    return new this.PartIterator(this.storage, this.part);
  }

  [Symbol.iterator](): IterableIterator<E> {
    return new ForOf(this.iterator());
  }

  forEach(action: (element: E) => unknown): void {
    this.iterator().forEachRemaining(action);
  }

  spliterator(): Spliterator<E> {
    return new IteratorSpliterator(this, this.part === "values" ? this.sizeTraits : this.sizeTraits | DISTINCT);
  }
}
