/* The ways to walk a hash table. They differ only in how they find the next slot. */
import type { Links } from "../linked/Links.js";
import { type RankedLinks, Walker } from "../linked/RankedLinks.js";
import type { Cursor } from "../map/protocol.js";
import { type HashTable, spreadHash } from "./HashTable.js";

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

/**
 * Bucket order, whatever happens to the table. It notes a bucket's entries when it gets there, and gives those that are
 * still in the table when their turn comes. If the table has grown, a bucket means all those that it was split into.
 */
export class BucketCursor<K, V> extends SlotCursor<K, V> {
  private readonly buckets: number;
  private bucket = 0;
  /** The noted entries still to come, last first. */
  private readonly slots: number[] = [];
  private readonly keys: K[] = [];

  constructor(table: HashTable<K, V>) {
    super(table);
    this.buckets = table.size === 0 ? 0 : table.heads.length;
    if (table.isSparse) this.noteEverything();
  }

  protected nextSlot(): number {
    const { table, slots, buckets } = this;
    for (;;) {
      while (slots.length > 0) {
        const slot = slots.pop() as number;
        if (table.holds(slot, this.keys.pop() as K)) return slot;
      }
      const { heads } = table;
      let { bucket } = this;
      if (heads.length === buckets) while (bucket < buckets && heads[bucket] === 0) bucket++;
      if (bucket >= buckets || heads.length < buckets) return 0;
      this.bucket = bucket + 1;
      if (heads.length === buckets && table.nextInChain(heads[bucket]) === 0) return heads[bucket];
      this.note(bucket, buckets);
    }
  }

  /** Notes what was `bucket` when there were `count` buckets. */
  private note(bucket: number, count: number): void {
    const { table } = this;
    if (count < table.heads.length) {
      this.note(bucket + count, 2 * count);
      this.note(bucket, 2 * count);
      return;
    }
    const head = table.heads[bucket];
    for (let slot = head; head !== 0;) {
      slot = table.previousInChain(slot);
      this.slots.push(slot);
      this.keys.push(table.keyAt(slot));
      if (slot === head) break;
    }
  }

  /** The buckets in memory are not the JVM's, so the entries are sorted into those. */
  private noteEverything(): void {
    const { table } = this;
    for (; this.bucket < this.buckets; this.bucket++) this.note(this.bucket, this.buckets);
    const mask = table.capacity - 1;
    this.slots.sort((a, b) => (table.hashAt(b) & mask) - (table.hashAt(a) & mask));
    this.slots.forEach((slot, i) => (this.keys[i] = table.keyAt(slot)));
  }
}

/** Linked order, for a fail-fast map: the slot it stands on is never removed before it moves on. */
export class LinkCursor<K, V> extends SlotCursor<K, V> {
  constructor(
    table: HashTable<K, V>,
    private readonly backwards: boolean,
  ) {
    super(table);
  }

  protected nextSlot(): number {
    return (this.table.links as Links).step(this.slot, this.backwards);
  }
}

/** Linked order, seeing every removal and no insertion made since its creation. */
export class RankCursor<K, V> extends SlotCursor<K, V> {
  private readonly walker: Walker;

  constructor(table: HashTable<K, V>, backwards: boolean) {
    super(table);
    const links = table.links as RankedLinks;
    this.walker = new Walker(links, backwards, links.clock);
  }

  protected nextSlot(): number {
    return this.walker.advance() ? this.walker.slot : 0;
  }
}
