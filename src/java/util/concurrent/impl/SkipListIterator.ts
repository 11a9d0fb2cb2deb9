import type { RemovalLog } from "../../../../storage/RemovalLog.js";
import type { Removal } from "../../../../storage/tree/BPlusTree.js";
import { ConcurrentTreeCursor } from "../../../../storage/tree/ConcurrentTreeCursor.js";
import { TreeCursor } from "../../../../storage/tree/TreeCursor.js";
import { failExhausted, failNoCurrent } from "../../impl/collection/iterators.js";
import { type Part, partOf, type Parts } from "../../impl/map/Traversal.js";
import type { TreeBacked } from "../../impl/sorted/TreeBacked.js";
import { Iterator } from "../../Iterator.js";
import { SimpleImmutableEntry } from "../../SimpleImmutableEntry.js";

/** A cursor on what a `ConcurrentSkipListMap` shows. Going down, the JVM searches for each next key, as the plain cursor does. */
export function cursorOn<K, V>(map: TreeBacked<K, V>): TreeCursor<K, V> {
  const { $tree, $span } = map;
  if (!$span.descending && $tree.removals !== null) return ascendingCursorOn(map);
  return new TreeCursor($tree.readable(), $span.range, $span.descending);
}

/** Not for the map beneath a copy-on-write set, which keeps no log of removals. */
export function ascendingCursorOn<K, V>({ $tree, $span }: TreeBacked<K, V>): ConcurrentTreeCursor<K, V> {
  return new ConcurrentTreeCursor($tree, $span.range, $tree.removals as RemovalLog<Removal<K>>);
}

/** The weakly consistent iterator of the concurrent sorted containers. As the JVM's, it reads a whole mapping ahead. */
export class SkipListIterator<K, V, P extends Part> extends Iterator<Parts<K, V>[P]> {
  private readonly cursor: TreeCursor<K, V>;
  private hasMore: boolean;
  /** The key returned last, or null if there is none to remove. */
  private current: K | null = null;

  constructor(
    private readonly map: SkipListBacked<K, V>,
    private readonly part: P,
  ) {
    super();
    this.cursor = cursorOn(map);
    this.hasMore = this.cursor.advance();
  }

  hasNext(): boolean {
    return this.hasMore;
  }

  next(): Parts<K, V>[P] {
    if (!this.hasMore) failExhausted();
    const { cursor } = this;
    const element = snapshotOf(this.part, cursor);
    this.current = cursor.key;
    cursor.mark();
    this.hasMore = cursor.advance();
    return element;
  }

  override remove(): void {
    const key = this.current ?? failNoCurrent();
    if (this.map.$overridesRemove()) this.map.remove(key);
    else this.cursor.removeMarked();
    this.current = null;
  }
}

/** A `ConcurrentSkipListMap`, or a view of one. */
export interface SkipListBacked<K, V> extends TreeBacked<K, V> {
  /** Whether removals have to go through `remove`, as they do on the JVM, because a subclass would notice. */
  $overridesRemove(): boolean;
  /** `forEach`, but out of the reach of an override. */
  $walk(action: (key: K, value: V) => unknown): void;
}

export function snapshotOf<K, V, P extends Part>(part: P, { key, value }: TreeCursor<K, V>): Parts<K, V>[P] {
  return (part === "entries" ? new SimpleImmutableEntry(key, value) : partOf(part, key, value)) as Parts<K, V>[P];
}
