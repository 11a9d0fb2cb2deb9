import type { Entry } from "../../Entry.js";
import type { Iterator } from "../../Iterator.js";
import type { Map } from "../../Map.js";
import type { Spliterator } from "../../Spliterator.js";
import { DISTINCT, FULLY_SIZED } from "../collection/characteristics.js";
import { ForOf } from "../collection/ForOf.js";
import { MappedIterator } from "../collection/iterators.js";
import { IteratorSpliterator } from "../collection/spliterators.js";
import type { Part, Parts, Traversal } from "./Traversal.js";

/** Goes through any map by way of its `entrySet()`. */
export class EntrySetTraversal<K, V, P extends Exclude<Part, "entries">> implements Traversal<Parts<K, V>[P]> {
  constructor(
    private readonly map: Map<K, V>,
    private readonly part: P,
  ) {}

  size(): number {
    return this.map.size();
  }

  isEmpty(): boolean {
    return this.map.isEmpty();
  }

  iterator(): Iterator<Parts<K, V>[P]> {
    const read = (entry: Entry<K, V>): unknown => {
      if (this.part === "pairs") return [entry.getKey() ?? null, entry.getValue() ?? null];
      return (this.part === "keys" ? entry.getKey() : entry.getValue()) ?? null;
    };
    return new MappedIterator(this.map.entrySet().iterator(), read) as Iterator<Parts<K, V>[P]>;
  }

  [Symbol.iterator](): IterableIterator<Parts<K, V>[P]> {
    return new ForOf(this.iterator());
  }

  forEach(action: (element: Parts<K, V>[P]) => unknown): void {
    for (const element of this) action(element);
  }

  spliterator(): Spliterator<Parts<K, V>[P]> {
    return new IteratorSpliterator(this, this.part === "values" ? FULLY_SIZED : DISTINCT | FULLY_SIZED);
  }
}
