import { requireAtLeast } from "../../../../core/checks.js";
import { Kind } from "../../../../core/kinds.js";
import { Order } from "../../../../core/Order.js";
import { Heap } from "../../../../storage/Heap.js";
import type { ComparatorLike } from "../../Comparator.js";
import { elementsOf, requireNoNulls } from "../collection/inputs.js";
import { sortedSource } from "../collection/sortedSource.js";

/** Reads the arguments of a priority queue's constructor: a capacity and an order, an order alone, or a collection. */
export function heapFrom<E>(source: unknown, comparator: ComparatorLike<E> | null | undefined): Heap<E> {
  if (typeof source === "number" || comparator !== undefined) {
    if (source !== undefined) requireAtLeast(source, 1, "initialCapacity");
    return new Heap(new Order(comparator));
  }
  const { order, contents, sorted } = sortedSource<E>(source, Kind.SortedSet);
  if (contents === undefined) return new Heap(order);
  const items = requireNoNulls(elementsOf(contents as Iterable<E>), "an element");
  const heap = new Heap(order, items);
  if (!sorted && items.length > 1) heap.rebuild(items);
  return heap;
}
