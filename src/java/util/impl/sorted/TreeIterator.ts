import { checkUnchanged } from "../../../../core/checks.js";
import type { BPlusTree } from "../../../../storage/tree/BPlusTree.js";
import type { Node } from "../../../../storage/tree/Node.js";
import type { Span } from "../../../../storage/tree/Span.js";
import { TreeCursor } from "../../../../storage/tree/TreeCursor.js";
import { Iterator } from "../../Iterator.js";
import { failExhausted, failNoCurrent } from "../collection/iterators.js";
import type { Part, Parts } from "../map/Traversal.js";
import { LeafEntry } from "./LeafEntry.js";

/** The fail-fast iterator of `TreeMap`, `TreeSet` and their views. Its cursor stands one mapping ahead. */
export class TreeIterator<K, V, P extends Part> extends Iterator<Parts<K, V>[P]> {
  private readonly cursor: TreeCursor<K, V>;
  private expected: number;
  private hasMore: boolean;
  private canRemove = false;

  constructor(
    tree: BPlusTree<K, V>,
    span: Span<K>,
    private readonly part: P,
  ) {
    super();
    this.cursor = new TreeCursor(tree, span.range, span.descending);
    this.hasMore = this.cursor.advance();
    this.expected = tree.version;
  }

  hasNext(): boolean {
    return this.hasMore;
  }

  next(): Parts<K, V>[P] {
    if (!this.hasMore) failExhausted();
    const { cursor } = this;
    checkUnchanged(cursor.tree.version, this.expected);
    const element = partAt(cursor.tree, cursor.leaf, cursor.index, this.part);
    cursor.mark();
    this.canRemove = true;
    this.hasMore = cursor.advance();
    return element;
  }

  override remove(): void {
    const { cursor } = this;
    if (!this.canRemove) failNoCurrent();
    checkUnchanged(cursor.tree.version, this.expected);
    cursor.removeMarked();
    this.canRemove = false;
    this.expected = cursor.tree.version;
  }
}

/** That part of a mapping in a leaf. */
export function partAt<K, V, P extends Part>(
  tree: BPlusTree<K, V>,
  leaf: Node<K, V>,
  index: number,
  part: P,
): Parts<K, V>[P] {
  if (part === "keys") return leaf.keys[index] as Parts<K, V>[P];
  if (part === "values") return leaf.items[index] as Parts<K, V>[P];
  return (part === "entries" ? new LeafEntry(tree, leaf, index) : [leaf.keys[index], leaf.items[index]]) as Parts<
    K,
    V
  >[P];
}
