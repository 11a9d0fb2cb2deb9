import { declareClass } from "../../../../core/classes.js";
import type { Cursor } from "../../../../storage/hash/Cursor.js";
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

/** The entry that the bulk methods hand out. As on the JVM, it shows a value that is put while their callback runs. */
class CursorEntry<K, V> extends PutThroughEntry<K, V> {
  static {
    declareClass(this, "Entry");
  }

  constructor(
    map: Map<K, V>,
    private readonly $cursor: Cursor<K, V>,
  ) {
    super(map, $cursor.key, $cursor.value);
  }

  override getValue(): V {
    if (Object.is(this.$cursor.key, this.getKey())) {
      this.$cursor.refresh();
      this.$value = this.$cursor.value;
    }
    return this.$value;
  }
}

export function* bulkEntriesOf<K, V>(map: TableBacked<K, V>): Iterable<Entry<K, V>> {
  for (const cursor = map.$cursor(false); cursor.advance();) yield new CursorEntry(map, cursor);
}
