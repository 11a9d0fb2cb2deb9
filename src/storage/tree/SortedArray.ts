/*
 * A sorted copy-on-write array: a tree whose one node never splits, and is copied before a write if a cursor may
 * hold it. It stores keys only; the values beside them are all the same.
 *
 * Invariant: a node that `readable()` has handed out is never changed again.
 */
import { checkAttempts, MAX_INT } from "../../core/checks.js";
import { defineHidden } from "../../core/hidden.js";
import type { Order } from "../../core/Order.js";
import { BPlusTree } from "./BPlusTree.js";
import { Node, type Place } from "./Node.js";

export class SortedArray<K> extends BPlusTree<K, true> {
  /** The tree that cursors read, while it still shares this one's node. */
  declare private snapshot: SortedArray<K> | null;

  constructor(order: Order<K>) {
    super(order, MAX_INT);
    defineHidden(this, "snapshot", null);
  }

  override readable(): BPlusTree<K, true> {
    return (this.snapshot ??= Object.assign(new SortedArray(this.order), this));
  }

  override setValue(): void {}

  override insert(place: Place<K, true>, key: K): void {
    super.insert(this.writable(place), key, true);
  }

  override remove(place: Place<K, true>, count?: number): void {
    super.remove(this.writable(place), count);
  }

  /** Adds the keys, all or none: it sorts them, merges once, and only then takes the result. Says whether one was new. */
  addAll(keys: readonly K[]): boolean {
    if (keys.length === 0) return false;
    this.compare(keys[0], keys[0]);
    const sorted = [...keys].sort((a, b) => this.compare(a, b));
    for (let attempts = 0; ; checkAttempts(++attempts)) {
      const { version, size } = this;
      const merged = this.merge(this.readable().root.keys, sorted);
      if (version !== this.version) continue;
      if (merged.length > size) this.replace(merged);
      return merged.length > size;
    }
  }

  /** Removes these very keys, with no comparing, and says whether there were any. */
  removeAll(keys: readonly K[]): boolean {
    if (keys.length === 0) return false;
    const doomed = new Set(keys);
    this.replace(this.root.keys.filter((key) => !doomed.has(key)));
    return true;
  }

  override clear(): void {
    this.replace([]);
  }

  /** Of keys that tie, the first is kept, and one that is present comes before all new ones. */
  private merge(present: readonly K[], added: readonly K[]): K[] {
    const merged: K[] = [];
    let i = 0;
    for (const key of added) {
      while (i < present.length && this.compare(present[i], key) <= 0) merged.push(present[i++]);
      if (merged.length === 0 || this.compare(key, merged[merged.length - 1]) !== 0) merged.push(key);
    }
    while (i < present.length) merged.push(present[i++]);
    return merged;
  }

  private replace(keys: K[]): void {
    this.root = new Node(0, [], []);
    this.root.fill(
      keys,
      keys.map(() => true),
    );
    this.size = keys.length;
    this.snapshot = null;
    this.version++;
    this.adoptKeyType(keys[0]);
  }

  private writable(place: Place<K, true>): Place<K, true> {
    if (this.snapshot !== null) {
      const { keys, items } = place.leaf;
      this.root = new Node(0, [], []);
      this.root.fill(keys.slice(), items.slice());
      place.leaf = this.root as Node<K, true>;
      this.snapshot = null;
    }
    return place;
  }
}
