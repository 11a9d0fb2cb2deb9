/*
 * The storage of every hash container: the JVM's chained buckets, laid out in flat arrays. An entry is a slot number,
 * not an object. Slots count from 1, and 0 means none.
 *
 *   heads   [ 0 | 2 | 0 | 1 ]                                the first slot of each bucket
 *   cells   [ key value hash next | key value hash next ]    four cells a slot; a free slot's key is undefined
 *
 * Walking the buckets in order gives the JVM's iteration order, provided that a subclass grows the table when its JDK
 * twin does, and puts entries where that does.
 *
 * Invariants:
 * - `capacity` is the JVM's count of buckets, and usually the length of `heads`. There are two exceptions:
 *   - a table of a few entries has no `heads`, which would cost more than all the rest. Its entries form one chain from
 *     `first`, in the JVM's order;
 *   - under a huge capacity hint, `heads` is only as long as the entries need. Those of one JVM bucket are then still in
 *     their order within one chain;
 * - every entry deeper than `WALK_LIMIT` in its chain is also in `overflow`. The JVM makes a tree of so long a chain;
 * - an entry keeps its slot for as long as it is there;
 * - user code (`hashCode`, `equals`, `compareTo`) runs only while the table is whole.
 */
import { checkAttempts } from "../../core/checks.js";
import { equal } from "../../core/equality.js";
import { restoreBehindProxy } from "../arrays.js";
import type { Links } from "../linked/Links.js";
import { capacityFor, gatherChains, spreadHash } from "./buckets.js";
import { Cell, longerCells, NO_CELLS } from "./cells.js";
import { isWorthListing, KeyIndex, mayBeListed } from "./KeyIndex.js";
import { Overflow } from "./Overflow.js";

export const WALK_LIMIT = 16;
/** A capacity above this is a huge hint until the entries need it. */
const LARGEST_ALLOCATED_AT_ONCE = 1 << 20;

export abstract class HashTable<K, V> {
  size = 0;
  /** The count of structural changes, growth included. */
  version = 0;
  /** 0 until the first insertion. */
  capacity = 0;
  /** The size at which the table grows; while `capacity` is 0, the capacity to start with, or 0 for the default. */
  threshold = 0;
  heads: Int32Array | null = null;
  /** While there are no `heads`, the start of the one chain. */
  first = 0;
  /** Only an insertion or `clear` replaces the array, so a loop that fails fast may keep it. */
  cells = NO_CELLS;
  /** The first free slot; the rest follow by their `Next` cells. */
  private free = 0;
  private overflow: Overflow | null = null;
  private keyIndex: KeyIndex | null = null;
  /** The order of a linked container. */
  links: Links | null = null;

  /** Whether a table that is still one chain must get its `heads` at the next insertion. */
  protected abstract needsBuckets(): boolean;

  keyAt(slot: number): K {
    return this.cells[4 * slot + Cell.Key] as K;
  }

  valueAt(slot: number): V {
    return this.cells[4 * slot + Cell.Value] as V;
  }

  hashAt(slot: number): number {
    return this.cells[4 * slot + Cell.Hash] as number;
  }

  nextInChain(slot: number): number {
    return this.cells[4 * slot + Cell.Next] as number;
  }

  /** Whether the slot still holds this very key. */
  holds(slot: number, key: K): boolean {
    const held = this.keyAt(slot);
    return held === key || Object.is(held, key);
  }

  setValue(slot: number, value: V): void {
    this.cells[4 * slot + Cell.Value] = value;
  }

  /** The hash under which the table files the key. */
  hashOf(key: unknown): number {
    const slot = this.listedSlotOf(key);
    return slot === undefined ? spreadHash(key) : this.hashAt(slot);
  }

  /** The key's slot if positive. Otherwise the key is absent. */
  slotOf(key: unknown): number {
    return this.listedSlotOf(key) ?? this.find(key, spreadHash(key));
  }

