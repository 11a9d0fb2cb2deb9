/*
 * A stretch of a skip list between two keys, and all that is asked of one: its ends, its size, its neighbours.
 * A range knows no direction. `low` is always the lesser end in the list's own order.
 */
import { checkAttempts } from "../../core/checks.js";
import type { BPlusTree } from "./BPlusTree.js";
import type { Node, Place } from "./Node.js";

export interface Bound<K> {
  readonly key: K;
  readonly inclusive: boolean;
}

export class Range<K> {
  constructor(
    readonly low: Bound<K> | null,
    readonly high: Bound<K> | null,
  ) {}

  /** Whether `key` lies beyond the high or the low end. With `closed`, the end's own key never does. */
  isBeyond(list: BPlusTree<K, unknown>, key: K, high: boolean, closed = false): boolean {
    const bound = high ? this.high : this.low;
    if (bound === null) return false;
    const sign = list.compare(key, bound.key);
    return sign === 0 ? !(bound.inclusive || closed) : sign > 0 === high;
  }

  includes(list: BPlusTree<K, unknown>, key: K, closed = false): boolean {
    return !this.isBeyond(list, key, false, closed) && !this.isBeyond(list, key, true, closed);
  }

  /** The gap at the high or the low end. */
  edge<V>(list: BPlusTree<K, V>, high: boolean): Place<K, V> {
    const bound = high ? this.high : this.low;
    return bound === null ? list.edge(high) : list.boundary(bound.key, bound.inclusive === high);
  }

  /** The place of the greatest or the least key, or null if there is none. */
  end<V>(list: BPlusTree<K, V>, high: boolean): Place<K, V> | null {
    return this.firstFrom(list, () => this.edge(list, high), high);
  }

  /** The place of the nearest key in the range below or above `key`, or null. */
  nearest<V>(list: BPlusTree<K, V>, key: K, down: boolean, inclusive: boolean): Place<K, V> | null {
    if (this.isBeyond(list, key, down)) return this.end(list, down);
    return this.firstFrom(list, () => list.boundary(key, down === inclusive), down);
  }

  private firstFrom<V>(list: BPlusTree<K, V>, gap: () => Place<K, V>, down: boolean): Place<K, V> | null {
    return whileUnchanged(list, () => {
      const place = gap();
      return place.toKey(down) && !this.isBeyond(list, place.key, !down) ? place : null;
    });
  }

  size(list: BPlusTree<K, unknown>): number {
    return span(this, list)[1];
  }

  clear(list: BPlusTree<K, unknown>): void {
    const [place, size] = span(this, list);
    for (let left = size; left > 0 && place.toKey(false);) {
      const count = Math.min(left, place.leaf.keys.length - place.index);
      list.remove(place, count);
      left -= count;
    }
  }
}

/** The range without ends. */
export const EVERYTHING = /* @__PURE__ */ new Range<never>(null, null);

/** The result of a search that takes several steps, from a run in which the comparator left the list alone. */
export function whileUnchanged<T>(list: { readonly version: number }, search: () => T): T {
  for (let attempts = 0; ; checkAttempts(++attempts)) {
    const { version } = list;
    const result = search();
    if (version === list.version) return result;
  }
}

/** The gap at the low end of a range, and the count of its keys. */
function span<K>(range: Range<K>, list: BPlusTree<K, unknown>): [Place<K, unknown>, number] {
  const [start, end] = whileUnchanged(list, () => [range.edge(list, false), range.edge(list, true)]);
  let count = end.index - start.index;
  for (let leaf: Node<K, unknown> | null = start.leaf; leaf !== end.leaf; leaf = leaf.next) {
    if (leaf === null) return [start, 0];
    count += leaf.keys.length;
  }
  return [start, Math.max(0, count)];
}
