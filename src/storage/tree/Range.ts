/*
 * A stretch of a tree between two keys, and all that is asked of one: its ends, its size, its neighbours.
 * A range knows no direction. `low` is always the lesser end in the tree's own order.
 */
import { checkAttempts } from "../../core/checks.js";
import type { Order } from "../../core/Order.js";
import type { BPlusTree } from "./BPlusTree.js";
import type { Node, Place } from "./Node.js";

export interface Bound<K> {
  readonly key: K;
  readonly inclusive: boolean;
}

/** What it takes to tell whether a key is in a range. */
export interface KeyOrder<K> {
  readonly order: Order<K>;
  compare(a: K, b: K): number;
}

export class Range<K> {
  constructor(
    readonly low: Bound<K> | null,
    readonly high: Bound<K> | null,
  ) {}

  /** Whether `key` lies beyond the high or the low end. With `closed`, the end's own key never does. */
  isBeyond(tree: KeyOrder<K>, key: K, high: boolean, closed = false): boolean {
    const bound = high ? this.high : this.low;
    if (bound === null) return false;
    const sign = tree.compare(key, bound.key);
    return sign === 0 ? !(bound.inclusive || closed) : sign > 0 === high;
  }

  includes(tree: KeyOrder<K>, key: K, closed = false): boolean {
    return !this.isBeyond(tree, key, false, closed) && !this.isBeyond(tree, key, true, closed);
  }

  /** The gap at the high or the low end. */
  edge<V>(tree: BPlusTree<K, V>, high: boolean): Place<K, V> {
    const bound = high ? this.high : this.low;
    return bound === null ? tree.edge(high) : tree.boundary(bound.key, bound.inclusive === high);
  }

  /** The place of the greatest or the least key, or null if there is none. */
  end<V>(tree: BPlusTree<K, V>, high: boolean): Place<K, V> | null {
    return this.firstFrom(tree, () => this.edge(tree, high), high);
  }

  /** The place of the nearest key in the range below or above `key`, or null. */
  nearest<V>(tree: BPlusTree<K, V>, key: K, down: boolean, inclusive: boolean): Place<K, V> | null {
    if (this.isBeyond(tree, key, down)) return this.end(tree, down);
    return this.firstFrom(tree, () => tree.boundary(key, down === inclusive), down);
  }

  private firstFrom<V>(tree: BPlusTree<K, V>, gap: () => Place<K, V>, down: boolean): Place<K, V> | null {
    return whileUnchanged(tree, () => {
      const place = gap();
      return place.toKey(down) && !this.isBeyond(tree, place.key, !down) ? place : null;
    });
  }

  size(tree: BPlusTree<K, unknown>): number {
    return extent(this, tree).size;
  }

  clear(tree: BPlusTree<K, unknown>): void {
    const { start: place, size } = extent(this, tree);
    for (let left = size; left > 0 && place.toKey(false);) {
      const count = Math.min(left, place.leaf.keys.length - place.index);
      tree.remove(place, count);
      left -= count;
    }
  }
}

/** The range without ends. */
export const EVERYTHING = /* @__PURE__ */ new Range<never>(null, null);

/** The result of a search that takes several steps, from a run in which the comparator left the tree alone. */
export function whileUnchanged<T>(tree: { readonly version: number }, search: () => T): T {
  for (let attempts = 0; ; checkAttempts(++attempts)) {
    const { version } = tree;
    const result = search();
    if (version === tree.version) return result;
  }
}

/** The gap at the low end of a range, and the count of its keys. */
function extent<K>(range: Range<K>, tree: BPlusTree<K, unknown>): { start: Place<K, unknown>; size: number } {
  const [start, end] = whileUnchanged(tree, () => [range.edge(tree, false), range.edge(tree, true)]);
  let count = end.index - start.index;
  for (let leaf: Node<K, unknown> | null = start.leaf; leaf?.id !== end.leaf.id; leaf = leaf.next) {
    if (leaf === null) return { start, size: 0 };
    count += leaf.keys.length;
  }
  return { start, size: Math.max(0, count) };
}
