/* `for…of` on a `TreeMap`, a `TreeSet` or a view of one: what its iterator would do, less the notes that `remove` needs. */
import { checkUnchanged } from "../../../../core/checks.js";
import type { BPlusTree } from "../../../../storage/tree/BPlusTree.js";
import type { Node } from "../../../../storage/tree/Node.js";
import { TreeCursor } from "../../../../storage/tree/TreeCursor.js";
import type { Part, Parts } from "../map/Traversal.js";
import type { TreeBacked } from "./TreeBacked.js";
import { partAt } from "./TreeIterator.js";

export function treeLoop<K, V, P extends Part>(map: TreeBacked<K, V>, part: P): IterableIterator<Parts<K, V>[P]> {
  return map.$base === undefined ? new LeavesForOf(map.$tree, part) : new SpanForOf(map, part);
}

/** Goes through a whole tree upwards, which needs no cursor. */
class LeavesForOf<K, V, P extends Part> implements IterableIterator<Parts<K, V>[P]> {
  /** The leaf of the next mapping, or null at the end. */
  private leaf: Node<K, V> | null;
  private index = 0;
  private readonly expected: number;

  constructor(
    private readonly tree: BPlusTree<K, V>,
    private readonly part: P,
  ) {
    this.leaf = tree.size === 0 ? null : tree.edge(false).leaf;
    this.expected = tree.version;
  }

  next(): IteratorResult<Parts<K, V>[P]> {
    const { tree, leaf, index } = this;
    let value: Parts<K, V>[P] | undefined;
    if (leaf !== null) {
      checkUnchanged(tree.version, this.expected);
      value = partAt(tree, leaf, index, this.part);
      if (++this.index === leaf.keys.length) {
        this.leaf = leaf.next;
        this.index = 0;
      }
    }
    return { done: leaf === null, value } as IteratorResult<Parts<K, V>[P]>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** Goes through a range, or downwards. */
class SpanForOf<K, V, P extends Part> implements IterableIterator<Parts<K, V>[P]> {
  private readonly cursor: TreeCursor<K, V>;
  private readonly expected: number;
  private hasMore: boolean;

  constructor(
    { $tree: tree, $span: span }: TreeBacked<K, V>,
    private readonly part: P,
  ) {
    this.cursor = new TreeCursor(tree, span.range, span.descending);
    this.hasMore = this.cursor.advance();
    this.expected = tree.version;
  }

  next(): IteratorResult<Parts<K, V>[P]> {
    const { cursor, hasMore } = this;
    let value: Parts<K, V>[P] | undefined;
    if (hasMore) {
      checkUnchanged(cursor.tree.version, this.expected);
      value = partAt(cursor.tree, cursor.leaf, cursor.index, this.part);
      this.hasMore = cursor.advance();
    }
    return { done: !hasMore, value } as IteratorResult<Parts<K, V>[P]>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
