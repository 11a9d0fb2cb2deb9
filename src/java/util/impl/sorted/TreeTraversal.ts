import type { Comparator } from "../../Comparator.js";
import type { Entry } from "../../Entry.js";
import type { Iterator } from "../../Iterator.js";
import type { Spliterator } from "../../Spliterator.js";
import { DISTINCT, FULLY_SIZED, ORDERED, SIZED, SORTED_SET } from "../collection/characteristics.js";
import { IteratorSpliterator } from "../collection/spliterators.js";
import { byKey, compareWith, makeComparator } from "../comparators.js";
import { FailFastSpliterator } from "../map/FailFastSpliterator.js";
import type { Part, Parts, Traversal } from "../map/Traversal.js";
import { orderOf, type Spanning, type TreeBacked } from "./TreeBacked.js";
import { TreeIterator } from "./TreeIterator.js";
import { treeLoop } from "./treeLoops.js";

/** Goes through what a `TreeMap`, or a view of one, shows. It fails fast. */
export class TreeTraversal<K, V, P extends Part> implements Traversal<Parts<K, V>[P]> {
  constructor(
    private readonly map: TreeBacked<K, V>,
    private readonly part: P,
  ) {}

  size(): number {
    return this.map.size();
  }

  isEmpty(): boolean {
    const { map, part } = this;
    // Which of the map's methods is asked is as on the JVM, since a subclass may notice.
    if (map.$base === undefined) return part === "keys" ? map.isEmpty() : map.size() === 0;
    return part === "entries" ? map.$span.end(map.$tree, false) === null : map.isEmpty();
  }

  iterator(): Iterator<Parts<K, V>[P]> {
    return new TreeIterator(this.map.$tree, this.map.$span, this.part);
  }

  [Symbol.iterator](): IterableIterator<Parts<K, V>[P]> {
    return treeLoop(this.map, this.part);
  }

  forEach(action: (element: Parts<K, V>[P]) => unknown): void {
    for (const it = this.iterator(); it.hasNext();) action(it.next());
  }

  /** The characteristics are those that the JVM reports. */
  spliterator(): Spliterator<Parts<K, V>[P]> {
    const { map, part } = this;
    const { $tree, $span } = map;
    if (map.$base === undefined) {
      const order = spliteratorOrder(map, part);
      const source = { iterator: () => this.iterator(), size: () => $tree.size };
      return new FailFastSpliterator(
        source,
        () => $tree.version,
        (part === "values" ? ORDERED : SORTED_SET) | SIZED,
        order,
      );
    }
    if (part !== "keys") return new IteratorSpliterator(this, part === "values" ? FULLY_SIZED : DISTINCT | FULLY_SIZED);
    const source = { iterator: () => this.iterator(), size: () => $span.size($tree) };
    if (!$span.descending) return new IteratorSpliterator(source, SORTED_SET, spliteratorOrder(map, part));
    return new IteratorSpliterator(source, ORDERED | DISTINCT | ($span.isBounded ? 0 : SIZED));
  }
}

/** What the spliterator over one part of a sorted map gives as its comparator. */
export function spliteratorOrder<K, V, P extends Part>(
  map: Spanning<K, V>,
  part: P,
): Comparator<Parts<K, V>[P]> | null {
  const keyOrder = map.$base === undefined ? orderOf(map) : map.comparator();
  const keyOf = (entry: Entry<K, V>): K => entry.getKey();
  const order = part === "entries" ? makeComparator(byKey(keyOf, compareWith(keyOrder))) : keyOrder;
  return order as Comparator<Parts<K, V>[P]> | null;
}
