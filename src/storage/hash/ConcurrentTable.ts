/*
 * When `ConcurrentHashMap` grows, and where it puts an entry, as observed on JDK 25:
 * - every insertion appends to the chain, and doubles the table when the size reaches three quarters of it;
 * - doubling flips part of each chain (see `setCapacity`);
 * - a small table grows eightfold when a writing call walks to the eighth entry of a chain, even if it finds its key.
 */
import { equal } from "../../core/equality.js";
import { IllegalStateException } from "../../core/exceptions.js";
import { describe } from "../../core/text.js";
import { type Remapping, skipsRemapping, type When } from "../mapProtocol.js";
import { capacityFor, HashTable, MAX_CAPACITY, SMALLEST_WITH_TREES, spreadHash } from "./HashTable.js";

const LONG_CHAIN = 8;

export class ConcurrentTable<K, V> extends HashTable<K, V> {
  /** The keys whose remapping functions are running, outermost first. */
  private readonly computing: K[] = [];
  /** Above this size the eldest entries of `links` are evicted; 0 for no bound. */
  bound = 0;

  put(key: K, value: V, overwrite: boolean): V | undefined {
    this.checkWritable(key);
    const hash = spreadHash(key);
    const slot = this.find(key, hash);
    if (slot <= 0) return void this.add(key, hash, value, 0 - slot);
    const old = this.valueAt(slot);
    if (overwrite) this.setValue(slot, value);
    this.walked(this.depthOf(slot));
    return old;
  }

  remap(key: K, when: When, fn: Remapping<V>): V | null {
    this.checkWritable(key);
    const hash = spreadHash(key);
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

  reserve(count: number): void {
    if (this.capacity > 0) this.presize(this.size + count);
  }

  /** Throws if a remapping function is running for this key, since its result would undo the change. */
  override checkWritable(key: unknown): void {
    if (this.computing.length === 0) return;
    for (const busy of this.computing) {
      if (equal(key, busy))
        throw new IllegalStateException(`${describe(key)} cannot be changed from its own compute function`);
    }
  }

  override clear(): void {
    for (const key of this.computing) if (this.find(key, spreadHash(key)) > 0) this.checkWritable(key);
    super.clear();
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
    while (this.bound > 0 && this.size > this.bound) this.remove(this.links?.next[0] as number);
  }

  /** The place of an entry in its chain, from 1; or 0 where that cannot matter. */
  private depthOf(slot: number): number {
    if (this.capacity >= SMALLEST_WITH_TREES || this.size < LONG_CHAIN) return 0;
    return this.chainOf(this.hashAt(slot), Infinity).indexOf(slot) + 1;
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
