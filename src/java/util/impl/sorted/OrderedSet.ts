import { Kind } from "../../../../core/kinds.js";
import type { Order } from "../../../../core/Order.js";
import { BPlusTree } from "../../../../storage/tree/BPlusTree.js";
import { sortedSource } from "../collection/sortedSource.js";
import { NavigableKeySet } from "./NavigableKeySet.js";
import type { OrderedMap } from "./OrderedMap.js";
import { OrderedView } from "./OrderedView.js";

/** A sorted set: the keys of a map of its own, to which it can add. */
export abstract class OrderedSet<E> extends NavigableKeySet<E> {
  /** @internal */
  constructor(
    source: unknown,
    mapOf: (view: OrderedView<E, unknown>) => OrderedMap<E, unknown>,
    List: new (order: Order<E>) => BPlusTree<E, unknown> = BPlusTree,
  ) {
    const given = source instanceof OrderedView ? null : sortedSource<E>(source, Kind.SortedSet);
    super(mapOf(given === null ? (source as OrderedView<E, unknown>) : new OrderedView(new List(given.order))));
    if (given?.contents === undefined) return;
    const keys = this.$admitAll(given.contents as Iterable<E>);
    if (given.sorted)
      this.$map.$list.appendAll(
        keys,
        keys.map(() => true),
      );
    else this.$fill(keys);
  }

  override add(element: E): boolean {
    return this.$map.$put(element, true, false) === null;
  }

  /** @internal Adds admitted keys without calling anything that a user may override. */
  $fill(keys: E[]): void {
    for (const key of keys) this.$map.$put(key, true, false);
  }

  /** @internal */
  override $admit(element: E): E {
    return this.$map.$admitKey(element);
  }
}
