/*
 * The table of the concurrent hash maps. When it grows, and where it puts an entry, is as observed on JDK 25:
 * - every insertion appends to the chain, and doubles the table when the size reaches three quarters of it;
 * - doubling flips part of each chain (see `setCapacity`);
 * - a small table grows eightfold when a writing call walks to the eighth entry of a chain, even if it finds its key.
 */
import { equal } from "../../core/equality.js";
import { IllegalStateException } from "../../core/exceptions.js";
import { describe } from "../../core/text.js";
import { type Remapping, skipsRemapping, type When } from "../remapping.js";
import { RemovalLog } from "../RemovalLog.js";
import { capacityFor, MAX_CAPACITY, SMALLEST_WITH_TREES } from "./buckets.js";
import { HashTable } from "./HashTable.js";

const LONG_CHAIN = 8;

/** An entry as it was when it was removed, with the slot that followed it in its chain. */
export interface Removal<K, V> {
  readonly slot: number;
  readonly key: K;
  readonly value: V;
  readonly next: number;
}

export class ConcurrentTable<K, V> extends HashTable<K, V> {
  /** The keys whose remapping functions are running, outermost first. */
  private readonly computing: K[] = [];
  /** Above this size the eldest entries of `links` are evicted; 0 for no bound. */
  bound = 0;
  readonly removals = new RemovalLog<Removal<K, V>>();

  /** A cursor has to know where each bucket ends. */
  protected needsBuckets(): boolean {
    return true;
  }

  get(key: unknown): V | null {
    const slot = this.slotOf(key);
    return slot > 0 ? this.valueAt(slot) : null;
  }

  /** Inserts or, if `overwrite`, replaces. Returns the old value, or null if the key is new. */
  put(key: K, value: V, overwrite: boolean): V | null {
    this.checkWritable(key);
    const hash = this.hashOf(key);
    const slot = this.find(key, hash);
    if (slot <= 0) {
      this.add(key, hash, value, 0 - slot);
      return null;
    }
    const old = this.valueAt(slot);
    if (overwrite) this.setValue(slot, value);
    this.walked(this.depthOf(slot));
    return old;
  }

  remap(key: K, when: When, fn: Remapping<V>): V | null {
    this.checkWritable(key);
    const hash = this.hashOf(key);
    if (this.capacity === 0) this.allocate();
    let slot = this.find(key, hash);
    const old = slot > 0 ? this.valueAt(slot) : null;
    const skipped = skipsRemapping(when, old);
    const { version } = this;
    const value = skipped ? old : this.apply(key, fn, old);
    if (version !== this.version) slot = this.find(key, hash);

    if (slot <= 0 && value !== null) {
      this.add(key, hash, value, 0 - slot);
      return value;
    }
    const depth = slot > 0 ? this.depthOf(slot) : 0 - slot;
    if (slot > 0 && value === null) this.remove(slot);
    else if (slot > 0) this.setValue(slot, value as V);
    if (when !== "present") this.walked(depth);
    return value;
  }

  /**
   * Gives a key that is there a new value, or removes it for null; but only if it has the `expected` value, unless that is
   * null. Returns the old value, or null if nothing was done. Unlike `put`, this never makes the table grow.
   */
  replace(key: unknown, value: V | null, expected: unknown = null): V | null {
    this.checkWritable(key);
    const slot = expected === null ? this.slotOf(key) : this.slotOfMapping(key, expected);
    if (slot <= 0) return null;
    const old = this.valueAt(slot);
    if (value === null) this.remove(slot);
    else this.setValue(slot, value);
    return old;
  }

  /**
   * As `replace` with null, for a key that a cursor found in `slot`. If it is still there it is not searched for, so even
   * a key whose hash code has changed can be removed.
   */
  removeFound(slot: number, key: K, expected: V | null): boolean {
    const isUnchanged = slot > 0 && this.holds(slot, key) && (expected === null || this.valueAt(slot) === expected);
    if (!isUnchanged) return this.replace(key, null, expected) !== null;
    this.checkWritable(key);
    this.remove(slot);
    return true;
  }

  override remove(slot: number): V {
    this.logRemoval(slot);
    return super.remove(slot);
  }

  /** Grows as the JVM does before `putAll` of so many mappings. */
  reserve(count: number): void {
    if (this.capacity > 0) this.presize(this.size + count);
  }

  /** Throws if a remapping function is running for this key, since its result would undo the change. */
  private checkWritable(key: unknown): void {
    if (this.computing.length === 0) return;
    for (const busy of this.computing) {
      if (equal(key, busy))
        throw new IllegalStateException(`${describe(key)} cannot be changed from its own compute function`);
    }
  }

  override clear(): void {
    for (const key of this.computing) if (this.slotOf(key) > 0) this.checkWritable(key);
    // The JVM drops each chain whole, which is as if its entries were removed from the first to the last.
    for (const head of this.heads ?? []) {
      if (!this.removals.isRecording) break;
      for (let slot = head; slot !== 0; slot = this.nextInChain(slot)) this.logRemoval(slot);
    }
    super.clear();
  }

  private logRemoval(slot: number): void {
    if (!this.removals.isRecording) return;
    this.removals.record({ slot, key: this.keyAt(slot), value: this.valueAt(slot), next: this.nextInChain(slot) });
  }

  private apply(key: K, fn: Remapping<V>, old: V | null): V | null {
    this.computing.push(key);
    try {
      return fn(old) ?? null;
    } finally {
      this.computing.pop();
    }
  }

  private add(key: K, hash: number, value: V, depth: number): void {
    if (this.capacity === 0) this.allocate();
    this.insert(key, hash, value, depth, false);
    this.walked(depth);
    while (this.size >= this.threshold && this.capacity < MAX_CAPACITY) this.double();
    while (this.bound > 0 && this.size > this.bound) this.remove(this.links?.step(0, false) as number);
  }

  /** The place of an entry in its chain, from 1; or 0 where that cannot matter. */
  private depthOf(slot: number): number {
    if (this.capacity >= SMALLEST_WITH_TREES || this.size < LONG_CHAIN) return 0;
    return this.chainOf(this.hashAt(slot)).indexOf(slot) + 1;
  }

  private walked(depth: number): void {
    if (depth >= LONG_CHAIN && this.capacity < SMALLEST_WITH_TREES) this.presize(2 * this.capacity);
  }

  private presize(size: number): void {
    const wanted = capacityFor(size + (size >>> 1) + 1);
    while (wanted > this.threshold && this.capacity < MAX_CAPACITY) this.double();
  }

  private allocate(): void {
    this.resize(this.threshold || 16, false);
  }

  private double(): void {
    this.resize(2 * this.capacity, true);
  }

  private resize(capacity: number, flip: boolean): void {
    this.threshold = capacity - (capacity >>> 2);
    this.setCapacity(capacity, flip);
  }
}
