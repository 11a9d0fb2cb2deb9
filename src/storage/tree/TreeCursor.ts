/*
 * Walks a range of a skip list, up or down, at the same cost.
 *
 * While the list is unchanged a step is an array read: the gap at the far end is found once, so no key is compared.
 * After a change the cursor finds its key again, where it left it or else by searching, and goes on from there.
 */
import type { Cursor } from "../mapProtocol.js";
import type { BPlusTree } from "./BPlusTree.js";
import { type Node, Place } from "./Node.js";
import { type Range, whileUnchanged } from "./Range.js";

/** Where a key is now, given where it was. A key that has not moved is found without the comparator. */
export function relocate<K, V>(list: BPlusTree<K, V>, leaf: Node<K, V>, index: number, key: K): Place<K, V> {
  return index < leaf.keys.length && Object.is(leaf.keys[index], key) ? new Place(leaf, index, true) : list.locate(key);
}

export class TreeCursor<K, V> implements Cursor<K, V> {
  key = undefined as K;
  value = undefined as V;
  leaf: Node<K, V>;
  index = 0;
  /** How many more keys of this leaf are to come. */
  private left = 0;
  private end: Place<K, V> | null = null;
  /** The list's version for which `leaf`, `index` and `left` hold. */
  private version = -1;
  private readonly step: number;
  private markedLeaf: Node<K, V>;
  private markedIndex = 0;
  private markedKey = undefined as K;

  constructor(
    readonly list: BPlusTree<K, V>,
    private readonly range: Range<K>,
    private readonly down: boolean,
  ) {
    this.leaf = this.markedLeaf = list.root as Node<K, V>;
    this.step = down ? -1 : 1;
  }

  advance(): boolean {
    if ((this.left === 0 || this.version !== this.list.version) && !this.findMore()) return false;
    this.left--;
    this.index += this.step;
    this.key = this.leaf.keys[this.index];
    this.value = this.leaf.items[this.index];
    return true;
  }

  /** The loop of `advance`, a leaf at a time. */
  forEach(action: (key: K, value: V) => unknown, afterChange: () => void): void {
    const { list, step } = this;
    while (this.findMore()) {
      const { keys, items } = this.leaf;
      const { version } = this;
      let { index, left } = this;
      let key: K;
      do action((key = keys[(index += step)]), items[index]);
      while (--left > 0 && version === list.version);
      this.index = index;
      this.left = left;
      this.key = key;
      if (version !== list.version) afterChange();
    }
  }

  private findMore(): boolean {
    if (this.version !== this.list.version) this.resume();
    while (this.left === 0) {
      const leaf = this.down ? this.leaf.previous : this.leaf.next;
      if (leaf === null || this.leaf === this.end?.leaf) return false;
      this.enter(leaf, this.down ? leaf.keys.length : 0);
    }
    return true;
  }

  private resume(): void {
    const { list, range, down } = this;
    const start = whileUnchanged(list, () => {
      this.end = (down ? range.low : range.high) === null ? null : range.edge(list, !down);
      if (this.version < 0) return range.edge(list, down);
      const place = relocate(list, this.leaf, this.index, this.key);
      if (place.found && !down) place.index++;
      return place;
    });
    this.version = list.version;
    this.enter(start.leaf, start.index);
  }

  /** Stands at a gap of a leaf, ready to step over the key beyond it. */
  private enter(leaf: Node<K, V>, gap: number): void {
    const stop = leaf === this.end?.leaf ? this.end.index : this.down ? 0 : leaf.keys.length;
    this.leaf = leaf;
    this.index = this.down ? gap : gap - 1;
    this.left = Math.max(0, (stop - gap) * this.step);
  }

  refresh(): void {
    if (Object.is(this.leaf.keys[this.index], this.key)) this.value = this.leaf.items[this.index];
  }

  mark(): void {
    this.markedLeaf = this.leaf;
    this.markedIndex = this.index;
    this.markedKey = this.key;
  }

  removeMarked(): void {
    const place = relocate(this.list, this.markedLeaf, this.markedIndex, this.markedKey);
    if (!place.found) return;
    this.list.remove(place);
    // The cursor is usually on the neighbour. Following it by place suits a comparator that cannot find it again.
    if (place.toKey(this.down) && Object.is(place.key, this.key)) {
      this.leaf = place.leaf;
      this.index = place.index;
    }
  }
}
