/* The keys and the entries of a `TreeMap`, or of a view of one. */
import { borrowMethods, declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import { requireNaturalOrder } from "../../../../core/naturalOrder.js";
import type { BPlusTree } from "../../../../storage/tree/BPlusTree.js";
import type { Place } from "../../../../storage/tree/Node.js";
import type { Iterator } from "../../Iterator.js";
import type { NavigableMap } from "../../NavigableMap.js";
import type { NavigableSet } from "../../NavigableSet.js";
import { isEntry } from "../collection/inputs.js";
import { EntrySet } from "../map/EntrySet.js";
import { KeySet } from "../map/KeySet.js";
import { NavigableSetMethods } from "./NavigableSetMethods.js";
import { showsKey } from "./RangeMethods.js";
import type { TreeBacked } from "./TreeBacked.js";
import { TreeIterator } from "./TreeIterator.js";
import { TreeTraversal } from "./TreeTraversal.js";

export interface TreeKeys<K> extends NavigableSet<K> {}
export class TreeKeys<K> extends KeySet<K, TreeBacked<K, unknown>> {
  static {
    declareClass(this, "KeySet", Kind.NavigableSet);
    borrowMethods(this, NavigableSetMethods);
  }

  constructor(map: TreeBacked<K, unknown>) {
    super(map, new TreeTraversal(map, "keys"));
  }

  override remove(o: unknown): boolean {
    const { $map: map } = this;
    // A value may be null, so the JVM compares sizes. A range's size takes O(n), and the tree's says as much.
    const sizeNow = (): number => (map.$span.isBounded ? map.$tree.size : map.size());
    const size = sizeNow();
    map.remove(o);
    return sizeNow() !== size;
  }

  descendingIterator(): Iterator<K> {
    return new TreeIterator(this.$map.$tree, this.$map.$span.reversed(), "keys");
  }

  $keysOf(view: NavigableMap<K, unknown>): NavigableSet<K> {
    return view.navigableKeySet();
  }
}

export class TreeEntries<K, V> extends EntrySet<K, V, TreeBacked<K, V>> {
  static {
    declareClass(this, "EntrySet");
  }

  constructor(map: TreeBacked<K, V>) {
    super(map, new TreeTraversal(map, "entries"));
  }

  override contains(o: unknown): boolean {
    return placeOfEntry(this.$map, o) !== null;
  }

  override remove(o: unknown): boolean {
    const place = placeOfEntry(this.$map, o);
    if (place !== null) this.$map.$tree.remove(place);
    return place !== null;
  }
}

function placeOfEntry<K, V>(map: TreeBacked<K, V>, o: unknown): Place<K, V> | null {
  if (!isEntry(o) || !showsKey(map, o.getKey())) return null;
  return map.$tree.locateMapping(lookupKey(map.$tree, o.getKey()), o.getValue());
}

/** An empty `TreeMap` refuses a key without natural order, although it has nothing to compare it with. */
export function lookupKey<K>(tree: BPlusTree<K, unknown>, key: unknown): K {
  if (tree.size === 0 && tree.order.source === null) requireNaturalOrder(key);
  return (key ?? null) as K;
}
