import { declareClass } from "../../../../core/classes.js";
import type { HashTable } from "../../../../storage/hash/HashTable.js";
import { SimpleEntry } from "../../SimpleEntry.js";

/** An entry that reads and writes the table for as long as its key is there. */
export class SlotEntry<K, V> extends SimpleEntry<K, V> {
  static {
    declareClass(this, "Entry");
  }

  constructor(
    private readonly $table: HashTable<K, V>,
    private readonly $slot: number,
    key: K,
    value: V,
  ) {
    super(key, value);
  }

  override getValue(): V {
    if (this.$table.holds(this.$slot, this.$key)) this.$value = this.$table.valueAt(this.$slot);
    return this.$value;
  }

  override setValue(value: V): V {
    const old = super.setValue(value);
    if (this.$table.holds(this.$slot, this.$key)) this.$table.setValue(this.$slot, this.$value);
    return old;
  }
}
