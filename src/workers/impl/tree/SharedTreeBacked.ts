/* What the parts of `SharedConcurrentSkipListMap` ask of the map or of a view, and the steps that they share. */
import { longValue } from "../../../core/long.js";
import { requireKey } from "../../../java/util/concurrent/impl/concurrentMaps.js";
import type { SkipListBacked } from "../../../java/util/concurrent/impl/SkipListIterator.js";
import type { WholeMapCursor } from "../../../java/util/concurrent/impl/SkipListTraversal.js";
import { showsKey } from "../../../java/util/impl/sorted/RangeMethods.js";
import { type Bound, Range } from "../../../storage/tree/Range.js";
import { Span } from "../../../storage/tree/Span.js";
import type { Codec } from "../../Codec.js";
import { checkWritable } from "../../memory/computing.js";
import { type Item, type Key, sameItem, soughtKey, valueOf } from "../../memory/items.js";
import { ANY, Fetch, type SharedTree } from "../../storage/tree/SharedTree.js";
import { SharedTreeCursor } from "../../storage/tree/SharedTreeCursor.js";
import type { ItemCursor, StoredMappings } from "../storedMappings.js";

export interface SharedTreeBacked<K, V> extends SkipListBacked<K, V> {
  readonly $tree: SharedTree;
}

/** The key to look for. One that cannot be stored passes too: the tree refuses to compare it, unless it is empty. */
export function searchKeyOf(key: unknown): Key {
  return soughtKey(key) ?? longValue(key) ?? (requireKey(key) as Key);
}

/** The same span, with bounds that the tree can look for. */
export function searchable<K>({ range, descending }: Span<K>): Span<K> {
  const converted = (bound: Bound<K> | null) =>
    bound && { key: searchKeyOf(bound.key) as K, inclusive: bound.inclusive };
  return new Span(new Range(converted(range.low), converted(range.high)), descending);
}

export function rangeOf<K>({ $span }: SharedTreeBacked<K, unknown>): Range<Key> {
  return $span.range as Range<unknown> as Range<Key>;
}

export function itemCursorOn<K>(
  map: SharedTreeBacked<K, unknown>,
  fetch: Fetch.Key | Fetch.Copy = Fetch.Copy,
): SharedTreeCursor {
  return new SharedTreeCursor(map.$tree, rangeOf(map), map.$span.descending, fetch);
}

/** Calls `action` on what is stored. As on the JVM, a view reads one mapping ahead, and the whole map does not. */
export function walkItems<K>(map: SharedTreeBacked<K, unknown>, action: (key: Key, value: Item) => unknown): void {
  const readsAhead = map.$base !== undefined;
  const cursor = itemCursorOn(map);
  for (let more = cursor.advance(); more;) {
    const { key, value } = cursor;
    if (readsAhead) more = cursor.advance();
    action(key, value);
    if (!readsAhead) more = cursor.advance();
  }
}

export class TreeMappings<K> implements StoredMappings {
  readonly codec: Codec<unknown> | undefined;

  constructor(private readonly map: SharedTreeBacked<K, unknown>) {
    this.codec = map.$tree.region.codec;
  }

  cursor(): ItemCursor {
    return itemCursorOn(this.map);
  }

  walk(action: (key: Key, value: Item) => unknown): void {
    walkItems(this.map, action);
  }

  itemAt(key: unknown): Item | null {
    return showsKey(this.map, key) ? this.map.$tree.get(searchKeyOf(key)) : null;
  }

  removeItem(key: Key, value: Item): boolean {
    const { map } = this;
    if (map.$overridesRemove()) return map.remove(key, valueOf(value, this.codec));
    return sameItem(map.$tree.remove(key, value), value);
  }
}

/** A cursor in terms of a user's values, for the skip list's iterators and spliterators. */
export class DecodingTreeCursor<K, V> implements WholeMapCursor<K, V> {
  /** The size at the start, which is good enough for a spliterator's estimate. */
  readonly tree: { readonly size: number };
  private readonly items: SharedTreeCursor;
  private readonly codec: Codec<unknown> | undefined;
  private markedKey: Key = 0;

  constructor(
    private readonly map: SharedTreeBacked<K, V>,
    skipsValues: boolean,
  ) {
    this.tree = { size: map.$tree.count() };
    this.items = itemCursorOn(map, skipsValues ? Fetch.Key : Fetch.Copy);
    this.codec = map.$tree.region.codec;
  }

  get key(): K {
    return this.items.key as K;
  }

  get value(): V {
    return valueOf<V>(this.items.value, this.codec);
  }

  advance(): boolean {
    return this.items.advance();
  }

  refresh(): boolean {
    return this.items.refresh();
  }

  mark(): void {
    this.markedKey = this.items.key;
  }

  removeMarked(): void {
    checkWritable();
    this.map.$tree.remove(this.markedKey, ANY);
  }
}
