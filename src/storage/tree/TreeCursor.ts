/*
 * Walks a range of a tree, up or down, at the same cost.
 *
 * While the tree is unchanged a step is an array read: the gap at the far end is found once, so no key is compared.
 * After a change the cursor finds its key again, where it left it or else by searching, and goes on from there.
 */
import type { BPlusTree } from "./BPlusTree.js";
import { type Node, Place } from "./Node.js";
import { type Range, whileUnchanged } from "./Range.js";

/** Where a key is now, given where it was. A key that has not moved is found without the comparator. */
export function relocate<K, V>(tree: BPlusTree<K, V>, leaf: Node<K, V>, index: number, key: K): Place<K, V> {
  return index < leaf.keys.length && Object.is(leaf.keys[index], key) ? new Place(leaf, index, true) : tree.locate(key);
}

export class TreeCursor<K, V> {
  key = undefined as K;
  value = undefined as V;
  leaf: Node<K, V>;
  index = 0;
  /** How many more keys of this leaf are to come. */
  private left = 0;
  private end: Place<K, V> | null = null;
  /** The tree's version for which `leaf`, `index` and `left` hold. */
  private version = -1;
  private readonly step: number;
  private markedLeaf: Node<K, V>;
  private markedIndex = 0;
  private markedKey = undefined as K;

  constructor(
    readonly tree: BPlusTree<K, V>,
    protected readonly range: Range<K>,
    private readonly down: boolean,
  ) {
    this.leaf = this.markedLeaf = tree.root as Node<K, V>;
    this.step = down ? -1 : 1;
  }

  /** Moves to the next mapping, and says whether there was one. It is not called again after false. */
  advance(): boolean {
    if ((this.left === 0 || this.version !== this.tree.version) && !this.findMore()) return false;
    this.left--;
    this.index += this.step;
    this.key = this.leaf.keys[this.index];
    this.value = this.leaf.items[this.index];
    return true;
  }

  /** The loop of `advance`, a leaf at a time. `afterChange` is called whenever `action` has changed the tree. */
  forEach(action: (key: K, value: V) => unknown, afterChange?: () => void): void {
    const { tree, step } = this;
    while (this.findMore()) {
      const { keys, items } = this.leaf;
      const { version } = this;
      let { index, left } = this;
      let key: K;
      do action((key = keys[(index += step)]), items[index]);
      while (--left > 0 && version === tree.version);
      this.index = index;
      this.left = left;
      this.key = key;
      if (version !== tree.version) afterChange?.();
    }
  }

  private findMore(): boolean {
    if (this.version !== this.tree.version) this.resume();
    while (this.left === 0) {
      const leaf = this.down ? this.leaf.previous : this.leaf.next;
      if (leaf === null || this.leaf.id === this.end?.leaf.id) return false;
      this.enter(leaf, this.down ? leaf.keys.length : 0);
    }
    return true;
  }

  protected resume(): void {
    const { tree, range, down } = this;
    const start = whileUnchanged(tree, () => {
      this.end = (down ? range.low : range.high) === null ? null : range.edge(tree, !down);
      return this.version < 0 ? range.edge(tree, down) : this.gapToGoOnFrom();
    });
    this.version = tree.version;
    this.enter(start.leaf, start.index);
  }

  /** After a change to the tree, the gap that the next step starts from. */
  protected gapToGoOnFrom(): Place<K, V> {
    const place = relocate(this.tree, this.leaf, this.index, this.key);
    if (place.found && !this.down) place.index++;
    return place;
  }

  /** Stands at a gap of a leaf, ready to step over the key beyond it. */
  private enter(leaf: Node<K, V>, gap: number): void {
    const stop = leaf.id === this.end?.leaf.id ? this.end.index : this.down ? 0 : leaf.keys.length;
    this.leaf = leaf;
    this.index = this.down ? gap : gap - 1;
    this.left = Math.max(0, (stop - gap) * this.step);
  }

  /** Remembers the current mapping for `removeMarked`. */
  mark(): void {
    this.markedLeaf = this.leaf;
    this.markedIndex = this.index;
    this.markedKey = this.key;
  }

  removeMarked(): void {
    const place = relocate(this.tree, this.markedLeaf, this.markedIndex, this.markedKey);
    if (!place.found) return;
    this.tree.remove(place);
    // The cursor is usually on the neighbour. Following it by place suits a comparator that cannot find it again.
    if (place.toKey(this.down) && Object.is(place.key, this.key)) {
      this.leaf = place.leaf;
      this.index = place.index;
    }
  }
}
