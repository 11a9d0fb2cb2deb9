/*
 * The storage of every sorted container: a blocked skip list.
 *
 *   level 1    [ 3       20        47 ]
 *                |        |         |
 *   level 0    [3 8 11]<->[20 31]<->[47 50 62]      values beside the keys
 *
 * Wide nodes keep a search within a few cache lines, and cost a quarter of the memory of one node a key. A key is
 * promoted when its node splits, not by chance, so the shape depends on the calls alone and no order of insertion is bad.
 *
 * Invariants:
 * - every node but the root holds from a quarter of `width` up to `width` keys, and a root branch at least two;
 * - a branch key is the very key that is first in its child, so a removed key is neither kept alive nor compared again;
 * - each level is linked both ways; a node that is merged away is emptied and unlinked;
 * - only `locate` runs user code, and it changes nothing. All changes are made by place, so a comparator that throws,
 *   lies or calls back cannot damage the structure.
 */
import { comparisonResult } from "../../java/lang/naturalOrder.js";
import { checkAttempts } from "../checks.js";
import { insertIntoArray, removeFromArray } from "../list/arrays.js";
import type { Order } from "../Order.js";
import { countNumbersUpTo, countStringsUpTo } from "./bisect.js";
import { type Branch, Node, Place } from "./Node.js";

