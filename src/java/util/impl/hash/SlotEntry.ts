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

  constructor(
    private readonly $table: HashTable<K, V>,
    private readonly $slot: number,
  ) {
    this.$key = $table.keyAt($slot);
    this.$value = $table.valueAt($slot);
  }

  getKey(): K {
    return this.$key;
  }

  getValue(): V {
    if (this.$table.holds(this.$slot, this.$key)) this.$value = this.$table.valueAt(this.$slot);
    return this.$value;
  }

  setValue(value: V): V {
    const old = this.getValue();
    this.$value = value ?? (null as V);
    if (this.$table.holds(this.$slot, this.$key)) this.$table.setValue(this.$slot, this.$value);
    return old;
  }
}