  private listedSlotOf(key: unknown): number | undefined {
    return this.keyIndex !== null && mayBeListed(key) ? this.keyIndex.slotOf(key, this) : undefined;
  }

  /** The key's slot if it has this value, or else 0. */
  slotOfMapping(key: unknown, value: unknown): number {
    for (let attempts = 0; ; checkAttempts(++attempts)) {
      const slot = this.slotOf(key);
      if (slot <= 0) return 0;
      const { version } = this;
      const held = this.valueAt(slot);
      if (!equal(value, held)) return 0;
      // The value's `equals` may have changed the mapping that it has just approved.
      if (version === this.version && Object.is(this.valueAt(slot), held)) return slot;
    }
  }

  /** The key's slot if positive. Otherwise the key is absent, and this is minus the count of entries passed. */
  find(key: unknown, hash: number): number {
    const { cells, version } = this;
    let depth = 0;
    for (let slot = this.headOf(hash); slot !== 0; slot = cells[4 * slot + Cell.Next] as number) {
      if (depth === WALK_LIMIT) return this.findDeep(key, hash);
      if (cells[4 * slot + Cell.Hash] === hash) {
        if (equal(key, cells[4 * slot + Cell.Key]) && this.version === version) return slot;
        if (this.version !== version) return this.findAgain(key, hash);
      }
      depth++;
    }
    return 0 - depth;
  }

  /** The rest of `find`, once it has walked as far as it may. */
  private findDeep(key: unknown, hash: number): number {
    const { version } = this;
    const slot = this.overflow?.find(key, hash) || 0 - WALK_LIMIT;
    return this.version === version ? slot : this.findAgain(key, hash);
  }

  /** `find` for a key whose `equals` or `compareTo` has changed the table. It gives up if that goes on. */
  private findAgain(key: unknown, hash: number): number {
    for (let attempts = 0; ; checkAttempts(++attempts)) {
      const { version } = this;
      const walked = this.chainOf(hash, WALK_LIMIT + 1);
      const deep = walked.length > WALK_LIMIT ? (this.overflow?.find(key, hash) ?? 0) : 0;
      const matches = (slot: number): boolean =>
        this.version === version && this.hashAt(slot) === hash && equal(key, this.keyAt(slot));
      const slot = deep || walked.find(matches) || 0 - Math.min(walked.length, WALK_LIMIT);
      if (this.version === version) return slot;
    }
  }

  private headOf(hash: number): number {
    const { heads } = this;
    return heads === null ? this.first : heads[hash & (heads.length - 1)];
  }

  /** The first slots of the chain that `hash` falls in. */
  chainOf(hash: number, limit = Infinity): number[] {
    const slots: number[] = [];
    for (let slot = this.headOf(hash); slot !== 0 && slots.length < limit; slot = this.nextInChain(slot)) {
      slots.push(slot);
    }
    return slots;
  }

  /** Calls `visit` on each slot in use, in no particular order. It must not change the table. */
  forEachSlot(visit: (slot: number) => void): void {
    for (let slot = 1; 4 * slot <= this.cells.length; slot++) if (this.keyAt(slot) !== undefined) visit(slot);
  }

  /**
   * Adds a key that `find` has just missed after passing `depth` entries, and returns its slot. It goes last in its bucket,
   * or first if `atHead`. The table must have a capacity.
   */
  protected insert(key: K, hash: number, value: V, depth: number, atHead: boolean): number {
    if (this.heads === null && this.needsBuckets()) this.rehash(this.bucketsWanted(), false);
    const slot = this.takeSlot();
    const { cells, heads } = this;
    cells[4 * slot + Cell.Key] = key;
    cells[4 * slot + Cell.Value] = value;
    cells[4 * slot + Cell.Hash] = hash;
    if (depth >= WALK_LIMIT) (this.overflow ??= new Overflow(this)).add(slot, key, hash);
    if (heads === null) this.linkIntoOneChain(slot, atHead);
    else this.link(heads, slot, atHead && depth < WALK_LIMIT);
    if (isWorthListing(key)) (this.keyIndex ??= new KeyIndex()).add(key, slot);
    this.links?.insert(slot, 0);
    this.size++;
    this.version++;
    return slot;
  }

