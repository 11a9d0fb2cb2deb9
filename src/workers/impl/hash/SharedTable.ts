/* The shared storage in terms of a user's values, in the shape that the concurrent hash maps' methods and views expect. */
import type { Table } from "../../../java/util/concurrent/impl/ConcurrentHashMethods.js";
import type { Cursor } from "../../../storage/hash/Cursor.js";
import type { Remapping, When } from "../../../storage/remapping.js";
import type { Codec } from "../../Codec.js";
import { checkWritable } from "../../memory/computing.js";
import { copyOf, type Item, itemOf, type Key, keyOf, soughtItem, soughtKey, valueOf } from "../../memory/items.js";
import { SegmentCursor } from "../../storage/hash/SegmentCursor.js";
import type { SegmentedTable } from "../../storage/hash/SegmentedTable.js";
import type { ItemCursor, StoredMappings } from "../storedMappings.js";

const UNLOCKED_TRIES = 100;

export class SharedTable<K, V> implements Table<K, V>, StoredMappings {
  readonly links = null;
  /** So a view's `removeAll` always looks each element up. */
  readonly capacity = Infinity;
  readonly codec: Codec<unknown> | undefined;

  constructor(readonly items: SegmentedTable) {
    this.codec = items.region.codec;
  }

  /** For spliterators. The map's own methods call `items.size()`, since the schedule checker cannot pause in a getter. */
  get size(): number {
    return this.items.size();
  }

  cursor(): ItemCursor {
    return new SegmentCursor(this.items);
  }

  walk(action: (key: Key, value: Item) => unknown): void {
    for (const cursor = this.cursor(); cursor.advance();) action(cursor.key, cursor.value);
  }

  itemAt(key: unknown): Item | null {
    const sought = soughtKey(key);
    return sought === null ? null : this.items.get(sought);
  }

  removeItem(key: Key, value: Item): boolean {
    return this.items.replace(key, null, value) !== null;
  }

  put(key: K, value: V, overwrite: boolean): V | null {
    return valueOf<V>(this.items.put(keyOf(key), itemOf(value, this.codec), overwrite), this.codec);
  }

  replace(key: unknown, value: V | null, expected: unknown = null): V | null {
    checkWritable();
    const { codec } = this;
    const sought = soughtKey(key);
    const item = value === null ? null : itemOf(value, codec);
    const expectedItem = soughtItem(expected, codec);
    if (sought === null || (expected !== null && expectedItem === null)) return null;
    return valueOf<V>(this.items.replace(sought, item, expectedItem), codec);
  }

  removeFound(_slot: number, key: K, expected: V | null): boolean {
    return this.items.replace(keyOf(key), null, soughtItem(expected, this.codec)) !== null;
  }

  /** Returns the function's own result if it ran, and not a copy. */
  remap(key: K, when: When, fn: Remapping<V>): V | null {
    const { codec } = this;
    let result: V | null = null;
    const item = this.items.remap(keyOf(key), when, (old) => {
      result = fn(valueOf<V>(old, codec)) ?? null;
      return result === null ? null : itemOf(result, codec);
    });
    return result ?? valueOf<V>(item, codec);
  }

  replaceAll(fn: (key: K, value: V) => V): void {
    checkWritable();
    for (const cursor = new SegmentCursor(this.items); cursor.advance();) this.replaceOne(cursor.key, cursor.value, fn);
  }

  /** The function runs unlocked, so that it may write, until it has lost too often to other writers or to itself. */
  private replaceOne(key: Key, seen: Item, fn: (key: K, value: V) => V): void {
    const { items, codec } = this;
    const replacementOf = (old: Item): Item => itemOf(fn(key as K, valueOf<V>(copyOf(old), codec)), codec);
    let old: Item | null = seen;
    for (let tries = 0; tries < UNLOCKED_TRIES; tries++, old = items.get(key)) {
      if (old === null || items.replace(key, replacementOf(old), old) !== null) return;
    }
    items.remap(key, "present", (held) => replacementOf(held!));
  }

  clear(): void {
    this.items.clear();
  }
}

/** It decodes a value only when that is asked for, so a walk through the keys decodes none. */
export class DecodingCursor<K, V> implements Cursor<K, V> {
  readonly slot = 0;
  private readonly items: SegmentCursor;

  constructor(private readonly table: SharedTable<K, V>) {
    this.items = new SegmentCursor(table.items);
  }

  get key(): K {
    return this.items.key as K;
  }

  get value(): V {
    return valueOf<V>(this.items.value, this.table.codec);
  }

  advance(): boolean {
    return this.items.advance();
  }

  refresh(): void {
    this.items.refresh();
  }
}
