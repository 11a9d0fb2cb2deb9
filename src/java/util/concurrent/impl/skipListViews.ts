/* The views of a `ConcurrentSkipListMap`, or of a range of one. As on the JVM, they work through its public methods. */
import { requireFunction, verdict } from "../../../../core/checks.js";
import { borrowMethods, declareClass } from "../../../../core/classes.js";
import { equal } from "../../../../core/equality.js";
import { Kind } from "../../../../core/kinds.js";
import type { Entry } from "../../Entry.js";
import { isEntry } from "../../impl/collection/inputs.js";
import { equalsSetBothWays } from "../../impl/collection/membership.js";
import { EntrySet } from "../../impl/map/EntrySet.js";
import { KeySet } from "../../impl/map/KeySet.js";
import { Values } from "../../impl/map/Values.js";
import { NavigableSetMethods } from "../../impl/sorted/NavigableSetMethods.js";
import type { Iterator } from "../../Iterator.js";
import type { NavigableMap } from "../../NavigableMap.js";
import type { NavigableSet } from "../../NavigableSet.js";
import { SimpleImmutableEntry } from "../../SimpleImmutableEntry.js";
import type { SkipListBacked } from "./SkipListIterator.js";
import { SkipListTraversal } from "./SkipListTraversal.js";

export interface SkipListKeys<K> extends NavigableSet<K> {}
export class SkipListKeys<K> extends KeySet<K, SkipListBacked<K, unknown>> {
  static {
    declareClass(this, "KeySet", Kind.NavigableSet);
    borrowMethods(this, NavigableSetMethods);
  }

  constructor(map: SkipListBacked<K, unknown>) {
    super(map, new SkipListTraversal(map, "keys"));
  }

  override remove(o: unknown): boolean {
    return this.$map.remove(o) != null;
  }

  override equals(o: unknown): boolean {
    return equalsSetBothWays(this, o);
  }

  descendingIterator(): Iterator<K> {
    return this.descendingSet().iterator();
  }

  $keysOf(view: NavigableMap<K, unknown>): NavigableSet<K> {
    return view.navigableKeySet();
  }
}

export class SkipListValues<K, V> extends Values<V, SkipListBacked<K, V>> {
  static {
    declareClass(this, "Values");
  }

  constructor(map: SkipListBacked<K, V>) {
    super(map, new SkipListTraversal(map, "values"));
  }

  override removeIf(predicate: (value: V) => boolean): boolean {
    requireFunction(predicate, "the predicate");
    return removeMappingsIf(this.$map, (_, value) => verdict(predicate(value)));
  }
}

export class SkipListEntries<K, V> extends EntrySet<K, V, SkipListBacked<K, V>> {
  static {
    declareClass(this, "EntrySet");
  }

  constructor(map: SkipListBacked<K, V>) {
    super(map, new SkipListTraversal(map, "entries"));
  }

  override contains(o: unknown): boolean {
    if (!isEntry(o)) return false;
    const value = this.$map.get(o.getKey());
    return value != null && equal(value, o.getValue());
  }

  override remove(o: unknown): boolean {
    return isEntry(o) && this.$map.remove(o.getKey(), o.getValue());
  }

  override removeIf(predicate: (entry: Entry<K, V>) => boolean): boolean {
    requireFunction(predicate, "the predicate");
    return removeMappingsIf(this.$map, (key, value) => verdict(predicate(new SimpleImmutableEntry(key, value))));
  }

  override equals(o: unknown): boolean {
    return equalsSetBothWays(this, o);
  }
}

/** A mapping whose value the test has just replaced stays. */
function removeMappingsIf<K, V>(map: SkipListBacked<K, V>, test: (key: K, value: V) => boolean): boolean {
  let changed = false;
  map.$walk((key, value) => {
    if (test(key, value) && map.remove(key, value)) changed = true;
  });
  return changed;
}
