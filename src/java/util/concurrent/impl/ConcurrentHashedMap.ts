import { requireAtLeast } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import { ConcurrentTable } from "../../../../storage/hash/ConcurrentTable.js";
import { capacityFor } from "../../../../storage/hash/HashTable.js";
import type { Links } from "../../../../storage/linked/Links.js";
import type { Cursor, Part, Remapping, When } from "../../../../storage/mapProtocol.js";
import type { Collection } from "../../Collection.js";
import type { Entry } from "../../Entry.js";
import { CONCURRENT, DISTINCT, NONNULL } from "../../impl/collection/characteristics.js";
import { elementsOf } from "../../impl/collection/inputs.js";
import { checkLoadFactor, HashedMap } from "../../impl/map/HashedMap.js";
import { Values } from "../../impl/map/Values.js";
import type { MapSource } from "../../Map.js";
import { SimpleEntry } from "../../SimpleEntry.js";
import type { ConcurrentMap } from "../ConcurrentMap.js";

/** What the two concurrent hash maps share. */
export abstract class ConcurrentHashedMap<K, V>
  extends HashedMap<K, V, ConcurrentTable<K, V>>
  implements ConcurrentMap<K, V>
{
  static {
    declareClass(this, "ConcurrentMap", Kind.ConcurrentMap);
  }

  /** @internal Takes a constructor's arguments: a map, or capacity, load factor and concurrency level. */
  constructor(args: unknown[], links: Links | null) {
    super(new ConcurrentTable(links));
    if (args.length === 0) return;
    const [source, loadFactor = 0.75, concurrencyLevel = 1] = args;
    const mappings = typeof source === "number" || args.length > 1 ? null : this.$admitAll(source as MapSource<K, V>);
    const expected = Math.max(
      mappings?.keys.length ?? requireAtLeast(source, 0, "initialCapacity"),
      requireAtLeast(concurrencyLevel, 1, "concurrencyLevel"),
    );
    // The JVM divides in single precision.
    this.$table.threshold = capacityFor(
      Math.floor(1 + Math.fround(Math.fround(expected) / checkLoadFactor(loadFactor))),
    );
    if (mappings !== null) this.$putAll(mappings);
  }

  override values(): Collection<V> {
    return new ConcurrentValues<V>(this);
  }

  /** @internal An entry with a null key is simply not there. */
  override $maps(key: unknown, value: unknown): boolean {
    return key != null && super.$maps(key, value);
  }

  /** @internal Unlike `put`, this never makes the table grow. */
  override $overwrite(key: K, value: V): V | null {
    this.$table.checkWritable(key);
    const slot = this.$find(key);
    if (slot <= 0) return null;
    const old = this.$table.valueAt(slot);
    this.$table.setValue(slot, value);
    return old;
  }

  /** @internal */
  override $remap(key: K, when: When, fn: Remapping<V>): V | null {
    this.$checkKey(key);
    return this.$table.remap(key, when, fn);
  }

  /** @internal */
  $entryAt(cursor: Cursor<K, V>): Entry<K, V> {
    return new PutThroughEntry(this, cursor.key, cursor.value);
  }

  /** @internal */
  override $characteristics(part: Part): number {
    return NONNULL | CONCURRENT | (part === "values" ? 0 : DISTINCT);
  }
}

class ConcurrentValues<V> extends Values<V> {
  static {
    declareClass(this, "Values");
  }

  /** Unlike `contains`, this answers false for null. */
  override containsAll(c: Iterable<unknown>): boolean {
    const items = elementsOf(c);
    return !items.includes(null) && super.containsAll(items);
  }
}

/** A snapshot of a mapping, whose `setValue` also puts. */
class PutThroughEntry<K, V> extends SimpleEntry<K, V> {
  static {
    declareClass(this, "Entry");
  }

  constructor(
    private readonly $map: ConcurrentMap<K, V>,
    key: K,
    value: V,
  ) {
    super(key, value);
  }

  override setValue(value: V): V {
    this.$map.put(this.$key, value);
    return super.setValue(value);
  }
}
