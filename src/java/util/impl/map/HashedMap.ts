import { IllegalArgumentException } from "../../../../core/exceptions.js";
import { describe } from "../../../../core/text.js";
import { BucketCursor } from "../../../../storage/hash/BucketCursor.js";
import { type HashTable, spreadHash } from "../../../../storage/hash/HashTable.js";
import type { Cursor } from "../../../../storage/mapProtocol.js";
import type { Mappings } from "../collection/inputs.js";
import { StoredMap } from "./StoredMap.js";

/** The load factor as the JVM's `float`. */
export function checkLoadFactor(loadFactor: unknown): number {
  if (typeof loadFactor === "number" && Math.fround(loadFactor) > 0) return Math.fround(loadFactor);
  throw new IllegalArgumentException(`loadFactor must be a positive number, but is ${describe(loadFactor)}`);
}

/** A map on a hash table. */
export abstract class HashedMap<K, V, Table extends HashTable<K, V>> extends StoredMap<K, V> {
  /** @internal */
  $table: Table;

  /** @internal */
  constructor(table: Table) {
    super();
    this.$table = table;
  }

  override size(): number {
    return this.$table.size;
  }

  override get(key: unknown): V | null {
    return this.$lookup(key) ?? null;
  }

  override put(key: K, value: V): V | null {
    return this.$put(key, value, true) ?? null;
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.$put(key, value, false) ?? null;
  }

  override clear(): void {
    this.$table.clear();
  }

  /** @internal */
  $cursor(): Cursor<K, V> {
    return new BucketCursor(this.$table);
  }

  /** @internal The key's slot if positive. */
  $find(key: unknown): number {
    if (key == null) this.$checkKey((key = null));
    return this.$table.find(key, spreadHash(key));
  }

  /** @internal */
  $lookup(key: unknown): V | undefined {
    const slot = this.$find(key);
    return slot > 0 ? this.$table.valueAt(slot) : undefined;
  }

  /** @internal Returns the old value, or undefined if the key is new. */
  $put(key: K, value: V, overwrite: boolean): V | undefined {
    if (key == null) this.$checkKey((key = null as K));
    if (value == null) this.$checkValue((value = null as V));
    return this.$table.put(key, value, overwrite);
  }

  /** @internal */
  override $putAll({ keys, values }: Mappings<K, V>): void {
    this.$table.reserve(keys.length);
    keys.forEach((key, i) => this.$put(key, values[i], true));
  }

  /** @internal */
  override $remove(key: unknown): V | undefined {
    this.$table.checkWritable(key);
    const slot = this.$find(key);
    return slot > 0 ? this.$table.remove(slot) : undefined;
  }
}
