import type { BPlusTree } from "../../../../storage/tree/BPlusTree.js";
import { EVERYTHING, type Range } from "../../../../storage/tree/Range.js";

/**
 * What a sorted container shows: a range of a list, in one direction. A constructor that is given one makes a view;
 * users cannot obtain one.
 */
export class OrderedView<K, V> {
  constructor(
    readonly list: BPlusTree<K, V>,
    readonly range: Range<K> = EVERYTHING,
    readonly descending = false,
  ) {}
}
