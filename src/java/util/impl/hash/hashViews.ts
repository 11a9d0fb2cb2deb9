/* The keys and the entries of a `HashMap`. They search and remove in its table, as the JVM's do. */
import { declareClass } from "../../../../core/classes.js";
import type { HashMap } from "../../HashMap.js";
import { isEntry } from "../collection/inputs.js";
import { EntrySet } from "../map/EntrySet.js";
import { KeySet } from "../map/KeySet.js";

export class HashKeys<K, V> extends KeySet<K, HashMap<K, V>> {
  static {
    declareClass(this, "KeySet");
  }

  override remove(o: unknown): boolean {
    return this.$map.$table.removeKey(o ?? null) !== undefined;
  }
}

export class HashEntries<K, V> extends EntrySet<K, V, HashMap<K, V>> {
  static {
    declareClass(this, "EntrySet");
  }

  override contains(o: unknown): boolean {
    return isEntry(o) && this.$map.$table.slotOfMapping(o.getKey() ?? null, o.getValue()) > 0;
  }

  override remove(o: unknown): boolean {
    return isEntry(o) && this.$map.$table.removeMapping(o.getKey() ?? null, o.getValue());
  }
}
