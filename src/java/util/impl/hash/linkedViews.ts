/* The views of a `LinkedHashMap`: those of a `HashMap`, with two ends. */
import { borrowMethods, declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import { Cell } from "../../../../storage/hash/cells.js";
import type { Entry } from "../../Entry.js";
import type { LinkedHashMap } from "../../LinkedHashMap.js";
import type { EndMethods, SequencedCollection } from "../../SequencedCollection.js";
import type { SequencedSet } from "../../SequencedSet.js";
import type { Traversed } from "../map/Traversal.js";
import { Ends } from "./Ends.js";
import { HashEntries, HashKeys, HashValues } from "./hashViews.js";
import { LinksForOf } from "./tableLoops.js";

export interface LinkedKeys<K, V> extends EndMethods<K>, Traversed<K> {}
export class LinkedKeys<K, V> extends HashKeys<K, V> implements SequencedSet<K> {
  static {
    declareClass(this, "KeySet", Kind.SequencedSet);
    borrowMethods(this, Ends);
  }

  override [Symbol.iterator](): IterableIterator<K> {
    return new LinksForOf<K>(this.$map.$table, Cell.Key, this.$backwards);
  }

  reversed(): SequencedSet<K> {
    if (this.$backwards) return (this.$map as LinkedHashMap<K, V>).sequencedKeySet();
    return new LinkedKeys(this.$map, true);
  }
}

export interface LinkedValues<K, V> extends EndMethods<V>, Traversed<V> {}
export class LinkedValues<K, V> extends HashValues<K, V> implements SequencedCollection<V> {
  static {
    declareClass(this, "Values", Kind.SequencedCollection);
    borrowMethods(this, Ends);
  }

  override [Symbol.iterator](): IterableIterator<V> {
    return new LinksForOf<V>(this.$map.$table, Cell.Value, this.$backwards);
  }

  reversed(): SequencedCollection<V> {
    if (this.$backwards) return (this.$map as LinkedHashMap<K, V>).sequencedValues();
    return new LinkedValues(this.$map, true);
  }
}

export interface LinkedEntries<K, V> extends EndMethods<Entry<K, V>>, Traversed<Entry<K, V>> {}
export class LinkedEntries<K, V> extends HashEntries<K, V> implements SequencedSet<Entry<K, V>> {
  static {
    declareClass(this, "EntrySet", Kind.SequencedSet);
    borrowMethods(this, Ends);
  }

  reversed(): SequencedSet<Entry<K, V>> {
    if (this.$backwards) return (this.$map as LinkedHashMap<K, V>).sequencedEntrySet();
    return new LinkedEntries(this.$map, true);
  }
}
