import { declareClass } from "../../../../core/classes.js";
import type { HashTable } from "../../../../storage/hash/HashTable.js";
import { EntryMethods } from "../map/EntryMethods.js";

/** An entry that reads and writes a hash table for as long as its key is there. */
export class SlotEntry<K, V> extends EntryMethods<K, V> {
  static {
    declareClass(this, "Entry");
  }

  private readonly $key: K;
  private $value: V;

  constructor(
    private readonly $table: HashTable<K, V>,
    private readonly $slot: number,
  ) {
    super();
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
