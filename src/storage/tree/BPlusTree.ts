/*
 * The storage of every sorted container: a B+ tree. It stands in for the JDK's skip list and red-black tree: one thread
 * needs no lock-free structure, and no caller can see the shape.
 *
 *   level 1    [ 3       20        47 ]
 *                |        |         |
 *   level 0    [3 8 11]<->[20 31]<->[47 50 62]      values beside the keys
 *
 * Wide nodes keep a search within a few cache lines, and cost far less memory than one node a key. The shape depends
 * on the calls alone, and no order of insertion is bad.
 *
 * Invariants:
 * - every node but the root holds from a quarter of `width` up to `width` keys, and a root branch at least two;
 * - a branch key is the very key that is first in its child, so a removed key is neither kept alive nor compared again;
 * - each level is linked both ways; a node that is merged away is emptied and unlinked;
 * - only searches run user code, and they change nothing. All changes are made by place, so a comparator that throws,
 *   lies or calls back cannot damage the structure.
 */
import { checkAttempts } from "../../core/checks.js";
import { equal } from "../../core/equality.js";
import { comparisonResult } from "../../core/naturalOrder.js";
import type { Order } from "../../core/Order.js";
import type { RemovalLog } from "../RemovalLog.js";
import { countNumbersUpTo, countStringsUpTo } from "./bisect.js";
import { type Branch, Node, Place } from "./Node.js";

/** A removed key, and the one that followed it then; undefined for none. A removal with no key is of all keys. */
export interface Removal<K> {
  readonly key: K | undefined;
  readonly next: K | undefined;
}

export class BPlusTree<K, V> {
  root: Node<K, unknown> = new Node<K, V>(0, [], []);
  /** The count of branch levels. */
  height = 0;
  size = 0;
  /** The count of structural changes. */
  version = 0;
  /** Whether the latest key went in last of all. The next is then tried there first: sorted input costs O(1) a key. */
  private ascending = false;
  /** Natural order admits one type of key. Numbers and strings have a search of their own. */
  private keyType: string | null = null;
  private lastNodeId = 0;
  /** Kept only for a concurrent map, whose cursors read it. */
  removals: RemovalLog<Removal<K>> | null = null;

  constructor(
    readonly order: Order<K>,
    private readonly width = 64,
  ) {}

  compare(a: K, b: K): number {
    const { compare } = this.order;
    return comparisonResult(compare(a, b));
  }

  /** The gap before `key`, or where it would go. */
  locate(key: K): Place<K, V> {
    const isPrimitive =
      this.keyType === "number"
        ? typeof key === "number" && key === key
        : this.keyType === "string" && typeof key === "string";
    if (isPrimitive) return this.locatePrimitive(key);
    for (let attempts = 0; ; checkAttempts(++attempts)) {
      const place = this.locateByComparing(key);
      if (place !== null) return place;
    }
  }

  private locatePrimitive(key: K): Place<K, V> {
    let node = this.root;
    for (let level = this.height; ; level--) {
      const { keys } = node;
      const count =
        typeof key === "number"
          ? countNumbersUpTo(keys as number[], key)
          : countStringsUpTo(keys as string[], key as string);
      if (level === 0) {
        const found = count > 0 && keys[count - 1] === key;
        return new Place(node as Node<K, V>, found ? count - 1 : count, found);
      }
      node = node.items[count > 0 ? count - 1 : 0] as Node<K, unknown>;
    }
  }

  /** Null if the comparator changed the tree. */
  private locateByComparing(key: K): Place<K, V> | null {
    const { version } = this;
    const { compare } = this.order;
    let node = this.root;
    for (let level = this.height; ; level--) {
      const { keys } = node;
      let low = level > 0 ? 1 : 0;
      let high = keys.length;
      while (low < high) {
        const middle = (low + high) >> 1;
        const sign = comparisonResult(compare(key, keys[middle]));
        if (this.version !== version) return null;
        if (sign < 0) high = middle;
        else if (sign > 0) low = middle + 1;
        else if (level === 0) return new Place(node as Node<K, V>, middle, true);
        else return new Place(outerLeaf<K, V>(node.items[middle] as Branch<K>, level - 1, false), 0, true);
      }
      if (level === 0) return new Place(node as Node<K, V>, low);
      node = node.items[low - 1] as Node<K, unknown>;
    }
  }

