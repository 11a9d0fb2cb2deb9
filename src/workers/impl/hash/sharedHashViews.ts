/*
 * The views of the shared hash map. Unlike those of the other concurrent hash maps they refuse what shared memory cannot
 * hold, and compare what is stored, since two copies of an array of bytes or of a coded value need not equal each other.
 */
import { borrowMethods, declareClass } from "../../../core/classes.js";
import { ConcurrentEntries, ConcurrentValues } from "../../../java/util/concurrent/impl/concurrentHashViews.js";
import { KeySetView } from "../../../java/util/concurrent/KeySetView.js";
import type { Entry } from "../../../java/util/Entry.js";
import { pairOf } from "../../../java/util/impl/collection/inputs.js";
import { itemOf, keyOf } from "../../memory/items.js";
import type { SharedConcurrentHashMap } from "../../SharedConcurrentHashMap.js";
import { StoredEntriesMethods, StoredValuesMethods } from "../storedViews.js";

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
    borrowMethods(this, StoredValuesMethods);
  }
}

export class SharedEntries<K, V> extends ConcurrentEntries<K, V> {
  static {
    declareClass(this, "EntrySet");
    borrowMethods(this, StoredEntriesMethods, ["removeAll"]);
  }

  declare readonly $map: SharedConcurrentHashMap<K, V>;

  override $admit(entry: Entry<K, V>): Entry<K, V> {
    const [key, value] = pairOf(entry);
    keyOf(key);
    itemOf(value, this.$map.$table.codec);
    return entry;
  }
}
