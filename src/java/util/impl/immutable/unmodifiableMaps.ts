/* The read-only views of maps, built as those of collections are. */
import { unsupported } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import { AbstractMap } from "../../AbstractMap.js";
import type { Entry } from "../../Entry.js";
import type { Map } from "../../Map.js";
import type { NavigableMap } from "../../NavigableMap.js";
import type { SequencedMap } from "../../SequencedMap.js";
import type { Set } from "../../Set.js";
import type { SortedMap } from "../../SortedMap.js";
import { forward } from "./forwarding.js";
import { CONDITIONAL_MAP_WRITES, MAP_WRITES, refuse } from "./refuse.js";
import {
  UnmodifiableCollection,
  UnmodifiableNavigableSet,
  UnmodifiableSequencedCollection,
  UnmodifiableSequencedSet,
  UnmodifiableSet,
} from "./unmodifiableCollections.js";
import { readOnlyEntry, UnmodifiableEntrySet, UnmodifiableSequencedEntrySet } from "./unmodifiableEntries.js";

/** The JVM hands out one such view a map, and compares by identity. Here two views of one map are equal. */
class UnmodifiableValues<V> extends UnmodifiableCollection<V> {
  static {
    declareClass(this, "UnmodifiableCollection");
    forward(this, ["hashCode"]);
  }

  override equals(o: unknown): boolean {
    return o instanceof UnmodifiableValues && this.$base.equals(o.$base);
  }
}

function readOnlyEntryOrNull<K, V>(entry: Entry<K, V> | null): Entry<K, V> | null {
  return entry && readOnlyEntry(entry);
}

export class UnmodifiableMap<K, V> extends AbstractMap<K, V> {
  static {
    declareClass(this, "UnmodifiableMap");
    forward(this, ["isEmpty", "containsValue", "getOrDefault", "forEach", "hashCode", "toString"]);
    forward(this, ["keySet"], (keys) => new UnmodifiableSet(keys));
    forward(this, ["values"], (values) => new UnmodifiableValues(values));
    refuse<Map<unknown, unknown>>(this, [...MAP_WRITES, ...CONDITIONAL_MAP_WRITES]);
  }

  constructor(readonly $base: Map<K, V>) {
    super();
  }

  override size(): number {
    return this.$base.size();
  }

  override containsKey(key: unknown): boolean {
    return this.$base.containsKey(key);
  }

  override get(key: unknown): V | null {
    return this.$base.get(key);
  }

  entrySet(): Set<Entry<K, V>> {
    return new UnmodifiableEntrySet(this.$base.entrySet());
  }

  override [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.$base[Symbol.iterator]();
  }

  override equals(o: unknown): boolean {
    return o === this || this.$base.equals(o);
  }
}

export class UnmodifiableSequencedMap<K, V> extends UnmodifiableMap<K, V> {
  static {
    declareClass(this, "UnmodifiableSequencedMap", Kind.SequencedMap);
    forward(this, ["firstEntry", "lastEntry"], readOnlyEntryOrNull);
    forward(this, ["reversed"], (view) => new UnmodifiableSequencedMap(view));
    forward(this, ["sequencedKeySet"], (keys) => new UnmodifiableSequencedSet(keys));
    forward(this, ["sequencedValues"], (values) => new UnmodifiableSequencedCollection(values));
    forward(this, ["sequencedEntrySet"], (entries) => new UnmodifiableSequencedEntrySet(entries));
    refuse<SequencedMap<unknown, unknown>>(this, ["putFirst", "putLast", "pollFirstEntry", "pollLastEntry"]);
  }

  declare readonly $base: SequencedMap<K, V>;
}

export class UnmodifiableSortedMap<K, V> extends UnmodifiableSequencedMap<K, V> {
  static {
    declareClass(this, "UnmodifiableSortedMap", Kind.SortedMap);
    forward(this, ["comparator", "firstKey", "lastKey"]);
    forward(this, ["subMap", "headMap", "tailMap", "reversed"], (view) => new UnmodifiableSortedMap(view));
  }

  declare readonly $base: SortedMap<K, V>;

  // On this view alone, the JVM looks for the entry before it refuses to remove it.

  pollFirstEntry(): null {
    return this.isEmpty() ? null : unsupported(this, "pollFirstEntry");
  }

  pollLastEntry(): null {
    return this.isEmpty() ? null : unsupported(this, "pollLastEntry");
  }
}

export class UnmodifiableNavigableMap<K, V> extends UnmodifiableSortedMap<K, V> {
  static {
    declareClass(this, "UnmodifiableNavigableMap", Kind.NavigableMap);
    forward(this, ["lowerKey", "floorKey", "ceilingKey", "higherKey"]);
    forward(this, ["lowerEntry", "floorEntry", "ceilingEntry", "higherEntry"], readOnlyEntryOrNull);
    forward(this, ["navigableKeySet", "descendingKeySet"], (keys) => new UnmodifiableNavigableSet(keys));
    forward(this, ["subMap", "headMap", "tailMap", "descendingMap"], (view) => new UnmodifiableNavigableMap(view));
    refuse<NavigableMap<unknown, unknown>>(this, ["pollFirstEntry", "pollLastEntry"]);
  }

  declare readonly $base: NavigableMap<K, V>;

  reversed(): UnmodifiableNavigableMap<K, V> {
    return new UnmodifiableNavigableMap(this.$base.descendingMap());
  }
}
