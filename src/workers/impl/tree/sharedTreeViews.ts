/*
 * The views of the shared sorted map. They are the skip list's, but for two things. They compare what is stored, since two
 * copies of an array of bytes or of a coded value need not equal each other. And they take from an end in one step.
 */
import { failEmpty, requireFunction, verdict } from "../../../core/checks.js";
import { borrowMethods, declareClass } from "../../../core/classes.js";
import { SkipListEntries, SkipListKeys, SkipListValues } from "../../../java/util/concurrent/impl/skipListViews.js";
import type { Entry } from "../../../java/util/Entry.js";
import { elementsOf, isEntry } from "../../../java/util/impl/collection/inputs.js";
import {
  type Membership,
  membershipOf,
  removeEach,
  rereadable,
} from "../../../java/util/impl/collection/membership.js";
import { showsKey } from "../../../java/util/impl/sorted/RangeMethods.js";
import type { NavigableSet } from "../../../java/util/NavigableSet.js";
import { SimpleImmutableEntry } from "../../../java/util/SimpleImmutableEntry.js";
import { checkWritable } from "../../memory/computing.js";
import { copyOf, type Item, type Key, sameItem, soughtItem, soughtKey, valueOf } from "../../memory/items.js";
import { ownMembership, storedMembership } from "../itemMembership.js";
import { itemCursorOn, searchKeyOf, type SharedTreeBacked, walkItems } from "./SharedTreeBacked.js";

type ItemTest = (key: Key, value: Item) => boolean;

export interface AtomicEndMethods<E> extends NavigableSet<E> {}

/** For the shared sorted sets to borrow. The usual methods ask `isEmpty` first, and another worker could then empty the set. */
export class AtomicEndMethods<E> {
  removeFirst(): E {
    return this.pollFirst() ?? failEmpty(this);
  }

  removeLast(): E {
    return this.pollLast() ?? failEmpty(this);
  }
}

export class SharedTreeKeys<K> extends SkipListKeys<K> {
  static {
    declareClass(this, "KeySet");
    borrowMethods(this, AtomicEndMethods);
  }
}

export class SharedTreeValues<K, V> extends SkipListValues<K, V> {
  static {
    declareClass(this, "Values");
  }

  declare readonly $map: SharedTreeBacked<K, V>;

  override remove(o: unknown): boolean {
    checkWritable();
    const map = this.$map;
    const sought = soughtItem(o, map.$tree.region.codec);
    for (const cursor = itemCursorOn(map); sought !== null && cursor.advance();) {
      if (sameItem(cursor.value, sought) && removeItem(map, cursor.key, sought)) return true;
    }
    return false;
  }

  override removeAll(c: Iterable<unknown>): boolean {
    return this.removeIf(storedMembership(c, this.$map.$tree.region.codec));
  }

  override retainAll(c: Iterable<unknown>): boolean {
    const contains = storedMembership(c, this.$map.$tree.region.codec);
    return this.removeIf((value) => !contains(value));
  }

  override removeIf(predicate: (value: V) => boolean): boolean {
    requireFunction(predicate, "the predicate");
    const { codec } = this.$map.$tree.region;
    return removeWhere(this.$map, (_, value) => verdict(predicate(valueOf<V>(value, codec))));
  }

  override $membership(): Membership {
    return ownMembership(this);
  }
}

export class SharedTreeEntries<K, V> extends SkipListEntries<K, V> {
  static {
    declareClass(this, "EntrySet");
  }

  declare readonly $map: SharedTreeBacked<K, V>;

  override contains(o: unknown): boolean {
    return isEntry(o) && hasMapping(this.$map, o.getKey(), o.getValue());
  }

  /** As in every set, the larger of the two is searched. */
  override removeAll(c: Iterable<unknown>): boolean {
    const other = rereadable(c);
    const count = Array.isArray(other) ? other.length : other.size();
    return this.size() > count ? removeEach(this, other) : removeWhere(this.$map, mappingMembership(this.$map, other));
  }

  override retainAll(c: Iterable<unknown>): boolean {
    const contains = mappingMembership(this.$map, c);
    return removeWhere(this.$map, (key, value) => !contains(key, value));
  }

  override removeIf(predicate: (entry: Entry<K, V>) => boolean): boolean {
    requireFunction(predicate, "the predicate");
    const { codec } = this.$map.$tree.region;
    return removeWhere(this.$map, (key, value) =>
      verdict(predicate(new SimpleImmutableEntry(key as K, valueOf<V>(value, codec)))),
    );
  }

  override hashCode(): number {
    return this.$map.hashCode();
  }
}

export function hasMapping<K>(map: SharedTreeBacked<K, unknown>, key: unknown, value: unknown): boolean {
  const held = showsKey(map, key) ? map.$tree.get(searchKeyOf(key)) : null;
  return held !== null && sameItem(held, soughtItem(value, map.$tree.region.codec));
}

/** Whether `c` has the entry of a mapping. `c` itself is asked, unless the value is one that comes out as a copy. */
function mappingMembership<K>({ $tree }: SharedTreeBacked<K, unknown>, c: Iterable<unknown>): ItemTest {
  const members = rereadable(c);
  const contains = membershipOf(members);
  let valuesByKey: Map<Key | null, unknown[]> | undefined;
  return (key, value) => {
    if (typeof value !== "object") return contains(new SimpleImmutableEntry(key, value));
    valuesByKey ??= groupByKey(elementsOf(members).filter(isEntry));
    return valuesByKey.get(key)?.some((other) => sameItem(value, soughtItem(other, $tree.region.codec))) ?? false;
  };
}

function groupByKey(entries: Entry<unknown, unknown>[]): Map<Key | null, unknown[]> {
  const groups = new Map<Key | null, unknown[]>();
  for (const entry of entries) {
    const key = soughtKey(entry.getKey());
    if (groups.get(key)?.push(entry.getValue()) === undefined) groups.set(key, [entry.getValue()]);
  }
  return groups;
}

/** A mapping stays if its value has been replaced since the test saw it. */
function removeWhere<K>(map: SharedTreeBacked<K, unknown>, test: ItemTest): boolean {
  checkWritable();
  let changed = false;
  walkItems(map, (key, value) => {
    // The test may change the array that it is shown.
    const expected = copyOf(value);
    if (test(key, value) && removeItem(map, key, expected)) changed = true;
  });
  return changed;
}

function removeItem<K>(map: SharedTreeBacked<K, unknown>, key: Key, expected: Item): boolean {
  if (map.$overridesRemove()) return map.remove(key, valueOf(expected, map.$tree.region.codec));
  return sameItem(map.$tree.remove(key, expected), expected);
}
