/*
 * Walks up a range of a concurrent map's tree, and under changes delivers what the JVM's skip list would.
 *
 * There, a removed node still leads to the one that followed it at its removal. So a cursor whose key was removed goes on
 * from that one, and misses a key that has been put in between since. The tree's log tells which one it was. If the log
 * cannot, the cursor goes on from the next greater key.
 */
import { type Mark, type RemovalLog, removalsSince } from "../RemovalLog.js";
import type { BPlusTree, Removal } from "./BPlusTree.js";
import type { Place } from "./Node.js";
import type { Range } from "./Range.js";
import { relocate, TreeCursor } from "./TreeCursor.js";

export class ConcurrentTreeCursor<K, V> extends TreeCursor<K, V> {
  private logMark: Mark<Removal<K>>;
  /** If the current key has been removed, the last removal on the way from it to a key that is still there. */
  private detour: Removal<K> | null = null;

  constructor(
    tree: BPlusTree<K, V>,
    range: Range<K>,
    private readonly log: RemovalLog<Removal<K>>,
  ) {
    super(tree, range, false);
    this.logMark = log.mark();
  }

  /** Reads `value` again, and says whether the current mapping is still there. */
  refresh(): boolean {
    this.readLog();
    if (this.detour !== null) return false;
    const place = relocate(this.tree, this.leaf, this.index, this.key);
    if (place.found) this.value = place.value;
    return place.found;
  }

  /** Gives the current mapping a new value if it is still there with the old one, and says whether it did. */
  replaceValue(old: V, value: V): boolean {
    if (!this.refresh() || !Object.is(this.value, old)) return false;
    this.tree.setValue(relocate(this.tree, this.leaf, this.index, this.key), value);
    return true;
  }

  protected override resume(): void {
    super.resume();
    this.logMark = this.log.mark();
    this.detour = null;
  }

  protected override gapToGoOnFrom(): Place<K, V> {
    this.readLog();
    if (this.detour === null) return super.gapToGoOnFrom();
    const { tree, range } = this;
    const { next } = this.detour;
    return next === undefined || range.isBeyond(tree, next, true) ? range.edge(tree, true) : tree.locate(next);
  }

  private readLog(): void {
    const removals = removalsSince(this.logMark);
    this.logMark = this.log.mark();
    for (const removal of removals ?? []) {
      const watched = this.detour === null ? this.key : this.detour.next;
      if (removal.key === undefined || Object.is(removal.key, watched)) this.detour = removal;
    }
  }
}
