import { checkUnchanged } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { hashOfSameness, isSame } from "../../../../core/sameness.js";
import type { IdentityTable } from "../../../../storage/hash/IdentityTable.js";
import { Iterator } from "../../Iterator.js";
import { isEntry } from "../collection/inputs.js";
import { failExhausted, failNoCurrent } from "../collection/iterators.js";
import { CurrentEntry } from "../map/CurrentEntry.js";
import { type Part, partOf, type Parts } from "../map/Traversal.js";

class IdentityEntry<K, V> extends CurrentEntry<K, V> {
  static {
    declareClass(this, "Entry");
  }

  override equals(o: unknown): boolean {
    if (this.isRemoved) return o === this;
    return isEntry(o) && isSame(this.getKey(), o.getKey()) && isSame(this.getValue(), o.getValue());
  }

  override hashCode(): number {
    return this.isRemoved ? super.hashCode() : hashOfSameness(this.getKey()) ^ hashOfSameness(this.getValue());
  }
}

export class IdentityIterator<K, V, P extends Part> extends Iterator<Parts<K, V>[P]> {
  private readonly keys: IterableIterator<K>;
  private left: number;
  private expectedChanges: number;
  /** Undefined if there is nothing to remove. */
  private key: K | undefined;
  private entry: IdentityEntry<K, V> | undefined;

  constructor(
    private readonly table: IdentityTable<K, V>,
    private readonly part: P,
  ) {
    super();
    this.keys = table.mappings.keys();
    this.left = table.size;
    this.expectedChanges = table.changes;
  }

  hasNext(): boolean {
    return this.left > 0;
  }

  next(): Parts<K, V>[P] {
    const { table, part } = this;
    checkUnchanged(table.changes, this.expectedChanges);
    if (this.left === 0) failExhausted();
    this.left--;
    const key: K = (this.key = this.keys.next().value);
    if (part === "entries") this.entry = new IdentityEntry<K, V>(table, key);
    return (this.entry ?? partOf(part, key, table.get(key))) as Parts<K, V>[P];
  }

  override remove(): void {
    if (this.key === undefined) failNoCurrent();
    checkUnchanged(this.table.changes, this.expectedChanges);
    this.table.remove(this.key);
    this.expectedChanges = this.table.changes;
    this.key = undefined;
    if (this.entry !== undefined) this.entry.isRemoved = true;
  }
}
