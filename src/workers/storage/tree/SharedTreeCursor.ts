/*
 * Walks a range of the shared tree, up or down, and holds no lock between steps. While its leaf is unchanged, a step
 * goes to the next entry. Otherwise it searches for the nearest key beyond the last, so keys come in order and never
 * twice.
 *
 * Validating costs more than copying an entry, so entries are copied in batches. A batch is twice as long as the last,
 * and a change starts over at one: a walk that stops early, or writes at each step, copies little in vain.
 *
 * Going up, it also follows the removals of its own thread as `ConcurrentTreeCursor` does, so that a program on one
 * thread meets what it would on the JVM. That skips only keys which were absent at some time during the walk.
 */
import { type Mark, removalsSince } from "../../../storage/RemovalLog.js";
import type { Removal } from "../../../storage/tree/BPlusTree.js";
import type { Bound, Range } from "../../../storage/tree/Range.js";
import { CELL, readCell } from "../../memory/cells.js";
import { type Item, type Key, sameItem } from "../../memory/items.js";
import { CAPACITY, entryWords, itemAt } from "./nodes.js";
import { enterNeighbour, isCurrent, Place } from "./Place.js";
import { Fetch, type SharedTree } from "./SharedTree.js";

export class SharedTreeCursor {
  key: Key = 0;
  value: Item = 0;
  /** The last entry that has been copied. Null before the first step. */
  private place: Place | null = null;
  /** The batch. Its entries from `taken` up to `copied` are still to come. */
  private readonly keys: Key[] = [];
  private readonly values: Item[] = [];
  private taken = 0;
  private copied = 0;
  private batchLength = 1;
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
    const { place } = this;
    // A plain read is enough, since the batch is valid either way. It is sure to show this thread's own writes.
    if (place !== null && this.tree.region.ints[place.leaf] === place.stamp) {
      if (this.taken < this.copied || this.copyBatch(place)) {
        this.key = this.keys[this.taken];
        this.value = this.values[this.taken++];
        return !this.range.isBeyond(this.tree, this.key, !this.down);
      }
    } else {
      this.batchLength = 1;
    }
    return this.search();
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

  /** Copies the entries that come after `last`, in its leaf or else in the next. It fails if a leaf has changed. */
  private copyBatch(last: Place): boolean {
    const { keys, values, down, fetch } = this;
    const { region } = this.tree;
    const step = down ? -1 : 1;
    const staysInLeaf = last.index !== (down ? 0 : last.count - 1);
    const first = staysInLeaf ? placeAt(last, last.index + step) : enterNeighbour(region, last, down);
    if (first === null) return false;

    const { ints } = region;
    const length = Math.min(this.batchLength, down ? first.index + 1 : first.count - first.index);
    const stride = step * entryWords(ints, first.leaf);
    for (let i = 0, at = itemAt(ints, first.leaf, first.index); i < length; i++, at += stride) {
      keys[i] = readCell(region, at + CELL) as Key;
      values[i] = fetch === Fetch.Key || readCell(region, at);
    }
    if (!isCurrent(region, first)) return false;

    this.place = placeAt(first, first.index + step * (length - 1));
    this.taken = 0;
    this.copied = length;
    this.batchLength = Math.min(2 * this.batchLength, CAPACITY);
    if (!down) this.logMark = this.tree.removals.mark();
    return true;
  }

  private search(): boolean {
    const { tree, range, down } = this;
    this.readLog();
    const { detour } = this;
    let start: Bound<Key> | null = { key: this.key, inclusive: false };
    if (this.place === null) start = down ? range.high : range.low;
    else if (detour?.next !== undefined) start = { key: detour.next, inclusive: true };
    else if (detour !== null) return false;

    const mapping = tree.nearest(start, down, range, this.fetch);
    if (mapping === null) return false;
    this.key = mapping.key;
    this.value = mapping.value;
    this.place = mapping.place;
    this.taken = this.copied = 0;
    this.detour = null;
    if (!down) this.logMark = tree.removals.mark();
    return true;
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

function placeAt({ leaf, stamp, count }: Place, index: number): Place {
  return new Place(leaf, stamp, count, index, false, null);
}
