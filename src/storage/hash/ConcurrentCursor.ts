/*
 * Walks a concurrent hash table in bucket order, and under changes delivers what the JVM's traversal would.
 *
 * That follows the chain from the entry it stands on, and reads each later bucket when it gets there. A removed entry still
 * leads to what followed it at its removal, even if that has been removed since. The table's log tells which those are.
 *
 * The log cannot help after growth, or very many removals, and is not used in a chain that the JVM would have made a tree.
 * The cursor then gives those of its notes that are still in its bucket, so an entry that is there throughout comes once.
 */
import { type Mark, removalsSince } from "../RemovalLog.js";
import { BucketOrder } from "./BucketOrder.js";
import type { ConcurrentTable, Removal } from "./ConcurrentTable.js";
import type { Cursor } from "./Cursor.js";
import { WALK_LIMIT } from "./HashTable.js";

const NOT_STARTED = -1;

export class ConcurrentCursor<K, V> extends BucketOrder<K, V> implements Cursor<K, V> {
  declare protected readonly table: ConcurrentTable<K, V>;
  key = undefined as K;
  value = undefined as V;
  /** The slot of the current entry, or 0 if that is known to have been removed. */
  slot = 0;
  private hash = NOT_STARTED;
  /** Removed entries that come before the notes. */
  private readonly removedAhead: Removal<K, V>[] = [];
  /** Whether the notes are older than a change, so that each must be checked. */
  private notesAreStale = false;
  private version: number;
  private mark: Mark<Removal<K, V>>;

  constructor(table: ConcurrentTable<K, V>) {
    super(table);
    this.version = table.version;
    this.mark = table.removals.mark();
  }

  advance(): boolean {
    const { table } = this;
    if (this.version !== table.version) this.catchUp();
    if (this.removedAhead.length > 0) {
      ({ key: this.key, value: this.value } = this.removedAhead.shift() as Removal<K, V>);
      return true;
    }
    const slot = (this.slot = this.notesAreStale ? this.nextCheckedSlot() : this.nextSlot());
    if (slot === 0) return false;
    this.key = table.keyAt(slot);
    this.value = table.valueAt(slot);
    this.hash = table.hashAt(slot);
    return true;
  }

  refresh(): void {
    const { table } = this;
    if (this.version !== table.version) this.catchUp();
    if (this.slot !== 0 && table.holds(this.slot, this.key)) this.value = table.valueAt(this.slot);
  }

  private catchUp(): void {
    const { table } = this;
    const removals = removalsSince(this.mark);
    this.mark = table.removals.mark();
    this.version = table.version;
    if (this.notesAreStale || (this.hash === NOT_STARTED && this.buckets > 0)) return;
    if (removals === null || table.capacity !== this.buckets || this.isInLongChain()) this.notesAreStale = true;
    else this.noteRestOfChain(this.follow(removals));
  }

  private isInLongChain(): boolean {
    return this.table.hasLongChains && this.table.chainOf(this.hash, WALK_LIMIT).length === WALK_LIMIT;
  }

  /** Works through the removals, and returns the first slot of this chain that is still there and still to come. */
  private follow(removals: Removal<K, V>[]): number {
    // While the current entry is a removed one, the notes hold nothing but the rest of its chain.
    let watched = this.slot || (this.next < this.end ? this.slots[this.next] : 0);
    for (const removal of removals) {
      if (removal.slot !== watched) continue;
      if (this.slot === 0) this.removedAhead.push(removal);
      else this.value = removal.value;
      this.slot = 0;
      watched = removal.next;
    }
    return this.slot === 0 ? watched : this.table.nextInChain(this.slot);
  }

  private noteRestOfChain(first: number): void {
    this.next = this.end = 0;
    for (let slot = first; slot !== 0; slot = this.table.nextInChain(slot)) this.slots[this.end++] = slot;
    this.unnoted = (this.hash & (this.buckets - 1)) + 1;
    this.batch = 1;
  }

  private nextCheckedSlot(): number {
    const { table } = this;
    const mask = Math.max(0, this.buckets - 1);
    while (this.next < this.end) {
      const slot = this.slots[this.next++];
      if (table.keyAt(slot) !== undefined && ((table.hashAt(slot) ^ this.hash) & mask) === 0) return slot;
    }
    this.notesAreStale = false;
    this.noteRestOfChain(0);
    return this.nextSlot();
  }
}
