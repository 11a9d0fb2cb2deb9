/*
 * The storage of every hash container: the JVM's chained buckets, laid out in flat arrays. An entry is a slot number,
 * not an object. Slot 0 means none.
 *
 *   heads   [ 0 | 2 | 0 | 1 ]                     the first slot of each bucket
 *   chains  [ . . . | hash next previous | ... ]  three int32 a slot; the first slot's `previous` is the last slot
 *   cells   [ . . | key value | ... ]             two a slot; undefined if the slot is free
 *
 * Walking the buckets in order gives the JVM's iteration order, provided that a subclass grows the table when its JDK
 * twin does, and puts entries where that does.
 *
 * Invariants:
 * - `capacity` is the JVM's count of buckets. `heads` may be shorter while the table is nearly empty, so that a huge
 *   hint allocates nothing; the entries of one JVM bucket are then still in their order within one chain;
 * - every entry deeper than `WALK_LIMIT` in its chain is also in `overflow`. The JVM makes a tree of so long a chain;
 * - an entry keeps its slot for as long as it is there;
 * - user code (`hashCode`, `equals`, `compareTo`) runs only while the table is whole.
 */
import { checkAttempts } from "../../core/checks.js";
import { equal } from "../../core/equality.js";
import { hashOf } from "../../core/hashing.js";
import { defineHidden } from "../../core/hidden.js";
import { lengthenArray } from "../arrays.js";
import type { Links } from "../linked/Links.js";
import { Overflow } from "./Overflow.js";

export const MAX_CAPACITY = 1 << 30;
/** The JVM grows a table smaller than this when a chain gets long, in place of making the chain a tree. */
export const SMALLEST_WITH_TREES = 64;
const WALK_LIMIT = 16;
const ALWAYS_ALLOCATED = 4096;

const NEXT = 1;
const PREVIOUS = 2;
const NO_BUCKETS = /* @__PURE__ */ new Int32Array(1);

/** The hash code with its high half folded into the low, as the JVM does, less the bits that no table uses. */
export function spreadHash(key: unknown): number {
  const hash = hashOf(key);
  return (hash ^ (hash >>> 16)) & (MAX_CAPACITY - 1);
}

/** The least power of two that is at least `count`, within the JVM's limits. */
export function capacityFor(count: number): number {
  return count <= 1 ? 1 : count >= MAX_CAPACITY ? MAX_CAPACITY : 1 << (32 - Math.clz32(count - 1));
}

/** Copies the first slots of the buckets that have any into `target`, without a branch, and returns their count. */
export function gatherChains(heads: Int32Array, from: number, to: number, target: Int32Array): number {
  let count = 0;
  for (let bucket = from; bucket < to; bucket++) {
    const slot = heads[bucket];
    target[count] = slot;
    count += (0 - slot) >>> 31;
  }
  return count;
}

export abstract class HashTable<K, V> {
  size = 0;
  /** The count of structural changes. */
  version = 0;
  /** 0 until the first insertion. */
  capacity = 0;
  /** The size at which the table grows; while `capacity` is 0, the capacity to start with, or 0 for the default. */
  threshold = 0;
  heads = NO_BUCKETS;
  cells: unknown[] = [undefined, undefined];
  private chains = NO_BUCKETS;
  /** The first free slot; the rest follow by `NEXT`. */
  private free = 0;
  /** Searching rearranges it, so it is hidden. */
  declare private overflow: Overflow | null;

  /** `links`, if given, keeps the entries in order of insertion. */
  constructor(readonly links: Links | null) {
    defineHidden(this, "overflow", null);
  }

  /** Inserts or, if `overwrite`, replaces. Returns the old value, or undefined if the key is new. */
  abstract put(key: K, value: V, overwrite: boolean): V | undefined;

  /** Grows as the JVM does before `putAll` of so many mappings. */
  abstract reserve(count: number): void;

  keyAt(slot: number): K {
    return this.cells[2 * slot] as K;
  }

  valueAt(slot: number): V {
    return this.cells[2 * slot + 1] as V;
  }

  hashAt(slot: number): number {
    return this.chains[3 * slot];
  }

  nextInChain(slot: number): number {
    return this.chains[3 * slot + NEXT];
  }

  /** Throws if the key's mapping may not be changed just now. */
  checkWritable(_key: unknown): void {}

  /** Whether the slot still holds this very key. */
  holds(slot: number, key: K): boolean {
    return Object.is(this.cells[2 * slot], key);
  }

  setValue(slot: number, value: V): void {
    this.cells[2 * slot + 1] = value;
  }

  /** The key's slot if positive. Otherwise the key is absent, and this is minus the count of entries passed. */
  find(key: unknown, hash: number): number {
    const { chains, cells, heads, version } = this;
    let depth = 0;
    for (let slot = heads[hash & (heads.length - 1)]; slot !== 0; slot = chains[3 * slot + NEXT]) {
      if (depth === WALK_LIMIT) return this.findSlowly(key, hash);
      if (chains[3 * slot] === hash) {
        const other = cells[2 * slot];
        if (other === key) return slot;
        const same = equal(key, other);
        if (this.version !== version) return this.findSlowly(key, hash);
        if (same) return slot;
      }
      depth++;
    }
    return 0 - depth;
  }

