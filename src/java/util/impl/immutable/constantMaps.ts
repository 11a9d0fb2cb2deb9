/* `emptyMap`, `singletonMap`, and the map of `partitioningBy`. */
import { unsupported } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { AbstractMap } from "../../AbstractMap.js";
import type { Entry } from "../../Entry.js";
import type { Map } from "../../Map.js";
import type { Set } from "../../Set.js";
import { SimpleImmutableEntry } from "../../SimpleImmutableEntry.js";
import { ConstantSet } from "./constantSets.js";
import { CONDITIONAL_MAP_WRITES, refuse } from "./refuse.js";

/** A few mappings with distinct keys, searched one by one. */
export class ConstantMap<K, V> extends AbstractMap<K, V> {
  static {
    declareClass(this, "ConstantMap");
  }

  private readonly $entries: Entry<K, V>[];

  constructor(...pairs: [K, V][]) {
    super();
    this.$entries = pairs.map(([key, value]) => new SimpleImmutableEntry(key, value));
  }

  entrySet(): Set<Entry<K, V>> {
    return new ConstantSet(this.$entries);
  }
}

/** The empty map and the singleton map, which refuse a conditional write even if its condition does not hold. */
export class TinyMap<K, V> extends ConstantMap<K, V> {
  static {
    declareClass(this, "ConstantMap");
    refuse<Map<unknown, unknown>>(this, CONDITIONAL_MAP_WRITES);
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown): V | null | boolean {
    return arguments.length > 1 ? unsupported(this, "remove") : super.remove(key);
  }
}
