/* The keys, values and entries of a `TreeMap`, or of a view of one. They are made cheaply, as `hashViews.ts` explains. */
import { borrowMethods, declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import { requireNaturalOrder } from "../../../../core/naturalOrder.js";
import type { BPlusTree } from "../../../../storage/tree/BPlusTree.js";
import type { Place } from "../../../../storage/tree/Node.js";
import { AbstractCollection } from "../../AbstractCollection.js";
import { AbstractSet } from "../../AbstractSet.js";
import type { Entry } from "../../Entry.js";
import type { Iterator } from "../../Iterator.js";
import type { NavigableMap } from "../../NavigableMap.js";
import type { NavigableSet } from "../../NavigableSet.js";
import { isEntry } from "../collection/inputs.js";
import { SetView } from "../map/SetView.js";
import type { Traversed } from "../map/Traversal.js";
import { Values } from "../map/Values.js";
import { NavigableSetMethods } from "./NavigableSetMethods.js";
import { showsKey } from "./RangeMethods.js";
import type { TreeBacked } from "./TreeBacked.js";
import { TreeIterator } from "./TreeIterator.js";
import { treeLoop } from "./treeLoops.js";
import { TreeTraversal } from "./TreeTraversal.js";

export interface TreeKeys<K> extends NavigableSet<K> {
  size(): number;
  iterator(): Iterator<K>;
}
export class TreeKeys<K> extends AbstractSet<K> {
  static {
    declareClass(this, "KeySet", Kind.NavigableSet);
    borrowMethods(this, NavigableSetMethods);
    borrowMethods(this, SetView);
  }

  constructor(readonly $map: TreeBacked<K, unknown>) {
    super();
  }

  get $traversal(): TreeTraversal<K, unknown, "keys"> {
    return new TreeTraversal(this.$map, "keys");
  }

  override [Symbol.iterator](): IterableIterator<K> {
    return treeLoop(this.$map, "keys");
  }

  override contains(o: unknown): boolean {
    return this.$map.containsKey(o);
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

export interface TreeValues<K, V> extends Traversed<V> {}
export class TreeValues<K, V> extends AbstractCollection<V> {
  static {
    declareClass(this, "Values");
    borrowMethods(this, Values);
  }

  constructor(readonly $map: TreeBacked<K, V>) {
    super();
  }

  get $traversal(): TreeTraversal<K, V, "values"> {
    return new TreeTraversal(this.$map, "values");
  }

  override [Symbol.iterator](): IterableIterator<V> {
    return treeLoop(this.$map, "values");
  }

  override equals(o: unknown): boolean {
    return o instanceof TreeValues && o.$map === this.$map;
  }
}

export interface TreeEntries<K, V> extends Traversed<Entry<K, V>> {}
export class TreeEntries<K, V> extends AbstractSet<Entry<K, V>> {
  static {
    declareClass(this, "EntrySet");
    borrowMethods(this, SetView);
  }

  constructor(readonly $map: TreeBacked<K, V>) {
    super();
  }

  get $traversal(): TreeTraversal<K, V, "entries"> {
    return new TreeTraversal(this.$map, "entries");
  }

  override [Symbol.iterator](): IterableIterator<Entry<K, V>> {
    return treeLoop(this.$map, "entries");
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