  /** `find` for a chain that is too long to walk, or a key whose `equals` changes the table. */
  private findSlowly(key: unknown, hash: number): number {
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

  /** The first slots of the chain that `hash` falls in. */
  chainOf(hash: number, limit: number): number[] {
    const slots: number[] = [];
    let slot = this.heads[hash & (this.heads.length - 1)];
    for (; slot !== 0 && slots.length < limit; slot = this.nextInChain(slot)) slots.push(slot);
    return slots;
  }

  /** Adds a key that `find` has just missed, after passing `depth` entries. The table must have a capacity. */
  protected insert(key: K, hash: number, value: V, depth: number, atHead: boolean): void {
    let slot = this.free;
    if (slot !== 0) {
      this.free = this.chains[3 * slot + NEXT];
    } else {
      slot = this.size + 1;
      if (3 * slot >= this.chains.length) this.addSlots();
    }
    this.cells[2 * slot] = key;
    this.cells[2 * slot + 1] = value;
    this.chains[3 * slot] = hash;
    this.link(slot, atHead && depth < WALK_LIMIT);
    if (depth >= WALK_LIMIT) (this.overflow ??= new Overflow(this)).add(slot, key, hash);
    this.links?.insert(slot, 0);
    this.size++;
    this.version++;
  }

  /** Removes an entry, and returns its value. */
  remove(slot: number): V {
    const { chains, cells, heads } = this;
    const key = cells[2 * slot];
    const value = cells[2 * slot + 1] as V;
    const hash = chains[3 * slot];
    const bucket = hash & (heads.length - 1);
    const next = chains[3 * slot + NEXT];
    const previous = chains[3 * slot + PREVIOUS];
    if (heads[bucket] === slot) heads[bucket] = next;
    else chains[3 * previous + NEXT] = next;
    chains[3 * (next || heads[bucket]) + PREVIOUS] = previous;

    cells[2 * slot] = cells[2 * slot + 1] = undefined;
    chains[3 * slot + NEXT] = this.free;
    this.free = slot;
    this.links?.remove(slot);
    this.size--;
    this.version++;
    this.overflow?.remove(slot, key, hash);
    return value;
  }

  /** Removes all entries and gives their memory back. The capacity stays, as on the JVM. */
  clear(): void {
    this.cells = [undefined, undefined];
    this.heads = this.chains = NO_BUCKETS;
    this.overflow = null;
    this.links?.clear();
    this.size = this.free = 0;
    this.version++;
  }

  /** Whether `heads` has fewer buckets than the JVM would. */
  get isSparse(): boolean {
    return this.heads.length < this.capacity;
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
    else this.fitBuckets();
  }

  private addSlots(): void {
    const chains = new Int32Array(Math.max(3 * 4, 2 * this.chains.length));
    chains.set(this.chains);
    this.chains = chains;
    lengthenArray(this.cells, (2 * chains.length) / 3);
    this.fitBuckets();
  }

  private fitBuckets(): void {
    const count = Math.min(this.capacity, Math.max(ALWAYS_ALLOCATED, capacityFor(4 * this.chains.length)));
    if (this.chains !== NO_BUCKETS && (count > this.heads.length || this.heads === NO_BUCKETS))
      this.rehash(count, false);
  }

  private rehash(count: number, flip: boolean): void {
    const { heads, chains } = this;
    const grown = (this.heads = new Int32Array(count));
    const chainCount = gatherChains(heads, 0, heads.length, heads);
    for (let i = 0; i < chainCount; i++) {
      let slot = heads[i];
      if (chains[3 * slot + NEXT] === 0) {
        grown[chains[3 * slot] & (count - 1)] = slot;
        continue;
      }
      const finalRun = flip ? this.finalRun(slot, heads.length) : slot;
      for (let flipped = true; slot !== 0;) {
        const next = chains[3 * slot + NEXT];
        if (slot === finalRun) flipped = false;
        this.link(slot, flipped);
        slot = next;
      }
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

  private link(slot: number, atHead: boolean): void {
    const { chains, heads } = this;
    const bucket = chains[3 * slot] & (heads.length - 1);
    const head = heads[bucket];
    const last = head === 0 ? slot : chains[3 * head + PREVIOUS];
    chains[3 * slot + PREVIOUS] = last;
    if (head === 0 || atHead) {
      chains[3 * slot + NEXT] = head;
      heads[bucket] = slot;
    } else {
      chains[3 * slot + NEXT] = 0;
      chains[3 * last + NEXT] = slot;
    }
    chains[3 * head + PREVIOUS] = slot;
  }
}
