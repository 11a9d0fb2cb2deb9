/*
 * Walks a hash table in bucket order, whatever happens to it meanwhile.
 *
 * Entries lie scattered in memory, so reading them one by one means waiting for each. The cursor notes a batch of buckets
 * at a time, in loops whose reads overlap. A batch is twice the last if the table was left alone.
 *
 * After a change it keeps only the notes of the bucket that it is in, and gives those that are still in the table. If
 * the table has grown, a bucket means all those that it was split into. So no entry is missed or given twice.
 */
import type { HashTable } from "./HashTable.js";
import { SlotCursor } from "./SlotCursor.js";

const LARGEST_BATCH = 512;

/** The first slots of a batch's chains. It is used only while no user code can run. */
const firstSlots = /* @__PURE__ */ new Int32Array(LARGEST_BATCH + 1);

export class BucketCursor<K, V> extends SlotCursor<K, V> {
  /** The count of buckets at the start, by which all buckets here are numbered. */
  private readonly buckets: number;
  /** The first bucket not yet noted. */
  private bucket = 0;
  private batch = 8;
  /** Slot, key and bucket of each noted entry, up to `end`. Those from `next` on are still to come. */
  private readonly notes: unknown[] = [];
  private next = 0;
  private end = 0;
  /** The table's version when the notes were taken. */
  private version: number;

  constructor(table: HashTable<K, V>) {
    super(table);
    this.buckets = table.size === 0 ? 0 : table.heads.length;
    this.version = table.version;
    if (table.isSparse) this.noteEverything();
  }

  nextSlot(): number {
    if (this.version !== this.table.version) return this.nextSlotAfterChange();
    while (this.next === this.end) if (!this.noteBatch()) return 0;
    this.next += 3;
    return this.notes[this.next - 3] as number;
  }

  private nextSlotAfterChange(): number {
    const { notes, table } = this;
    const current = this.next > 0 ? (notes[this.next - 1] as number) : -1;
    while (this.next < this.end && (notes[this.next + 2] === current || notes[this.next + 2] === this.buckets)) {
      this.next += 3;
      if (table.holds(notes[this.next - 3] as number, notes[this.next - 2] as K)) return notes[this.next - 3] as number;
    }
    if (current >= 0) this.bucket = current + 1;
    this.next = this.end = 0;
    this.batch = 1;
    this.version = table.version;
    return this.nextSlot();
  }

  private noteBatch(): boolean {
    const { table, buckets, bucket } = this;
    const { heads } = table;
    if (bucket >= buckets || heads.length < buckets) return false;
    const stop = Math.min(buckets, bucket + this.batch);
    this.bucket = stop;
    this.batch = Math.min(LARGEST_BATCH, 2 * this.batch);
    this.next = this.end = 0;
    if (heads.length > buckets) {
      for (let i = bucket; i < stop; i++) this.noteSplit(i, buckets);
      return true;
    }
    let count = 0;
    for (let i = bucket; i < stop; i++) {
      firstSlots[count] = heads[i];
      count += Number(heads[i] !== 0);
    }
    for (let i = 0; i < count; i++) this.noteChain(firstSlots[i]);
    return true;
  }

  /** Notes what was `bucket` when there were `count` buckets. */
  private noteSplit(bucket: number, count: number): void {
    if (count === this.table.heads.length) return this.noteChain(this.table.heads[bucket]);
    this.noteSplit(bucket, 2 * count);
    this.noteSplit(bucket + count, 2 * count);
  }

  private noteChain(first: number): void {
    const { table } = this;
    for (let slot = first; slot !== 0; slot = table.nextInChain(slot)) this.note(slot, table.hashAt(slot) & (this.buckets - 1));
  }

  private note(slot: number, bucket: number): void {
    const { notes, end } = this;
    notes[end] = slot;
    notes[end + 1] = this.table.keyAt(slot);
    notes[end + 2] = bucket;
    this.end = end + 3;
  }

  /** The buckets in memory are not the JVM's, so the entries are sorted into those, and noted as one last bucket. */
  private noteEverything(): void {
    const { table } = this;
    const slots: number[] = [];
    for (const first of table.heads) for (let slot = first; slot !== 0; slot = table.nextInChain(slot)) slots.push(slot);
    const mask = table.capacity - 1;
    slots.sort((a, b) => (table.hashAt(a) & mask) - (table.hashAt(b) & mask));
    for (const slot of slots) this.note(slot, this.buckets);
    this.bucket = this.buckets;
  }
}
