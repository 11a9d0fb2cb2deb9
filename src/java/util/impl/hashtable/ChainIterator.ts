import { checkUnchanged, requireNonNull } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import type { ChainedTable, ChainNode } from "../../../../storage/hash/ChainedTable.js";
import { Iterator } from "../../Iterator.js";
import { failExhausted, failNoCurrent } from "../collection/iterators.js";
import { EntryMethods } from "../map/EntryMethods.js";
import { type Part, partOf, type Parts } from "../map/Traversal.js";

class NodeEntry<K, V> extends EntryMethods<K, V> {
  static {
    declareClass(this, "Entry");
  }

  constructor(private readonly node: ChainNode<K, V>) {
    super();
  }

  getKey(): K {
    return this.node.key;
  }

  getValue(): V {
    return this.node.value;
  }

  setValue(value: V): V {
    const old = this.node.value;
    this.node.value = requireNonNull(value, "the value");
    return old;
  }
}

/** Walks a `Hashtable` from its last bucket down. */
export class ChainIterator<K, V, P extends Part> extends Iterator<Parts<K, V>[P]> {
  private readonly buckets: readonly (ChainNode<K, V> | undefined)[];
  /** The buckets below this index have not been looked at. */
  private index: number;
  private ahead: ChainNode<K, V> | undefined;
  private current: ChainNode<K, V> | undefined;
  private expectedChanges: number;

  /** An enumeration is not fail-fast, and on the JVM neither is the iterator of an empty table. */
  constructor(
    private readonly table: ChainedTable<K, V>,
    private readonly part: P,
    private readonly isFailFast = table.size > 0,
  ) {
    super();
    this.buckets = table.size > 0 ? table.bucketsToWalk() : [];
    this.index = this.buckets.length;
    this.expectedChanges = table.changes;
  }

  hasNext(): boolean {
    while (this.ahead === undefined && this.index > 0) this.ahead = this.buckets[--this.index];
    return this.ahead !== undefined;
  }

  next(): Parts<K, V>[P] {
    if (this.isFailFast) checkUnchanged(this.table.changes, this.expectedChanges);
    const node = (this.current = this.hasNext() ? this.ahead! : failExhausted());
    this.ahead = node.next;
    return (this.part === "entries" ? new NodeEntry(node) : partOf(this.part, node.key, node.value)) as Parts<K, V>[P];
  }

  override remove(): void {
    const node = this.current ?? failNoCurrent();
    checkUnchanged(this.table.changes, this.expectedChanges);
    this.table.remove(node);
    this.current = undefined;
    this.expectedChanges = this.table.changes;
  }
}