  /** As `locate`, for a key that is about to be inserted. The first key must be comparable with itself. */
  private locateForInsert(key: K): Place<K, V> {
    if (this.size === 0) {
      this.compare(key, key);
    } else if (this.ascending) {
      const { version } = this;
      const end = this.edge(true);
      if (this.compare(key, end.leaf.keys[end.index - 1]) > 0 && version === this.version) return end;
    }
    return this.locate(key);
  }

  /** The value, or undefined if the key is absent. */
  get(key: K): V | undefined {
    const place = this.locate(key);
    return place.found ? place.value : undefined;
  }

  /** Inserts; or replaces, if `overwrite` or the old value is null. Returns the old value, or null. */
  put(key: K, value: V, overwrite: boolean): V | null {
    const place = this.locateForInsert(key);
    const old = place.found ? place.value : null;
    if (!place.found) this.insert(place, key, value);
    else if (overwrite || old === null) this.setValue(place, value);
    return old;
  }

  /** Inserts or replaces at the place that `locate` has just given for the key. */
  putAt(place: Place<K, V>, key: K, value: V): void {
    if (place.found) this.setValue(place, value);
    else if (this.size === 0) this.put(key, value, true);
    else this.insert(place, key, value);
  }

  /** Removes the key. Returns its value, or undefined if it was absent. */
  removeKey(key: K): V | undefined {
    const place = this.locate(key);
    if (!place.found) return undefined;
    const { value } = place;
    this.remove(place);
    return value;
  }

  /** The place of the key if it has this value, or else null. */
  locateMapping(key: K, value: unknown): Place<K, V> | null {
    for (let attempts = 0; ; checkAttempts(++attempts)) {
      const place = this.locate(key);
      if (!place.found) return null;
      const { version } = this;
      const held = place.value;
      if (!equal(value, held)) return null;
      // The value's `equals` may have changed the mapping that it has just approved.
      if (version === this.version && Object.is(place.value, held)) return place;
    }
  }

  /** The gap before the first key, or after the last. */
  edge(last: boolean): Place<K, V> {
    const leaf = outerLeaf<K, V>(this.root, this.height, last);
    return new Place(leaf, last ? leaf.keys.length : 0);
  }

  /** The gap just before `key`, or just after it. */
  boundary(key: K, after: boolean): Place<K, V> {
    const place = this.locate(key);
    if (after && place.found) place.index++;
    return place;
  }

  /** The tree that a cursor should read. */
  readable(): BPlusTree<K, V> {
    return this;
  }

  setValue(place: Place<K, V>, value: V): void {
    place.leaf.items[place.index] = value;
  }

  insert(place: Place<K, V>, key: K, value: V): void {
    const { leaf, index } = place;
    if (this.size++ === 0) this.adoptKeyType(key);
    this.version++;
    this.ascending = index === leaf.keys.length && leaf.next === null;
    leaf.insert(index, key, value);
    if (index === 0) promoteFirstKey(leaf);
    if (leaf.keys.length > this.width) this.split(leaf, index);
  }

  /** Removes `count` keys from `place` on, all in its leaf. Afterwards `place` is the gap that they left. */
  remove(place: Place<K, V>, count = 1): void {
    const { leaf, index } = place;
    if (this.removals?.isRecording) logRemovals(this.removals, place, count);
    this.size -= count;
    this.version++;
    leaf.remove(index, count);
    if (this.height === 0) return;
    if (index === 0 && leaf.keys.length > 0) promoteFirstKey(leaf);
    if (leaf.keys.length < this.width >> 2) this.refill(leaf, place);
  }

  /** Appends mappings that are known to be in order, without comparing. */
  appendAll(keys: readonly K[], values: readonly V[]): void {
    keys.forEach((key, i) => this.insert(this.edge(true), key, values[i]));
  }

  clear(): void {
    // A cursor may hold a leaf. Cut loose, it keeps no other alive, and cannot pass for a part of the tree.
    for (let leaf: Node<K, V> | null = this.edge(false).leaf; leaf !== null;) leaf = retire(leaf);
    this.removals?.record({ key: undefined, next: undefined });
    this.root = new Node<K, V>(++this.lastNodeId, [], []);
    this.height = this.size = 0;
    this.version++;
  }

