import type { SortedMap } from "../../java/util/SortedMap.js";
import type { ComparatorLike } from "../../java/util/Comparator.js";
import { isComparatorLike } from "../comparators.js";
import { isIterable } from "../inputs.js";
import { isKind, type Kind, unwrap } from "../kinds.js";
import { Order } from "../Order.js";
import { EVERYTHING, type Range } from "./Range.js";
import type { SkipList } from "./SkipList.js";

/**
 * What a sorted container shows: a range of a list, in one direction. A constructor that is given one makes a view;
 * users cannot obtain one.
 */
export class OrderedView<K, V> {
  constructor(
    readonly list: SkipList<K, V>,
    readonly range: Range<K> = EVERYTHING,
    readonly descending = false,
  ) {}
}

/** The one argument of a sorted container's constructor, told apart. */
export interface SortedSource<K> {
  order: Order<K>;
  /** What to copy, or undefined. */
  contents: unknown;
  /** Whether the contents are in that order already. */
  sorted: boolean;
}

export function sortedSource<K>(source: unknown, kind: Kind.SortedMap | Kind.SortedSet): SortedSource<K> {
  if (source == null || (isComparatorLike(source) && !isIterable(source))) {
    return { order: new Order(source as ComparatorLike<K> | null), contents: undefined, sorted: false };
  }
  const contents = unwrap(source);
  const sorted = isKind(contents, kind);
  const comparator = sorted ? (contents as SortedMap<K, unknown>).comparator() : null;
  return { order: new Order(comparator), contents, sorted };
}
