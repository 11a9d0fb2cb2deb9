/* The views of a `LinkedHashMap`: those of a `HashMap`, with two ends. Each reverses by reversing its traversal. */
import { borrowMethods, declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import type { Entry } from "../../Entry.js";
import type { LinkedHashMap } from "../../LinkedHashMap.js";
import type { EndMethods, SequencedCollection } from "../../SequencedCollection.js";
import type { SequencedSet } from "../../SequencedSet.js";
import { Values } from "../map/Values.js";
import { Ends } from "./Ends.js";
import { HashEntries, HashKeys } from "./hashViews.js";
import type { TableTraversal } from "./TableTraversal.js";

export interface LinkedKeys<K, V> extends EndMethods<K> {}
export class LinkedKeys<K, V> extends HashKeys<K, V> implements SequencedSet<K> {
  static {
    declareClass(this, "KeySet", Kind.SequencedSet);
    borrowMethods(this, Ends);
  }

  declare readonly $traversal: TableTraversal<K, V, "keys">;

  reversed(): SequencedSet<K> {
    if (this.$traversal.backwards) return (this.$map as LinkedHashMap<K, V>).sequencedKeySet();
    return new LinkedKeys(this.$map, this.$traversal.reversed());
  }
}

export interface LinkedValues<K, V> extends EndMethods<V> {}
export class LinkedValues<K, V> extends Values<V, LinkedHashMap<K, V>> implements SequencedCollection<V> {
  static {
    declareClass(this, "Values", Kind.SequencedCollection);
    borrowMethods(this, Ends);
  }

  declare readonly $traversal: TableTraversal<K, V, "values">;

  reversed(): SequencedCollection<V> {
    if (this.$traversal.backwards) return this.$map.sequencedValues();
    return new LinkedValues(this.$map, this.$traversal.reversed());
  }

  override equals(o: unknown): boolean {
    return super.equals(o) && (o as this).$traversal.backwards === this.$traversal.backwards;
  }
}

export interface LinkedEntries<K, V> extends EndMethods<Entry<K, V>> {}
export class LinkedEntries<K, V> extends HashEntries<K, V> implements SequencedSet<Entry<K, V>> {
  static {
    declareClass(this, "EntrySet", Kind.SequencedSet);
    borrowMethods(this, Ends);
  }

  declare readonly $traversal: TableTraversal<K, V, "entries">;

  reversed(): SequencedSet<Entry<K, V>> {
    if (this.$traversal.backwards) return (this.$map as LinkedHashMap<K, V>).sequencedEntrySet();
    return new LinkedEntries(this.$map, this.$traversal.reversed());
  }
}