  protected adoptKeyType(key: K): void {
    this.keyType = this.order.source === null ? typeof key : null;
  }

  /** Splits an overfull node. At either end of the tree the cut is uneven, so that sorted input leaves full nodes. */
  private split(node: Node<K, unknown>, insertedAt: number): void {
    const { length } = node.keys;
    const least = this.width >> 2;
    let cut = length >> 1;
    if (insertedAt === length - 1 && node.next === null) cut = length - least;
    else if (insertedAt === 0 && node.previous === null) cut = least;

    const { keys, items } = node.linkable();
    const { next } = node;
    node.next = this.newLinkedNode();
    // Read back from the tree, so that behind a proxy the new node is one too, and what is written to it is unwrapped.
    const right = node.next;
    link(node, right);
    link(right, next);
    right.fill(keys.slice(cut), items.slice(cut));
    node.fill(keys.slice(0, cut), items.slice(0, cut));
    adoptChildren(right);

    if (node.parent === null) {
      this.root = node.parent = this.newLinkedNode();
      node.parent.insert(0, node.keys[0], node);
      this.height++;
    }
    const parent = (right.parent = node.parent);
    const index = node.indexIn(parent) + 1;
    parent.insert(index, right.keys[0], right);
    if (parent.keys.length > this.width) this.split(parent, index);
  }

  private newLinkedNode<T>(): Node<K, T> {
    return new Node<K, T>(++this.lastNodeId, [], []).linkable();
  }

  /** Merges an underfull node with a sibling, and splits the two again if they are too many for one. */
  private refill(node: Node<K, unknown>, place: Place<K, unknown>): void {
    const parent = node.parent as Branch<K>;
    const index = Math.max(1, node.indexIn(parent));
    const left = parent.items[index - 1];
    const right = parent.items[index];
    parent.remove(index, 1);
    if (place.leaf.id === right.id) {
      place.leaf = left;
      place.index += left.keys.length;
    }
    left.fill(left.keys.concat(right.keys), left.items.concat(right.items));
    adoptChildren(left);
    link(left, retire(right));
    promoteFirstKey(left);

    if (left.keys.length > this.width) {
      this.split(left, -1);
      place.toKey(false);
    } else if (parent.parent !== null) {
      if (parent.keys.length < this.width >> 2) this.refill(parent, place);
    } else if (parent.keys.length === 1) {
      this.root = left;
      left.parent = null;
      this.height--;
    }
  }
}

function logRemovals<K>(log: RemovalLog<Removal<K>>, { leaf, index }: Place<K, unknown>, count: number): void {
  const { keys } = leaf;
  for (let i = index; i < index + count && log.isRecording; i++) {
    log.record({ key: keys[i], next: i + 1 < keys.length ? keys[i + 1] : leaf.next?.keys[0] });
  }
}

/** Makes `node` the parent of its items, if it is a branch. */
function adoptChildren<K>(node: Node<K, unknown>): void {
  if (node.items[0] instanceof Node) for (const child of (node as Branch<K>).items) child.parent = node as Branch<K>;
}

function outerLeaf<K, V>(top: Node<K, unknown>, height: number, last: boolean): Node<K, V> {
  let node = top;
  for (let level = height; level > 0; level--) node = node.items[last ? node.items.length - 1 : 0] as Node<K, unknown>;
  return node as Node<K, V>;
}

/** Copies a node's first key into the branches that list the node under it. */
function promoteFirstKey<K>(start: Node<K, unknown>): void {
  const key = start.keys[0];
  for (let node = start; node.parent !== null; node = node.parent) {
    const { keys, items } = node.parent;
    if (items[0].id !== node.id) {
      keys[node.indexIn(node.parent)] = key;
      return;
    }
    keys[0] = key;
  }
}

function link<K, T>(left: Node<K, T>, right: Node<K, T> | null): void {
  left.next = right;
  if (right !== null) right.previous = left;
}

/** Empties and unlinks a node, and returns the one that was after it. */
function retire<K, T>(node: Node<K, T>): Node<K, T> | null {
  const { next } = node;
  node.keys = [];
  node.items = [];
  if (node.parent !== null) node.parent = node.previous = node.next = null;
  return next;
}
