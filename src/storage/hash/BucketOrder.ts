/*
 * The slots of a hash table in bucket order, one after another.
 *
 * Entries lie scattered in memory, so reading them one by one means waiting for each. So the slots of a batch of
 * buckets are read ahead into a list, the notes, in loops whose reads overlap. Each batch is twice the last, so a walk
 * that stops early notes little.
 *
 * The notes stay good if the table grows, or an entry that has been given is removed. After growth, a bucket means all
 * those that it was split into, so that each entry still comes once. `ConcurrentCursor` deals with other changes.
 */
import { gatherChains } from "./buckets.js";
import { Cell } from "./cells.js";
import type { HashTable } from "./HashTable.js";

const LARGEST_BATCH = 512;
const BUCKETS_WORTH_SKIPPING = 64;

/** The first and second slots of a batch's chains. They are used only while no user code can run. */
const firsts = /* @__PURE__ */ new Int32Array(LARGEST_BATCH + 1);
const seconds = /* @__PURE__ */ new Int32Array(LARGEST_BATCH);

/** For each array of heads that starts with many empty buckets: how many, and a stamp that any insertion changes. */
const emptyStarts = /* @__PURE__ */ new WeakMap<Int32Array, { count: number; stamp: number }>();

export class BucketOrder<K, V> {
  /** The count of buckets at the start, by which all buckets here are numbered; 0 if everything was noted at once. */
  protected readonly buckets: number;
  /** The first bucket not yet noted. */
  protected unnoted = 0;
  protected batch = 8;
  /** The noted slots, up to `end`. Those from `next` on are still to come. */
  protected slots: number[] = [];
  protected next = 0;
  protected end = 0;

  /** The table must not keep its entries in one chain. */
  constructor(protected readonly table: HashTable<K, V>) {
    this.buckets = table.isSparse ? 0 : table.capacity;
    if (table.isSparse) this.noteEverything();
  }

  /** 0 at the end. */
  nextSlot(): number {
    while (this.next === this.end) if (!this.noteBatch()) return 0;
    return this.slots[this.next++];
  }

  private noteBatch(): boolean {
    const { buckets } = this;
    const { heads } = this.table;
    if (this.unnoted >= buckets || heads === null || heads.length < buckets) return false;
    const hasGrown = heads.length > buckets;
    const start = this.unnoted === 0 && !hasGrown ? this.countEmptyStart(heads) : this.unnoted;
    const stop = Math.min(buckets, start + this.batch);
    this.unnoted = stop;
    this.batch = Math.min(LARGEST_BATCH, 2 * this.batch);
    this.next = this.end = 0;
    if (hasGrown) for (let bucket = start; bucket < stop; bucket++) this.noteSplit(bucket, buckets, heads.length);
    else this.noteChains(gatherChains(heads, start, stop, firsts));
    return true;
  }

  /** A program that empties a set by `iterator().next()` would otherwise pass the same empty buckets again and again. */
  private countEmptyStart(heads: Int32Array): number {
    let count = 0;
    while (count < BUCKETS_WORTH_SKIPPING && heads[count] === 0) count++;
    if (count < BUCKETS_WORTH_SKIPPING) return count;
    // A removal leaves this as it is, since it adds one to the version and takes one from the size.
    const stamp = this.table.version + this.table.size;
    const known = emptyStarts.get(heads);
    if (known?.stamp === stamp) count = known.count;
    while (count < heads.length && heads[count] === 0) count++;
    emptyStarts.set(heads, { count, stamp });
    return count;
  }

  private noteChains(count: number): void {
    const { slots } = this;
    const { cells } = this.table;
    let end = 0;
    for (let i = 0; i < count; i++) seconds[i] = cells[4 * firsts[i] + Cell.Next] as number;
    for (let i = 0; i < count; i++) {
      // Whether a chain has a second entry cannot be predicted, so that is dealt with by arithmetic. A third is rare.
      const first = firsts[i];
      const second = seconds[i];
      const alone = (second - 1) >> 31; // -1 if there is no second, or else 0.
      slots[end] = first;
      slots[end + 1] = second;
      end += 2 + alone;
      let slot = second | (first & alone);
      while ((slot = cells[4 * slot + Cell.Next] as number) !== 0) slots[end++] = slot;
    }
    this.end = end;
  }

  /** Notes what was `bucket` when there were `then` buckets, now that there are `now`. */
  private noteSplit(bucket: number, then: number, now: number): void {
    if (then < now) {
      this.noteSplit(bucket, 2 * then, now);
      this.noteSplit(bucket + then, 2 * then, now);
    } else {
      for (const slot of this.table.chainOf(bucket)) this.slots[this.end++] = slot;
    }
  }

  /** The buckets in memory are not the JVM's, so the entries are sorted into those, and noted all at once. */
  private noteEverything(): void {
    const { table } = this;
    const mask = table.capacity - 1;
    table.heads?.forEach((head) => {
      for (let slot = head; slot !== 0; slot = table.nextInChain(slot)) this.slots[this.end++] = slot;
    });
    this.slots.sort((a, b) => (table.hashAt(a) & mask) - (table.hashAt(b) & mask));
  }
}