  /**
   * `find` and `insert` in one short walk, which is how most small tables are filled. The table must be in one chain that
   * may take another entry. Returns false, with nothing changed, if the key might be present or needs more care.
   */
  protected appendToOneChain(key: K, hash: number, value: V): boolean {
    if (this.free !== 0 || this.links !== null || mayBeListed(key)) return false;
    const slot = this.size + 1;
    if (4 * slot > this.cells.length) this.growCells();
    const { cells } = this;
    const mask = this.capacity - 1;
    let before = 0;
    let after = this.first;
    while (after !== 0) {
      const other = cells[4 * after + Cell.Hash] as number;
      if (other === hash) return false;
      if ((other & mask) > (hash & mask)) break;
      before = after;
      after = cells[4 * after + Cell.Next] as number;
    }
    cells[4 * slot + Cell.Next] = after;
    cells[4 * slot + Cell.Hash] = hash;
    cells[4 * slot + Cell.Value] = value;
    cells[4 * slot + Cell.Key] = key;
    if (before === 0) this.first = slot;
    else cells[4 * before + Cell.Next] = slot;
    this.size = slot;
    this.version++;
    return true;
  }

  /** Removes an entry, and returns its value. */
  remove(slot: number): V {
    const key = this.keyAt(slot);
    const value = this.valueAt(slot);
    const hash = this.hashAt(slot);
    this.unlink(slot, hash);
    const { cells } = this;
    cells[4 * slot + Cell.Key] = cells[4 * slot + Cell.Value] = undefined;
    cells[4 * slot + Cell.Next] = this.free;
    this.free = slot;
    this.links?.remove(slot);
    this.size--;
    this.version++;
    this.keyIndex?.remove(key);
    this.overflow?.remove(slot, key, hash);
    return value;
  }

  /** Removes all entries and gives their memory back. The capacity stays, as on the JVM. */
  clear(): void {
    this.cells = NO_CELLS;
    this.heads = this.overflow = this.keyIndex = null;
    this.links?.clear();
    this.size = this.first = this.free = 0;
    this.version++;
  }

  /** Whether `heads` has fewer buckets than the JVM would, because of a huge hint. */
  get isSparse(): boolean {
    return this.heads !== null && this.heads.length < this.capacity;
  }

  /** Whether some chain is, or was, too long to walk. */
  get hasLongChains(): boolean {
    return this.overflow !== null;
  }

  /** Takes a copy of the entries of a table with the same capacity, slot for slot. That must have no long chains. */
  protected copyEntriesOf(source: HashTable<K, V>): void {
    this.cells = source.cells.slice();
    this.heads = source.heads?.slice() ?? null;
    this.keyIndex = source.keyIndex && new KeyIndex();
    this.first = source.first;
    this.free = source.free;
    this.size = source.size;
    this.version++;
  }

  /**
   * Changes the JVM's capacity. Each chain is split in order; with `flip`, which needs a doubling, as the concurrent map
   * splits it: the final run of entries that share a new bucket stays in order, and the others go before it, reversed.
   */
  protected setCapacity(capacity: number, flip = false): void {
    const flipping = flip && this.size > 0;
    if (flipping && this.isSparse) this.rehash(this.capacity, false);
    this.capacity = capacity;
    this.version++;
    if (flipping) this.rehash(capacity, true);
    else if (this.size > 0 || this.heads !== null) this.fitBuckets();
  }

  private takeSlot(): number {
    const { free } = this;
    if (free !== 0) {
      this.free = this.nextInChain(free);
      return free;
    }
    if (4 * this.size === this.cells.length) this.growCells();
    return this.size + 1;
  }

