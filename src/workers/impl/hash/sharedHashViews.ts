/*
 * The views of the shared hash map. Unlike those of the other concurrent hash maps they refuse what shared memory cannot
 * hold, and compare what is stored, since two copies of an array of bytes or of a coded value need not equal each other.
 */
import { requireFunction, verdict } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { ConcurrentEntries, ConcurrentValues } from "../../../java/util/concurrent/impl/concurrentHashViews.js";
import { KeySetView } from "../../../java/util/concurrent/KeySetView.js";
import type { Entry } from "../../../java/util/Entry.js";
import { elementsOf, isEntry, pairOf } from "../../../java/util/impl/collection/inputs.js";
import type { Membership } from "../../../java/util/impl/collection/membership.js";
import { SimpleImmutableEntry } from "../../../java/util/SimpleImmutableEntry.js";
import { checkWritable } from "../../memory/computing.js";
import {
  copyOf,
  type Item,
  itemOf,
  type Key,
  keyOf,
  sameItem,
  soughtItem,
  soughtKey,
  valueOf,
} from "../../memory/items.js";
import type { SharedConcurrentHashMap } from "../../SharedConcurrentHashMap.js";
import { SegmentCursor } from "../../storage/hash/SegmentCursor.js";
import { ownMembership, storedMembership } from "../itemMembership.js";
import type { SharedTable } from "./SharedTable.js";

/** A `KeySetView` in all but the type of its map. */
export class SharedKeys<K, V> extends KeySetView<K, V> {
  static {
    declareClass(this, "KeySetView");
  }

  constructor(map: SharedConcurrentHashMap<K, V>, mappedValue: V | null) {
    super(map as never, mappedValue);
  }

  override $admit(element: K): K {
    keyOf(element);
    return element;
  }
}

export class SharedValues<K, V> extends ConcurrentValues<K, V> {
  static {
    declareClass(this, "Values");
  }

  declare readonly $map: SharedConcurrentHashMap<K, V>;

  override remove(o: unknown): boolean {
    checkWritable();
    const { items, codec } = this.$map.$table;
    const sought = soughtItem(o, codec);
    for (const cursor = new SegmentCursor(items); sought !== null && cursor.advance();) {
      if (sameItem(cursor.value, sought) && items.replace(cursor.key, null, sought) !== null) return true;
    }
    return false;
  }

  override removeAll(c: Iterable<unknown>): boolean {
    return this.$removeWhere(storedMembership(c, this.$map.$table.codec));
  }

  override retainAll(c: Iterable<unknown>): boolean {
    const contains = storedMembership(c, this.$map.$table.codec);
    return this.$removeWhere((value) => !contains(value));
  }

  override removeIf(predicate: (value: V) => boolean): boolean {
    requireFunction(predicate, "the predicate");
    return this.$removeWhere((value) => verdict(predicate(value)));
  }

  override $removeWhere(test: (value: V) => boolean): boolean {
    const table = this.$map.$table;
    return removeWhere(table, (_, value) => test(valueOf<V>(value, table.codec)));
  }

  override $membership(): Membership {
    return ownMembership(this);
  }
}

export class SharedEntries<K, V> extends ConcurrentEntries<K, V> {
  static {
    declareClass(this, "EntrySet");
  }

  declare readonly $map: SharedConcurrentHashMap<K, V>;

  override contains(o: unknown): boolean {
    return isEntry(o) && this.$map.$table.hasMapping(o.getKey(), o.getValue());
  }

  override retainAll(c: Iterable<unknown>): boolean {
    const table = this.$map.$table;
    const kept = new Map<Key | null, (Item | null)[]>();
    for (const entry of elementsOf(c).filter(isEntry)) {
      const key = soughtKey(entry.getKey());
      kept.set(key, [...(kept.get(key) ?? []), soughtItem(entry.getValue(), table.codec)]);
    }
    return removeWhere(table, (key, value) => !kept.get(key)?.some((item) => sameItem(item, value)));
  }

  override removeIf(predicate: (entry: Entry<K, V>) => boolean): boolean {
    requireFunction(predicate, "the predicate");
    const table = this.$map.$table;
    const entryOf = (key: Key, value: Item): Entry<K, V> =>
      new SimpleImmutableEntry(key as K, valueOf<V>(value, table.codec));
    return removeWhere(table, (key, value) => verdict(predicate(entryOf(key, value))));
  }

  override hashCode(): number {
    return this.$map.hashCode();
  }

  override $admit(entry: Entry<K, V>): Entry<K, V> {
    const [key, value] = pairOf(entry);
    keyOf(key);
    itemOf(value, this.$map.$table.codec);
    return entry;
  }
}

/** A mapping stays if its value has been replaced since the test saw it. */
function removeWhere<K, V>({ items }: SharedTable<K, V>, test: (key: Key, value: Item) => boolean): boolean {
  checkWritable();
  let changed = false;
  for (const cursor = new SegmentCursor(items); cursor.advance();) {
    const { key, value } = cursor;
    // The test may change the array that it is shown.
    const expected = copyOf(value);
    if (test(key, value) && items.replace(key, null, expected) !== null) changed = true;
  }
  return changed;
}
