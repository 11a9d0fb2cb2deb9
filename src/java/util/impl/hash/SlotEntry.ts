import { borrowMethods, declareClass } from "../../../../core/classes.js";
import type { HashTable } from "../../../../storage/hash/HashTable.js";
import type { Entry } from "../../Entry.js";
import { EntryMethods } from "../map/EntryMethods.js";

export interface SlotEntry<K, V> extends Entry<K, V> {}

/** An entry that reads and writes a hash table for as long as its key is there. */
export class SlotEntry<K, V> {
  static {
    declareClass(this, "Entry");
    borrowMethods(this, EntryMethods);
  }

  private readonly $key: K;
  private $value: V;
  /** While the table has this version, the key is certainly still in its slot. */
  private readonly $version: number;

  constructor(
    private readonly $table: HashTable<K, V>,
    private readonly $slot: number,
  ) {
    this.$key = $table.keyAt($slot);
    this.$value = $table.valueAt($slot);
    this.$version = $table.version;
  }

  getKey(): K {
    return this.$key;
  }

  getValue(): V {
    const { $table: table, $slot: slot } = this;
    if (table.version === this.$version || table.holds(slot, this.$key)) this.$value = table.valueAt(slot);
    return this.$value;
  }

  setValue(value: V): V {
    const old = this.getValue();
    this.$value = value ?? (null as V);
    if (this.$table.holds(this.$slot, this.$key)) this.$table.setValue(this.$slot, this.$value);
    return old;
  }
}