  private growCells(): void {
    const cells = (this.cells = longerCells(this.cells));
    restoreBehindProxy(this.cells, cells);
    if (this.isSparse) this.fitBuckets();
  }

  private bucketsWanted(): number {
    if (this.capacity <= LARGEST_ALLOCATED_AT_ONCE) return this.capacity;
    return Math.min(this.capacity, Math.max(4096, capacityFor(4 * this.cells.length)));
  }

  private fitBuckets(): void {
    const count = this.bucketsWanted();
    if (this.heads === null || count > this.heads.length) this.rehash(count, false);
  }

  private rehash(count: number, flip: boolean): void {
    const old = this.heads;
    const heads = (this.heads = new Int32Array(count));
    if (old === null) {
      this.relink(heads, this.first, this.first);
      this.first = 0;
      return;
    }
    const chainCount = gatherChains(old, 0, old.length, old);
    for (let i = 0; i < chainCount; i++) {
      const slot = old[i];
      if (this.nextInChain(slot) === 0) heads[this.hashAt(slot) & (count - 1)] = slot;
      else this.relink(heads, slot, flip ? this.finalRun(slot, old.length) : slot);
    }
  }

  /** Moves a chain into new buckets. The entries before `inOrderFrom` go to the heads of theirs, and the rest to the ends. */
  private relink(heads: Int32Array, head: number, inOrderFrom: number): void {
    for (let slot = head, atHead = true; slot !== 0;) {
      const next = this.nextInChain(slot);
      if (slot === inOrderFrom) atHead = false;
      this.link(heads, slot, atHead);
      slot = next;
    }
  }

  /** Where the last run of entries that agree in `bit` starts. A chain with deep entries counts as one run. */
  private finalRun(head: number, bit: number): number {
    let start = head;
    for (let slot = head, depth = 0; slot !== 0; slot = this.nextInChain(slot)) {
      if (depth++ === WALK_LIMIT) return head;
      if ((this.hashAt(slot) ^ this.hashAt(start)) & bit) start = slot;
    }
    return start;
  }

  private link(heads: Int32Array, slot: number, atHead: boolean): void {
    const { cells, overflow } = this;
    const bucket = this.hashAt(slot) & (heads.length - 1);
    const head = heads[bucket];
    if (head === 0 || atHead) {
      cells[4 * slot + Cell.Next] = head;
      heads[bucket] = slot;
    } else {
      cells[4 * slot + Cell.Next] = 0;
      cells[4 * this.slotBefore(0, head) + Cell.Next] = slot;
    }
    overflow?.linked(slot, head);
  }

  private linkIntoOneChain(slot: number, atHead: boolean): void {
    const { cells } = this;
    const mask = this.capacity - 1;
    const firstBucketAfter = (this.hashAt(slot) & mask) + (atHead ? 0 : 1);
    let before = 0;
    let after = this.first;
    while (after !== 0 && ((cells[4 * after + Cell.Hash] as number) & mask) < firstBucketAfter) {
      before = after;
      after = cells[4 * after + Cell.Next] as number;
    }
    cells[4 * slot + Cell.Next] = after;
    if (before === 0) this.first = slot;
    else cells[4 * before + Cell.Next] = slot;
  }

  private unlink(slot: number, hash: number): void {
    const { heads } = this;
    const head = this.headOf(hash);
    const next = this.nextInChain(slot);
    if (head !== slot) this.cells[4 * this.slotBefore(slot, head) + Cell.Next] = next;
    else if (heads === null) this.first = next;
    else heads[hash & (heads.length - 1)] = next;
    this.overflow?.unlinked(slot, next || head);
  }

  /** The slot before `slot` in the chain that starts at `head`; before 0 is the last. */
  private slotBefore(slot: number, head: number): number {
    if (this.overflow !== null) return this.overflow.previous[slot || head];
    let before = head;
    while (this.nextInChain(before) !== slot) before = this.nextInChain(before);
    return before;
  }
}
