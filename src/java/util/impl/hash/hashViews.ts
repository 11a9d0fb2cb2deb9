/*
 * The keys, values and entries of a `HashMap`. They search and remove in its table, as the JVM's do.
 *
 * Most views are made for one loop and then dropped. So these borrow the methods that the views of all maps share, but
 * not the constructor, and make their traversal only when it is needed. The engine can then inline the whole of
 * `for (const key of map.keySet())`.
 */
import { borrowMethods, declareClass } from "../../../../core/classes.js";
import { Cell } from "../../../../storage/hash/cells.js";
import { AbstractCollection } from "../../AbstractCollection.js";
import { AbstractSet } from "../../AbstractSet.js";
import type { Entry } from "../../Entry.js";
import type { HashMap } from "../../HashMap.js";
import { isEntry } from "../collection/inputs.js";
import { SetView } from "../map/SetView.js";
import type { Traversed } from "../map/Traversal.js";
import { Values } from "../map/Values.js";
import { BucketsForOf, MappingsForOf } from "./tableLoops.js";
import { TableTraversal } from "./TableTraversal.js";

export interface HashKeys<K, V> extends Traversed<K> {}
export class HashKeys<K, V> extends AbstractSet<K> {
  static {
    declareClass(this, "KeySet");
    borrowMethods(this, SetView);
  }

  constructor(
    readonly $map: HashMap<K, V>,
    readonly $backwards: boolean,
  ) {
    super();
  }

  get $traversal(): TableTraversal<K, V, "keys"> {
    return new TableTraversal(this.$map.$table, "keys", this.$backwards);
  }

  override [Symbol.iterator](): IterableIterator<K> {
    return new BucketsForOf<K>(this.$map.$table, Cell.Key);
  }

  override contains(o: unknown): boolean {
    return this.$map.containsKey(o);
  }

  override remove(o: unknown): boolean {
    return this.$map.$table.removeKey(o ?? null) !== undefined;
  }
}

export interface HashValues<K, V> extends Traversed<V> {}
export class HashValues<K, V> extends AbstractCollection<V> {
  static {
    declareClass(this, "Values");
    borrowMethods(this, Values);
  }

  constructor(
    readonly $map: HashMap<K, V>,
    readonly $backwards: boolean,
  ) {
    super();
  }

  get $traversal(): TableTraversal<K, V, "values"> {
    return new TableTraversal(this.$map.$table, "values", this.$backwards);
  }

  override [Symbol.iterator](): IterableIterator<V> {
    return new BucketsForOf<V>(this.$map.$table, Cell.Value);
  }

  override equals(o: unknown): boolean {
    return o instanceof HashValues && o.$map === this.$map && o.$backwards === this.$backwards;
  }
}

export interface HashEntries<K, V> extends Traversed<Entry<K, V>> {}
export class HashEntries<K, V> extends AbstractSet<Entry<K, V>> {
  static {
    declareClass(this, "EntrySet");
    borrowMethods(this, SetView);
  }

  constructor(
    readonly $map: HashMap<K, V>,
    readonly $backwards: boolean,
  ) {
    super();
  }

  get $traversal(): TableTraversal<K, V, "entries"> {
    return new TableTraversal(this.$map.$table, "entries", this.$backwards);
  }

  override [Symbol.iterator](): IterableIterator<Entry<K, V>> {
    return new MappingsForOf(this.$map.$table, "entries", this.$backwards);
  }

  override contains(o: unknown): boolean {
    return isEntry(o) && this.$map.$table.slotOfMapping(o.getKey() ?? null, o.getValue()) > 0;
  }

  override remove(o: unknown): boolean {
    return isEntry(o) && this.$map.$table.removeMapping(o.getKey() ?? null, o.getValue());
  }
}