export class SkipList<K, V> {
  root: Node<K, unknown> = new Node<K, V>([], []);
  /** The count of branch levels. */
  height = 0;
  size = 0;
  /** The count of structural changes. */
  version = 0;
  /** Natural order admits one type of key. If it is one of these, it has a search of its own. */
  protected keyType: "number" | "string" | "other" = "other";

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
    if (typeof key === "number" && this.keyType === "number" && key === key) return this.locateNumber(key);
    if (typeof key === "string" && this.keyType === "string") return this.locateString(key);
    for (let attempts = 0; ; checkAttempts(++attempts)) {
      const place = this.locateByComparing(key);
      if (place !== null) return place;
    }
  }

  private locateNumber(key: number): Place<K, V> {
    let node = this.root as Node<number, unknown>;
    let count = countNumbersUpTo(node.keys, key);
    for (let level = this.height; level > 0; level--) {
      node = node.items[count > 0 ? count - 1 : 0] as Node<number, unknown>;
      count = countNumbersUpTo(node.keys, key);
    }
    const found = count > 0 && node.keys[count - 1] === key;
    return new Place(node as Node<K, V>, found ? count - 1 : count, found);
  }

  private locateString(key: string): Place<K, V> {
    let node = this.root as Node<string, unknown>;
    let count = countStringsUpTo(node.keys, key);
    for (let level = this.height; level > 0; level--) {
      node = node.items[count > 0 ? count - 1 : 0] as Node<string, unknown>;
      count = countStringsUpTo(node.keys, key);
    }
    const found = count > 0 && node.keys[count - 1] === key;
    return new Place(node as Node<K, V>, found ? count - 1 : count, found);
  }

  /** Null if the comparator changed the list. */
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
  locateForInsert(key: K): Place<K, V> {
    if (this.size === 0) this.compare(key, key);
    return this.locate(key);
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

  /** The list that a cursor should read. */
  readable(): SkipList<K, V> {
    return this;
  }

  setValue(place: Place<K, V>, value: V): void {
    place.leaf.items[place.index] = value;
  }

  insert(place: Place<K, V>, key: K, value: V): void {
    const { leaf, index } = place;
    if (this.size++ === 0) this.adoptKeyType(key);
    this.version++;
    insertIntoArray(leaf.keys, index, key);
    insertIntoArray(leaf.items, index, value);
    if (index === 0) promoteFirstKey(leaf);
    if (leaf.keys.length > this.width) this.split(leaf, index);
  }

  /** Removes `count` keys from `place` on, all in its leaf. Afterwards `place` is the gap that they left. */
  remove(place: Place<K, V>, count = 1): void {
    const { leaf, index } = place;
    this.size -= count;
    this.version++;
    if (count === 1) {
      removeFromArray(leaf.keys, index);
      removeFromArray(leaf.items, index);
    } else {
      leaf.keys.splice(index, count);
      leaf.items.splice(index, count);
    }
    if (this.height === 0) return;
    if (index === 0 && leaf.keys.length > 0) promoteFirstKey(leaf);
    if (leaf.keys.length < this.width >> 2) this.refill(leaf, place);
  }

  /** Inserts or replaces each mapping. While the keys ascend past the last one, each costs one comparison. */
  putAll(keys: readonly K[], values: readonly V[]): void {
    let ascending = true;
    keys.forEach((key, i) => {
      if (ascending && this.size > 0) {
        const { version } = this;
        const end = this.edge(true);
        ascending = this.compare(key, end.leaf.keys[end.index - 1]) > 0 && version === this.version;
        if (ascending) return this.insert(end, key, values[i]);
      }
      const place = this.locateForInsert(key);
      if (place.found) this.setValue(place, values[i]);
      else this.insert(place, key, values[i]);
    });
  }

  /** Appends mappings that are known to be in order, without comparing. */
  appendAll(keys: readonly K[], values: readonly V[]): void {
    keys.forEach((key, i) => this.insert(this.edge(true), key, values[i]));
  }

  clear(): void {
    // A cursor may hold a leaf. Cut loose, it keeps no other alive, and cannot pass for a part of the list.
    for (let leaf: Node<K, V> | null = this.edge(false).leaf; leaf !== null; ) leaf = retire(leaf);
    this.root = new Node<K, V>([], []);
    this.height = this.size = 0;
    this.version++;
  }

  protected adoptKeyType(key: K): void {
    const natural = this.order.source === null;
    this.keyType =
      natural && typeof key === "number" ? "number" : natural && typeof key === "string" ? "string" : "other";
  }

  /** Splits an overfull node. At either end of the list the cut is uneven, so that sorted input leaves full nodes. */
  private split(node: Node<K, unknown>, insertedAt: number): void {
    const { length } = node.keys;
    const least = this.width >> 2;
    let cut = length >> 1;
    if (insertedAt === length - 1 && node.next === null) cut = length - least;
    else if (insertedAt === 0 && node.previous === null) cut = least;

    const right = new Node(node.keys.slice(cut), node.items.slice(cut));
    node.keys = node.keys.slice(0, cut);
    node.items = node.items.slice(0, cut);
    this.adoptChildren(right, node);
    link(right, node.next);
    link(node, right);

    if (node.parent === null) {
      this.root = node.parent = new Node([node.keys[0]], [node]);
      this.height++;
    }
    const parent = (right.parent = node.parent);
    const index = parent.items.indexOf(node) + 1;
    insertIntoArray(parent.keys, index, right.keys[0]);
    insertIntoArray(parent.items, index, right);
    if (parent.keys.length > this.width) this.split(parent, index);
  }

  /** Merges an underfull node with a sibling, and splits the two again if they are too many for one. */
  private refill(node: Node<K, unknown>, place: Place<K, unknown>): void {
    const parent = node.parent as Branch<K>;
    const index = Math.max(1, parent.items.indexOf(node));
    const left = parent.items[index - 1];
    const right = removeFromArray(parent.items, index);
    removeFromArray(parent.keys, index);
    if (place.leaf === right) {
      place.leaf = left;
      place.index += left.keys.length;
    }
    left.keys = left.keys.concat(right.keys);
    left.items = left.items.concat(right.items);
    this.adoptChildren(left, left);
    link(left, retire(right));
    promoteFirstKey(left);

    if (left.keys.length > this.width) {
      this.split(left, -1);
      place.toKeyAfter();
    } else if (parent.parent !== null) {
      if (parent.keys.length < this.width >> 2) this.refill(parent, place);
    } else if (parent.keys.length === 1) {
      this.root = left;
      left.parent = null;
      this.height--;
    }
  }

  /** Makes `node` the parent of its items, if it is a branch. `peer` is on its level, and already in the structure. */
  private adoptChildren(node: Node<K, unknown>, peer: Node<K, unknown>): void {
    let depth = 0;
    for (let above = peer.parent; above !== null; above = above.parent) depth++;
    if (depth < this.height) for (const child of (node as Branch<K>).items) child.parent = node as Branch<K>;
  }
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
    if (items[0] !== node) {
      keys[items.indexOf(node)] = key;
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
  node.parent = node.previous = node.next = null;
  return next;
}
