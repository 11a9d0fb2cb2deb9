/*
 * The changes that a write makes to a hash table, for as long as the table need not grow. This is the one file of the
 * Kotlin side that knows the hash storage.
 *
 * The result must be that of editing `new HashMap(published)`, in its order too. That copy has the order of the
 * published table just when it has the same count of buckets, which `isSizedAsItsCopy` tells. Insertions and removals
 * are then replayed in their order, by slot and stored hash, so that a commit calls no `hashCode` or `equals` and cannot
 * fail half way.
 */
import { equal } from "../../core/equality.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import { LinkedHashMap } from "../../java/util/LinkedHashMap.js";
import { capacityFor, SMALLEST_WITH_TREES } from "../../storage/hash/buckets.js";
import type { PlainTable } from "../../storage/hash/PlainTable.js";
import { Changes, type Storage } from "../views/storage.js";

interface Hashed<K, V> {
  $table: PlainTable<K, V>;
}

/**
 * Whether a copy of the table would have as many buckets as it has, so that a write can do without the copy. The answer
 * is always no for a small table, whose copy can grow because of a long chain and costs next to nothing. It is also no
 * for a table with very long chains, which calls `compareTo` as it removes.
 */
export function isSizedAsItsCopy<K, V>({ $table: table }: Hashed<K, V>): boolean {
  if (table.capacity < SMALLEST_WITH_TREES || table.hasLongChains) return false;
  return table.capacity === capacityFor(Math.ceil(table.size / table.loadFactor));
}

/** For storage that is about to be published, which reading must not reorder. */
export function leaveAccessOrder(storage: Storage): Storage {
  if (storage instanceof LinkedHashMap) storage.$table.reachedGoes = null;
  return storage;
}

/** One key, as the draft has it. */
export interface Mapping<K, V> {
  readonly key: K;
  readonly hash: number;
  /** Its place in the table; 0 if it has none yet. */
  slot: number;
  /** Undefined if the key is absent. */
  value: V | undefined;
}

/** An insertion or a removal. `compute` and its like insert at the head of a bucket, and `put` at the tail. */
interface Step<K, V> {
  readonly action: "prepend" | "append" | "remove";
  readonly mapping: Mapping<K, V>;
}

export abstract class TableChanges<K, V, S extends Storage & Hashed<K, V>> extends Changes<S> {
  private count = this.published.$table.size;
  /** The mappings that the draft has changed, by hash. */
  private readonly changed = new Map<number, Mapping<K, V>>();
  private readonly steps: Step<K, V>[] = [];

  size(): number {
    return this.count;
  }

  /** The mapping of a key, present or absent; or null if the call must go to `copy()`. */
  protected find(given: K): Mapping<K, V> | null {
    if (this.copied !== null || !this.isWorthKeeping(0)) return null;
    const table = this.published.$table;
    const key = given ?? (null as K);
    const hash = table.hashOf(key);
    const slot = Math.max(0, table.find(key, hash));
    const known = this.changed.get(hash);
    // Two keys with one hash are left to the real table. So is a `hashCode` or `equals` that has edited the draft.
    if (known !== undefined && !(equal(key, known.key) && this.changed.get(hash) === known)) return null;
    if (this.copied !== null) return null;
    return known ?? { key, hash, slot, value: slot === 0 ? undefined : table.valueAt(slot) };
  }

  /** Gives `key`, whose mapping `find` has just given, a value. It declines if the table would have to grow. */
  protected tryStore(mapping: Mapping<K, V>, key: K, value: V, place: "prepend" | "append"): boolean {
    const { hash } = mapping;
    if (mapping.value !== undefined) {
      mapping.value = value ?? (null as V);
      this.changed.set(hash, mapping);
      return true;
    }
    if (this.count >= this.published.$table.threshold) return false;
    const added = { key: key ?? (null as K), hash, slot: 0, value: value ?? (null as V) };
    this.changed.set(hash, added);
    this.steps.push({ action: place, mapping: added });
    this.count++;
    return true;
  }

  /** Removes a mapping that `find` has just given, and returns its value, or undefined if it was absent. */
  protected delete(mapping: Mapping<K, V>): V | undefined {
    const { key, hash, value } = mapping;
    if (value === undefined) return undefined;
    this.changed.set(hash, { key, hash, slot: 0, value: undefined });
    this.steps.push({ action: "remove", mapping });
    this.count--;
    return value;
  }

  /** Whether the changes, with so many more, are still cheaper than a copy: one change costs as much as many entries. */
  protected isWorthKeeping(more: number): boolean {
    return 8 * (Math.max(this.changed.size, this.steps.length) + more) <= this.published.$table.size;
  }

  /** The count of insertions and removals, which goes on in the copy. */
  protected structuralChanges(): number {
    return this.copied === null ? this.published.$table.changes + this.steps.length : this.copied.$table.changes;
  }

  protected clonePublished(): S {
    const clone = shallowCopy(this.published);
    clone.$table = this.published.$table.clone();
    return clone;
  }

  protected applyTo(storage: S): S {
    const table = storage.$table;
    for (const { slot, value } of this.changed.values()) if (slot !== 0) table.setValue(slot, value as V);
    for (const { action, mapping } of this.steps) {
      if (action === "remove") table.remove(mapping.slot);
      else mapping.slot = table.insertAbsent(mapping.key, mapping.hash, mapping.value as V, action === "prepend");
    }
    return storage;
  }
}
