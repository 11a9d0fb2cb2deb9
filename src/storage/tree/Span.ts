import type { BPlusTree } from "./BPlusTree.js";
import type { Place } from "./Node.js";
import { EVERYTHING, type KeyOrder, type Range } from "./Range.js";

/** What a sorted map or a view of one shows of its tree: a range, in one direction. A view of a view is one span too. */
export class Span<K> {
  readonly isBounded: boolean;

  constructor(
    readonly range: Range<K>,
    readonly descending: boolean,
  ) {
    this.isBounded = range.low !== null || range.high !== null;
  }

  includes(tree: KeyOrder<K>, key: K): boolean {
    return this.range.includes(tree, key);
  }

  size(tree: BPlusTree<K, unknown>): number {
    return this.isBounded ? this.range.size(tree) : tree.size;
  }

  clear(tree: BPlusTree<K, unknown>): void {
    if (this.isBounded) this.range.clear(tree);
    else tree.clear();
  }

  reversed(): Span<K> {
    return new Span(this.range, !this.descending);
  }

  /** The place of the last or the first key in this direction, or null if there is none. */
  end<V>(tree: BPlusTree<K, V>, last: boolean): Place<K, V> | null {
    const high = last !== this.descending;
    if (this.isBounded) return this.range.end(tree, high);
    const place = tree.edge(high);
    return place.toKey(high) ? place : null;
  }

  /** The place of the nearest key before or after `key` in this direction, or null if there is none. */
  near<V>(tree: BPlusTree<K, V>, key: K, before: boolean, inclusive: boolean): Place<K, V> | null {
    const down = before !== this.descending;
    if (this.isBounded) return this.range.nearest(tree, key, down, inclusive);
    const place = tree.boundary(key, down === inclusive);
    return place.toKey(down) ? place : null;
  }
}

/** The span of a map that is no view. */
export const WHOLE = /* @__PURE__ */ new Span<never>(EVERYTHING, false);
