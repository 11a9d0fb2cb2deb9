/*
 * Walks a hash table in bucket order, whatever happens to it meanwhile.
 *
 * Entries lie scattered in memory, so reading them one by one means waiting for each. The cursor notes the slots of a
 * batch of buckets at a time, in loops whose reads overlap. A batch is twice the last if the table was left alone.
 *
 * That is still slower than reading a list, so a table that `forEach` walks again and again, with no entry added or
 * removed in between, keeps one: four bytes an entry, until a `forEach` finds it out of date.
 *
 * After a change it gives only those noted slots that now hold an entry of the bucket that it is in, and notes the later
 * buckets again. If the table has grown, a bucket means all those that it was split into. So an entry that is there
 * throughout comes exactly once.
 */
import { gatherChains, type HashTable, spreadHash } from "./HashTable.js";
import { SlotCursor } from "./SlotCursor.js";

const LARGEST_BATCH = 512;
const WORTH_REMEMBERING = 256;

/** For each large table, its version at its latest `forEach`; and, from the second at that version, its slots in order. */
const walks = /* @__PURE__ */ new WeakMap<object, { version: number; slots: Int32Array | null }>();

/** The first and second slots of a batch's chains. They are used only while no user code can run. */
const firsts = /* @__PURE__ */ new Int32Array(LARGEST_BATCH + 1);
const seconds = /* @__PURE__ */ new Int32Array(LARGEST_BATCH);

export class BucketCursor<K, V> extends SlotCursor<K, V> {
  /** The count of buckets at the start, by which all buckets here are numbered. */
  private readonly buckets: number;
  /** The first bucket not yet noted. */
  private unnoted = 0;
  private batch = 8;
  /** The noted slots, up to `end`. Those from `next` on are still to come. */
  private readonly slots: number[] = [];
  private next = 0;
  private end = 0;
  /** The hash of the entry given last. */
  private hash = 0;
  /** The table's version when the notes were taken. */
  private version: number;

  constructor(table: HashTable<K, V>) {
    super(table);
    this.buckets = table.size === 0 || table.isSparse ? 0 : table.heads.length;
    this.version = table.version;
    if (table.isSparse) this.noteEverything();
  }

  override forEach(action: (key: K, value: V) => unknown, afterChange: () => void): void {
    const { table, version } = this;
    const order = this.rememberedOrder();
    if (order !== null) {
      const { cells } = table;
      let key = undefined as K;
      let next = 0;
      while (next < order.length && version === table.version) {
        const slot = order[next++];
        action((key = cells[2 * slot] as K), cells[2 * slot + 1] as V);
      }
      if (version === table.version) return;
      afterChange();
      Object.assign(this, { slots: Array.from(order), next, end: order.length, hash: spreadHash(key) });
    }
    for (let slot = this.nextSlot(); slot !== 0; slot = this.nextSlot()) {
      action(table.keyAt(slot), table.valueAt(slot));
      if (version !== table.version) afterChange();
    }
  }

  private rememberedOrder(): Int32Array | null {
    const { table, version } = this;
    if (table.size < WORTH_REMEMBERING) return null;
    const walk = walks.get(table);
    if (walk?.version !== version) {
      walks.set(table, { version, slots: null });
      return null;
    }
    if (walk.slots === null) {
      walk.slots = new Int32Array(table.size);
      for (let i = 0; i < table.size; i++) walk.slots[i] = this.nextSlot();
    }
    return walk.slots;
  }

  protected nextSlot(): number {
    if (this.version !== this.table.version && this.skipStaleNotes()) return this.slots[this.next++];
    while (this.next === this.end) if (!this.noteBatch()) return 0;
    const slot = this.slots[this.next++];
    this.hash = this.table.hashAt(slot);
    return slot;
  }

  /** Moves to the next note that still counts. If there is none, it says so and starts afresh at the next bucket. */
  private skipStaleNotes(): boolean {
    const { table, slots, hash } = this;
    const mask = Math.max(0, this.buckets - 1);
    for (; this.next < this.end; this.next++) {
      const slot = slots[this.next];
      if (table.keyAt(slot) !== undefined && ((table.hashAt(slot) ^ hash) & mask) === 0) return true;
    }
    if (this.end > 0) this.unnoted = (hash & mask) + 1;
    this.batch = 1;
    this.version = table.version;
    return false;
  }

  private noteBatch(): boolean {
    const { table, buckets, unnoted } = this;
    const { heads } = table;
    if (unnoted >= buckets || heads.length < buckets) return false;
    const stop = Math.min(buckets, unnoted + this.batch);
    this.unnoted = stop;
    this.batch = Math.min(LARGEST_BATCH, 2 * this.batch);
    this.next = this.end = 0;
    if (heads.length === buckets) this.noteChains(gatherChains(heads, unnoted, stop, firsts));
    else for (let bucket = unnoted; bucket < stop; bucket++) this.noteSplit(bucket, buckets);
    return true;
  }

  private noteChains(count: number): void {
    const { table, slots } = this;
    let end = 0;
    for (let i = 0; i < count; i++) seconds[i] = table.nextInChain(firsts[i]);
    for (let i = 0; i < count; i++) {
      slots[end++] = firsts[i];
      for (let slot = seconds[i]; slot !== 0; slot = table.nextInChain(slot)) slots[end++] = slot;
    }
    this.end = end;
  }

  /** Notes what was `bucket` when there were `count` buckets. */
  private noteSplit(bucket: number, count: number): void {
    if (count < this.table.heads.length) {
      this.noteSplit(bucket, 2 * count);
      this.noteSplit(bucket + count, 2 * count);
    } else {
      for (const slot of this.table.chainOf(bucket, Infinity)) this.slots[this.end++] = slot;
    }
  }

  /** The buckets in memory are not the JVM's, so the entries are sorted into those, and noted all at once. */
  private noteEverything(): void {
    const { table } = this;
    const mask = table.capacity - 1;
    for (let bucket = 0; bucket < table.heads.length; bucket++) {
      if (table.heads[bucket] !== 0) this.noteSplit(bucket, table.heads.length);
    }
    this.slots.sort((a, b) => (table.hashAt(a) & mask) - (table.hashAt(b) & mask));
  }
}
