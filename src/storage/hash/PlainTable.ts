/*
 * The table of `HashMap` and `HashSet`. When it grows, and where it puts an entry, is as observed on JDK 25:
 * - `put` appends to the chain, and doubles the table afterwards if the size is then over the threshold;
 * - `compute`, `computeIfAbsent` and `merge` prepend, and double beforehand if the size is already over it;
 * - a small table also doubles when `put` makes a chain 9 long, or one of the others makes it 8 long.
 */
import { checkUnchanged, MAX_INT } from "../../core/checks.js";
import { isObject } from "../../core/equality.js";
import { type Remapping, skipsRemapping, type When } from "../remapping.js";
import { BucketOrder } from "./BucketOrder.js";
import { capacityFor, MAX_CAPACITY, SMALLEST_WITH_TREES, spreadHash } from "./buckets.js";
import { HashTable, WALK_LIMIT } from "./HashTable.js";

const MOST_IN_ONE_CHAIN = 8;

export class PlainTable<K, V> extends HashTable<K, V> {
  /** The count of changes that an iterator must report. Growth alone is not one. */
  changes = 0;

  constructor(readonly loadFactor: number) {
    super();
  }

  /** A table in one chain is never due to grow, so it cannot be rearranged under an iterator without a change. */
  protected needsBuckets(): boolean {
    return this.size >= MOST_IN_ONE_CHAIN || this.size >= this.threshold;
  }

  /** The value, or undefined if the key is absent. It counts as an access. */
  get(key: unknown): V | undefined {
    const slot = this.slotOf(key);
    if (slot <= 0) return undefined;
    this.touch(slot);
    return this.valueAt(slot);
  }

  /** Inserts; or replaces, if `overwrite` or the old value is null. Returns the old value, or undefined if the key is new. */
  put(key: K, value: V, overwrite: boolean, hash = this.hashOf(key)): V | undefined {
    if (this.heads === null) {
      if (this.capacity === 0) this.grow();
      if (this.size < MOST_IN_ONE_CHAIN && this.size < this.threshold && this.appendToOneChain(key, hash, value)) {
        this.changes++;
        return undefined;
      }
    }
    return this.findAndPut(key, value, overwrite, hash);
  }

  private findAndPut(key: K, value: V, overwrite: boolean, hash: number): V | undefined {
    const slot = this.find(key, hash);
    if (slot > 0) {
      const old = this.valueAt(slot);
      if (overwrite || old === null) this.setValue(slot, value);
      this.touch(slot);
      return old;
    }
    this.insert(key, hash, value, 0 - slot, false);
    this.changes++;
    if (slot <= -8) this.growIfCrowded(hash, 9);
    if (this.size > this.threshold) this.grow();
    return undefined;
  }

  remap(key: K, when: When, fn: Remapping<V>): V | null {
    const hash = this.hashOf(key);
    const slot = this.findToRemap(key, hash, when);
    const old = slot > 0 ? this.valueAt(slot) : null;
    if (skipsRemapping(when, old)) {
      if (old !== null) this.touch(slot);
      return old;
    }
    const { version, changes } = this;
    const value = fn(old) ?? null;
    checkUnchanged(this.changes, changes);
    if (value === null && when === "absent") return null;
    return this.storeRemapped(key, hash, slot, value, version);
  }

  /** `remap` for `computeIfAbsent`, which programs call in their tightest loops. It spares them a closure. */
  computeIfAbsent(key: K, fn: (key: K) => V | null | undefined): V | null {
    const hash = this.hashOf(key);
    const slot = this.findToRemap(key, hash, "absent");
    if (slot > 0 && this.valueAt(slot) !== null) {
      this.touch(slot);
      return this.valueAt(slot);
    }
    const { version, changes } = this;
    const value = fn(key) ?? null;
    checkUnchanged(this.changes, changes);
    return value === null ? null : this.storeRemapped(key, hash, slot, value, version);
  }

  /** `remap` for `merge`, likewise. */
  merge(
    key: K,
    given: NonNullable<V>,
    fn: (old: NonNullable<V>, given: NonNullable<V>) => V | null | undefined,
  ): V | null {
    const hash = this.hashOf(key);
    const slot = this.findToRemap(key, hash, "always");
    const old = slot > 0 ? this.valueAt(slot) : null;
    const { version, changes } = this;
    const value = old == null ? given : (fn(old, given) ?? null);
    checkUnchanged(this.changes, changes);
    return this.storeRemapped(key, hash, slot, value, version);
  }

  private findToRemap(key: K, hash: number, when: When): number {
    if (when !== "present" && this.isDueToGrow) this.grow();
    return this.find(key, hash);
  }

  /** Gives the key its new value, or removes it for null. `slot` is what `find` gave at that `version`. */
  private storeRemapped(key: K, hash: number, slot: number, value: V | null, version: number): V | null {
    if (value === null) {
      if (slot > 0) this.remove(slot);
    } else if (slot > 0) {
      this.setValue(slot, value);
      this.touch(slot);
    } else {
      // A nested call may have grown the table without changing a mapping.
      const depth = 0 - (version === this.version ? slot : this.find(key, hash));
      this.insert(key, hash, value, depth, true);
      this.changes++;
      if (depth >= 7) this.growIfCrowded(hash, 8);
    }
    return value;
  }

  /** Removes the key. Returns its value, or undefined if it was absent. */
  removeKey(key: unknown): V | undefined {
    const slot = this.slotOf(key);
    return slot > 0 ? this.remove(slot) : undefined;
  }

