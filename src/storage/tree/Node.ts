import { defineHidden } from "../../core/hidden.js";
import { insertIntoArray, removeFromArray, restoreBehindProxy } from "../arrays.js";

const LINKS = ["parent", "previous", "next"];

/**
 * A node of the tree. `keys` is sorted and `items` runs parallel to it: values in a leaf, and in a branch the
 * nodes of the level below, each under its own first key.
 */
export class Node<K, T> {
  // A root leaf, which is all that most trees ever have, takes these three from the prototype. See `linkable`.
  declare parent: Branch<K> | null;
  declare previous: Node<K, T> | null;
  declare next: Node<K, T> | null;

  static {
    for (const link of LINKS) defineHidden(this.prototype, link, null);
  }

  /** `id` tells the nodes of one tree apart. Identity cannot, since a framework may hand us a proxy for a node. */
  constructor(
    readonly id: number,
    public keys: K[],
    public items: T[],
  ) {}

  /** Gives the node links of its own. They are hidden, or a deep comparison would follow every path through the tree. */
  linkable(): this {
    if (!Object.hasOwn(this, "parent")) for (const link of LINKS) defineHidden(this, link, null);
    return this;
  }

  /** The place of this node among its parent's items. */
  indexIn(parent: Branch<K>): number {
    const index = parent.items.indexOf(this);
    return index >= 0 ? index : parent.items.findIndex((child) => child.id === this.id);
  }

  /** Takes two arrays that were copied from nodes. */
  fill(keys: K[], items: T[]): void {
    this.keys = keys;
    this.items = items;
    restoreBehindProxy(this.keys, keys);
    restoreBehindProxy(this.items, items);
  }

  insert(index: number, key: K, item: T): void {
    insertIntoArray(this.keys, index, key);
    insertIntoArray(this.items, index, item);
  }

  remove(index: number, count: number): void {
    removeFromArray(this.keys, index, count);
    removeFromArray(this.items, index, count);
  }
}

export type Branch<K> = Node<K, Node<K, unknown>>;

/**
 * A gap in the bottom level: the one before `leaf.keys[index]`, where `index` may be the leaf's length. It holds until
 * the tree's next structural change.
 */
export class Place<K, V> {
  constructor(
    public leaf: Node<K, V>,
    public index: number,
    /** Whether the key that was searched for is the one after the gap. */
    public found = false,
  ) {}

  get key(): K {
    return this.leaf.keys[this.index];
  }

  get value(): V {
    return this.leaf.items[this.index];
  }

  /** Moves to the key on the lower or the upper side of the gap, and says whether there is one. */
  toKey(down: boolean): boolean {
    if (down && this.index === 0) {
      if (this.leaf.previous === null) return false;
      this.leaf = this.leaf.previous;
      this.index = this.leaf.keys.length;
    }
    if (down) this.index--;
    while (this.index >= this.leaf.keys.length) {
      if (this.leaf.next === null) return false;
      this.index -= this.leaf.keys.length;
      this.leaf = this.leaf.next;
    }
    return true;
  }
}
