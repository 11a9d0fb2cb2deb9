/* The methods with which the views of both shared maps compare what is stored, for those views to borrow. */
import { requireFunction, verdict } from "../../core/checks.js";
import type { Collection } from "../../java/util/Collection.js";
import type { Entry } from "../../java/util/Entry.js";
import { elementsOf, isEntry } from "../../java/util/impl/collection/inputs.js";
import { type Membership, membershipOf, removeEach, rereadable } from "../../java/util/impl/collection/membership.js";
import type { Set } from "../../java/util/Set.js";
import { SimpleImmutableEntry } from "../../java/util/SimpleImmutableEntry.js";
import { checkWritable } from "../memory/computing.js";
import { copyOf, type Item, type Key, sameItem, soughtItem, soughtKey, valueOf } from "../memory/items.js";
import { ownMembership, storedMembership } from "./itemMembership.js";
import { hashOfStored, hasStoredMapping, type StoredMappings } from "./storedMappings.js";

type MappingTest = (key: Key, value: Item) => boolean;

interface ViewOfSharedMap {
  readonly $map: { $stored(): StoredMappings };
}

export interface StoredValuesMethods<V> extends Collection<V>, ViewOfSharedMap {}

export class StoredValuesMethods<V> {
  remove(o: unknown): boolean {
    checkWritable();
    const stored = this.$map.$stored();
    const sought = soughtItem(o, stored.codec);
    for (const cursor = stored.cursor(); sought !== null && cursor.advance();) {
      if (sameItem(cursor.value, sought) && stored.removeItem(cursor.key, sought)) return true;
    }
    return false;
  }

  removeAll(c: Iterable<unknown>): boolean {
    return this.removeIf(storedMembership(c, this.$map.$stored().codec));
  }

  retainAll(c: Iterable<unknown>): boolean {
    const contains = storedMembership(c, this.$map.$stored().codec);
    return this.removeIf((value) => !contains(value));
  }

  removeIf(predicate: (value: V) => boolean): boolean {
    requireFunction(predicate, "the predicate");
    const stored = this.$map.$stored();
    return removeWhere(stored, (_, value) => verdict(predicate(valueOf<V>(value, stored.codec))));
  }

  $membership(): Membership {
    return ownMembership(this);
  }
}

export interface StoredEntriesMethods<K, V> extends Set<Entry<K, V>>, ViewOfSharedMap {}

export class StoredEntriesMethods<K, V> {
  contains(o: unknown): boolean {
    return isEntry(o) && hasStoredMapping(this.$map.$stored(), o.getKey(), o.getValue());
  }

  /** As in `AbstractSet`, the larger of the two is searched. */
  removeAll(c: Iterable<unknown>): boolean {
    const other = rereadable(c);
    if (this.size() > (Array.isArray(other) ? other.length : other.size())) return removeEach(this, other);
    const stored = this.$map.$stored();
    return removeWhere(stored, mappingMembership(stored, other));
  }

  retainAll(c: Iterable<unknown>): boolean {
    const stored = this.$map.$stored();
    const contains = mappingMembership(stored, c);
    return removeWhere(stored, (key, value) => !contains(key, value));
  }

  removeIf(predicate: (entry: Entry<K, V>) => boolean): boolean {
    requireFunction(predicate, "the predicate");
    const stored = this.$map.$stored();
    return removeWhere(stored, (key, value) =>
      verdict(predicate(new SimpleImmutableEntry(key as K, valueOf<V>(value, stored.codec)))),
    );
  }

  hashCode(): number {
    return hashOfStored(this.$map.$stored());
  }
}

/** A mapping stays if its value has been replaced since the test saw it. */
function removeWhere(stored: StoredMappings, test: MappingTest): boolean {
  checkWritable();
  let changed = false;
  stored.walk((key, value) => {
    // The test may change the array that it is shown.
    const expected = copyOf(value);
    if (test(key, value) && stored.removeItem(key, expected)) changed = true;
  });
  return changed;
}

/** Whether `c` has the entry of a mapping. `c` itself is asked, unless the value is one that comes out as a copy. */
function mappingMembership({ codec }: StoredMappings, c: Iterable<unknown>): MappingTest {
  const members = rereadable(c);
  const contains = membershipOf(members);
  let valuesByKey: Map<Key | null, unknown[]> | undefined;
  return (key, value) => {
    if (typeof value !== "object") return contains(new SimpleImmutableEntry(key, value));
    valuesByKey ??= groupByKey(elementsOf(members).filter(isEntry));
    return valuesByKey.get(key)?.some((other) => sameItem(value, soughtItem(other, codec))) ?? false;
  };
}

function groupByKey(entries: Entry<unknown, unknown>[]): Map<Key | null, unknown[]> {
  const groups = new Map<Key | null, unknown[]>();
  for (const entry of entries) {
    const key = soughtKey(entry.getKey());
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [entry.getValue()]);
    else group.push(entry.getValue());
  }
  return groups;
}
