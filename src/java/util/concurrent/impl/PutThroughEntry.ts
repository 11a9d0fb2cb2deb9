import { declareClass } from "../../../../core/classes.js";
import type { ConcurrentTable, Removal } from "../../../../storage/hash/ConcurrentTable.js";
import type { Cursor } from "../../../../storage/hash/Cursor.js";
import { type Mark, removalsSince } from "../../../../storage/RemovalLog.js";
import type { Entry } from "../../Entry.js";
import { EntryMethods } from "../../impl/map/EntryMethods.js";
import type { Map } from "../../Map.js";
import type { TableBacked } from "./ConcurrentHashMethods.js";
import { requireValue } from "./concurrentMaps.js";

/** A snapshot of a mapping, whose `setValue` also puts. */
export class PutThroughEntry<K, V> extends EntryMethods<K, V> {
  static {
    declareClass(this, "Entry");
  }

  constructor(
    private readonly $map: Map<K, V>,
    private readonly $key: K,
    protected $value: V,
  ) {
    super();
  }

  getKey(): K {
    return this.$key;
  }

  getValue(): V {
    return this.$value;
  }

  setValue(value: V): V {
    const old = this.$value;
    this.$map.put(this.$key, requireValue(value));
    this.$value = value;
    return old;
  }
}

/** The entry that the bulk methods hand out. As on the JVM, it shows a value that is put later. */
class LiveEntry<K, V> extends PutThroughEntry<K, V> {
  static {
    declareClass(this, "Entry");
  }

  private readonly $table: ConcurrentTable<K, V>;
  /** 0 once the mapping is known to have been removed. */
  private $slot: number;
  private $mark: Mark<Removal<K, V>>;

  constructor(map: TableBacked<K, V, ConcurrentTable<K, V>>, cursor: Cursor<K, V>) {
    super(map, cursor.key, cursor.value);
    this.$table = map.$table;
    this.$slot = cursor.slot;
    this.$mark = map.$table.removals.mark();
  }

  override getValue(): V {
    const { $table: table, $slot: slot } = this;
    if (slot === 0) return this.$value;
    const removal = removalsSince(this.$mark)?.find((removal) => removal.slot === slot);
    this.$mark = table.removals.mark();
    if (removal === undefined && table.holds(slot, this.getKey())) return (this.$value = table.valueAt(slot));
    this.$slot = 0;
    return (this.$value = removal?.value ?? this.$value);
  }
}

export function* bulkEntriesOf<K, V>(map: TableBacked<K, V, ConcurrentTable<K, V>>): Iterable<Entry<K, V>> {
  for (const cursor = map.$cursor(false); cursor.advance();) yield new LiveEntry(map, cursor);
}