  /** Removes the key if it has this value, and says whether it did. */
  removeMapping(key: unknown, value: unknown): boolean {
    const slot = this.slotOfMapping(key, value);
    if (slot > 0) this.remove(slot);
    return slot > 0;
  }

  override remove(slot: number): V {
    this.changes++;
    return super.remove(slot);
  }

  override clear(): void {
    this.changes++;
    super.clear();
  }

  /** Counts as an access, which only a linked table minds. */
  touch(_slot: number): void {}

  /** What `step` needs to go through this table: the order of its buckets, unless its slots lead to each other. */
  order(): BucketOrder<K, V> | null {
    return this.heads === null || this.links !== null ? null : new BucketOrder(this);
  }

  /** The slot that is iterated after this one. 0 stands for both ends. Only a linked table can go backwards. */
  step(order: BucketOrder<K, V> | null, slot: number, backwards: boolean): number {
    if (order !== null) return order.nextSlot();
    if (this.links !== null) return this.links.step(slot, backwards);
    return slot === 0 ? this.first : this.nextInChain(slot);
  }

  /** As `walk`, with the key and the value. It has a loop of its own, which saves a call for each entry. */
  forEach(action: (key: K, value: V) => unknown, backwards: boolean): void {
    const { changes } = this;
    const order = this.order();
    for (let slot = 0; (slot = this.step(order, slot, backwards)) !== 0;) {
      action(this.keyAt(slot), this.valueAt(slot));
      checkUnchanged(this.changes, changes);
    }
  }

  /** Calls `visit` on each slot in iteration order, and fails fast if that changes the table. */
  private walk(visit: (slot: number) => void, backwards: boolean): void {
    const { changes } = this;
    const order = this.order();
    for (let slot = 0; (slot = this.step(order, slot, backwards)) !== 0;) {
      visit(slot);
      checkUnchanged(this.changes, changes);
    }
  }

  replaceValues(fn: (key: K, value: V) => V, backwards: boolean): void {
    this.walk((slot) => {
      const key = this.keyAt(slot);
      const value = fn(key, this.valueAt(slot)) ?? (null as V);
      if (this.holds(slot, key)) this.setValue(slot, value);
    }, backwards);
  }

  /** Grows as the JVM does before `putAll` of so many mappings. */
  reserve(count: number): void {
    if (count === 0) return;
    if (this.capacity === 0) {
      const needed = Math.ceil(count / this.loadFactor);
      if (needed > this.threshold) this.threshold = capacityFor(needed);
      return;
    }
    if (count > this.threshold && this.heads === null && this.size > 0) this.changes++;
    while (count > this.threshold && this.capacity < MAX_CAPACITY) this.grow();
  }

  /** Puts the entries of `source` into this new table, in their order, with as little hashing as gives the same result. */
  fillFrom(source: PlainTable<K, V>): void {
    if (source.size === 0) return;
    this.grow();
    if (this.canCopySlotsOf(source)) return this.copyEntriesOf(source);
    source.walk((slot) => {
      const key = source.keyAt(slot);
      this.put(key, source.valueAt(slot), true, isObject(key) ? spreadHash(key) : source.hashAt(slot));
    }, false);
  }

  /** An exact copy, slot for slot, which calls no key. The table must have no long chains. */
  clone(): this {
    const copy = new (this.constructor as new (loadFactor: number) => this)(this.loadFactor);
    copy.capacity = this.capacity;
    copy.threshold = this.threshold;
    copy.changes = this.changes;
    copy.copyEntriesOf(this);
    return copy;
  }

  /** Inserts a key that is known to be absent, where there is room for it, and returns its slot. It calls no key. */
  insertAbsent(key: K, hash: number, value: V, atHead: boolean): number {
    this.changes++;
    return this.insert(key, hash, value, this.chainOf(hash, WALK_LIMIT).length, atHead);
  }

  /** An object may have changed its hash code since it was put, and a copy files it under the new one. */
  private canCopySlotsOf(source: PlainTable<K, V>): boolean {
    if (this.capacity !== source.capacity || this.capacity < SMALLEST_WITH_TREES) return false;
    if (source.size > this.threshold || source.hasLongChains || !this.links !== !source.links) return false;
    const { changes } = source;
    let hashesHold = true;
    source.forEachSlot((slot) => {
      const key = source.keyAt(slot);
      if (isObject(key) && spreadHash(key) !== source.hashAt(slot)) hashesHold = false;
    });
    checkUnchanged(source.changes, changes);
    return hashesHold;
  }

  private get isDueToGrow(): boolean {
    return this.capacity === 0 || this.size > this.threshold;
  }

  private growIfCrowded(hash: number, limit: number): void {
    if (this.capacity >= SMALLEST_WITH_TREES) return;
    const inBucket = this.chainOf(hash).filter((slot) => ((this.hashAt(slot) ^ hash) & (this.capacity - 1)) === 0);
    if (inBucket.length >= limit) this.grow();
  }

  private grow(): void {
    const old = this.capacity;
    if (old === MAX_CAPACITY) {
      this.threshold = MAX_INT;
      return;
    }
    const isDefault = old === 0 && this.threshold === 0;
    const capacity = old > 0 ? 2 * old : this.threshold || 16;
    // The JVM doubles a threshold that it has rounded, and computes a new one in single precision.
    const doubled = old >= 16 && capacity < MAX_CAPACITY ? this.threshold << 1 : 0;
    const fresh = isDefault ? 12 : Math.fround(capacity * this.loadFactor);
    this.threshold = doubled || (capacity < MAX_CAPACITY && fresh < MAX_CAPACITY ? Math.floor(fresh) : MAX_INT);
    this.setCapacity(capacity);
  }
}
