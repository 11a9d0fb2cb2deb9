import type { Cursor } from "../mapProtocol.js";
import { type HashTable, spreadHash } from "./HashTable.js";

/** A position in a hash table. A subclass supplies the order. */
export abstract class SlotCursor<K, V> implements Cursor<K, V> {
  key = undefined as K;
  value = undefined as V;
  slot = 0;
  private markedSlot = 0;
  private markedKey = undefined as K;

  constructor(protected readonly table: HashTable<K, V>) {}

  /** 0 at the end. */
  protected abstract nextSlot(): number;

  advance(): boolean {
    const slot = this.nextSlot();
    if (slot === 0) return false;
    this.slot = slot;
    this.key = this.table.keyAt(slot);
    this.value = this.table.valueAt(slot);
    return true;
  }

  forEach(action: (key: K, value: V) => unknown, afterChange: () => void): void {
    for (; this.advance(); afterChange()) action(this.key, this.value);
  }

  refresh(): void {
    if (this.table.holds(this.slot, this.key)) this.value = this.table.valueAt(this.slot);
  }

  mark(): void {
    this.markedSlot = this.slot;
    this.markedKey = this.key;
  }

  removeMarked(): void {
    const { table, markedKey } = this;
    table.checkWritable(markedKey);
    const slot = table.holds(this.markedSlot, markedKey)
      ? this.markedSlot
      : table.find(markedKey, spreadHash(markedKey));
    if (slot > 0) table.remove(slot);
  }
}
