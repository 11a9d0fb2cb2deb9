import { isKind, type Kind } from "../../../../core/kinds.js";
import { isComparatorLike, Order } from "../../../../core/Order.js";
import { unwrap } from "../../../../core/unwrap.js";
import type { ComparatorLike } from "../../Comparator.js";
import type { SortedMap } from "../../SortedMap.js";
import { isIterable } from "./inputs.js";

/** The one argument of a sorted container's constructor, told apart. */
export interface SortedSource<K> {
  order: Order<K>;
  /** What to copy, or undefined. */
  contents: unknown;
  /** Whether the contents are in that order already. */
  sorted: boolean;
}

const NO_SOURCE: SortedSource<unknown> = { order: /* @__PURE__ */ new Order(null), contents: undefined, sorted: false };

export function sortedSource<K>(source: unknown, kind: Kind.SortedMap | Kind.SortedSet): SortedSource<K> {
  if (source == null) return NO_SOURCE;
  if (isComparatorLike(source) && !isIterable(source)) {
    return { order: new Order(source as ComparatorLike<K>), contents: undefined, sorted: false };
  }
  const contents = unwrap(source);
  const sorted = isKind(contents, kind);
  const comparator = sorted ? (contents as SortedMap<K, unknown>).comparator() : null;
  return { order: new Order(comparator), contents, sorted };
}
