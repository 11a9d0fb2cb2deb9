import { declareClass } from "../../../../core/classes.js";
import type { Enum } from "../../../lang/Enum.js";
import { constantsOf } from "../../../lang/impl/enumConstants.js";
import { Iterator } from "../../Iterator.js";
import { failExhausted, failNoCurrent } from "../collection/iterators.js";
import { CurrentEntry } from "../map/CurrentEntry.js";
import { type Part, partOf, type Parts } from "../map/Traversal.js";
import type { EnumTable } from "./EnumTable.js";

class EnumEntry<K, V> extends CurrentEntry<K, V> {
  static {
    declareClass(this, "Entry");
  }
}

/** It reads the table as it is at each step, so it sees every change ahead of it. */
export class EnumMapIterator<K extends Enum, V, P extends Part> extends Iterator<Parts<K, V>[P]> {
  private readonly keys: readonly K[];
  /** The first ordinal that has not been passed. */
  private ahead = 0;
  /** The ordinal that `remove` would remove, or -1. */
  private current = -1;
  private entry: EnumEntry<K, V> | undefined;

  constructor(
    private readonly table: EnumTable<K, V>,
    private readonly part: P,
  ) {
    super();
    this.keys = constantsOf(table.type);
  }

  hasNext(): boolean {
    const { values } = this.table;
    while (this.ahead < values.length && values[this.ahead] === undefined) this.ahead++;
    return this.ahead < values.length;
  }

  next(): Parts<K, V>[P] {
    if (!this.hasNext()) failExhausted();
    const { table, part } = this;
    const ordinal = (this.current = this.ahead++);
    if (part === "entries") this.entry = new EnumEntry<K, V>(table, this.keys[ordinal]);
    return (this.entry ?? partOf(part, this.keys[ordinal], table.values[ordinal])) as Parts<K, V>[P];
  }

  override remove(): void {
    if (this.current < 0) failNoCurrent();
    this.table.write(this.current, undefined);
    this.current = -1;
    if (this.entry !== undefined) this.entry.isRemoved = true;
  }
}
