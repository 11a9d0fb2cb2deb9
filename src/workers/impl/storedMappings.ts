/*
 * What the two shared maps answer in the same way. They compare what is stored, since two copies of an array of bytes
 * or of a coded value need not equal each other.
 */
import { hashOf } from "../../core/hashing.js";
import { requireValue } from "../../java/util/concurrent/impl/concurrentMaps.js";
import { equalsMap } from "../../java/util/impl/map/mapAlgorithms.js";
import type { Codec } from "../Codec.js";
import { hashCodeOf, type Item, type Key, sameItem, soughtItem } from "../memory/items.js";

export interface ItemCursor {
  readonly key: Key;
  readonly value: Item;
  advance(): boolean;
}

/** The mappings that a shared map, or a view of one, shows, as they are stored. */
export interface StoredMappings {
  readonly codec: Codec<unknown> | undefined;
  cursor(): ItemCursor;
  /** The loop of `removeIf`. It meets the changes that its action makes as the JVM's does. */
  walk(action: (key: Key, value: Item) => unknown): void;
  /** The value of a user's key. */
  itemAt(key: unknown): Item | null;
  /** Removes the key if it has this value, and says whether it did. */
  removeItem(key: Key, value: Item): boolean;
}

export function hasStoredMapping(stored: StoredMappings, key: unknown, value: unknown): boolean {
  const held = stored.itemAt(key);
  return held !== null && sameItem(held, soughtItem(value, stored.codec));
}

export function hasStoredValue(stored: StoredMappings, value: unknown): boolean {
  const sought = soughtItem(requireValue(value), stored.codec);
  for (const cursor = stored.cursor(); sought !== null && cursor.advance();) {
    if (sameItem(cursor.value, sought)) return true;
  }
  return false;
}

export function equalsStored(self: object, stored: StoredMappings, o: unknown): boolean {
  return equalsMap(self, o, (other) => {
    for (const cursor = stored.cursor(); cursor.advance();) {
      if (!sameItem(cursor.value, soughtItem(other.get(cursor.key), stored.codec))) return false;
    }
    for (const [key, value] of other) if (!hasStoredMapping(stored, key, value)) return false;
    return true;
  });
}

export function hashOfStored(stored: StoredMappings): number {
  let hash = 0;
  for (const cursor = stored.cursor(); cursor.advance();) {
    hash = (hash + (hashOf(cursor.key) ^ hashCodeOf(cursor.value, stored.codec))) | 0;
  }
  return hash;
}
