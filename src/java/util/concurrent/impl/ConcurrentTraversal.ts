import { CONCURRENT, DISTINCT, NONNULL, ORDERED } from "../../impl/collection/characteristics.js";
import { ForOf } from "../../impl/collection/ForOf.js";
import { IteratorSpliterator } from "../../impl/collection/spliterators.js";
import type { Part, Parts, Traversal } from "../../impl/map/Traversal.js";
import type { Iterator } from "../../Iterator.js";
import type { Spliterator } from "../../Spliterator.js";
import type { TableBacked } from "./ConcurrentHashMethods.js";
import { LookAheadIterator, stepwise } from "./CursorIterator.js";

/** Goes through a concurrent hash map, linked or not. */
export class ConcurrentTraversal<K, V, P extends Part> implements Traversal<Parts<K, V>[P]> {
  constructor(
    private readonly map: TableBacked<K, V>,
    private readonly part: P,
    readonly backwards: boolean,
  ) {}

  size(): number {
    return this.map.size();
  }

  isEmpty(): boolean {
    return this.map.isEmpty();
  }

  /** The linked map promises to see every removal, so its iterator cannot look ahead. */
  iterator(): Iterator<Parts<K, V>[P]> {
    const { map, part, backwards } = this;
    return this.isLinked ? stepwise(map, part, backwards) : new LookAheadIterator(map, map.$cursor(false), part);
  }

  [Symbol.iterator](): IterableIterator<Parts<K, V>[P]> {
    return new ForOf(this.iterator());
  }

  forEach(action: (element: Parts<K, V>[P]) => unknown): void {
    for (const it = stepwise(this.map, this.part, this.backwards); it.hasNext();) action(it.next());
  }

  spliterator(): Spliterator<Parts<K, V>[P]> {
    const { map, part, backwards } = this;
    const traits = NONNULL | CONCURRENT | (part === "values" ? 0 : DISTINCT) | (this.isLinked ? ORDERED : 0);
    // The JVM's takes the table at once, so it gives nothing if the map had none yet. Its size is only an estimate.
    const early = this.isLinked ? null : stepwise(map, part);
    const iterator = (): Iterator<Parts<K, V>[P]> => early ?? stepwise(map, part, backwards);
    return new IteratorSpliterator({ iterator, size: () => map.$table.size }, traits);
  }

  private get isLinked(): boolean {
    return this.map.$table.links !== null;
  }
}
