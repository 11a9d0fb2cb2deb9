/* The keys and the entries of an `EnumMap`. */
import { declareClass } from "../../../../core/classes.js";
import { equal } from "../../../../core/equality.js";
import type { Enum } from "../../../lang/Enum.js";
import type { Entry } from "../../Entry.js";
import type { EnumMap } from "../../EnumMap.js";
import { isEntry } from "../collection/inputs.js";
import { entryCopies } from "../map/entryCopies.js";
import { EntrySet } from "../map/EntrySet.js";
import { KeySet } from "../map/KeySet.js";

export class EnumKeys<K extends Enum, V> extends KeySet<K, EnumMap<K, V>> {
  static {
    declareClass(this, "KeySet");
  }

  override remove(o: unknown): boolean {
    const size = this.size();
    this.$map.remove(o);
    return this.size() !== size;
  }
}

export class EnumEntries<K extends Enum, V> extends EntrySet<K, V, EnumMap<K, V>> {
  static {
    declareClass(this, "EntrySet");
  }

  override contains(o: unknown): boolean {
    if (!isEntry(o)) return false;
    const held = this.$map.$table.get(o.getKey());
    return held !== undefined && equal(o.getValue(), held);
  }

  override remove(o: unknown): boolean {
    return isEntry(o) && this.contains(o) && this.$map.$table.remove(o.getKey()) !== undefined;
  }

  override $toArray(): Entry<K, V>[] {
    return entryCopies(this.iterator());
  }
}
