/*
 * The navigation and the views of a map on a tree, for `TreeMap` and `ConcurrentSkipListMap` to borrow. Their views
 * inherit the same methods, and differ only in their span.
 */
import { failEmpty, unsupported } from "../../../../core/checks.js";
import type { BPlusTree } from "../../../../storage/tree/BPlusTree.js";
import type { Place } from "../../../../storage/tree/Node.js";
import type { Comparator } from "../../Comparator.js";
import type { Entry } from "../../Entry.js";
import type { NavigableMap } from "../../NavigableMap.js";
import type { NavigableSet } from "../../NavigableSet.js";
import type { SequencedCollection } from "../../SequencedCollection.js";
import type { SequencedSet } from "../../SequencedSet.js";
import { SimpleImmutableEntry } from "../../SimpleImmutableEntry.js";
import { SequencedEntrySet, SequencedKeySet, SequencedValues } from "../map/sequencedViews.js";
import { boundOf, narrowed } from "./bounds.js";
import { orderOf, type TreeBacked } from "./TreeBacked.js";

export interface NavigableMapMethods<K, V> extends TreeBacked<K, V> {}

export class NavigableMapMethods<K, V> {
  comparator(): Comparator<K> | null {
    return orderOf(this);
  }

  putFirst(_key: K, _value: V): V | null {
    return unsupported(this, "putFirst");
  }

  putLast(_key: K, _value: V): V | null {
    return unsupported(this, "putLast");
  }

  firstKey(): K {
    return (this.$span.end(this.$tree, false) ?? failEmpty(this)).key;
  }

  lastKey(): K {
    return (this.$span.end(this.$tree, true) ?? failEmpty(this)).key;
  }

  firstEntry(): Entry<K, V> | null {
    return entryAt(this.$span.end(this.$tree, false));
  }

  lastEntry(): Entry<K, V> | null {
    return entryAt(this.$span.end(this.$tree, true));
  }

  pollFirstEntry(): Entry<K, V> | null {
    return takeEntryAt(this.$tree, this.$span.end(this.$tree, false));
  }

  pollLastEntry(): Entry<K, V> | null {
    return takeEntryAt(this.$tree, this.$span.end(this.$tree, true));
  }

  lowerKey(key: K): K | null {
    return keyAt(before(this, key, false));
  }

  floorKey(key: K): K | null {
    return keyAt(before(this, key, true));
  }

  ceilingKey(key: K): K | null {
    return keyAt(after(this, key, true));
  }

  higherKey(key: K): K | null {
    return keyAt(after(this, key, false));
  }

  lowerEntry(key: K): Entry<K, V> | null {
    return entryAt(before(this, key, false));
  }

  floorEntry(key: K): Entry<K, V> | null {
    return entryAt(before(this, key, true));
  }

  ceilingEntry(key: K): Entry<K, V> | null {
    return entryAt(after(this, key, true));
  }

  higherEntry(key: K): Entry<K, V> | null {
    return entryAt(after(this, key, false));
  }

  // As on the JVM, each short form calls the long one, which is the one that a subclass is likely to override.

  subMap(fromKey: K, toKey: K): NavigableMap<K, V>;
  subMap(fromKey: K, fromInclusive: boolean, toKey: K, toInclusive: boolean): NavigableMap<K, V>;
  subMap(fromKey: K, ...rest: [K] | [boolean, K, boolean]): NavigableMap<K, V> {
    if (rest.length !== 3) return this.subMap(fromKey, true, rest[0], false);
    return this.$view(narrowed(this, boundOf(fromKey, rest[0]), boundOf(rest[1], rest[2])));
  }

  headMap(toKey: K, inclusive?: boolean): NavigableMap<K, V> {
    if (inclusive === undefined) return this.headMap(toKey, false);
    return this.$view(narrowed(this, null, boundOf(toKey, inclusive)));
  }

  tailMap(fromKey: K, inclusive?: boolean): NavigableMap<K, V> {
    if (inclusive === undefined) return this.tailMap(fromKey, true);
    return this.$view(narrowed(this, boundOf(fromKey, inclusive), null));
  }

  descendingMap(): NavigableMap<K, V> {
    return this.$view(this.$span.reversed());
  }

  reversed(): NavigableMap<K, V> {
    return this.descendingMap();
  }

  descendingKeySet(): NavigableSet<K> {
    return this.descendingMap().navigableKeySet();
  }

  sequencedKeySet(): SequencedSet<K> {
    return new SequencedKeySet(this);
  }

  sequencedValues(): SequencedCollection<V> {
    return new SequencedValues(this);
  }

  sequencedEntrySet(): SequencedSet<Entry<K, V>> {
    return new SequencedEntrySet(this);
  }
}

function before<K, V>(map: TreeBacked<K, V>, key: K, inclusive: boolean): Place<K, V> | null {
  return map.$span.near(map.$tree, key ?? map.$searchKey(key), true, inclusive);
}

function after<K, V>(map: TreeBacked<K, V>, key: K, inclusive: boolean): Place<K, V> | null {
  return map.$span.near(map.$tree, key ?? map.$searchKey(key), false, inclusive);
}

function keyAt<K>(place: Place<K, unknown> | null): K | null {
  return place === null ? null : place.key;
}

function entryAt<K, V>(place: Place<K, V> | null): Entry<K, V> | null {
  return place === null ? null : new SimpleImmutableEntry(place.key, place.value);
}

function takeEntryAt<K, V>(tree: BPlusTree<K, V>, place: Place<K, V> | null): Entry<K, V> | null {
  const entry = entryAt(place);
  if (place !== null) tree.remove(place);
  return entry;
}
