/* The keys and the entries of a `Hashtable`. */
import { requireNonNull } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { equal } from "../../../../core/equality.js";
import { hashOf } from "../../../../core/hashing.js";
import type { ChainedTable, ChainNode } from "../../../../storage/hash/ChainedTable.js";
import type { Hashtable } from "../../Hashtable.js";
import { isEntry } from "../collection/inputs.js";
import { EntrySet } from "../map/EntrySet.js";
import { KeySet } from "../map/KeySet.js";

export function hashOfKey(key: unknown): number {
  return hashOf(requireNonNull(key, "the key"));
}

/** The node of `key`, if it holds `value`. It is looked up again if comparing the values changed the table. */
export function findMapping<K, V>(
  table: ChainedTable<K, V>,
  key: unknown,
  value: unknown,
): ChainNode<K, V> | undefined {
  const hash = hashOfKey(key);
  const node = table.find(key, hash);
  const { changes } = table;
  if (node === undefined || !equal(node.value, value)) return undefined;
  return table.changes === changes ? node : table.find(key, hash);
}

export function removeMapping<K, V>(table: ChainedTable<K, V>, key: unknown, value: unknown): boolean {
  const node = findMapping(table, key, value);
  if (node !== undefined) table.remove(node);
  return node !== undefined;
}

export class HashtableKeys<K, V> extends KeySet<K, Hashtable<K, V>> {
  static {
    declareClass(this, "KeySet");
  }

  override remove(o: unknown): boolean {
    return this.$map.remove(o) !== null;
  }
}

export class HashtableEntries<K, V> extends EntrySet<K, V, Hashtable<K, V>> {
  static {
    declareClass(this, "EntrySet");
  }

  override contains(o: unknown): boolean {
    return isEntry(o) && findMapping(this.$map.$table, o.getKey(), o.getValue()) !== undefined;
  }

  override remove(o: unknown): boolean {
    return isEntry(o) && removeMapping(this.$map.$table, o.getKey(), o.getValue());
  }
}
