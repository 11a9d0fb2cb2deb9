/*
 * Walks a range of the shared tree, up or down, and holds no lock between steps. While its leaf is unchanged, a step reads
 * the next entry. Otherwise it searches for the nearest key beyond the last, so keys come in order and never twice.
 *
 * Going up, it also follows the removals of its own thread as `ConcurrentTreeCursor` does, so that a program on one thread
 * meets what it would on the JVM. That skips only keys which were absent at some time during the walk.
 */
import { type Mark, removalsSince } from "../../../storage/RemovalLog.js";
import type { Removal } from "../../../storage/tree/BPlusTree.js";
import type { Bound, Range } from "../../../storage/tree/Range.js";
import { type Item, type Key, sameItem } from "../../memory/items.js";
import { Fetch, type Mapping, type SharedTree } from "./SharedTree.js";

export class SharedTreeCursor {
  key: Key = 0;
  value: Item = 0;
  private mapping: Mapping | null = null;
  /** Null going down, where the JVM too searches for each next key. */
  private logMark: Mark<Removal<Key>> | null = null;
  /** If the current key has been removed, the last removal on the way from it to a key that is still there. */
  private detour: Removal<Key> | null = null;

  constructor(
    private readonly tree: SharedTree,
    private readonly range: Range<Key>,
    private readonly down: boolean,
    private readonly fetch: Fetch.Key | Fetch.Copy,
  ) {}

  /** Moves to the next mapping, and says whether there was one. It is not called again after false. */
  advance(): boolean {
    this.readLog();
    const mapping = this.findNext();
    if (mapping === null) return false;
    this.mapping = mapping;
    this.key = mapping.key;
    this.value = mapping.value;
    this.detour = null;
    if (!this.down) this.logMark = this.tree.removals.mark();
    return true;
  }

  /** Reads `value` again, and says whether the current mapping is still there. */
  refresh(): boolean {
    this.readLog();
    if (this.detour !== null) return false;
    if (this.fetch === Fetch.Key) return this.tree.has(this.key);
    const value = this.tree.get(this.key);
    if (value !== null) this.value = value;
    return value !== null;
  }

  private findNext(): Mapping | null {
    const { tree, range, down, mapping, detour } = this;
    if (mapping === null) return this.search(down ? range.high : range.low);
    if (detour !== null) return detour.next === undefined ? null : this.search({ key: detour.next, inclusive: true });
    if (!tree.step(mapping, down, this.fetch)) return this.search({ key: this.key, inclusive: false });
    return range.isBeyond(tree, mapping.key, !down) ? null : mapping;
  }

  private search(start: Bound<Key> | null): Mapping | null {
    return this.tree.nearest(start, this.down, this.range, this.fetch);
  }

  private readLog(): void {
    const { logMark } = this;
    if (logMark === null || logMark.next === null) return;
    this.logMark = this.tree.removals.mark();
    for (const removal of removalsSince(logMark) ?? []) {
      if (sameItem(removal.key ?? null, this.detour === null ? this.key : (this.detour.next ?? null)))
        this.detour = removal;
    }
  }
}
