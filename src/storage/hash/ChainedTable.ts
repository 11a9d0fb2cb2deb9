/*
 * The table of a `Hashtable`. It cannot be a HashTable, whose order comes of a power-of-two count of buckets. Here the
 * count is any number, and grows from n to 2n + 1. A key's bucket is its hash code, less the sign bit, modulo that count.
 *
 *   buckets[0] → (k, v) → (k, v)       A new node goes to the front of its chain.
 *   buckets[1]
 *   buckets[2] → (k, v)
 *
 * - Keys and values are never null.
 * - Only `find` runs user code, and it changes nothing. `changes` counts insertions, removals and growth.
 * - A huge table with few keys is a sparse array, so a capacity costs nothing until it is used.
 */
import { checkAttempts } from "../../core/checks.js";
import { equal } from "../../core/equality.js";

export interface ChainNode<K, V> {
  readonly hash: number;
  readonly key: K;
  value: V;
  next: ChainNode<K, V> | undefined;
}

/** The longest array that the JVM would make. */
const MOST_BUCKETS = 2 ** 31 - 9;
/** Up to this many buckets are always allocated, and looked at one by one. */
const FEW_BUCKETS = 2 ** 16;

export class ChainedTable<K, V> {
  size = 0;
  changes = 0;
  private buckets: (ChainNode<K, V> | undefined)[];

  constructor(
    private capacity: number,
    private readonly loadFactor: number,
  ) {
    this.buckets = this.newBuckets();
  }

  find(key: unknown, hash: number): ChainNode<K, V> | undefined {
    for (let attempts = 0; ; checkAttempts(++attempts)) {
      const { changes } = this;
      let node = this.buckets[this.indexOf(hash)];
      while (node !== undefined && !(node.hash === hash && equal(node.key, key))) node = node.next;
      if (this.changes === changes) return node;
    }
  }

  /** Whether the table should grow before it takes another key. The JVM works out the limit as a `float`. */
  isFull(): boolean {
    return this.size >= Math.trunc(Math.fround(Math.fround(this.capacity) * this.loadFactor));
  }

  /** For a key that is absent. */
  insert(key: K, hash: number, value: V): void {
    this.link({ hash, key, value, next: undefined });
    this.size++;
    this.changes++;
  }

  /** For a node that is in the table. It keeps its `next`, so that an enumeration that stands on it can go on. */
  remove(node: ChainNode<K, V>): void {
    const index = this.indexOf(node.hash);
    let previous = this.buckets[index]!;
    if (previous === node) {
      this.buckets[index] = node.next;
    } else {
      while (previous.next !== node) previous = previous.next!;
      previous.next = node.next;
    }
    this.size--;
    this.changes++;
  }

  grow(): void {
    if (this.capacity >= MOST_BUCKETS) return;
    const chains = this.chains().reverse();
    this.capacity = Math.min(2 * this.capacity + 1, MOST_BUCKETS);
    this.buckets = this.newBuckets();
    for (let node of chains) {
      while (node !== undefined) {
        const { next } = node;
        this.link(node);
        node = next;
      }
    }
    this.changes++;
  }

  /** It empties the array itself, so that a walk under way finds no further buckets. */
  clear(): void {
    if (this.isSparse()) this.buckets = [];
    else this.buckets.fill(undefined);
    this.size = 0;
    this.changes++;
  }

  /** The same buckets in the same order. */
  copy(): ChainedTable<K, V> {
    const copy = new ChainedTable<K, V>(this.capacity, this.loadFactor);
    for (const { key, hash, value } of this.nodes().reverse()) copy.insert(key, hash, value);
    return copy;
  }

  /** All nodes, from the first bucket up. Iterators go from the last bucket down. */
  nodes(): ChainNode<K, V>[] {
    const nodes: ChainNode<K, V>[] = [];
    for (let node of this.chains()) for (; node !== undefined; node = node.next) nodes.push(node);
    return nodes;
  }

  /** An array of the buckets in order, for a walk. It may leave out empty ones. */
  bucketsToWalk(): readonly (ChainNode<K, V> | undefined)[] {
    return this.isSparse() ? Object.values(this.buckets) : this.buckets;
  }

  private chains(): (ChainNode<K, V> | undefined)[] {
    return this.bucketsToWalk().filter((first) => first !== undefined);
  }

  private indexOf(hash: number): number {
    return (hash & 0x7fffffff) % this.capacity;
  }

  private link(node: ChainNode<K, V>): void {
    const index = this.indexOf(node.hash);
    node.next = this.buckets[index];
    this.buckets[index] = node;
  }

  private isSparse(): boolean {
    return this.capacity > Math.max(FEW_BUCKETS, 16 * this.size);
  }

  private newBuckets(): (ChainNode<K, V> | undefined)[] {
    return this.isSparse() ? [] : new Array(this.capacity);
  }
}
